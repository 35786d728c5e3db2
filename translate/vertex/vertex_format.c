#include "translate/vertex/vertex_format.h"

#include "translate/math/normalize.h"
#include "translate/pixels/small_floats.h"
#include "translate/vertex/primitives.h"

#include <string.h>

uint32_t array_type_size(GLenum type)
{
    static const uint8_t sizes[] = {
        [GL_BYTE - GL_BYTE] = 1,           [GL_UNSIGNED_BYTE - GL_BYTE] = 1, [GL_SHORT - GL_BYTE] = 2,
        [GL_UNSIGNED_SHORT - GL_BYTE] = 2, [GL_INT - GL_BYTE] = 4,           [GL_UNSIGNED_INT - GL_BYTE] = 4,
        [GL_FLOAT - GL_BYTE] = 4,          [GL_DOUBLE - GL_BYTE] = 8,        [GL_HALF_FLOAT - GL_BYTE] = 2,
        [GL_FIXED - GL_BYTE] = 4,
    };
    if (type - GL_BYTE < COUNT_OF(sizes))
        return sizes[type - GL_BYTE];
    return array_type_is_one_word(type) ? sizeof(uint32_t) : 0;
}

#define FORMATS(bits, kind)                                                                                        \
    VK_FORMAT_R##bits##_##kind, VK_FORMAT_R##bits##G##bits##_##kind, VK_FORMAT_R##bits##G##bits##B##bits##_##kind, \
        VK_FORMAT_R##bits##G##bits##B##bits##A##bits##_##kind

static VkFormat packed_format(struct array_format format)
{
    /* By order, signedness, and normalised or not. */
    static const uint8_t formats[2][2][2] = {
        {{VK_FORMAT_A2B10G10R10_USCALED_PACK32, VK_FORMAT_A2B10G10R10_UNORM_PACK32},
         {VK_FORMAT_A2B10G10R10_SSCALED_PACK32, VK_FORMAT_A2B10G10R10_SNORM_PACK32}},
        {{VK_FORMAT_A2R10G10B10_USCALED_PACK32, VK_FORMAT_A2R10G10B10_UNORM_PACK32},
         {VK_FORMAT_A2R10G10B10_SSCALED_PACK32, VK_FORMAT_A2R10G10B10_SNORM_PACK32}},
    };
    return format.size == 4 ? formats[format.bgra][format.type == GL_INT_2_10_10_10_REV][format.normalized]
                            : VK_FORMAT_UNDEFINED;
}

/* Vulkan wants the signedness of the shader's input. Only in 32 bits does that leave the values as they are. */
static VkFormat integer_format(struct array_format format, enum attribute_type type)
{
    static const uint8_t formats[][4] = {
        {FORMATS(8, SINT)},  {FORMATS(8, UINT)},  {FORMATS(16, SINT)},
        {FORMATS(16, UINT)}, {FORMATS(32, SINT)}, {FORMATS(32, UINT)},
    };
    unsigned given = format.type - GL_BYTE;
    unsigned row = (given & ~1U) | (type == ATTRIBUTE_UINTS);
    return row == given || format.type >= GL_INT ? formats[row][format.size - 1] : VK_FORMAT_UNDEFINED;
}

static VkFormat float_format(struct array_format format)
{
    /* By type, normalised or not, and size. Vulkan turns no 32-bit integer, double or fixed-point number to a float. */
    static const uint8_t formats[GL_FIXED - GL_BYTE + 1][2][4] = {
        [GL_BYTE - GL_BYTE] = {{FORMATS(8, SSCALED)}, {FORMATS(8, SNORM)}},
        [GL_UNSIGNED_BYTE - GL_BYTE] = {{FORMATS(8, USCALED)}, {FORMATS(8, UNORM)}},
        [GL_SHORT - GL_BYTE] = {{FORMATS(16, SSCALED)}, {FORMATS(16, SNORM)}},
        [GL_UNSIGNED_SHORT - GL_BYTE] = {{FORMATS(16, USCALED)}, {FORMATS(16, UNORM)}},
        [GL_HALF_FLOAT - GL_BYTE] = {{FORMATS(16, SFLOAT)}, {FORMATS(16, SFLOAT)}},
        [GL_FLOAT - GL_BYTE] = {{FORMATS(32, SFLOAT)}, {FORMATS(32, SFLOAT)}},
    };
    if (format.type == GL_UNSIGNED_INT_10F_11F_11F_REV)
        return VK_FORMAT_B10G11R11_UFLOAT_PACK32;
    if (array_type_is_packed(format.type))
        return packed_format(format);
    return format.bgra ? VK_FORMAT_B8G8R8A8_UNORM : formats[format.type - GL_BYTE][format.normalized][format.size - 1];
}

VkFormat array_device_format(struct array_format format, enum attribute_type type,
                             const struct gpu_capabilities *capabilities)
{
    if (format.integer != (type != ATTRIBUTE_FLOATS))
        return VK_FORMAT_UNDEFINED;
    VkFormat chosen = format.integer ? integer_format(format, type) : float_format(format);
    return capabilities->vertex_format[chosen] ? chosen : VK_FORMAT_UNDEFINED;
}

VkFormat vector_device_format(enum attribute_type type)
{
    if (type == ATTRIBUTE_FLOATS)
        return VK_FORMAT_R32G32B32A32_SFLOAT;
    return type == ATTRIBUTE_INTS ? VK_FORMAT_R32G32B32A32_SINT : VK_FORMAT_R32G32B32A32_UINT;
}

static vec4 packed_vector(uint32_t word, bool is_signed, bool normalized)
{
    vec4 vector;
    for (unsigned k = 0; k < 4; k++) {
        int32_t values = k < 3 ? 1024 : 4;
        int32_t value = (int32_t)(word >> 10 * k) & (values - 1);
        int32_t largest = (is_signed ? values / 2 : values) - 1;
        if (value > largest)
            value -= values;
        if (normalized)
            vector.v[k] = value < -largest ? -1 : (float)value / (float)largest;
        else
            vector.v[k] = (float)value;
    }
    return vector;
}

static vec4 small_float_vector(uint32_t word)
{
    return (vec4){{float_from_small_float(word & 0x7FF, 11), float_from_small_float(word >> 11 & 0x7FF, 11),
                   float_from_small_float(word >> 22, 10), 1}};
}

static void convert_packed(struct array_format format, const uint8_t *from, size_t step, size_t count, uint8_t *to,
                           size_t to_step)
{
    for (size_t i = 0; i < count; i++) {
        uint32_t word;
        memcpy(&word, from + i * step, sizeof word);
        vec4 vector = format.type == GL_UNSIGNED_INT_10F_11F_11F_REV
                          ? small_float_vector(word)
                          : packed_vector(word, format.type == GL_INT_2_10_10_10_REV, format.normalized);
        if (format.bgra)
            vector = (vec4){{vector.z, vector.y, vector.x, vector.w}};
        if (format.size < 4)
            vector.w = 1;
        memcpy(to + i * to_step * sizeof vector, &vector, sizeof vector);
    }
}

static void convert_integers(struct array_format format, const uint8_t *from, size_t step, size_t count, uint8_t *to,
                             size_t to_step)
{
    uint32_t size = array_type_size(format.type);
    bool is_signed = format.type == GL_BYTE || format.type == GL_SHORT;
    uint32_t sign = is_signed ? 1U << (8 * size - 1) : 0;
    for (size_t i = 0; i < count; i++) {
        struct index_source components = {from + i * step, size, format.size};
        uint32_t vector[4] = {0, 0, 0, 1};
        for (uint32_t k = 0; k < format.size; k++)
            vector[k] = (index_source_get(components, k) ^ sign) - sign;
        memcpy(to + i * to_step * sizeof vector, vector, sizeof vector);
    }
}

/* One loop for each type, with `value` as the component that `expression` converts. */
#define CONVERT(type, expression)                                                    \
    for (size_t i = 0; i < count; i++) {                                             \
        vec4 vector = {{0, 0, 0, 1}};                                                \
        for (size_t k = 0; k < format.size; k++) {                                   \
            type value;                                                              \
            memcpy(&value, from + i * step + k * sizeof value, sizeof value);        \
            vector.v[k] = (expression);                                              \
        }                                                                            \
        if (format.bgra)                                                             \
            vector = (vec4){{vector.z, vector.y, vector.x, vector.w}};               \
        memcpy((uint8_t *)to + i * to_step * sizeof vector, &vector, sizeof vector); \
    }                                                                                \
    break

void array_convert(struct array_format format, const uint8_t *from, size_t step, size_t count, void *to, size_t to_step)
{
    if (format.integer) {
        convert_integers(format, from, step, count, to, to_step);
        return;
    }
    bool normalized = format.normalized;
    switch (format.type) {
    case GL_INT_2_10_10_10_REV:
    case GL_UNSIGNED_INT_2_10_10_10_REV:
    case GL_UNSIGNED_INT_10F_11F_11F_REV:
        convert_packed(format, from, step, count, to, to_step);
        break;
    case GL_BYTE:
        CONVERT(int8_t, normalized ? float_from_snorm8(value) : (float)value);
    case GL_UNSIGNED_BYTE:
        CONVERT(uint8_t, normalized ? float_from_unorm8(value) : (float)value);
    case GL_SHORT:
        CONVERT(int16_t, normalized ? float_from_snorm16(value) : (float)value);
    case GL_UNSIGNED_SHORT:
        CONVERT(uint16_t, normalized ? float_from_unorm16(value) : (float)value);
    case GL_INT:
        CONVERT(int32_t, normalized ? float_from_snorm32(value) : (float)value);
    case GL_UNSIGNED_INT:
        CONVERT(uint32_t, normalized ? float_from_unorm32(value) : (float)value);
    case GL_HALF_FLOAT:
        CONVERT(uint16_t, float_from_half(value));
    case GL_FIXED:
        CONVERT(int32_t, (float)value / 65536);
    case GL_DOUBLE:
        CONVERT(double, (float)value);
    default:
        CONVERT(float, value);
    }
}
