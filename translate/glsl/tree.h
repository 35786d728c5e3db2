/* A compiled shader: a typed syntax tree in which constants are folded, conversions are explicit and names are
 * resolved. It is the same for every dialect, and never changes once it is built. */
#pragma once

#include "translate/glsl/compiler.h"
#include "translate/glsl/dialect.h"
#include "translate/glsl/job.h"

enum type_kind { TYPE_VOID, TYPE_FLOAT, TYPE_INT, TYPE_BOOL, TYPE_SAMPLER, TYPE_STRUCT, TYPE_ARRAY };

struct member {
    const char *name;
    const struct type *type;
};

struct type {
    enum type_kind kind;
    uint8_t columns, rows; /* a vector is one column, and a sampler is like a scalar */
    struct stage_sampler sampler;
    uint32_t count; /* of an array's elements or a structure's members */
    uint32_t slots; /* one for each scalar, vector, column and sampler in it */
    uint32_t scalars;
    const struct type *element;
    const char *name; /* of a structure */
    const struct member *members;
};

union scalar {
    float real;
    int32_t integer; /* or boolean */
};

enum storage {
    STORAGE_LOCAL,
    STORAGE_IN,
    STORAGE_OUT,
    STORAGE_INOUT,
    STORAGE_GLOBAL,
    STORAGE_CONSTANT,
    STORAGE_UNIFORM,
    STORAGE_ATTRIBUTE,
    STORAGE_VARYING, /* also each built-in input and output that is not an attribute */
};

struct variable {
    const char *name; /* NULL for a constant array in an expression */
    const struct type *type;
    const union scalar *value; /* of a constant, or a uniform's initialiser */
    enum storage storage;
    uint32_t index;    /* among the unit's globals, or the function's variables */
    uint8_t precision; /* only compared */
    bool built_in, invariant, centroid;
    bool unsized;       /* an array whose type has the size that its indices need */
    bool used, written; /* anywhere in the unit, whether that code can run or not */
    struct place place; /* of a global's declaration */
};

enum node_kind {
    /* Expressions. `text` is the operator, the swizzle, or the function's name or signature. */
    NODE_CONSTANT,
    NODE_VARIABLE,
    NODE_PREFIX,
    NODE_POSTFIX,
    NODE_INFIX,
    NODE_INDEX,
    NODE_MEMBER,
    NODE_SWIZZLE,
    NODE_CHOICE,
    NODE_CONSTRUCT,
    NODE_BUILT_IN,
    NODE_LOOKUP,
    NODE_CALL,
    /* Statements. An operand that the source leaves out is NULL. */
    NODE_BLOCK,
    NODE_IF,       /* condition, then, else */
    NODE_FOR,      /* condition, body, step */
    NODE_DO_WHILE, /* condition, body */
    NODE_JUMP,     /* `text` is the keyword; the operand is the result */
};

struct node {
    enum node_kind kind;
    bool written; /* it is assigned to, or is the argument of an out parameter */
    uint32_t operand_count;
    const struct node *const *operands;
    const struct type *type;
    union {
        const char *text;
        const union scalar *value;
        const struct variable *variable;
        uint32_t member;
    };
};

struct function {
    const char *name;
    const char *signature; /* the name with the types of the parameters, as calls have it */
    const struct type *result;
    struct place place;
    const struct variable *const *variables; /* the parameters, then the locals of every scope */
    uint32_t parameter_count, variable_count;
    const struct node *body;
    const char *const *callees; /* the signature of each call in the body */
    uint32_t callee_count;
};

struct glsl_unit {
    struct arena memory;
    enum gpu_stage stage;
    const struct dialect *dialect;
    bool all_invariant;
    const struct variable *const *globals;
    uint32_t global_count;
    const struct function *functions;
    uint32_t function_count;
    struct function initializers; /* its body is one assignment for each global that has an initialiser */
};

static inline bool variable_is_global(const struct variable *variable)
{
    return variable->storage >= STORAGE_GLOBAL;
}
