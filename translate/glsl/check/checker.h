/* The rules of GLSL. The parser hands over each construct as it reads it, and gets back its node of the tree; or the
 * job fails with a message, at the place that the parser gave. */
#pragma once

#include "translate/glsl/language/built_in_variables.h"
#include "translate/glsl/language/layout_names.h"
#include "translate/glsl/source/preprocessor.h"

/* A name's declaration as a variable or a structure. */
struct binding {
    struct binding *hidden; /* the one of an outer scope */
    struct meaning *meaning;
    uint32_t depth;
    struct variable *variable;
    const struct member *member; /* of that variable, if it is a uniform block without an instance name */
    const struct type *type;
};

/* A block of inputs or outputs, by its instance name. Its variable is never in the tree: those of the members are. */
struct instance {
    struct variable variable;
    struct variable **members;
};

enum word_role { ROLE_NAME, ROLE_KEYWORD, ROLE_TYPE, ROLE_RESERVED, ROLE_SYMBOL };

/* What a word of the source stands for at this point. */
struct meaning {
    const struct word *word;
    enum word_role role;
    const struct type *basic_type;
    const struct binary_operator *binary, *assigning;
    const struct built_in_function *built_in; /* the first row of this name */
    struct binding *binding;
    LIST(struct function *) functions; /* the shader's own */
    const char *kept_text;
    uint32_t block_storages; /* a bit for the storage of each block that has this name */
};

enum { BUILT_IN_SCOPE, GLOBAL_SCOPE };

struct scope {
    uint32_t first_binding;
    uint8_t precisions[BASIC_TYPE_COUNT]; /* the defaults of float, int and each sampler */
};

typedef LIST(struct node *) node_list;
typedef LIST(struct variable *) variable_list;

/* A layout qualifier as it is written. */
struct written_layout {
    uint32_t given; /* a bit for each aspect */
    int32_t values[LAYOUT_ASPECT_COUNT];
};

#define ASPECT(name) (1U << LAYOUT_##name)

struct checker {
    struct job *job;
    const struct glsl_options *options;
    const struct language *language;
    enum gpu_stage stage;
    const struct lexicon *lexicon;
    struct meaning *meanings; /* by each word's number */
    LIST(struct scope) scopes;
    LIST(struct binding *) bindings;
    struct map members; /* from a structure and a name to that struct member */
    uint64_t folded_scalars;
    const struct variable *color_output; /* the first output of a fragment shader that is written, other than depth */

    struct stage_layout layout;
    struct written_layout uniform_layout; /* the default of uniform blocks */
    variable_list per_vertex_inputs;      /* those that wait for the input primitive */
    uint32_t input_vertices;              /* that the primitive or an earlier input has; or 0 */
    bool per_vertex_outputs_redeclared;
    LIST(struct block *) blocks;

    variable_list globals;
    LIST(struct function *) functions;
    node_list initializers;

    /* Of the function that is being defined. */
    struct function *function;
    variable_list variables;
    LIST(const struct function *) callees;
    bool has_return;
    uint32_t loop_depth, switch_depth;
};

#define fail_at(checker, ...) job_fail_at((checker)->job, __VA_ARGS__)
#define NAME_OF(checker, of) type_name((checker)->job, of)
#define HAS(checker, ...) LANGUAGE_HAS((checker)->language, __VA_ARGS__)
#define HAS_SINCE(checker, desktop, es) HAS(checker, SINCE(desktop, es))

/* Each fails with "WHAT is not in GLSL 1.10", unless the shader's language has it. */
#define REQUIRE(checker, place, what, ...) require_available(checker, place, (struct availability)__VA_ARGS__, what)
#define REQUIRE_SINCE(checker, place, desktop, es, what) REQUIRE(checker, place, what, SINCE(desktop, es))

/* ---- checker.c ---- */

void checker_start(struct checker *checker, struct job *job, const struct glsl_options *options, enum gpu_stage stage,
                   const struct preprocessed *source);

/* The unit is in the job's kept memory. */
struct glsl_unit *checker_finish(struct checker *checker, const struct preprocessed *source);

void require_available(const struct checker *checker, struct place place, struct availability availability,
                       const char *what);

/* ---- scopes.c ---- */

void scope_open(struct checker *checker);
void scope_close(struct checker *checker);

static inline uint32_t scope_depth(const struct checker *checker)
{
    return checker->scopes.count - 1;
}

/* Declares a variable or a structure in the innermost scope. */
struct binding *scope_declare(struct checker *checker, struct place place, struct meaning *name);

/* Returns NULL for a word that the shader does not mention. */
struct meaning *meaning_of_text(const struct checker *checker, const char *text);
const char *meaning_kept_text(struct checker *checker, struct meaning *name);

/* The type that the word names here, or NULL. */
const struct type *meaning_type(const struct meaning *word);

/* The variable that the word names here, or NULL. */
static inline struct variable *meaning_variable(const struct meaning *word)
{
    return word->binding ? word->binding->variable : NULL;
}

/* In GLSL 1.10, a variable does not hide a function. */
bool binding_hides_functions(const struct checker *checker, const struct binding *binding);

void check_new_name(const struct checker *checker, struct place place, const struct meaning *name);

/* Declares a variable or a structure, which is one of the two arguments, under a name that must be free for it. */
struct binding *scope_declare_new(struct checker *checker, struct place place, struct meaning *name,
                                  struct variable *variable, const struct type *type);

/* ---- built_ins.c: declares those that the shader mentions ---- */

void declare_built_ins(struct checker *checker);

/* The row of a member of gl_PerVertex that the shader's language has, or NULL. */
const struct built_in_variable *per_vertex_row(const struct checker *checker, const char *name);

/* ---- nodes.c ---- */

struct node *node_make(struct checker *checker, struct place place, enum node_kind kind, const struct type *type,
                       struct node *const *operands, uint32_t count);
#define NODE(checker, place, kind, type, ...)                             \
    node_make(checker, place, kind, type, (struct node *[]){__VA_ARGS__}, \
              sizeof((struct node *[]){__VA_ARGS__}) / sizeof(struct node *))

/* The value must be in kept memory. */
struct node *node_constant(struct checker *checker, const struct type *type, const union scalar *value);
struct node *node_scalar(struct checker *checker, const struct type *type, union scalar value);
struct node *node_variable(struct checker *checker, struct variable *variable);

/* The constant that the node comes to, if its operands are constants; otherwise itself. */
struct node *node_folded(struct checker *checker, struct place place, struct node *node);

bool converts_implicitly(const struct checker *checker, const struct type *from, const struct type *to);

/* With that kind of component. */
struct node *node_converted(struct checker *checker, struct place place, struct node *node, enum type_kind kind);

/* With that very type, by an implicit conversion. `what` begins the message if there is none. */
struct node *node_as(struct checker *checker, struct place place, struct node *node, const struct type *type,
                     const char *what);

/* ---- access.c ---- */

struct node *check_name(struct checker *checker, struct place place, const struct meaning *name);
struct node *check_index(struct checker *checker, struct place place, struct node *base, struct node *index);
struct node *check_field(struct checker *checker, struct place place, struct node *base, const struct meaning *name);
struct node *check_length(struct checker *checker, struct place place, struct node *base);

/* The variable, if the expression is an array that has no size yet; otherwise NULL. */
struct variable *unsized_variable(const struct node *node);

/* Checks that the expression can be written to, and notes that it is. */
void check_target(struct checker *checker, struct place place, struct node *target);

/* Lets check_field find the member. Returns false if the structure has another of that name. */
bool member_enter(struct checker *checker, const struct type *structure, uint32_t index);

/* ---- operators.c ---- */

/* `sign` is one of "+-!~". */
struct node *check_unary(struct checker *checker, struct place place, char sign, struct node *operand);
struct node *check_increment(struct checker *checker, struct place place, enum node_kind kind, enum operation operation,
                             struct node *target);
struct node *check_binary(struct checker *checker, struct place place, const struct binary_operator *with,
                          struct node *left, struct node *right);

/* `with` is NULL for a plain '='. */
struct node *check_assignment(struct checker *checker, struct place place, const struct binary_operator *with,
                              struct node *target, struct node *value);
struct node *check_choice(struct checker *checker, struct place place, struct node *condition, struct node *first,
                          struct node *second);
struct node *check_sequence(struct checker *checker, struct place place, struct node *first, struct node *second);
struct node *check_condition(struct checker *checker, struct place place, struct node *condition);

/* ---- constructors.c and calls.c ---- */

/* A type as it is written, in which an array may lack its size. */
struct written_type {
    const struct type *type; /* with one element, if it is unsized */
    bool unsized;
};

struct node *check_constructor(struct checker *checker, struct place place, struct written_type type,
                               node_list arguments);

/* An initialiser in braces: the type that its part with that index is to have, and then the whole. */
struct written_type type_in_braces(const struct checker *checker, struct place place, struct written_type whole,
                                   uint32_t index);
struct node *check_braces(struct checker *checker, struct place place, struct written_type type, node_list parts);

struct node *check_call(struct checker *checker, struct place place, const struct meaning *name, node_list arguments);

/* Whether GLSL ES keeps the function for itself: in 1.00 by its name and parameters, and later by its name. */
bool is_built_in_function(const struct checker *checker, const struct meaning *name, const struct function *function);
