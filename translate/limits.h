/* The limits that do not depend on the device, and those that do. */
#pragma once

#include "shaders/constants/bindings.glsl"
#include "shaders/constants/limits.glsl"
#include "translate/gl.h"
#include "vk_backend/device.h"
#include "vk_backend/stage.h"

enum {
    MAX_STAGE_TEXTURES = GPU_MAX_STAGE_TEXTURES,
    MAX_TEXTURE_UNITS = GPU_MAX_TEXTURES, /* all stages together */
    MAX_TEXTURE_LEVELS = 15,
    MAX_GENERIC_ATTRIBUTES = 16,
    MAX_MATRIX_STACK_DEPTH = 32,
    MAX_PROGRAM_MATRICES = 8,
    MAX_ATTRIB_STACK_DEPTH = 16,
    MAX_NAME_STACK_DEPTH = 64,
    MAX_LIST_NESTING = 64,
    MAX_EVAL_ORDER = 30,
    MAX_PIXEL_MAP_SIZE = 256,
    MAX_UNIFORM_VECTORS = 1024,
    MAX_STAGE_UNIFORM_BLOCKS = GPU_MAX_STAGE_UNIFORM_BUFFERS,
    MAX_POINT_SIZE = 255,
    MAX_LINE_WIDTH = 255,
};

struct device_limits {
    GLint texture_size, texture_size_3d, cube_map_size, renderbuffer_size;
    GLint viewport_size[2];
    GLint draw_buffers;     /* also the colour attachments */
    GLint attached_buffers; /* of those, how many the device draws to in one pass: all, or half */
    GLint samples;
    GLint varying_vectors;        /* with those that Scoria keeps for itself; see max_varying_vectors */
    GLint filled_varying_vectors; /* that a program can have by taking those too */
    GLint shaders_clip;           /* 1 if clip distances pass as varyings */
    GLint subpixel_bits;
    GLfloat anisotropy, lod_bias;
    GLint array_layers, multisample_layers, texture_buffer_size;
    GLint integer_samples;
    GLint lacking_uniform_blocks; /* of MAX_STAGE_UNIFORM_BLOCKS, beside those that Scoria keeps for itself */
    GLint uniform_block_size, uniform_buffer_alignment;
    GLint vertex_output_components, geometry_input_components;
    GLint min_texel_offset, max_texel_offset;
    VkSampleCountFlags sample_counts; /* that colour, depth and stencil all have */
};

struct device_limits translate_limits(const struct gpu_capabilities *capabilities);
