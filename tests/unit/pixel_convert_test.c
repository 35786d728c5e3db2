#include "tests/support/unit.h"
#include "translate/math/normalize.h"
#include "translate/pixels/elements.h"
#include "translate/pixels/shuffle.h"
#include "translate/pixels/span.h"

#include <stdlib.h>
#include <string.h>

#define PAIR(format, type) ((struct pixel_format){format, type})
#define RGBA8 PAIR(GL_RGBA, GL_UNSIGNED_BYTE)

static const struct pixel_transfer no_transfer = {.scale = {1, 1, 1, 1}, .depth_scale = 1};

static struct pixel_conversion row_of(uint32_t width, const void *from, struct pixel_format from_format, void *to,
                                      struct pixel_format to_format)
{
    struct pixel_extent extent = {width, 1, 1};
    return (struct pixel_conversion){.extent = extent,
                                     .from = from,
                                     .from_layout = pixel_layout_packed(from_format, extent),
                                     .to = to,
                                     .to_layout = pixel_layout_packed(to_format, extent)};
}

static uint32_t as_color(const uint8_t bytes[4])
{
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

static uint32_t color_of(const void *pixel, GLenum format, GLenum type)
{
    uint8_t color[4];
    struct pixel_conversion conversion = row_of(1, pixel, PAIR(format, type), color, RGBA8);
    pixel_convert(&conversion);
    return as_color(color);
}

static uint8_t *random_bytes(uint64_t *seed, size_t size)
{
    uint8_t *bytes = malloc(size);
    assert_non_null(bytes);
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)random_below(seed, 256);
    return bytes;
}

TEST(components_land_in_their_channels)
{
    const uint8_t bytes[] = {0x11, 0x22, 0x33, 0x44};
    assert_int_equal(color_of(bytes, GL_BGR, GL_UNSIGNED_BYTE), 0x332211FF);
    assert_int_equal(color_of(bytes, GL_ABGR_EXT, GL_UNSIGNED_BYTE), 0x44332211);
    assert_int_equal(color_of(bytes, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE), 0x11111122);
    assert_int_equal(color_of(bytes, GL_ALPHA, GL_UNSIGNED_BYTE), 0x00000011);
    assert_int_equal(color_of(bytes, GL_GREEN, GL_UNSIGNED_BYTE), 0x001100FF);
    assert_int_equal(color_of((GLfloat[]){2, -1}, GL_RG, GL_FLOAT), 0xFF0000FF);
    assert_int_equal(color_of((GLbyte[]){127, -128, 64}, GL_RGB, GL_BYTE), 0xFF0081FF);
    assert_int_equal(color_of(&(GLushort){0x3C00}, GL_LUMINANCE, GL_HALF_FLOAT), 0xFFFFFFFF);
}

TEST(packed_fields_land_in_their_channels)
{
    assert_int_equal(color_of(&(GLubyte){0xE1}, GL_RGB, GL_UNSIGNED_BYTE_3_3_2), 0xFF0055FF);
    assert_int_equal(color_of(&(GLushort){0x07FF}, GL_RGB, GL_UNSIGNED_SHORT_5_6_5), 0x00FFFFFF);
    assert_int_equal(color_of(&(GLushort){0x1234}, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4), 0x11223344);
    assert_int_equal(color_of(&(GLushort){0x801F}, GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV), 0x0000FFFF);
    assert_int_equal(color_of(&(GLuint){0x11223344}, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8), 0x33221144);
    assert_int_equal(color_of(&(GLuint){0x400003FF}, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV), 0xFF000055);
}

TEST(bad_pairs_have_their_errors)
{
    assert_int_equal(pixel_format_error(PAIR(GL_INTENSITY, GL_FLOAT)), GL_INVALID_ENUM);
    assert_int_equal(pixel_format_error(PAIR(GL_RGB, GL_BITMAP)), GL_INVALID_ENUM);
    assert_int_equal(pixel_format_error(PAIR(GL_DEPTH_STENCIL, GL_UNSIGNED_INT)), GL_INVALID_ENUM);
    assert_int_equal(pixel_format_error(PAIR(GL_DEPTH_COMPONENT, PIXEL_UNSIGNED_INT_X8_24)), GL_INVALID_ENUM);
    assert_int_equal(pixel_format_error(PAIR(GL_BGR, GL_UNSIGNED_SHORT_5_6_5)), GL_INVALID_OPERATION);
    assert_int_equal(pixel_format_error(PAIR(GL_RG, GL_UNSIGNED_INT_24_8)), GL_INVALID_OPERATION);
}

TEST(storage_modes_place_the_pixels)
{
    struct pixel_store store = {
        .row_length = 5, .image_height = 4, .skip_pixels = 1, .skip_rows = 2, .skip_images = 3, .alignment = 8};
    struct pixel_layout layout;
    assert_true(
        pixel_layout_from_store(&layout, PAIR(GL_RGB, GL_UNSIGNED_BYTE), (struct pixel_extent){2, 2, 2}, &store, 3));
    assert_int_equal(layout.row_stride, 16);
    assert_int_equal(layout.offset, 3 * 64 + 2 * 16 + 3);
    assert_int_equal(layout.end, layout.offset + 64 + 16 + 6);

    store.row_length = store.image_height = store.skip_images = INT32_MAX;
    assert_false(pixel_layout_from_store(&layout, RGBA8, (struct pixel_extent){1, 1, 1}, &store, 3));
}

TEST(bitmaps_keep_the_bits_around_them)
{
    uint8_t bits[] = {0x00, 0xFF};
    struct pixel_conversion conversion = row_of(4, (GLubyte[]){1, 0, 2, 3}, PAIR(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE),
                                                bits, PAIR(GL_STENCIL_INDEX, GL_BITMAP));
    conversion.to_layout.first_bit = 6;
    pixel_convert(&conversion);
    assert_memory_equal(bits, ((uint8_t[]){0x02, 0x7F}), 2);
}

TEST(indices_are_shifted_and_looked_up)
{
    struct pixel_transfer transfer = no_transfer;
    transfer.index_shift = 1;
    transfer.index_offset = 1;
    transfer.scale[0] = 0; /* for colours only */
    static struct pixel_maps maps;
    for (int channel = 0; channel < 4; channel++)
        maps.maps[GL_PIXEL_MAP_I_TO_R - GL_PIXEL_MAP_I_TO_I + channel] = (struct pixel_map){4, {0, 0, 0, 0.2F}};
    uint8_t color[4];
    struct pixel_conversion conversion = row_of(1, &(GLubyte){3}, PAIR(GL_COLOR_INDEX, GL_UNSIGNED_BYTE), color, RGBA8);
    conversion.transfer = &transfer;
    conversion.maps = &maps;
    pixel_convert(&conversion);
    assert_int_equal(as_color(color), 0x33333333);
}

TEST(reading_sums_luminance)
{
    GLubyte luminance[2];
    struct pixel_conversion conversion =
        row_of(2, (GLubyte[]){1, 2, 3, 4, 200, 200, 0, 0}, RGBA8, luminance, PAIR(GL_LUMINANCE, GL_UNSIGNED_BYTE));
    conversion.sum_luminance = true;
    pixel_convert(&conversion);
    assert_memory_equal(luminance, ((GLubyte[]){6, 255}), 2);
}

TEST(depth_survives_a_float_image)
{
    enum { COUNT = 4096 };
    static GLuint packed[COUNT];
    static GLfloat floats[COUNT];
    static GLuint depths[COUNT];
    uint64_t seed = 1;
    for (size_t i = 0; i < COUNT; i++)
        packed[i] = (i < 16 ? 0xFFFFFFU - (GLuint)i : random_below(&seed, 1 << 24)) << 8 | 0xA5;
    struct pixel_conversion up =
        row_of(COUNT, packed, PAIR(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8), floats, PAIR(GL_DEPTH_COMPONENT, GL_FLOAT));
    struct pixel_conversion down =
        row_of(COUNT, floats, up.to_layout.format, depths, PAIR(GL_DEPTH_COMPONENT, PIXEL_UNSIGNED_INT_X8_24));
    pixel_convert(&up);
    pixel_convert(&down);
    for (size_t i = 0; i < COUNT; i++)
        assert_int_equal(depths[i], packed[i] >> 8);
}

TEST(every_half_survives_a_float)
{
    for (uint32_t half = 0; half <= UINT16_MAX; half++)
        if ((half & 0x7FFF) <= 0x7C00)
            assert_int_equal(half_from_float(float_from_half((uint16_t)half)), half);
    assert_int_equal(half_from_float(1 + 0x1p-11F), 0x3C00);
    assert_int_equal(half_from_float(1 + 0x3p-11F), 0x3C02);
    assert_int_equal(half_from_float(65520), 0x7BFF);
    assert_int_equal(half_from_float(-7e24F), 0xFBFF);
}

static struct pixel_format random_color_pair(uint64_t *seed)
{
    static const GLenum formats[] = {GL_RGBA, GL_BGRA, GL_ABGR_EXT,  GL_RGB,   GL_BGR,
                                     GL_RG,   GL_BLUE, GL_LUMINANCE, GL_ALPHA, GL_LUMINANCE_ALPHA};
    static const GLenum types[] = {GL_UNSIGNED_BYTE,
                                   GL_UNSIGNED_BYTE,
                                   GL_UNSIGNED_SHORT,
                                   GL_UNSIGNED_INT_8_8_8_8,
                                   GL_UNSIGNED_INT_8_8_8_8_REV,
                                   GL_UNSIGNED_SHORT_5_6_5,
                                   GL_UNSIGNED_SHORT_4_4_4_4,
                                   GL_UNSIGNED_SHORT_1_5_5_5_REV};
    struct pixel_format pair;
    do
        pair = PAIR(RANDOM_ITEM(seed, formats), RANDOM_ITEM(seed, types));
    while (pixel_format_error(pair));
    return pair;
}

TEST(short_cuts_agree_with_the_general_road)
{
    static const GLenum bases[] = {0, 0, GL_RGB, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RG};
    uint64_t seed = 2;
    for (int round = 0; round < 5000; round++) {
        uint32_t width = 1 + random_below(&seed, 100);
        struct pixel_conversion conversion = row_of(width, NULL, random_color_pair(&seed), NULL, RGBA8);
        conversion.to_layout = pixel_layout_packed(random_color_pair(&seed), conversion.extent);
        conversion.from_layout.swap_bytes = random_below(&seed, 2);
        conversion.to_layout.swap_bytes = random_below(&seed, 2);
        conversion.base_format = RANDOM_ITEM(&seed, bases);
        conversion.read_back_texture = random_below(&seed, 2);
        conversion.sum_luminance = random_below(&seed, 2);
        uint8_t *from = random_bytes(&seed, conversion.from_layout.end + 1);
        uint8_t *fast = random_bytes(&seed, conversion.to_layout.end + 1);
        uint8_t *general = random_bytes(&seed, conversion.to_layout.end);
        conversion.from = from + 1;
        conversion.to = fast + 1;

        pixel_convert(&conversion);
        struct conversion_plan plan = conversion_plan(&conversion);
        spans_convert_row(&plan, general, from + 1, width);
        assert_memory_equal(fast + 1, general, conversion.to_layout.end);
        free(from);
        free(fast);
        free(general);
    }
}

#if defined(__x86_64__) || defined(__i386__) || defined(__aarch64__)
enum { HAS_VECTOR_SHUFFLE = true };
#else
enum { HAS_VECTOR_SHUFFLE = false };
#endif

TEST(vector_shuffles_agree_with_the_portable_one)
{
    enum { GUARD = 32 };
    assert_int_equal(shuffle_fastest() != shuffle_with(SHUFFLE_PORTABLE), HAS_VECTOR_SHUFFLE);
    uint64_t seed = 3;
    for (int round = 0; round < 2000; round++) {
        struct byte_shuffle shuffle = {.from_size = 1 + random_below(&seed, 4), .to_size = 1 + random_below(&seed, 4)};
        for (int byte = 0; byte < 4; byte++) {
            bool constant = random_below(&seed, 4) == 0;
            shuffle.source[byte] = constant ? SHUFFLE_NOTHING : random_below(&seed, shuffle.from_size);
            shuffle.constant[byte] = constant ? random_below(&seed, 256) : 0;
        }
        size_t count = 1 + random_below(&seed, 50);
        uint8_t *from = random_bytes(&seed, count * shuffle.from_size);
        uint8_t results[SHUFFLE_METHOD_COUNT][50 * 4 + GUARD] = {0};
        for (enum shuffle_method method = 0; method < SHUFFLE_METHOD_COUNT; method++) {
            if (!shuffle_with(method))
                continue;
            shuffle_with(method)(results[method], from, count, &shuffle);
            assert_memory_equal(results[method], results[SHUFFLE_PORTABLE], sizeof results[0]);
        }
        free(from);
    }
}

static void convert_one(const void *from, struct pixel_format from_format, void *to, struct pixel_format to_format)
{
    struct pixel_conversion conversion = row_of(1, from, from_format, to, to_format);
    pixel_convert(&conversion);
}

TEST(integers_keep_their_values_as_far_as_the_type_holds_them)
{
    const int32_t given[3] = {INT32_MIN, INT32_MAX - 1, -5};
    int32_t wide[4];
    convert_one(given, PAIR(GL_BGR_INTEGER, GL_INT), wide, PAIR(GL_RGBA_INTEGER, GL_INT));
    assert_memory_equal(wide, ((int32_t[]){-5, INT32_MAX - 1, INT32_MIN, 1}), sizeof wide);
    int8_t narrow[3];
    convert_one(given, PAIR(GL_RGB_INTEGER, GL_INT), narrow, PAIR(GL_RGB_INTEGER, GL_BYTE));
    assert_memory_equal(narrow, ((int8_t[]){-128, 127, -5}), sizeof narrow);
    uint32_t packed = 0;
    convert_one(given, PAIR(GL_RGB_INTEGER, GL_INT), &packed, PAIR(GL_RGBA_INTEGER, GL_UNSIGNED_INT_2_10_10_10_REV));
    assert_int_equal(packed, 1U << 30 | 1023U << 10);
    uint8_t bytes[4];
    convert_one((uint8_t[]){7, 9}, PAIR(GL_RG_INTEGER, GL_UNSIGNED_BYTE), bytes,
                PAIR(GL_RGBA_INTEGER, GL_UNSIGNED_BYTE));
    assert_int_equal(as_color(bytes), 0x07090001);
}

TEST(small_floats_survive_a_float_and_saturate)
{
    for (unsigned bits = 10; bits <= 11; bits++) {
        uint32_t infinite = 31U << (bits - 5);
        for (uint32_t value = 0; value <= infinite; value++)
            assert_int_equal(small_float_from_float(float_from_small_float(value, bits), bits), value);
        assert_int_equal(small_float_from_float(1e9F, bits), infinite - 1);
        assert_int_equal(small_float_from_float(-2, bits), 0);
    }
    uint32_t packed = 0;
    convert_one((float[]){1, 2, 0.5F}, PAIR(GL_RGB, GL_FLOAT), &packed, PAIR(GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV));
    assert_int_equal(packed, 15U << 6 | 16U << 17 | 14U << 27);
}

TEST(the_brightest_channel_sets_a_shared_exponent)
{
    uint32_t packed = 0;
    float color[3] = {1, 0.5F, -1};
    convert_one(color, PAIR(GL_RGB, GL_FLOAT), &packed, PAIR(GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV));
    assert_int_equal(packed, 16U << 27 | 128U << 9 | 256U);
    convert_one(&packed, PAIR(GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV), color, PAIR(GL_RGB, GL_FLOAT));
    assert_memory_equal(color, ((float[]){1, 0.5F, 0}), sizeof color);
    assert_int_equal(shared_exponent_from_color(0.9999, 0, 0), 16U << 27 | 256U);
    assert_int_equal(shared_exponent_from_color(1e30, 0, 0), 31U << 27 | 511U);
}

TEST(float_depth_and_stencil_have_a_word_each)
{
    const uint32_t given[2] = {0xFFFFFF12, 0x00000034};
    uint32_t wide[4];
    struct pixel_format both = PAIR(GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV);
    struct pixel_conversion conversion = row_of(2, given, PAIR(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8), wide, both);
    pixel_convert(&conversion);
    assert_memory_equal(wide, ((uint32_t[]){0x3F800000, 0x12, 0, 0x34}), sizeof wide);
    uint8_t stencil[2];
    conversion = row_of(2, wide, both, stencil, PAIR(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE));
    pixel_convert(&conversion);
    assert_memory_equal(stencil, ((uint8_t[]){0x12, 0x34}), sizeof stencil);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(components_land_in_their_channels),
        cmocka_unit_test(packed_fields_land_in_their_channels),
        cmocka_unit_test(bad_pairs_have_their_errors),
        cmocka_unit_test(storage_modes_place_the_pixels),
        cmocka_unit_test(bitmaps_keep_the_bits_around_them),
        cmocka_unit_test(indices_are_shifted_and_looked_up),
        cmocka_unit_test(reading_sums_luminance),
        cmocka_unit_test(depth_survives_a_float_image),
        cmocka_unit_test(every_half_survives_a_float),
        cmocka_unit_test(short_cuts_agree_with_the_general_road),
        cmocka_unit_test(vector_shuffles_agree_with_the_portable_one),
        cmocka_unit_test(integers_keep_their_values_as_far_as_the_type_holds_them),
        cmocka_unit_test(small_floats_survive_a_float_and_saturate),
        cmocka_unit_test(the_brightest_channel_sets_a_shared_exponent),
        cmocka_unit_test(float_depth_and_stencil_have_a_word_each),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
