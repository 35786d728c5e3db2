/* The state of the vertex arrays, as glGet and glGetVertexAttrib report it. */
#include "frontend/api/vertex_array/array_queries.h"

#include "frontend/api/context/checks.h"
#include "frontend/api/vertex_array/array_pointers.h"
#include "frontend/api/vertex_array/objects.h"
#include "frontend/objects/vertex_array/vertex_bindings.h"

#include <string.h>

enum array_property { ENABLED, SIZE, TYPE, STRIDE, BUFFER, POINTER, PROPERTY_COUNT };

#define NAMES(array, size, type) array, size, type, array##_STRIDE, array##_BUFFER_BINDING, array##_POINTER

static const struct {
    enum gl_api apis;
    GLenum names[PROPERTY_COUNT];
} conventional_arrays[] = {
    [ATTRIBUTE_POSITION] = {API_FIXED, {NAMES(GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE)}},
    [ATTRIBUTE_NORMAL] = {API_FIXED, {NAMES(GL_NORMAL_ARRAY, 0, GL_NORMAL_ARRAY_TYPE)}},
    [ATTRIBUTE_COLOR] = {API_FIXED, {NAMES(GL_COLOR_ARRAY, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE)}},
    [ATTRIBUTE_SECONDARY_COLOR] = {API_COMPAT,
                                   {NAMES(GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_SIZE,
                                          GL_SECONDARY_COLOR_ARRAY_TYPE)}},
    [ATTRIBUTE_FOG_COORD] = {API_COMPAT, {NAMES(GL_FOG_COORD_ARRAY, 0, GL_FOG_COORD_ARRAY_TYPE)}},
    [ATTRIBUTE_POINT_SIZE] = {API_ES1,
                              {GL_POINT_SIZE_ARRAY_OES, 0, GL_POINT_SIZE_ARRAY_TYPE_OES, GL_POINT_SIZE_ARRAY_STRIDE_OES,
                               GL_POINT_SIZE_ARRAY_BUFFER_BINDING_OES, GL_POINT_SIZE_ARRAY_POINTER_OES}},
    [ATTRIBUTE_EDGE_FLAG] = {API_COMPAT, {NAMES(GL_EDGE_FLAG_ARRAY, 0, 0)}},
    [ATTRIBUTE_COLOR_INDEX] = {API_COMPAT, {NAMES(GL_INDEX_ARRAY, 0, GL_INDEX_ARRAY_TYPE)}},
    [ATTRIBUTE_TEX_COORD_0] = {API_FIXED,
                               {NAMES(GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_SIZE,
                                      GL_TEXTURE_COORD_ARRAY_TYPE)}},
};

static const GLenum generic_names[POINTER] = {
    GL_VERTEX_ATTRIB_ARRAY_ENABLED, GL_VERTEX_ATTRIB_ARRAY_SIZE,           GL_VERTEX_ATTRIB_ARRAY_TYPE,
    GL_VERTEX_ATTRIB_ARRAY_STRIDE,  GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
};

/* The array of which `name` is that property, or ATTRIBUTE_COUNT. */
static enum attribute find_slot(const struct gl_context *ctx, GLenum name, enum array_property property)
{
    for (enum attribute slot = 0; name && slot < COUNT_OF(conventional_arrays); slot++)
        if (conventional_arrays[slot].names[property] == name && conventional_arrays[slot].apis & ctx->core.api)
            return slot == ATTRIBUTE_TEX_COORD_0 ? slot + ctx->draw.arrays.client_active_unit : slot;
    return ATTRIBUTE_COUNT;
}

bool arrays_name_is_of_unit(GLenum name)
{
    for (enum array_property property = 0; property < PROPERTY_COUNT; property++)
        if (conventional_arrays[ATTRIBUTE_TEX_COORD_0].names[property] == name)
            return true;
    return name == GL_TEXTURE_COORD_ARRAY_COUNT_EXT;
}

enum attribute arrays_slot_for_switch(const struct gl_context *ctx, GLenum name)
{
    return find_slot(ctx, name, ENABLED);
}

static void report(const struct vertex_array_object *object, enum attribute slot, enum array_property property,
                   struct gl_results results)
{
    const struct vertex_array *array = &object->arrays[slot];
    const GLuint values[POINTER] = {
        [ENABLED] = object->enabled >> slot & 1,
        [SIZE] = array->format.bgra ? GL_BGRA : array->format.size,
        [TYPE] = array->has_oes_type ? GL_HALF_FLOAT_OES : array->format.type,
        [STRIDE] = (GLuint)array->stride,
        [BUFFER] = buffer_name(array->buffer),
    };
    if (property == TYPE)
        results_set_enum(results, 0, values[property]);
    else
        results_set_int(results, 0, values[property]);
}

static bool get_binding(const struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct {
        GLenum name;
        enum gl_api apis;
        GLint64 value;
    } values[] = {
        {GL_ARRAY_BUFFER_BINDING, API_ALL, buffer_name(ctx->buffers.array)},
        {GL_ELEMENT_ARRAY_BUFFER_BINDING, API_ALL, buffer_name(ctx->draw.arrays.bound->elements)},
        {GL_VERTEX_ARRAY_BINDING, API_ALL, ctx->draw.arrays.bound->object.name},
        {GL_ARRAY_ELEMENT_LOCK_FIRST_EXT, API_COMPAT, ctx->draw.arrays.lock_first},
        {GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, API_COMPAT, ctx->draw.arrays.lock_count},
        /* EXT_vertex_array's counts are hints, and are not kept. */
        {GL_VERTEX_ARRAY_COUNT_EXT, API_COMPAT, 0},
        {GL_NORMAL_ARRAY_COUNT_EXT, API_COMPAT, 0},
        {GL_COLOR_ARRAY_COUNT_EXT, API_COMPAT, 0},
        {GL_INDEX_ARRAY_COUNT_EXT, API_COMPAT, 0},
        {GL_TEXTURE_COORD_ARRAY_COUNT_EXT, API_COMPAT, 0},
        {GL_EDGE_FLAG_ARRAY_COUNT_EXT, API_COMPAT, 0},
    };
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (values[i].name == name && values[i].apis & ctx->core.api) {
            results_set_int(results, 0, values[i].value);
            return true;
        }
    }
    return false;
}

bool arrays_get(const struct gl_context *ctx, GLenum name, struct gl_results results)
{
    if (name == GL_CLIENT_ACTIVE_TEXTURE && ctx->core.api & API_FIXED) {
        results_set_enum(results, 0, GL_TEXTURE0 + ctx->draw.arrays.client_active_unit);
        return true;
    }
    for (enum array_property property = 0; property < POINTER; property++) {
        enum attribute slot = find_slot(ctx, name, property);
        if (slot != ATTRIBUTE_COUNT) {
            report(ctx->draw.arrays.bound, slot, property, results);
            return true;
        }
    }
    return get_binding(ctx, name, results);
}

bool arrays_get_pointer(const struct gl_context *ctx, GLenum name, void **pointer)
{
    enum attribute slot = find_slot(ctx, name, POINTER);
    if (slot != ATTRIBUTE_COUNT)
        *pointer = (void *)ctx->draw.arrays.bound->arrays[slot].pointer;
    return slot != ATTRIBUTE_COUNT;
}

/* Returns false if `name` is no property of a generic array. */
static bool report_generic(enum gl_api api, const struct vertex_array_object *object, GLuint index, GLenum name,
                           struct gl_results results)
{
    enum attribute slot = ATTRIBUTE_GENERIC_0 + index;
    for (enum array_property property = 0; property < POINTER; property++) {
        if (generic_names[property] == name) {
            report(object, slot, property, results);
            return true;
        }
    }
    const struct vertex_array *array = &object->arrays[slot];
    struct attribute_source source = object->bindings.attributes[index];
    const struct {
        GLenum name;
        enum gl_api apis;
        GLuint value;
    } values[] = {
        {GL_VERTEX_ATTRIB_ARRAY_NORMALIZED, API_ALL, array->format.normalized},
        {GL_VERTEX_ATTRIB_ARRAY_INTEGER, API_MODERN, array->format.integer},
        {GL_VERTEX_ATTRIB_ARRAY_DIVISOR, API_MODERN, array->divisor},
        {GL_VERTEX_ATTRIB_BINDING, API_GL30, object->uses_bindings ? source.binding : index},
        {GL_VERTEX_ATTRIB_RELATIVE_OFFSET, API_GL30, source.offset},
    };
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (values[i].name == name && values[i].apis & api) {
            results_set_int(results, 0, values[i].value);
            return true;
        }
    }
    return false;
}

/* Returns the current value if that is what `pname` asks for, and otherwise answers by itself. */
static const vec4 *get_generic(struct gl_context *ctx, GLuint index, GLenum pname, struct gl_results results)
{
    if (!arrays_check_generic_index(ctx, index) ||
        report_generic(ctx->core.api, ctx->draw.arrays.bound, index, pname, results))
        return NULL;
    if (pname != GL_CURRENT_VERTEX_ATTRIB)
        gl_error_enum(ctx, "the parameter", pname);
    else if (index == 0 && ctx->core.api & API_COMPAT)
        gl_error(ctx, GL_INVALID_OPERATION, "attribute 0 is the position, which has no current value");
    else
        return &ctx->draw.current[index ? ATTRIBUTE_GENERIC_0 + index : ATTRIBUTE_POSITION];
    return NULL;
}

void gl_get_vertex_attrib(struct gl_context *ctx, GLuint index, GLenum pname, struct gl_results results)
{
    const vec4 *current = get_generic(ctx, index, pname, results);
    if (current)
        results_set_floats(results, current->v, 4);
}

/* A current value that was set as integers holds their bits. */
void gl_get_vertex_attrib_integer(struct gl_context *ctx, GLuint index, GLenum pname, struct gl_results results)
{
    const vec4 *current = get_generic(ctx, index, pname, results);
    if (current)
        memcpy(results.data, current, sizeof *current);
}

void gl_get_vertex_attrib_pointerv(struct gl_context *ctx, GLuint index, GLenum pname, void **pointer)
{
    if (!arrays_check_generic_index(ctx, index))
        return;
    if (pname != GL_VERTEX_ATTRIB_ARRAY_POINTER)
        gl_error_enum(ctx, "the parameter", pname);
    else if (pointer)
        *pointer = (void *)ctx->draw.arrays.bound->arrays[ATTRIBUTE_GENERIC_0 + index].pointer;
}

void gl_get_vertex_arrayiv(struct gl_context *ctx, GLuint vaobj, GLenum pname, GLint *param)
{
    const struct vertex_array_object *object = vertex_array_named(ctx, vaobj);
    if (object && check_enum(ctx, pname == GL_ELEMENT_ARRAY_BUFFER_BINDING, "the parameter", pname) && param)
        *param = (GLint)buffer_name(object->elements);
}

void gl_get_vertex_array_indexediv(struct gl_context *ctx, GLuint vaobj, GLuint index, GLenum pname, GLint *param)
{
    struct vertex_array_object *object = vertex_array_named(ctx, vaobj);
    if (!object || !arrays_check_generic_index(ctx, index) || !param)
        return;
    const struct vertex_binding *binding = &vertex_array_bindings(object)->sources[index];
    if (pname == GL_VERTEX_BINDING_BUFFER)
        *param = (GLint)buffer_name(binding->buffer);
    else if (pname == GL_VERTEX_BINDING_OFFSET)
        *param = (GLint)binding->offset;
    else if (pname == GL_VERTEX_BINDING_STRIDE)
        *param = (GLint)binding->stride;
    else if (pname == GL_VERTEX_BINDING_DIVISOR)
        *param = (GLint)binding->divisor;
    else if (!report_generic(ctx->core.api, object, index, pname, (struct gl_results){param, VALUE_INT}))
        gl_error_enum(ctx, "the parameter", pname);
}

void gl_get_vertex_array_indexed_64iv(struct gl_context *ctx, GLuint vaobj, GLuint index, GLenum pname, GLint64 *param)
{
    struct vertex_array_object *object = vertex_array_named(ctx, vaobj);
    if (object && check_enum(ctx, pname == GL_VERTEX_BINDING_OFFSET, "the parameter", pname) &&
        arrays_check_generic_index(ctx, index) && param)
        *param = (GLint64)vertex_array_bindings(object)->sources[index].offset;
}
