/* The calls of EXT_direct_state_access on vertex arrays that are more than a classic call under a loan. */
#include "frontend/api/context/checks.h"
#include "frontend/api/direct_state/lenders.h"
#include "frontend/api/vertex_array/array_queries.h"

/* For a call that takes a set of texture coordinates by its number, and one name only. */
static bool lend_coordinate_set(struct gl_context *ctx, GLuint index, GLenum name, GLenum accepted)
{
    if (!check_enum(ctx, name == accepted, "with an index, name", name))
        return false;
    if (index >= MAX_TEXTURE_COORDS)
        gl_error(ctx, GL_INVALID_VALUE, "index %u is not below GL_MAX_TEXTURE_COORDS", index);
    return index < MAX_TEXTURE_COORDS && lend_client_unit(ctx, GL_TEXTURE0 + index);
}

static void switch_coordinate_set(struct gl_context *ctx, GLenum array, GLuint index,
                                  void (*set)(struct gl_context *, GLenum))
{
    struct loan loan = loan_begin(ctx);
    if (lend_coordinate_set(ctx, index, array, GL_TEXTURE_COORD_ARRAY))
        set(ctx, array);
    loan_end(ctx, &loan);
}

void gl_enable_client_state_indexed_ext(struct gl_context *ctx, GLenum array, GLuint index)
{
    switch_coordinate_set(ctx, array, index, gl_enable_client_state);
}

void gl_disable_client_state_indexed_ext(struct gl_context *ctx, GLenum array, GLuint index)
{
    switch_coordinate_set(ctx, array, index, gl_disable_client_state);
}

void gl_get_pointer_indexedv_ext(struct gl_context *ctx, GLenum target, GLuint index, void **data)
{
    struct loan loan = loan_begin(ctx);
    if (lend_coordinate_set(ctx, index, target, GL_TEXTURE_COORD_ARRAY_POINTER))
        gl_get_pointerv(ctx, target, data);
    loan_end(ctx, &loan);
}

/* GL_TEXTUREi stands for that unit's coordinates. */
static void switch_array(struct gl_context *ctx, GLuint name, GLenum array, void (*set)(struct gl_context *, GLenum))
{
    struct loan loan = loan_begin(ctx);
    bool is_unit = array - GL_TEXTURE0 < MAX_TEXTURE_COORDS;
    if (lend_vertex_array(ctx, name) && (!is_unit || lend_client_unit(ctx, array)))
        set(ctx, is_unit ? GL_TEXTURE_COORD_ARRAY : array);
    loan_end(ctx, &loan);
}

void gl_enable_vertex_array_ext(struct gl_context *ctx, GLuint vaobj, GLenum array)
{
    switch_array(ctx, vaobj, array, gl_enable_client_state);
}

void gl_disable_vertex_array_ext(struct gl_context *ctx, GLuint vaobj, GLenum array)
{
    switch_array(ctx, vaobj, array, gl_disable_client_state);
}

/* A pointer gives its low bits, which serve for an offset. */
static void get_integer(struct gl_context *ctx, GLenum name, GLint *value)
{
    void *pointer = NULL;
    if (arrays_get_pointer(ctx, name, &pointer))
        *value = (GLint)(uintptr_t)pointer;
    else
        check_enum(ctx, arrays_get(ctx, name, (struct gl_results){value, VALUE_INT}), "name", name);
}

static void get_generic_integer(struct gl_context *ctx, GLuint index, GLenum name, GLint *value)
{
    if (name == GL_VERTEX_ATTRIB_ARRAY_POINTER) {
        void *pointer = (void *)(intptr_t)*value; /* an error leaves it as it is */
        gl_get_vertex_attrib_pointerv(ctx, index, name, &pointer);
        *value = (GLint)(intptr_t)pointer;
    } else if (check_enum(ctx, name != GL_CURRENT_VERTEX_ATTRIB, "name", name)) {
        gl_get_vertex_attrib(ctx, index, name, (struct gl_results){value, VALUE_INT});
    }
}

void gl_get_vertex_array_integerv_ext(struct gl_context *ctx, GLuint vaobj, GLenum pname, GLint *param)
{
    struct loan loan = loan_begin(ctx);
    if (lend_vertex_array(ctx, vaobj) && param)
        get_integer(ctx, pname, param);
    loan_end(ctx, &loan);
}

void gl_get_vertex_array_integeri_v_ext(struct gl_context *ctx, GLuint vaobj, GLuint index, GLenum pname, GLint *param)
{
    struct loan loan = loan_begin(ctx);
    if (lend_vertex_array(ctx, vaobj) && param) {
        if (!arrays_name_is_of_unit(pname))
            get_generic_integer(ctx, index, pname, param);
        else if (lend_coordinate_set(ctx, index, pname, pname))
            get_integer(ctx, pname, param);
    }
    loan_end(ctx, &loan);
}

void gl_get_vertex_array_pointerv_ext(struct gl_context *ctx, GLuint vaobj, GLenum pname, void **param)
{
    struct loan loan = loan_begin(ctx);
    if (lend_vertex_array(ctx, vaobj) && param)
        check_enum(ctx, arrays_get_pointer(ctx, pname, param), "name", pname);
    loan_end(ctx, &loan);
}

void gl_get_vertex_array_pointeri_v_ext(struct gl_context *ctx, GLuint vaobj, GLuint index, GLenum pname, void **param)
{
    struct loan loan = loan_begin(ctx);
    if (lend_vertex_array(ctx, vaobj)) {
        if (pname == GL_VERTEX_ATTRIB_ARRAY_POINTER)
            gl_get_vertex_attrib_pointerv(ctx, index, pname, param);
        else
            gl_get_pointer_indexedv_ext(ctx, pname, index, param);
    }
    loan_end(ctx, &loan);
}
