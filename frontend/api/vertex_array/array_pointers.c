/* glVertexPointer and its like, and the switches of the arrays (GL 2.1, section 2.8). */
#include "frontend/api/vertex_array/array_pointers.h"

#include "frontend/api/context/context.h"
#include "frontend/api/vertex_array/array_queries.h"
#include "frontend/draw/bindings/arrays.h"
#include "frontend/objects/vertex_array/vertex_bindings.h"

#include <string.h>

#define TYPE(name) (1U << (GL_##name - GL_BYTE))

enum {
    FLOATS = TYPE(HALF_FLOAT) | TYPE(FLOAT) | TYPE(DOUBLE),
    SIGNED = TYPE(SHORT) | TYPE(INT),
    INTEGERS = SIGNED | TYPE(BYTE) | TYPE(UNSIGNED_BYTE) | TYPE(UNSIGNED_SHORT) | TYPE(UNSIGNED_INT),
    PACKED = TYPE(FIXED) << 1, /* both of the 2_10_10_10 types */
    SMALL_FLOATS = PACKED << 1,
    ES_FLOATS = TYPE(FLOAT) | TYPE(FIXED),
    ES_SIGNED = ES_FLOATS | TYPE(BYTE) | TYPE(SHORT),
};

/* What an array accepts. */
struct array_rules {
    uint16_t types, es_types;
    uint8_t fewest, es_fewest, most; /* components */
    bool normalized, bgra, integer;
};

static const struct array_rules rules_by_slot[] = {
    [ATTRIBUTE_POSITION] = {FLOATS | SIGNED | PACKED, ES_SIGNED, 2, 2, 4, false, false, false},
    [ATTRIBUTE_NORMAL] = {FLOATS | SIGNED | PACKED | TYPE(BYTE), ES_SIGNED, 3, 3, 3, true, false, false},
    [ATTRIBUTE_COLOR] = {FLOATS | INTEGERS | PACKED, ES_FLOATS | TYPE(UNSIGNED_BYTE), 3, 4, 4, true, true, false},
    [ATTRIBUTE_SECONDARY_COLOR] = {FLOATS | INTEGERS | PACKED, 0, 3, 3, 3, true, true, false},
    [ATTRIBUTE_FOG_COORD] = {FLOATS, 0, 1, 1, 1, false, false, false},
    [ATTRIBUTE_POINT_SIZE] = {0, ES_FLOATS, 1, 1, 1, false, false, false},
    [ATTRIBUTE_EDGE_FLAG] = {TYPE(UNSIGNED_BYTE), 0, 1, 1, 1, false, false, false},
    [ATTRIBUTE_COLOR_INDEX] = {SIGNED | TYPE(UNSIGNED_BYTE) | TYPE(FLOAT) | TYPE(DOUBLE), 0, 1, 1, 1, false, false,
                               false},
    [ATTRIBUTE_TEX_COORD_0] = {FLOATS | SIGNED | PACKED, ES_SIGNED, 1, 2, 4, false, false, false},
};

static const struct array_rules generic_rules = {
    .types = FLOATS | INTEGERS | TYPE(FIXED) | PACKED | SMALL_FLOATS,
    .es_types = ES_FLOATS | INTEGERS | TYPE(HALF_FLOAT) | PACKED,
    .fewest = 1,
    .es_fewest = 1,
    .most = 4,
    .bgra = true,
};

static const struct array_rules integer_rules = {INTEGERS, INTEGERS, 1, 1, 4, .integer = true};

/* The arguments of a pointer call. */
struct array_arguments {
    GLint size;
    GLenum type;
    GLsizei stride;
    const void *pointer;
};

static bool accepts_type(enum gl_api api, const struct array_rules *rules, GLenum type)
{
    unsigned types = api & API_GL ? rules->types : rules->es_types;
    if (!(api & API_MODERN))
        types &= ~(api & API_GL ? PACKED : PACKED | TYPE(INT) | TYPE(UNSIGNED_INT));
    if (type - GL_BYTE <= GL_FIXED - GL_BYTE)
        return types >> (type - GL_BYTE) & 1;
    if (type == GL_UNSIGNED_INT_10F_11F_11F_REV)
        return api & API_GL30 && types & SMALL_FLOATS;
    return array_type_is_packed(type) && types & PACKED;
}

bool arrays_check_object(struct gl_context *ctx)
{
    bool missing = ctx->core.api & API_CORE && !ctx->draw.arrays.bound->object.name;
    if (missing)
        gl_error(ctx, GL_INVALID_OPERATION, "the core profile needs a vertex array object to be bound");
    return !missing;
}

static inline bool check_format(struct gl_context *ctx, const struct array_rules *rules, struct array_arguments array)
{
    enum gl_api api = ctx->core.api;
    bool desktop = api & API_GL;
    bool bgra = array.size == GL_BGRA && rules->bgra && desktop;
    bool packed = array_type_is_packed(array.type);
    if (!accepts_type(api, rules, array.type))
        gl_error_enum(ctx, "the type", array.type);
    else if (!bgra &&
             (array.size < (desktop ? rules->fewest : rules->es_fewest) || array.size > (packed ? 4 : rules->most)))
        gl_error(ctx, GL_INVALID_VALUE, "this array cannot have the size %d", array.size);
    else if (bgra && ((array.type != GL_UNSIGNED_BYTE && !packed) || !rules->normalized))
        gl_error(ctx, GL_INVALID_OPERATION, "a GL_BGRA array must be of normalised unsigned bytes or packed words");
    else if (packed ? !bgra && array.size < rules->most
                    : array.type == GL_UNSIGNED_INT_10F_11F_11F_REV && array.size != 3)
        gl_error(ctx, GL_INVALID_OPERATION, "an array of packed words cannot have the size %d", array.size);
    else
        return true;
    return false;
}

bool arrays_check_generic_format(struct gl_context *ctx, GLint size, GLenum type, bool normalized, bool integer)
{
    struct array_rules rules = integer ? integer_rules : generic_rules;
    rules.normalized = normalized;
    return check_format(ctx, &rules, (struct array_arguments){.size = size, .type = type});
}

/* Games give the same format again with each pointer, and the one that an array has needs no check. */
static inline bool check_arguments(struct gl_context *ctx, const struct array_rules *rules, struct array_format old,
                                   struct array_arguments array)
{
    bool known = array.type == old.type && array.size == old.size && rules->integer == old.integer;
    if (array.stride < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the stride %d is negative", array.stride);
    else if (!known && !check_format(ctx, rules, array))
        return false;
    else if (array.pointer && !ctx->buffers.array && ctx->draw.arrays.bound->object.name &&
             !ctx->draw.arrays.bound->takes_addresses && ctx->core.api & (API_GL | API_ES3))
        gl_error(ctx, GL_INVALID_OPERATION, "a vertex array object takes only arrays in buffers");
    else
        return arrays_check_object(ctx);
    return false;
}

static inline void set_array(struct gl_context *ctx, enum attribute slot, const struct array_rules *rules,
                             struct array_arguments given)
{
    /* OES_vertex_half_float has a number of its own for the type. */
    bool oes_type = given.type == GL_HALF_FLOAT_OES && ctx->core.api & API_ES2;
    if (oes_type)
        given.type = GL_HALF_FLOAT;
    struct vertex_array_object *object = ctx->draw.arrays.bound;
    struct vertex_array *array = &object->arrays[slot];
    if (!check_arguments(ctx, rules, array->format, given))
        return;
    bool bgra = given.size == GL_BGRA;
    struct array_format format = {given.type, bgra ? 4 : given.size, rules->normalized, bgra, rules->integer};
    array->has_oes_type = oes_type;
    bool alike = array->buffer == ctx->buffers.array && array->stride == given.stride &&
                 memcmp(&array->format, &format, sizeof format) == 0 && !object->uses_bindings;
    if (alike && array->pointer == given.pointer)
        return;
    if (alike && (array->buffer || (pointer_is_address(array->pointer) && pointer_is_address(given.pointer)))) {
        array->pointer = given.pointer;
        arrays_moved(&ctx->draw);
        return;
    }
    buffer_reference(&array->buffer, ctx->buffers.array);
    array->pointer = given.pointer;
    array->format = format;
    array->stride = given.stride;
    array->step = given.stride ? (uint32_t)given.stride : array_element_size(format);
    if (object->uses_bindings && slot >= ATTRIBUTE_GENERIC_0)
        vertex_array_bind_own(object, slot - ATTRIBUTE_GENERIC_0);
    arrays_changed(&ctx->draw);
}

static inline void set_conventional_array(struct gl_context *ctx, enum attribute slot, struct array_arguments given)
{
    set_array(ctx, slot, &rules_by_slot[slot], given);
}

void gl_vertex_pointer(struct gl_context *ctx, GLint size, GLenum type, GLsizei stride, const void *pointer)
{
    set_conventional_array(ctx, ATTRIBUTE_POSITION, (struct array_arguments){size, type, stride, pointer});
}

void gl_normal_pointer(struct gl_context *ctx, GLenum type, GLsizei stride, const void *pointer)
{
    set_conventional_array(ctx, ATTRIBUTE_NORMAL, (struct array_arguments){3, type, stride, pointer});
}

void gl_color_pointer(struct gl_context *ctx, GLint size, GLenum type, GLsizei stride, const void *pointer)
{
    set_conventional_array(ctx, ATTRIBUTE_COLOR, (struct array_arguments){size, type, stride, pointer});
}

void gl_secondary_color_pointer(struct gl_context *ctx, GLint size, GLenum type, GLsizei stride, const void *pointer)
{
    set_conventional_array(ctx, ATTRIBUTE_SECONDARY_COLOR, (struct array_arguments){size, type, stride, pointer});
}

void gl_fog_coord_pointer(struct gl_context *ctx, GLenum type, GLsizei stride, const void *pointer)
{
    set_conventional_array(ctx, ATTRIBUTE_FOG_COORD, (struct array_arguments){1, type, stride, pointer});
}

void gl_point_size_pointer_oes(struct gl_context *ctx, GLenum type, GLsizei stride, const void *pointer)
{
    set_conventional_array(ctx, ATTRIBUTE_POINT_SIZE, (struct array_arguments){1, type, stride, pointer});
}

void gl_edge_flag_pointer(struct gl_context *ctx, GLsizei stride, const void *pointer)
{
    set_conventional_array(ctx, ATTRIBUTE_EDGE_FLAG, (struct array_arguments){1, GL_UNSIGNED_BYTE, stride, pointer});
}

void gl_index_pointer(struct gl_context *ctx, GLenum type, GLsizei stride, const void *pointer)
{
    set_conventional_array(ctx, ATTRIBUTE_COLOR_INDEX, (struct array_arguments){1, type, stride, pointer});
}

void gl_tex_coord_pointer(struct gl_context *ctx, GLint size, GLenum type, GLsizei stride, const void *pointer)
{
    set_array(ctx, ATTRIBUTE_TEX_COORD_0 + ctx->draw.arrays.client_active_unit, &rules_by_slot[ATTRIBUTE_TEX_COORD_0],
              (struct array_arguments){size, type, stride, pointer});
}

bool arrays_check_generic_index(struct gl_context *ctx, GLuint index)
{
    if (index >= MAX_GENERIC_ATTRIBUTES)
        gl_error(ctx, GL_INVALID_VALUE, "index %u is not below GL_MAX_VERTEX_ATTRIBS", index);
    return index < MAX_GENERIC_ATTRIBUTES;
}

void gl_vertex_attrib_pointer(struct gl_context *ctx, GLuint index, GLint size, GLenum type, GLboolean normalized,
                              GLsizei stride, const void *pointer)
{
    struct array_rules rules = generic_rules;
    rules.normalized = normalized;
    if (arrays_check_generic_index(ctx, index))
        set_array(ctx, ATTRIBUTE_GENERIC_0 + index, &rules, (struct array_arguments){size, type, stride, pointer});
}

void gl_vertex_attrib_i_pointer(struct gl_context *ctx, GLuint index, GLint size, GLenum type, GLsizei stride,
                                const void *pointer)
{
    if (arrays_check_generic_index(ctx, index))
        set_array(ctx, ATTRIBUTE_GENERIC_0 + index, &integer_rules,
                  (struct array_arguments){size, type, stride, pointer});
}

void gl_vertex_attrib_divisor(struct gl_context *ctx, GLuint index, GLuint divisor)
{
    if (!arrays_check_generic_index(ctx, index) || !arrays_check_object(ctx))
        return;
    if (ctx->draw.arrays.bound->uses_bindings) {
        gl_vertex_attrib_binding(ctx, index, index);
        gl_vertex_binding_divisor(ctx, index, divisor);
        return;
    }
    struct vertex_array *array = &ctx->draw.arrays.bound->arrays[ATTRIBUTE_GENERIC_0 + index];
    if (array->divisor != divisor)
        arrays_changed(&ctx->draw);
    array->divisor = divisor;
}

static void enable_client_state(struct gl_context *ctx, GLenum array, bool enabled)
{
    enum attribute slot = arrays_slot_for_switch(ctx, array);
    if (slot != ATTRIBUTE_COUNT)
        arrays_enable(&ctx->draw, slot, enabled);
    else if (array == GL_PRIMITIVE_RESTART_NV && ctx->core.api & API_COMPAT30)
        ctx->draw.arrays.restart = enabled;
    else
        gl_error_enum(ctx, "the array", array);
}

void gl_enable_client_state(struct gl_context *ctx, GLenum array)
{
    enable_client_state(ctx, array, true);
}

void gl_disable_client_state(struct gl_context *ctx, GLenum array)
{
    enable_client_state(ctx, array, false);
}

void gl_enable_vertex_attrib_array(struct gl_context *ctx, GLuint index)
{
    if (arrays_check_generic_index(ctx, index) && arrays_check_object(ctx))
        arrays_enable(&ctx->draw, ATTRIBUTE_GENERIC_0 + index, true);
}

void gl_disable_vertex_attrib_array(struct gl_context *ctx, GLuint index)
{
    if (arrays_check_generic_index(ctx, index) && arrays_check_object(ctx))
        arrays_enable(&ctx->draw, ATTRIBUTE_GENERIC_0 + index, false);
}

void gl_client_active_texture(struct gl_context *ctx, GLenum texture)
{
    if (texture - GL_TEXTURE0 >= MAX_TEXTURE_COORDS)
        gl_error_enum(ctx, "the unit", texture);
    else
        ctx->draw.arrays.client_active_unit = texture - GL_TEXTURE0;
}

void gl_lock_arrays_ext(struct gl_context *ctx, GLint first, GLsizei count)
{
    if (first < 0 || count <= 0) {
        gl_error(ctx, GL_INVALID_VALUE, "%d vertices from %d cannot be locked", count, first);
    } else if (ctx->draw.arrays.lock_count) {
        gl_error(ctx, GL_INVALID_OPERATION, "the arrays are locked already");
    } else {
        ctx->draw.arrays.lock_first = first;
        ctx->draw.arrays.lock_count = count;
    }
}

void gl_unlock_arrays_ext(struct gl_context *ctx)
{
    if (!ctx->draw.arrays.lock_count)
        gl_error(ctx, GL_INVALID_OPERATION, "the arrays are not locked");
    ctx->draw.arrays.lock_first = ctx->draw.arrays.lock_count = 0;
}

void gl_interleaved_arrays(struct gl_context *ctx, GLenum format, GLsizei stride, const void *pointer)
{
    /* Components of each array, in the order of the enumerants from GL_V2F, and in the order of memory. */
    static const struct {
        uint8_t tex_coord, color, normal, position;
        bool byte_color;
    } layouts[] = {
        {0, 0, 0, 2, false}, {0, 0, 0, 3, false}, {0, 4, 0, 2, true},  {0, 4, 0, 3, true},  {0, 3, 0, 3, false},
        {0, 0, 3, 3, false}, {0, 4, 3, 3, false}, {2, 0, 0, 3, false}, {4, 0, 0, 4, false}, {2, 4, 0, 3, true},
        {2, 3, 0, 3, false}, {2, 0, 3, 3, false}, {2, 4, 3, 3, false}, {4, 4, 3, 4, false},
    };
    if (stride < 0) {
        gl_error(ctx, GL_INVALID_VALUE, "the stride %d is negative", stride);
        return;
    }
    if (format - GL_V2F >= COUNT_OF(layouts)) {
        gl_error_enum(ctx, "the format", format);
        return;
    }
    size_t row = format - GL_V2F;
    const struct {
        enum attribute slot;
        GLint size;
        GLenum type;
    } parts[] = {
        {ATTRIBUTE_TEX_COORD_0 + ctx->draw.arrays.client_active_unit, layouts[row].tex_coord, GL_FLOAT},
        {ATTRIBUTE_COLOR, layouts[row].color, layouts[row].byte_color ? GL_UNSIGNED_BYTE : GL_FLOAT},
        {ATTRIBUTE_NORMAL, layouts[row].normal, GL_FLOAT},
        {ATTRIBUTE_POSITION, layouts[row].position, GL_FLOAT},
        {ATTRIBUTE_SECONDARY_COLOR, 0, GL_FLOAT},
        {ATTRIBUTE_FOG_COORD, 0, GL_FLOAT},
        {ATTRIBUTE_EDGE_FLAG, 0, GL_FLOAT},
        {ATTRIBUTE_COLOR_INDEX, 0, GL_FLOAT},
    };
    GLsizei packed = 0;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        packed += parts[i].size * (GLsizei)array_type_size(parts[i].type);

    uintptr_t next = (uintptr_t)pointer; /* it may be an offset, and C allows no arithmetic on a null pointer */
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        arrays_enable(&ctx->draw, parts[i].slot, parts[i].size > 0);
        if (parts[i].size > 0)
            set_array(ctx, parts[i].slot, &rules_by_slot[i == 0 ? ATTRIBUTE_TEX_COORD_0 : parts[i].slot],
                      (struct array_arguments){parts[i].size, parts[i].type, stride ? stride : packed, (void *)next});
        next += (size_t)parts[i].size * array_type_size(parts[i].type);
    }
}
