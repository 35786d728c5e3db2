#include "frontend/objects/vertex_array/vertex_array.h"

#include "frontend/objects/buffer/storage.h"

#include <stdlib.h>
#include <string.h>

void vertex_array_init(struct vertex_array_object *object, GLuint name)
{
    static const uint8_t sizes[ATTRIBUTE_TEX_COORD_0] = {4, 3, 4, 3, 1, 1, 1, 1};
    *object = (struct vertex_array_object){.object.name = name};
    for (enum attribute slot = 0; slot < ATTRIBUTE_COUNT; slot++) {
        struct vertex_array *array = &object->arrays[slot];
        array->format.type = slot == ATTRIBUTE_EDGE_FLAG ? GL_UNSIGNED_BYTE : GL_FLOAT;
        array->format.size = slot < ATTRIBUTE_TEX_COORD_0 ? sizes[slot] : 4;
        array->step = array_element_size(array->format);
    }
}

void vertex_array_destroy(struct vertex_array_object *object)
{
    vertex_array_detach_buffer(object, NULL);
    free(object->object.label);
    free(object);
}

void vertex_array_detach_buffer(struct vertex_array_object *object, const struct buffer_object *buffer)
{
    for (size_t slot = 0; slot < ATTRIBUTE_COUNT; slot++) {
        struct vertex_array *array = &object->arrays[slot];
        if (array->buffer && (!buffer || array->buffer == buffer)) {
            buffer_reference(&array->buffer, NULL);
            array->pointer = NULL; /* an offset is no address */
        }
    }
    for (size_t i = 0; object->uses_bindings && i < MAX_GENERIC_ATTRIBUTES; i++)
        if (!buffer || object->bindings.sources[i].buffer == buffer)
            buffer_reference(&object->bindings.sources[i].buffer, NULL);
    if (!buffer || object->elements == buffer)
        buffer_reference(&object->elements, NULL);
}

void vertex_array_copy(struct vertex_array_object *to, const struct vertex_array_object *from)
{
    for (size_t slot = 0; slot < ATTRIBUTE_COUNT; slot++) {
        buffer_reference(&to->arrays[slot].buffer, from->arrays[slot].buffer);
        to->arrays[slot] = from->arrays[slot];
    }
    if (to->uses_bindings || from->uses_bindings) {
        for (size_t i = 0; i < MAX_GENERIC_ATTRIBUTES; i++)
            buffer_reference(&to->bindings.sources[i].buffer, from->bindings.sources[i].buffer);
        to->bindings = from->bindings;
        to->uses_bindings = from->uses_bindings;
    }
    buffer_reference(&to->elements, from->elements);
    to->enabled = from->enabled;
}

vec4 array_fetch(struct core_context *core, const struct vertex_array *array, int64_t index)
{
    vec4 value = {{0, 0, 0, 1}};
    if (array->format.integer)
        memcpy(&value.w, &(int32_t){1}, sizeof value.w);
    if (index < 0)
        return value;
    uint64_t offset = (uint64_t)index * array->step;
    const uint8_t *start = array->pointer;
    if (array->buffer) {
        uint64_t end = (uintptr_t)start + offset + array_element_size(array->format);
        if ((uintptr_t)start > array->buffer->size || end > array->buffer->size)
            return value;
        const uint8_t *contents = buffer_read(core, array->buffer);
        if (!contents)
            return value;
        start = contents + (uintptr_t)start;
    }
    array_convert(array->format, start + (ptrdiff_t)offset, 0, 1, &value, 1);
    return value;
}
