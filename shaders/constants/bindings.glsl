/* Where shaders find their descriptors. A set holds what changes together, for all stages, so another stage adds
 * bindings and no set. A device may have only four sets. */
#ifndef SHARED_BINDINGS
#define SHARED_BINDINGS
#include "shaders/constants/language.glsl"

SHARED_ENUM(descriptor_set)
    SET_UNIFORMS = 0, /* nearly every draw moves a block, which changes only a dynamic offset */
    SET_TEXTURES = 1, /* changes with the material */
    SET_STORAGE = 2,  /* only a few draws have one */
    SET_UNIFORM_BUFFERS = 3, /* the program's own buffers, behind its uniform blocks */
    SET_COUNT = 4
SHARED_END

/* The bindings of SET_UNIFORMS. Each stage has a block of its own, and three more serve all stages: with the five
 * stages of a full pipeline, that makes the eight that every device allows. Those of optional stages come last, so
 * that a pipeline without them binds fewer. */
SHARED_ENUM(gpu_uniform_block)
    GPU_UNIFORMS_VERTEX = 0,
    GPU_UNIFORMS_FRAGMENT = 1,
    GPU_UNIFORMS_LIGHTING = 2,
    GPU_UNIFORMS_RASTER = 3,
    GPU_UNIFORMS_SAMPLING = 4,
    GPU_UNIFORMS_GEOMETRY = 5,
    GPU_UNIFORM_BLOCK_COUNT = 6
SHARED_END

/* In SET_TEXTURES, each stage has a run of bindings that starts here. The fragment stage's is first, since some
 * drivers walk through unused bindings too. */
SHARED_ENUM(gpu_texture_run)
    GPU_MAX_STAGE_TEXTURES = 16,
    GPU_TEXTURES_FRAGMENT = 0,
    GPU_TEXTURES_VERTEX = GPU_TEXTURES_FRAGMENT + GPU_MAX_STAGE_TEXTURES,
    GPU_TEXTURES_GEOMETRY = GPU_TEXTURES_VERTEX + GPU_MAX_STAGE_TEXTURES,
    GPU_MAX_TEXTURES = GPU_TEXTURES_GEOMETRY + GPU_MAX_STAGE_TEXTURES
SHARED_END

/* The bindings of SET_STORAGE, which the vertex stage reads. */
SHARED_ENUM(gpu_storage_block)
    GPU_STORAGE_VERTICES = 0,
    GPU_STORAGE_MATERIALS = 1,
    GPU_STORAGE_LAYER = GPU_STORAGE_MATERIALS, /* a computed draw has no fixed function, and so no materials */
    GPU_STORAGE_BLOCK_COUNT = 2,
    GPU_DISPATCH_BINDINGS = 4 /* a compute shader has the first, and three buffers; every device allows that many */
SHARED_END

/* The words of a capture's counters: the bytes written to each buffer. Without the device's own transform feedback, a
 * VkDrawIndirectCommand for the captured vertices follows. */
SHARED_ENUM(gpu_counter_word)
    GPU_MAX_CAPTURE_BUFFERS = 4,
    GPU_COUNTERS_DRAW_COMMAND = GPU_MAX_CAPTURE_BUFFERS,
    GPU_COUNTER_WORDS = GPU_COUNTERS_DRAW_COMMAND + 4
SHARED_END

#endif
