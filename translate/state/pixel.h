/* The state of pixel storage and transfer (GL 2.1, sections 3.6.1 and 3.6.3). */
#pragma once

#include "translate/limits.h"

struct pixel_store {
    bool swap_bytes, lsb_first;
    GLint row_length, image_height, skip_pixels, skip_rows, skip_images, alignment;
    GLint block_width, block_height, block_depth, block_size; /* of compressed pixels; 0 until given */
};

struct pixel_map {
    GLint size;
    GLfloat values[MAX_PIXEL_MAP_SIZE];
};

struct pixel_transfer {
    bool map_color, map_stencil;
    GLint index_shift, index_offset;
    GLfloat scale[4], bias[4];
    GLfloat depth_scale, depth_bias;
    GLfloat zoom[2];
};

/* By GL_PIXEL_MAP_x - GL_PIXEL_MAP_I_TO_I. No attribute group holds them. */
struct pixel_maps {
    struct pixel_map maps[10];
};
