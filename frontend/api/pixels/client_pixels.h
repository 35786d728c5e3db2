/* From the format, type and pointer of a call to memory that the converter can use. */
#pragma once

#include "translate/pixels/convert.h"

struct gl_context;

/* Pixels as a call names them. */
struct client_pixels {
    struct pixel_format format;
    struct pixel_extent extent;
    unsigned dimensions;
    const void *pointer; /* or an offset into the bound pixel buffer */
    GLsizei capacity;    /* for packing: the bytes that ARB_robustness's calls allow, or INT32_MAX */
};

/* Whether the context's API has the pair. Returns false after an error. */
bool pixels_check_format(struct gl_context *ctx, struct pixel_format format);

/* Each checks the format and type for the context's API, and the pixel buffer, then fills its own side of the
 * conversion, with the extent and the transfer operations. The pointer there is NULL if the program's was.
 * They return false after an error. pixels_begin_pack also tells the pixel buffer that it changes. */
bool pixels_begin_unpack(struct gl_context *ctx, const struct client_pixels *pixels,
                         struct pixel_conversion *conversion);
bool pixels_begin_pack(struct gl_context *ctx, const struct client_pixels *pixels, struct pixel_conversion *conversion);

/* Only the checks of the format and type, and the layout. */
bool pixels_check_pack(struct gl_context *ctx, const struct client_pixels *pixels, struct pixel_conversion *conversion);

/* pixels_begin_pack for `size` plain bytes, to which no storage mode applies. */
bool pixels_resolve_pack(struct gl_context *ctx, const void *pointer, size_t size, GLsizei capacity, void **resolved);

/* For display lists: a copy from malloc, in the same format, as the initial unpack state with an alignment of 1 reads
 * it. Returns NULL where there is nothing to copy: no pointer, or arguments that the call will refuse when it runs. */
void *pixels_capture(struct gl_context *ctx, const struct client_pixels *pixels, size_t *size);
