/* The pixel converter, between any two layouts: it touches only the bytes that a layout says it uses. */
#include "tests/fuzz/target.h"
#include "translate/pixels/format.h"

static const GLenum formats[] = {
    GL_RGBA,
    GL_BGRA,
    GL_ABGR_EXT,
    GL_RGB,
    GL_BGR,
    GL_RG,
    GL_RED,
    GL_GREEN,
    GL_ALPHA,
    GL_LUMINANCE,
    GL_LUMINANCE_ALPHA,
    GL_COLOR_INDEX,
    GL_STENCIL_INDEX,
    GL_DEPTH_COMPONENT,
    GL_DEPTH_STENCIL,
};

static const GLenum types[] = {
    GL_UNSIGNED_BYTE,
    GL_BYTE,
    GL_UNSIGNED_SHORT,
    GL_SHORT,
    GL_UNSIGNED_INT,
    GL_INT,
    GL_FLOAT,
    GL_HALF_FLOAT,
    GL_BITMAP,
    GL_UNSIGNED_BYTE_3_3_2,
    GL_UNSIGNED_SHORT_5_6_5,
    GL_UNSIGNED_SHORT_4_4_4_4,
    GL_UNSIGNED_SHORT_1_5_5_5_REV,
    GL_UNSIGNED_INT_8_8_8_8,
    GL_UNSIGNED_INT_8_8_8_8_REV,
    GL_UNSIGNED_INT_2_10_10_10_REV,
    GL_UNSIGNED_INT_24_8,
};

static bool take_layout(struct input *input, struct pixel_extent extent, struct pixel_layout *layout)
{
    struct pixel_format format = {.format = TAKE_ITEM(input, formats)};
    format.type = TAKE_ITEM(input, types);
    struct pixel_store store = {.alignment = 1 << take(input, 4)};
    store.swap_bytes = take(input, 2);
    store.lsb_first = take(input, 2);
    store.row_length = (GLint)take(input, 40);
    store.image_height = (GLint)take(input, 4);
    store.skip_pixels = (GLint)take(input, 10);
    store.skip_rows = (GLint)take(input, 3);
    store.skip_images = (GLint)take(input, 2);
    return pixel_format_error(format) == GL_NO_ERROR && pixel_layout_from_store(layout, format, extent, &store, 3);
}

static bool is_convertible(GLenum from_format, GLenum to_format)
{
    enum pixel_kind from = format_describe(from_format)->kind;
    enum pixel_kind to = format_describe(to_format)->kind;
    return from == to || (from == PIXEL_INDEX && to == PIXEL_COLOR) ||
           (from == PIXEL_DEPTH_STENCIL && (to == PIXEL_DEPTH || to == PIXEL_STENCIL));
}

static void take_transfer(struct input *input, struct pixel_transfer *transfer, struct pixel_maps *maps)
{
    static const GLfloat numbers[] = {1, 0, -1, 0.5F, 1e30F, __builtin_inff(), __builtin_nanf("")};
    static const GLint integers[] = {0, 1, -3, 31, 32, -40, INT32_MAX, INT32_MIN};
    *transfer = (struct pixel_transfer){.map_color = take(input, 2)};
    transfer->map_stencil = take(input, 2);
    transfer->index_shift = TAKE_ITEM(input, integers);
    transfer->index_offset = TAKE_ITEM(input, integers);
    transfer->depth_scale = TAKE_ITEM(input, numbers);
    transfer->depth_bias = TAKE_ITEM(input, numbers);
    for (size_t i = 0; i < 4; i++) {
        transfer->scale[i] = TAKE_ITEM(input, numbers);
        transfer->bias[i] = TAKE_ITEM(input, numbers);
    }
    GLint size = 1 << take(input, 9);
    for (size_t i = 0; i < COUNT_OF(maps->maps); i++)
        maps->maps[i].size = size;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const GLenum bases[] = {0, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_ALPHA, GL_RGB, GL_RG};
    static struct pixel_maps maps;
    struct input input = {data, size};
    struct pixel_transfer transfer;
    struct pixel_conversion conversion = {.extent.width = 1 + take(&input, 100), .maps = &maps};
    conversion.extent.width *= 1 + 2 * take(&input, 2);
    conversion.extent.height = 1 + take(&input, 3);
    conversion.extent.depth = 1 + take(&input, 2);
    if (!take_layout(&input, conversion.extent, &conversion.from_layout) ||
        !take_layout(&input, conversion.extent, &conversion.to_layout) ||
        !is_convertible(conversion.from_layout.format.format, conversion.to_layout.format.format))
        return 0;
    conversion.transfer = take(&input, 2) ? &transfer : NULL;
    conversion.base_format = TAKE_ITEM(&input, bases);
    conversion.read_back_texture = take(&input, 2);
    conversion.sum_luminance = take(&input, 2);
    conversion.clamp = take(&input, 2);
    take_transfer(&input, &transfer, &maps);

    uint8_t *from = exact_copy(input, conversion.from_layout.end);
    conversion.from = from;
    conversion.to = exact_copy((struct input){0}, conversion.to_layout.end);
    pixel_convert(&conversion);
    for (size_t i = 0; i < conversion.to_layout.offset; i++)
        REQUIRE(((const uint8_t *)conversion.to)[i] == 0);
    free(from);
    free(conversion.to);
    return 0;
}
