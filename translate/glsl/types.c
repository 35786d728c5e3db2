#include "translate/glsl/types.h"

#include <string.h>

struct basic_type {
    const char *name;
    GLenum gl_enum;
};

/* By kind, and rows less one. */
static const struct basic_type vectors[][4] = {
    [TYPE_VOID] = {{"void", GL_NONE}},
    [TYPE_FLOAT] = {{"float", GL_FLOAT}, {"vec2", GL_FLOAT_VEC2}, {"vec3", GL_FLOAT_VEC3}, {"vec4", GL_FLOAT_VEC4}},
    [TYPE_INT] = {{"int", GL_INT}, {"ivec2", GL_INT_VEC2}, {"ivec3", GL_INT_VEC3}, {"ivec4", GL_INT_VEC4}},
    [TYPE_BOOL] = {{"bool", GL_BOOL}, {"bvec2", GL_BOOL_VEC2}, {"bvec3", GL_BOOL_VEC3}, {"bvec4", GL_BOOL_VEC4}},
};

/* By columns and rows, less two. */
static const struct basic_type matrices[3][3] = {
    {{"mat2", GL_FLOAT_MAT2}, {"mat2x3", GL_FLOAT_MAT2x3}, {"mat2x4", GL_FLOAT_MAT2x4}},
    {{"mat3x2", GL_FLOAT_MAT3x2}, {"mat3", GL_FLOAT_MAT3}, {"mat3x4", GL_FLOAT_MAT3x4}},
    {{"mat4x2", GL_FLOAT_MAT4x2}, {"mat4x3", GL_FLOAT_MAT4x3}, {"mat4", GL_FLOAT_MAT4}},
};

/* By target, and whether it compares. */
static const struct basic_type samplers[TARGET_COUNT][2] = {
    [TARGET_1D] = {{"sampler1D", GL_SAMPLER_1D}, {"sampler1DShadow", GL_SAMPLER_1D_SHADOW}},
    [TARGET_2D] = {{"sampler2D", GL_SAMPLER_2D}, {"sampler2DShadow", GL_SAMPLER_2D_SHADOW}},
    [TARGET_RECTANGLE] = {{"sampler2DRect", GL_SAMPLER_2D_RECT}, {"sampler2DRectShadow", GL_SAMPLER_2D_RECT_SHADOW}},
    [TARGET_3D] = {{"sampler3D", GL_SAMPLER_3D}},
    [TARGET_CUBE] = {{"samplerCube", GL_SAMPLER_CUBE}},
};

static const struct basic_type *describe(const struct type *type)
{
    if (type->kind == TYPE_SAMPLER)
        return &samplers[type->sampler.target][type->sampler.shadow];
    return type->columns > 1 ? &matrices[type->columns - 2][type->rows - 2] : &vectors[type->kind][type->rows - 1];
}

GLenum type_gl_enum(const struct type *type)
{
    return describe(type)->gl_enum;
}

const char *type_name(struct job *job, const struct type *type)
{
    if (type->kind == TYPE_ARRAY)
        return job_format(job, "%s[%u]", type_name(job, type->element), type->count);
    return type->kind == TYPE_STRUCT ? type->name : describe(type)->name;
}

bool types_equal(const struct type *a, const struct type *b)
{
    if (a == b)
        return true;
    if (a->kind != b->kind || a->count != b->count)
        return false;
    if (a->kind == TYPE_ARRAY)
        return types_equal(a->element, b->element);
    if (a->kind != TYPE_STRUCT)
        return describe(a) == describe(b);
    bool equal = strcmp(a->name, b->name) == 0;
    for (uint32_t i = 0; equal && i < a->count; i++)
        equal = strcmp(a->members[i].name, b->members[i].name) == 0 && types_equal(type_part(a, i), type_part(b, i));
    return equal;
}

uint32_t type_part_offset(const struct type *type, uint32_t index)
{
    if (type->kind == TYPE_ARRAY)
        return index * type->element->slots;
    uint32_t offset = 0;
    for (uint32_t i = 0; i < index; i++)
        offset += type->members[i].type->slots;
    return offset;
}

uint32_t type_index_range(const struct type *type)
{
    if (type->kind == TYPE_ARRAY)
        return type->count;
    return type->columns > 1 ? type->columns : type->rows;
}

const struct type *type_resized(struct job *job, const struct type *array, uint32_t count)
{
    struct type *resized = job_allocate(job, 1, sizeof *resized);
    *resized = *array;
    resized->count = count;
    resized->slots = count * array->element->slots;
    resized->scalars = count * array->element->scalars;
    return resized;
}

bool type_has_sampler(const struct type *type)
{
    type = type_without_array(type);
    for (uint32_t i = 0; i < type->count; i++) {
        if (type_has_sampler(type->members[i].type))
            return true;
    }
    return type->kind == TYPE_SAMPLER;
}

bool values_equal(const struct type *type, const union scalar *a, const union scalar *b)
{
    for (uint32_t i = 0; i < type->scalars; i++) {
        if (a[i].integer != b[i].integer)
            return false;
    }
    return true;
}
