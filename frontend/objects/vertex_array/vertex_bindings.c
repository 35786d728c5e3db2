#include "frontend/objects/vertex_array/vertex_bindings.h"

static void take_from_array(struct vertex_array_object *object, GLuint index)
{
    const struct vertex_array *array = &object->arrays[ATTRIBUTE_GENERIC_0 + index];
    struct vertex_binding *binding = &object->bindings.sources[index];
    buffer_reference(&binding->buffer, array->buffer);
    binding->offset = (uintptr_t)array->pointer;
    binding->is_address = !array->buffer;
    binding->stride = array->step;
    object->bindings.attributes[index] = (struct attribute_source){.binding = (uint16_t)index};
}

struct vertex_bindings *vertex_array_bindings(struct vertex_array_object *object)
{
    for (GLuint index = 0; !object->uses_bindings && index < MAX_GENERIC_ATTRIBUTES; index++) {
        take_from_array(object, index);
        object->bindings.sources[index].divisor = object->arrays[ATTRIBUTE_GENERIC_0 + index].divisor;
    }
    object->uses_bindings = true;
    return &object->bindings;
}

void vertex_array_apply_bindings(struct vertex_array_object *object)
{
    for (GLuint index = 0; index < MAX_GENERIC_ATTRIBUTES; index++) {
        struct attribute_source source = object->bindings.attributes[index];
        const struct vertex_binding *binding = &object->bindings.sources[source.binding];
        struct vertex_array *array = &object->arrays[ATTRIBUTE_GENERIC_0 + index];
        buffer_reference(&array->buffer, binding->buffer);
        bool leads_somewhere = binding->buffer || (binding->is_address && binding->offset);
        array->pointer = leads_somewhere ? (const uint8_t *)(binding->offset + source.offset) : NULL;
        array->step = binding->stride;
        array->divisor = binding->divisor;
    }
}

void vertex_array_bind_own(struct vertex_array_object *object, GLuint index)
{
    take_from_array(object, index);
    vertex_array_apply_bindings(object);
}
