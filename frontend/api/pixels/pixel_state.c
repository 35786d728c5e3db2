/* glPixelStore, glPixelTransfer and glPixelZoom. */
#include "frontend/api/context/context.h"
#include "frontend/core/values.h"

enum field_type { FIELD_BOOLEAN, FIELD_INTEGER, FIELD_COUNT, FIELD_ALIGNMENT, FIELD_FLOAT };

struct field {
    GLenum name;
    enum field_type type;
    enum gl_api apis;
    size_t offset; /* in struct pixel_state */
};

#define AT(member) offsetof(struct pixel_state, member)

static const struct field store_fields[] = {
    {GL_UNPACK_ALIGNMENT, FIELD_ALIGNMENT, API_ALL, AT(unpack.alignment)},
    {GL_UNPACK_ROW_LENGTH, FIELD_COUNT, API_SHADERS, AT(unpack.row_length)},
    {GL_UNPACK_SKIP_PIXELS, FIELD_COUNT, API_SHADERS, AT(unpack.skip_pixels)},
    {GL_UNPACK_SKIP_ROWS, FIELD_COUNT, API_SHADERS, AT(unpack.skip_rows)},
    {GL_UNPACK_SKIP_IMAGES, FIELD_COUNT, API_GL | API_ES3, AT(unpack.skip_images)},
    {GL_UNPACK_IMAGE_HEIGHT, FIELD_COUNT, API_GL | API_ES3, AT(unpack.image_height)},
    {GL_UNPACK_SWAP_BYTES, FIELD_BOOLEAN, API_GL, AT(unpack.swap_bytes)},
    {GL_UNPACK_LSB_FIRST, FIELD_BOOLEAN, API_GL, AT(unpack.lsb_first)},
    {GL_PACK_ALIGNMENT, FIELD_ALIGNMENT, API_ALL, AT(pack.alignment)},
    {GL_PACK_ROW_LENGTH, FIELD_COUNT, API_GL | API_ES3, AT(pack.row_length)},
    {GL_PACK_SKIP_PIXELS, FIELD_COUNT, API_GL | API_ES3, AT(pack.skip_pixels)},
    {GL_PACK_SKIP_ROWS, FIELD_COUNT, API_GL | API_ES3, AT(pack.skip_rows)},
    {GL_PACK_SKIP_IMAGES, FIELD_COUNT, API_GL, AT(pack.skip_images)},
    {GL_PACK_IMAGE_HEIGHT, FIELD_COUNT, API_GL, AT(pack.image_height)},
    {GL_PACK_SWAP_BYTES, FIELD_BOOLEAN, API_GL, AT(pack.swap_bytes)},
    {GL_PACK_LSB_FIRST, FIELD_BOOLEAN, API_GL, AT(pack.lsb_first)},
    {GL_UNPACK_COMPRESSED_BLOCK_WIDTH, FIELD_COUNT, API_GL30, AT(unpack.block_width)},
    {GL_UNPACK_COMPRESSED_BLOCK_HEIGHT, FIELD_COUNT, API_GL30, AT(unpack.block_height)},
    {GL_UNPACK_COMPRESSED_BLOCK_DEPTH, FIELD_COUNT, API_GL30, AT(unpack.block_depth)},
    {GL_UNPACK_COMPRESSED_BLOCK_SIZE, FIELD_COUNT, API_GL30, AT(unpack.block_size)},
    {GL_PACK_COMPRESSED_BLOCK_WIDTH, FIELD_COUNT, API_GL30, AT(pack.block_width)},
    {GL_PACK_COMPRESSED_BLOCK_HEIGHT, FIELD_COUNT, API_GL30, AT(pack.block_height)},
    {GL_PACK_COMPRESSED_BLOCK_DEPTH, FIELD_COUNT, API_GL30, AT(pack.block_depth)},
    {GL_PACK_COMPRESSED_BLOCK_SIZE, FIELD_COUNT, API_GL30, AT(pack.block_size)},
};

static const struct field transfer_fields[] = {
    {GL_MAP_COLOR, FIELD_BOOLEAN, API_GL, AT(transfer.map_color)},
    {GL_MAP_STENCIL, FIELD_BOOLEAN, API_GL, AT(transfer.map_stencil)},
    {GL_INDEX_SHIFT, FIELD_INTEGER, API_GL, AT(transfer.index_shift)},
    {GL_INDEX_OFFSET, FIELD_INTEGER, API_GL, AT(transfer.index_offset)},
    {GL_RED_SCALE, FIELD_FLOAT, API_GL, AT(transfer.scale[0])},
    {GL_GREEN_SCALE, FIELD_FLOAT, API_GL, AT(transfer.scale[1])},
    {GL_BLUE_SCALE, FIELD_FLOAT, API_GL, AT(transfer.scale[2])},
    {GL_ALPHA_SCALE, FIELD_FLOAT, API_GL, AT(transfer.scale[3])},
    {GL_DEPTH_SCALE, FIELD_FLOAT, API_GL, AT(transfer.depth_scale)},
    {GL_RED_BIAS, FIELD_FLOAT, API_GL, AT(transfer.bias[0])},
    {GL_GREEN_BIAS, FIELD_FLOAT, API_GL, AT(transfer.bias[1])},
    {GL_BLUE_BIAS, FIELD_FLOAT, API_GL, AT(transfer.bias[2])},
    {GL_ALPHA_BIAS, FIELD_FLOAT, API_GL, AT(transfer.bias[3])},
    {GL_DEPTH_BIAS, FIELD_FLOAT, API_GL, AT(transfer.depth_bias)},
};

static void set_integer(struct gl_context *ctx, const struct field *field, GLint *stored, GLint value)
{
    if (field->type == FIELD_COUNT && value < 0)
        gl_error(ctx, GL_INVALID_VALUE, "%s is negative: %d", gl_enum_name(field->name), value);
    else if (field->type == FIELD_ALIGNMENT && value != 1 && value != 2 && value != 4 && value != 8)
        gl_error(ctx, GL_INVALID_VALUE, "the alignment %d is not 1, 2, 4 or 8", value);
    else
        *stored = value;
}

static void set_field(struct gl_context *ctx, const struct field *fields, size_t count, GLenum name,
                      struct gl_values values)
{
    for (const struct field *field = fields; field < fields + count; field++) {
        if (field->name != name || !(field->apis & ctx->core.api))
            continue;
        void *stored = (char *)&ctx->draw.pixels + field->offset;
        if (field->type == FIELD_BOOLEAN)
            *(bool *)stored = values_float(values, 0) != 0;
        else if (field->type == FIELD_FLOAT)
            *(GLfloat *)stored = values_float(values, 0);
        else
            set_integer(ctx, field, stored, values_int(values, 0));
        return;
    }
    gl_error_enum(ctx, "parameter", name);
}

void gl_pixel_store(struct gl_context *ctx, GLenum pname, struct gl_values values)
{
    set_field(ctx, store_fields, COUNT_OF(store_fields), pname, values);
}

void gl_pixel_transfer(struct gl_context *ctx, GLenum pname, struct gl_values values)
{
    set_field(ctx, transfer_fields, COUNT_OF(transfer_fields), pname, values);
}

void gl_pixel_zoom(struct gl_context *ctx, GLfloat xfactor, GLfloat yfactor)
{
    ctx->draw.pixels.transfer.zoom[0] = xfactor;
    ctx->draw.pixels.transfer.zoom[1] = yfactor;
}
