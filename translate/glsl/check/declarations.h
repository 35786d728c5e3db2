/* The part of the checker that takes declarations, and the statements that belong to a function or a switch. */
#pragma once

#include "translate/glsl/check/checker.h"

/* ---- variables.c ---- */

enum storage_keyword {
    NO_STORAGE_KEYWORD,
    KEYWORD_CONST,
    KEYWORD_ATTRIBUTE,
    KEYWORD_VARYING,
    KEYWORD_UNIFORM,
    KEYWORD_IN,
    KEYWORD_OUT
};

struct qualifiers {
    enum storage_keyword storage;
    enum storage direction; /* of a parameter */
    enum interpolation interpolation;
    enum auxiliary_storage auxiliary;
    enum precision precision;
    bool invariant, interpolation_given;
    struct written_layout layout;
};

/* Whether there is any but a precision. */
static inline bool has_qualifiers(const struct qualifiers *qualifiers)
{
    return qualifiers->storage || qualifiers->auxiliary || qualifiers->invariant || qualifiers->interpolation_given ||
           qualifiers->layout.given;
}

struct declarator {
    struct place place;
    struct qualifiers qualifiers;
    struct written_type type;
    struct meaning *name; /* NULL for a parameter without one */
};

/* `size` is NULL for empty brackets. */
struct written_type check_array_type(struct checker *checker, struct place place, struct written_type element,
                                     const struct node *size);

/* The variable as it is declared, once its qualifiers are found to suit its type. It is in no scope yet. */
struct variable declared_variable(struct checker *checker, const struct declarator *declarator);

/* `initializer` may be NULL. Returns the statement that sets a local, or NULL if none is needed. */
struct node *check_variable(struct checker *checker, const struct declarator *declarator, struct node *initializer);

/* Adds it to the unit's globals, or to the function's variables. */
struct variable *variable_add(struct checker *checker, struct variable variable);

/* ---- structures.c ---- */

typedef LIST(struct declarator) declarator_list;

/* `name` may be NULL. */
const struct type *check_structure(struct checker *checker, struct place place, struct meaning *name,
                                   declarator_list members);

/* A TYPE_STRUCT or TYPE_BLOCK whose members check_field can find. It takes over `members`. */
const struct type *make_structure(struct checker *checker, struct place place, enum type_kind kind, const char *name,
                                  struct member *members, uint32_t count);

/* ---- precision.c ---- */

void set_initial_precisions(struct checker *checker);

/* The precision that a declaration has, from its qualifier or the scope. */
enum precision check_precision(const struct checker *checker, const struct declarator *declarator);
void check_default_precision(struct checker *checker, struct place place, enum precision precision,
                             const struct type *type);

/* ---- interface.c: the inputs and outputs of a stage ---- */

/* Checks the qualifiers that only these can have, and the types that they can take. */
void check_interface_rules(const struct checker *checker, const struct declarator *declarator,
                           const struct variable *variable);
void check_invariant(struct checker *checker, struct place place, const struct meaning *name);

/* Gives an input of a geometry shader an element for each vertex, as soon as their number is known. It leaves other
 * variables alone. */
void size_per_vertex_input(struct checker *checker, struct place place, struct variable *variable);

/* ---- layouts.c ---- */

/* Adds a word of a layout qualifier. `value` is what follows '=', or NULL. */
void check_layout_word(const struct checker *checker, struct place place, const char *word, const struct node *value,
                       struct written_layout *layout);

/* Fails if the layout has other aspects than these. `what` is the thing that it qualifies. */
void require_aspects(const struct checker *checker, struct place place, const struct written_layout *layout,
                     uint32_t allowed, const char *what);

/* `outer`, with what `inner` gives in its place. */
struct written_layout layout_within(struct written_layout outer, struct written_layout inner);
const struct layout *layout_keep(struct checker *checker, const struct written_layout *layout);

/* Those that a varying, or a block of them, can have. */
uint32_t aspects_of_varying(const struct checker *checker);

/* Fails unless that many bindings, from the layout's on, are below the limit that has that name. */
void check_binding(const struct checker *checker, struct place place, const struct written_layout *layout,
                   uint32_t count, uint32_t limit, const char *limit_name);

/* Returns NULL if it has none. */
const struct layout *check_variable_layout(struct checker *checker, const struct declarator *declarator);

/* Qualifiers with neither a type nor a name, as in `layout(points) in;`. */
void check_default_layout(struct checker *checker, struct place place, const struct qualifiers *qualifiers);

/* ---- redeclarations.c ---- */

/* Returns false if the declaration is not one that the language allows of a name that it has already. */
bool redeclare(struct checker *checker, const struct declarator *declarator, const struct variable *again);

/* A member of gl_PerVertex, which the shader lists to say which of them it has. */
void check_per_vertex_member(const struct checker *checker, struct place place, const struct variable *member);
void redeclare_per_vertex_outputs(struct checker *checker, struct place place, const struct variable *members,
                                  uint32_t count);

/* ---- blocks.c ---- */

struct written_block {
    struct place place;
    struct qualifiers qualifiers;
    struct meaning *name;
    declarator_list members;
    struct meaning *instance;  /* or NULL */
    struct written_type array; /* int, with the brackets of the instance */
};

void check_block(struct checker *checker, const struct written_block *written);

/* Declares gl_in. `members` are as they would be in one vertex. */
void declare_input_vertices(struct checker *checker, struct meaning *name, const struct variable *members,
                            uint32_t count);

/* ---- switches.c ---- */

/* A switch statement whose labels are being read. */
struct switch_labels {
    const struct node *selector;
    struct map seen;
};

struct switch_labels check_selector(const struct checker *checker, struct place place, const struct node *selector);

/* `label` is NULL for the default. */
void check_label(const struct checker *checker, struct place place, struct switch_labels *labels,
                 const struct node *label);

/* ---- functions.c ---- */

/* `head` has the name and the result. */
struct function *check_prototype(struct checker *checker, const struct declarator *head, declarator_list parameters,
                                 bool has_body);

/* They go round the body's statements. */
void function_begin(struct checker *checker, struct function *function, declarator_list parameters);
void function_end(struct checker *checker, struct place place, const struct node *body);

/* `value` is the result of a return, or NULL. */
struct node *check_jump(struct checker *checker, struct place place, enum node_kind kind, struct node *value);
