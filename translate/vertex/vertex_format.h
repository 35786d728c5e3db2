/* The formats of vertex arrays: which the device reads as they are, and how the CPU reads the rest. */
#pragma once

#include "translate/gl.h"
#include "translate/math/vector.h"
#include "translate/state/attributes.h"
#include "vk_backend/device.h"

struct array_format {
    uint16_t type;
    uint8_t size; /* components; 4 for GL_BGRA */
    bool normalized, bgra;
    bool integer; /* from glVertexAttribIPointer: the values stay integers */
};

/* What a shader's input holds. */
enum attribute_type { ATTRIBUTE_FLOATS, ATTRIBUTE_INTS, ATTRIBUTE_UINTS };

/* Four components in one word. */
static inline bool array_type_is_packed(GLenum type)
{
    return type == GL_INT_2_10_10_10_REV || type == GL_UNSIGNED_INT_2_10_10_10_REV;
}

/* Those, and the three small floats of ARB_vertex_type_10f_11f_11f_rev. */
static inline bool array_type_is_one_word(GLenum type)
{
    return array_type_is_packed(type) || type == GL_UNSIGNED_INT_10F_11F_11F_REV;
}

/* Bytes in a component or a packed word, or 0 if no array has this type. */
uint32_t array_type_size(GLenum type);

static inline uint32_t array_element_size(struct array_format format)
{
    return array_type_is_one_word(format.type) ? sizeof(uint32_t) : array_type_size(format.type) * format.size;
}

/* VK_FORMAT_UNDEFINED if the device cannot read it as that type. */
VkFormat array_device_format(struct array_format format, enum attribute_type type,
                             const struct gpu_capabilities *capabilities);

/* Of a vec4 that holds floats, or the bits of integers. */
VkFormat vector_device_format(enum attribute_type type);

/* Converts `count` elements that lie `step` bytes apart, at any alignment, to every `to_step`th vec4 of `to`.
 * Missing components become 0, 0, 0, 1. An integer format gives the bits of 32-bit integers. */
void array_convert(struct array_format format, const uint8_t *from, size_t step, size_t count, void *to,
                   size_t to_step);
