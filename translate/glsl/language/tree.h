/* A compiled shader: a typed syntax tree in which constants are folded, conversions are explicit and names are
 * resolved. It is the same for every dialect up to GLSL 4.60, and never changes once it is built. */
#pragma once

#include "translate/glsl/language/operations.h"
#include "translate/glsl/language/options.h"
#include "translate/glsl/language/types.h"

enum storage {
    STORAGE_LOCAL,
    STORAGE_IN, /* this and the next two are parameters */
    STORAGE_OUT,
    STORAGE_INOUT,
    STORAGE_GLOBAL,
    STORAGE_CONSTANT,
    STORAGE_UNIFORM,
    STORAGE_BUFFER,
    STORAGE_SHARED,
    STORAGE_INPUT,  /* of the stage: an attribute, or a varying in a fragment shader */
    STORAGE_OUTPUT, /* of the stage */
};

enum packing { PACKING_SHARED, PACKING_PACKED, PACKING_STD140, PACKING_STD430 };

/* The layout and memory qualifiers (GLSL 4.60, sections 4.4 and 4.10). A number that is not given is -1. */
struct layout {
    int32_t location, component, index, binding, offset, align;
    int32_t stream, xfb_buffer, xfb_offset, xfb_stride;
    enum packing packing;
    GLenum image_format;
    bool row_major, coherent, is_volatile, restricted, read_only, write_only;
};

/* An interface block (GLSL 1.50, section 4.3.7).
 *
 * A uniform block is one variable, named "uniform Block", whose type is the block's or an array of it. Code reaches
 * its members by NODE_MEMBER, whether it has an instance name or not.
 *
 * A block of inputs or outputs is taken apart: each member is a variable, named "in Block.member", "out Block.member"
 * or "gl_in.gl_Position". If the block is an array, so is each of those, and b[i].member becomes member[i]. Built-in
 * outputs keep their plain names, in a redeclared gl_PerVertex too. */
struct block {
    const char *name;
    const char *instance_name; /* NULL if it has none */
    const struct type *type;   /* a TYPE_BLOCK */
    enum storage storage;
    enum packing packing;
    const struct type *shape; /* int, or for an array of blocks an array of int with the same sizes */
    bool unsized;
};

struct variable {
    const char *name; /* "" for a parameter that has none */
    /* By which the next or the last stage knows an input or output: "color", "Block.member" or "gl_Position". */
    const char *interface_name;
    const struct block *block; /* that it is, or is a member of; or NULL */
    uint32_t member;
    const struct type *type;
    const union scalar *value;   /* of a constant, or a uniform's initialiser */
    const struct layout *layout; /* NULL if it has none */
    enum storage storage;
    enum precision precision; /* only compared */
    enum interpolation interpolation;
    enum auxiliary_storage auxiliary;
    uint32_t index; /* among the unit's globals, or the function's variables */
    bool built_in, invariant;
    bool read_only;           /* a const parameter */
    bool initialized;         /* its declaration gives it a value */
    bool unsized;             /* an array whose type has the size that its indices need */
    uint8_t unsized_inside;   /* likewise what so many indices give: a member without a size, in an array of blocks */
    bool per_vertex;          /* an input of a geometry shader that has an element for each vertex */
    bool interpolation_given; /* by a qualifier. Without one, a built-in colour follows glShadeModel */
    bool redeclared;          /* a built-in one that the shader declares again */
    bool used, written;       /* anywhere in the unit, whether that code can run or not */
};

/* The comment after a kind names its operands. */
enum node_kind {
    NODE_CONSTANT,
    NODE_VARIABLE,
    NODE_INDEX,     /* an array, matrix or vector; the index */
    NODE_MEMBER,    /* a structure or block */
    NODE_SWIZZLE,   /* a vector */
    NODE_OPERATION, /* those of the operator or built-in function */
    NODE_CONSTRUCT, /* the arguments; it also stands for each conversion */
    NODE_CALL,      /* the arguments; one for an out parameter is converted when it is copied back */
    NODE_ASSIGN,    /* target, value; with an operation, the target becomes `target operation value` */
    NODE_POSTFIX,   /* the same, but it gives the target's earlier value */
    NODE_CHOICE,    /* condition, then, else */
    NODE_SEQUENCE,  /* first, second */
    /* Statements. An expression can be one too. An operand that the source leaves out is NULL. */
    NODE_BLOCK,
    NODE_IF,       /* condition, then, else */
    NODE_SWITCH,   /* selector, then the cases */
    NODE_CASE,     /* a constant of the selector's type, or NULL for the default; a block, which falls through */
    NODE_FOR,      /* condition, body, step */
    NODE_DO_WHILE, /* condition, body */
    NODE_BREAK,
    NODE_CONTINUE,
    NODE_DISCARD,
    NODE_RETURN, /* the result */
};

struct node {
    enum node_kind kind;
    uint16_t depth;  /* of the expression below it */
    bool has_effect; /* evaluating it may write something or discard, so it cannot be left out or moved */
    bool written;    /* a variable that is assigned to, or is the argument of an out parameter */
    uint32_t operand_count;
    struct node **operands;
    const struct type *type; /* NULL for a statement */
    union {
        const union scalar *value;
        struct variable *variable;
        const struct function *function;
        enum operation operation;
        uint32_t member;
        uint8_t components[4];
    };
};

struct function {
    const char *name;
    const char *signature; /* the name with the types of the parameters, by which other units know it */
    const struct type *result;
    enum precision precision;
    uint32_t index;              /* among the unit's functions */
    struct variable **variables; /* the parameters, then the locals of every scope */
    uint32_t parameter_count, variable_count;
    const struct node *body;         /* NULL if the unit only declares it */
    const struct function **callees; /* one for each call in the body */
    uint32_t callee_count;
};

enum { NOT_DECLARED = -1 };

/* How a shader promises that gl_FragDepth compares to the fragment's own depth. */
enum depth_layout { DEPTH_ANY, DEPTH_GREATER, DEPTH_LESS, DEPTH_UNCHANGED };

/* What layout qualifiers say of a whole stage. */
struct stage_layout {
    /* Of a geometry shader; each may be NOT_DECLARED. The first two are modes of glDrawArrays, such as GL_POINTS. */
    int32_t input_primitive, output_primitive, max_vertices;
    bool origin_upper_left, pixel_center_integer; /* of gl_FragCoord */
    enum depth_layout depth;
};

struct glsl_unit {
    struct arena memory;
    enum gpu_stage stage;
    const struct dialect *dialect;
    bool all_invariant;
    bool places_outputs; /* EXT_blend_func_extended lets the link give locations to several outputs */
    struct stage_layout layout;
    const struct block **blocks; /* those that the shader declares, of every storage */
    uint32_t block_count;
    struct variable **globals;
    uint32_t global_count;
    struct function **functions;
    uint32_t function_count;
    struct function initializers; /* its body is one assignment for each global that has an initialiser */
};

/* Each of these two may be NOT_DECLARED. */
static inline int32_t declared_location(const struct variable *variable)
{
    return variable->layout ? variable->layout->location : NOT_DECLARED;
}

static inline int32_t declared_binding(const struct variable *variable)
{
    return variable->layout ? variable->layout->binding : NOT_DECLARED;
}

/* How many vertices a geometry shader gets. */
static inline uint32_t input_primitive_vertices(GLenum primitive)
{
    if (primitive == GL_LINES_ADJACENCY || primitive == GL_TRIANGLES_ADJACENCY)
        return primitive == GL_LINES_ADJACENCY ? 4 : 6;
    return primitive == GL_POINTS ? 1 : primitive == GL_LINES ? 2 : 3;
}

static inline bool variable_is_global(const struct variable *variable)
{
    return variable->storage >= STORAGE_GLOBAL;
}

/* What is left of an `if` or a `?:` whose condition is constant, which may be NULL; any other node itself. */
static inline const struct node *node_without_dead_branches(const struct node *node)
{
    while (node && (node->kind == NODE_IF || node->kind == NODE_CHOICE) && node->operands[0]->kind == NODE_CONSTANT)
        node = node->operands[node->operands[0]->value->integer ? 1 : 2];
    return node;
}
