/* GLSL's types. A basic type is a row of one table, so two of them are equal if their pointers are. */
#pragma once

#include "translate/glsl/job/job.h"
#include "translate/glsl/language/dialect.h"

/* Among the kinds of numbers, an implicit conversion leads only to a later one. */
enum type_kind {
    TYPE_VOID,
    TYPE_BOOL,
    TYPE_INT,
    TYPE_UINT,
    TYPE_FLOAT,
    TYPE_DOUBLE,
    TYPE_SAMPLER,
    TYPE_IMAGE,
    TYPE_ATOMIC_COUNTER,
    TYPE_STRUCT,
    TYPE_BLOCK, /* an interface block */
    TYPE_ARRAY,
};

enum dimension { DIMENSION_1D, DIMENSION_2D, DIMENSION_3D, DIMENSION_CUBE, DIMENSION_RECTANGLE, DIMENSION_BUFFER };
enum opaque_trait { TRAIT_ARRAY = 1, TRAIT_MULTISAMPLE = 2, TRAIT_SHADOW = 4 };

enum precision { NO_PRECISION, PRECISION_LOW, PRECISION_MEDIUM, PRECISION_HIGH };
enum interpolation { INTERPOLATION_SMOOTH, INTERPOLATION_FLAT, INTERPOLATION_NOPERSPECTIVE };
enum auxiliary_storage { NO_AUXILIARY, AUXILIARY_CENTROID, AUXILIARY_SAMPLE, AUXILIARY_PATCH };

struct member {
    const char *name;
    const struct type *type;
    const struct layout *layout; /* the row_major or location that it has in its block; otherwise NULL */
    uint32_t slots_before, scalars_before, words_before;
    enum precision precision;
    enum interpolation interpolation; /* this and the next, in a block of inputs or outputs */
    enum auxiliary_storage auxiliary;
    bool unsized; /* in a block: an array that is declared without a size */
};

struct type {
    const char *name; /* not of an array */
    enum type_kind kind;
    uint8_t columns, rows; /* a vector is one column, an opaque type is like a scalar, and a composite has neither */
    uint8_t dimension, traits, texel_kind; /* of a sampler or image */
    bool has_opaque, has_array;            /* it is one, or there is one somewhere in it */
    uint32_t count;                        /* of elements or members */
    uint32_t slots; /* one for each scalar, vector, column and opaque value in it; two for a dvec3 or dvec4 */
    uint32_t scalars;
    uint32_t words;          /* of 32 bits: one for each scalar, and two for a double */
    uint32_t nested_members; /* its members, theirs, and so on */
    uint32_t depth;          /* of structures and arrays in one another */
    const struct type *element;
    const struct member *members;
    GLenum gl_enum;
    struct availability availability;
};

enum basic_type {
#define NUMERIC(id, ...) BASIC_##id,
#define OPAQUE(id, ...) BASIC_##id,
#include "translate/glsl/language/types.def"
    BASIC_TYPE_COUNT
};

extern const struct type basic_types[BASIC_TYPE_COUNT];
#define BASIC(id) (&basic_types[BASIC_##id])

/* One component of a constant. */
union scalar {
    int32_t integer; /* or a boolean, as 0 or 1 */
    uint32_t bits;   /* a uint, or the form of any kind but a double */
    float real;
    double wide;
};

/* A scalar, a vector or, for the kinds that have them, a matrix. */
const struct type *type_numeric(enum type_kind kind, unsigned columns, unsigned rows);

/* A type that is only declared may be larger than a value, or have arrays within it whose sizes are still to come from
 * an initialiser, and so are 0. This fails for such a type, and otherwise returns it. */
const struct type *type_of_value(struct job *job, struct place place, const struct type *type);

/* These are in the job's kept memory, and fail the job past the limits on size. The first is for a declaration, and the
 * second for a value. The third makes a TYPE_STRUCT or a TYPE_BLOCK, and takes over `members`. */
const struct type *type_written_array(struct job *job, struct place place, const struct type *element, uint32_t count);
const struct type *type_array(struct job *job, struct place place, const struct type *element, uint32_t count);
const struct type *type_structure(struct job *job, struct place place, enum type_kind kind, const char *name,
                                  struct member *members, uint32_t count);

/* Within one shader, each declaration of a structure makes a type of its own. */
bool types_identical(const struct type *a, const struct type *b);

/* `given`, if it differs from `written` only where an array of that has the size 0; otherwise `written`. */
const struct type *type_completed(const struct type *written, const struct type *given);

/* Between shaders, structures match if their names and their members' names and types do. */
bool types_match(const struct type *a, const struct type *b);

bool values_equal(const struct type *type, const union scalar *a, const union scalar *b);

/* As a shader spells it. */
const char *type_name(struct job *job, const struct type *type);

/* How many values an index into it may take. */
uint32_t type_index_range(const struct type *type);

/* What an index gives: an element, a column or a component. For a structure, that member. */
const struct type *type_part(const struct type *type, uint32_t index);

/* Whether it is of that kind, or one of its parts is. */
bool type_contains(const struct type *type, enum type_kind kind);

static inline bool type_is_composite(const struct type *type)
{
    return type->kind >= TYPE_STRUCT;
}

/* A scalar, vector or matrix, booleans included. */
static inline bool type_is_plain(const struct type *type)
{
    return type->kind >= TYPE_BOOL && type->kind <= TYPE_DOUBLE;
}

static inline bool type_is_arithmetic(const struct type *type)
{
    return type->kind >= TYPE_INT && type->kind <= TYPE_DOUBLE;
}

static inline bool type_is_integer(const struct type *type)
{
    return type->kind == TYPE_INT || type->kind == TYPE_UINT;
}

static inline bool type_is_scalar(const struct type *type)
{
    return type_is_plain(type) && type->scalars == 1;
}

static inline bool type_is_vector(const struct type *type)
{
    return type->columns == 1 && type->rows > 1;
}

static inline bool type_is_matrix(const struct type *type)
{
    return type->columns > 1;
}

static inline const struct type *type_without_array(const struct type *type)
{
    while (type->kind == TYPE_ARRAY)
        type = type->element;
    return type;
}

/* Through all the dimensions of an array; 1 for any other type. */
static inline uint32_t type_element_count(const struct type *type)
{
    return type->kind == TYPE_ARRAY ? type->count * type_element_count(type->element) : 1;
}

/* GL lists a basic type, or an array of one, as one entry. It lists each part of any other type. */
static inline bool type_is_listed_whole(const struct type *type)
{
    return !type_is_composite(type->kind == TYPE_ARRAY ? type->element : type);
}

static inline bool type_has_doubles(const struct type *type)
{
    return type->words != type->scalars;
}
