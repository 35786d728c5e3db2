/* GLSL's built-in functions, with the versions, extensions and stages that have them. Those that read textures are in
 * lookup_functions.h. */
#pragma once

#include "translate/glsl/language/operations.h"
#include "translate/glsl/language/options.h"
#include "translate/glsl/language/types.h"

enum { MOST_BUILT_IN_PARAMETERS = 5 };

enum stage_set {
    VERTEX_ONLY = 1 << GPU_VERTEX_STAGE,
    FRAGMENT_ONLY = 1 << GPU_FRAGMENT_STAGE,
    GEOMETRY_ONLY = 1 << GPU_GEOMETRY_STAGE,
    BEFORE_FRAGMENTS = VERTEX_ONLY | GEOMETRY_ONLY,
    ALL_STAGES = (1 << GPU_STAGE_COUNT) - 1
};

/* One line of the specification, such as `genFType mod(genFType, float)`. */
struct built_in_function {
    const char *name;
    enum operation operation;
    enum stage_set stages;
    struct availability availability;
    uint8_t result, parameters[MOST_BUILT_IN_PARAMETERS]; /* each an enum basic_type, or a generic one */
};

/* The rows of one name stand together. The last row has no name. */
extern const struct built_in_function built_in_functions[];

struct built_in_overload {
    const struct type *result, *parameters[MOST_BUILT_IN_PARAMETERS];
    uint32_t parameter_count;
};

/* Whether the row stands for overloads with doubles too, in a language that has those. */
bool built_in_takes_doubles(const struct built_in_function *function);

/* The overload that a row has for one size of its generic types, with the kind `real` in place of its floats. Returns
 * false if it has none of that size. */
bool built_in_overload(const struct built_in_function *function, enum type_kind real, unsigned columns, unsigned rows,
                       struct built_in_overload *overload);
