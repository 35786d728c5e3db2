#include "translate/pixels/elements.h"

#include "translate/math/normalize.h"

#include <string.h>

static unsigned bit_in_byte(size_t bit, const struct pixel_layout *layout)
{
    return layout->lsb_first ? bit % 8 : 7 - bit % 8;
}

void elements_load(uint32_t *words, const uint8_t *row, size_t first, size_t count, const struct type_description *type,
                   const struct pixel_layout *layout)
{
    const uint8_t *bytes = row + first * type->size;
    if (type->size == 4) {
        memcpy(words, bytes, count * 4);
        for (size_t i = 0; layout->swap_bytes && i < count; i++)
            words[i] = __builtin_bswap32(words[i]);
    } else if (type->size == 2) {
        for (size_t i = 0; i < count; i++) {
            uint16_t element = 0;
            memcpy(&element, bytes + 2 * i, 2);
            words[i] = layout->swap_bytes ? __builtin_bswap16(element) : element;
        }
    } else if (type->size == 1) {
        for (size_t i = 0; i < count; i++)
            words[i] = bytes[i];
    } else {
        for (size_t i = 0, bit = layout->first_bit + first; i < count; i++, bit++)
            words[i] = (row[bit / 8] >> bit_in_byte(bit, layout)) & 1;
    }
}

void elements_store(uint8_t *row, size_t first, size_t count, const uint32_t *words,
                    const struct type_description *type, const struct pixel_layout *layout)
{
    uint8_t *bytes = row + first * type->size;
    if (type->size == 4) {
        for (size_t i = 0; i < count; i++) {
            uint32_t element = layout->swap_bytes ? __builtin_bswap32(words[i]) : words[i];
            memcpy(bytes + 4 * i, &element, 4);
        }
    } else if (type->size == 2) {
        for (size_t i = 0; i < count; i++) {
            uint16_t element = layout->swap_bytes ? __builtin_bswap16((uint16_t)words[i]) : (uint16_t)words[i];
            memcpy(bytes + 2 * i, &element, 2);
        }
    } else if (type->size == 1) {
        for (size_t i = 0; i < count; i++)
            bytes[i] = (uint8_t)words[i];
    } else {
        for (size_t i = 0, bit = layout->first_bit + first; i < count; i++, bit++) {
            unsigned place = bit_in_byte(bit, layout);
            row[bit / 8] = (uint8_t)((row[bit / 8] & ~(1U << place)) | (words[i] << place));
        }
    }
}

union single {
    uint32_t bits;
    float value;
};

static float float_from_word(uint32_t word, const struct type_description *type)
{
    return type->encoding == ELEMENT_HALF ? float_from_half((uint16_t)word) : (union single){.bits = word}.value;
}

static uint32_t word_from_float(float value, const struct type_description *type)
{
    return type->encoding == ELEMENT_HALF ? half_from_float(value) : (union single){.value = value}.bits;
}

static int32_t extend_sign(uint32_t word, const struct type_description *type)
{
    unsigned unused = 32 - type->bits[0];
    return (int32_t)(word << unused) >> unused;
}

/* The largest value of an integer field. */
static uint32_t field_maximum(const struct component_run *run)
{
    return UINT32_MAX >> (32 - run->type->bits[run->field] + (run->type->encoding == ELEMENT_SIGNED));
}

void components_decode(double *values, const uint32_t *words, const struct component_run *run)
{
    const struct type_description *type = run->type;
    uint32_t maximum = field_maximum(run);
    unsigned shift = type->shift[run->field];
    double scale = run->whole_numbers ? 1 : 1.0 / maximum;
    if (type->encoding == ELEMENT_SHARED_EXPONENT) {
        for (size_t i = 0; i < run->count; i++)
            values[i] = float_from_shared_exponent(words[i], run->field);
    } else if (type->encoding == ELEMENT_SMALL_FLOATS) {
        for (size_t i = 0; i < run->count; i++)
            values[i] = float_from_small_float((words[i] >> shift) & maximum, type->bits[run->field]);
    } else if (type_is_floating(type)) {
        for (size_t i = 0; i < run->count; i++)
            values[i] = float_from_word(words[i * run->step], type);
    } else if (type->encoding == ELEMENT_SIGNED && run->whole_numbers) {
        for (size_t i = 0; i < run->count; i++)
            values[i] = extend_sign(words[i * run->step], type);
    } else if (type->encoding == ELEMENT_SIGNED) {
        for (size_t i = 0; i < run->count; i++)
            values[i] = clamp_double(extend_sign(words[i * run->step], type) * scale, -1, 1);
    } else {
        for (size_t i = 0; i < run->count; i++)
            values[i] = ((words[i * run->step] >> shift) & maximum) * scale;
    }
}

void components_encode(uint32_t *words, const double *values, const struct component_run *run)
{
    const struct type_description *type = run->type;
    double maximum = field_maximum(run);
    unsigned shift = type->shift[run->field];
    if (type->encoding == ELEMENT_SMALL_FLOATS) {
        for (size_t i = 0; i < run->count; i++)
            words[i] |= small_float_from_float((float)values[i], type->bits[run->field]) << shift;
    } else if (type_is_floating(type)) {
        for (size_t i = 0; i < run->count; i++)
            words[i * run->step] = word_from_float((float)values[i], type);
    } else if (run->whole_numbers) {
        double minimum = type->encoding == ELEMENT_SIGNED ? -maximum - 1 : 0;
        for (size_t i = 0; i < run->count; i++)
            words[i * run->step] |= (uint32_t)(int64_t)clamp_double(values[i], minimum, maximum) << shift;
    } else if (type->encoding == ELEMENT_SIGNED) {
        for (size_t i = 0; i < run->count; i++) {
            double scaled = clamp_double(values[i], -1, 1) * maximum;
            words[i * run->step] = (uint32_t)(int32_t)(scaled < 0 ? scaled - 0.5 : scaled + 0.5);
        }
    } else {
        for (size_t i = 0; i < run->count; i++)
            words[i * run->step] |= (uint32_t)(int64_t)(clamp_double(values[i], 0, 1) * maximum + 0.5) << shift;
    }
}

void indices_decode(uint32_t *indices, const uint32_t *words, const struct component_run *run)
{
    const struct type_description *type = run->type;
    uint32_t maximum = field_maximum(run);
    for (size_t i = 0; i < run->count; i++) {
        if (type_is_floating(type))
            indices[i] =
                (uint32_t)(int64_t)clamp_double(float_from_word(words[i * run->step], type), INT32_MIN, UINT32_MAX);
        else if (type->encoding == ELEMENT_SIGNED)
            indices[i] = (uint32_t)extend_sign(words[i * run->step], type);
        else
            indices[i] = (words[i * run->step] >> type->shift[run->field]) & maximum;
    }
}

void indices_encode(uint32_t *words, const uint32_t *indices, const struct component_run *run)
{
    const struct type_description *type = run->type;
    uint32_t maximum = field_maximum(run);
    for (size_t i = 0; i < run->count; i++) {
        if (type_is_floating(type))
            words[i * run->step] = word_from_float((float)(int32_t)indices[i], type);
        else
            words[i * run->step] |= (indices[i] & maximum) << type->shift[run->field];
    }
}
