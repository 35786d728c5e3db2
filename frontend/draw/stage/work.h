/* What the files of this folder keep between draws, and the steps of stages_prepare. */
#pragma once

#include "frontend/core/dirty.h"
#include "frontend/draw/stage/passes.h"
#include "frontend/objects/program/variants.h"
#include "translate/shader/fixed_fragment.h"
#include "translate/shader/fixed_vertex.h"
#include "translate/shader/lighting.h"
#include "translate/shader/raster_uniforms.h"
#include "translate/shader/stand_in.h"

struct draw_context;
struct draw_surfaces;

enum {
    CHANGES_PLAN =
        DIRTY_PROGRAM | DIRTY_DRAW_KIND | DIRTY_RASTER | DIRTY_FACES | DIRTY_BLEND | DIRTY_TRANSFORM_FEEDBACK,
};

/* Which texture a sampler of a stage reads. */
struct texture_source {
    uint8_t unit, target;
    uint8_t texels; /* enum texel_lookup */
    bool fetched;
};

enum { SAMPLING_VECTORS = 3 };

struct active_stage {
    struct program_stage *program; /* NULL for the fixed function */
    struct program_stage fixed;
    struct shader_stage fixed_code;
    uint32_t state_dirty_bits; /* that change the program's state bindings */

    struct shader_variant *variant;       /* of the state; NULL if the next draw must look it up */
    const struct shader_variant *running; /* that one, or a stand-in */
    struct shader_needs needs;            /* of the shader that is set, which during a capture is a third */

    uint32_t samplers; /* a bit for each that has a source */
    struct texture_source sources[MAX_STAGE_TEXTURES];
    struct gpu_texture textures[MAX_STAGE_TEXTURES];
    uint32_t sampler_modes[MAX_STAGE_TEXTURES];
    bool has_uniform_buffers; /* in the recorder */
};

/* The blocks that the recorder holds, as far as `sizes` says. Writing one again would end a merged draw. */
struct sent_uniforms {
    uint32_t sizes[GPU_UNIFORM_BLOCK_COUNT];
    struct fixed_vertex_uniforms vertex;
    struct fixed_fragment_uniforms fragment;
    struct lighting_uniforms lighting;
    struct raster_uniforms raster;
};

/* On ROUTE_COMPUTED, the variants of the vertex and geometry stages are kernels. */
struct computed_stages {
    const struct shader_variant *replay; /* NULL if nothing is rasterised */
    const struct stage_outputs *outputs; /* of the last stage, */
    uint32_t results;                    /* and its built-in ones that are stored */
    uint32_t passed_locations;           /* of the vertex stage's outputs */
};

struct stage_work {
    struct state_view view;
    struct raster_plan plan;
    uint8_t pass;
    bool vertex_materials;
    uint32_t stale_blocks;    /* a bit for each uniform block whose state changed while nothing read it */
    uint32_t pushed_matrices; /* how many of the push constants are up to date */
    uint32_t stage_count;     /* that run, in the order of enum gpu_stage */
    struct active_stage stages[GPU_STAGE_COUNT];
    struct gpu_shaders shaders;                        /* that they run */
    bool shaders_are_set;                              /* in the recorder */
    vec4 sampling[GPU_MAX_TEXTURES][SAMPLING_VECTORS]; /* by binding */
    struct fixed_texture fixed_textures[MAX_TEXTURE_COORDS];
    struct stand_in_schedule stand_ins;
    struct computed_stages computed;

    struct gpu_view *pixel_image;
    struct gpu_sampler *fetch_sampler;

    struct lighting_uniforms lighting;
    uint32_t lighting_size; /* 0 while the lights in it are out of date */
    struct sent_uniforms sent;
    struct pass_work passes;
};

/* The stage whose vertices go to the rasteriser. */
static inline enum gpu_stage last_vertex_stage(const struct stage_work *work)
{
    return work->stage_count > GPU_GEOMETRY_STAGE ? GPU_GEOMETRY_STAGE : GPU_VERTEX_STAGE;
}

/* target.c. The check returns false after an error. */
struct target_summary stage_target_summary(const struct draw_surfaces *surfaces);
bool stage_target_check_integers(struct draw_context *ctx);
vec4 stage_color_maximum(const struct image_format *format);

/* room.c. Returns false after an error. */
bool stage_check_room(struct draw_context *ctx);

/* plan.c. Returns whether the shaders may have to change. */
bool stage_plan_update(struct draw_context *ctx);
struct fixed_vertex_options stage_fixed_vertex_options(const struct draw_context *ctx);

/* computed_stages.c. The second turns the keys of the expanded route into those of the kernels, and finds the replay.
 * It returns false when out of memory. */
bool computed_stages_are_needed(const struct draw_context *ctx);
bool computed_stages_adapt_keys(struct draw_context *ctx, struct shader_key keys[GPU_STAGE_COUNT], bool *changed);
void computed_stages_replace_shaders(struct stage_work *work, struct gpu_shaders *shaders);

/* uniform_buffers.c. Returns false when out of memory. */
bool stage_uniform_buffers_update(struct draw_context *ctx);

/* textures.c. Sets `rekey` if the shaders depend on something that changed. */
bool stage_textures_update(struct draw_context *ctx, bool *rekey);

/* stand_in.c. `chosen` comes with the state's own variants. A stand-in may take their place, and then adds its
 * attributes and its texture. Returns false after an error. */
bool stand_in_choose(struct draw_context *ctx, struct shader_variant *chosen[GPU_STAGE_COUNT]);

/* uniforms.c */
uint32_t program_state_dirty_bits(const struct program_stage *program);
void stage_uniforms_update(struct draw_context *ctx, bool new_shaders);
