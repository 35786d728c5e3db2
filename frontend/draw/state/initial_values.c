#include "frontend/draw/state/initial_values.h"

#include "frontend/draw/state/draw_context.h"
#include "translate/math/matrix.h"

static const vec4 black = {{0, 0, 0, 1}};
static const vec4 white = {{1, 1, 1, 1}};
static const vec4 dark_grey = {{0.2F, 0.2F, 0.2F, 1}};
static const vec4 light_grey = {{0.8F, 0.8F, 0.8F, 1}};

static void init_fragment_operations(struct draw_context *ctx)
{
    ctx->stencil.active_face = GL_FRONT;
    for (int set = 0; set < STENCIL_SET_COUNT; set++)
        ctx->stencil.faces[set] = (struct stencil_face){
            .function = GL_ALWAYS,
            .compare_mask = UINT32_MAX,
            .write_mask = UINT32_MAX,
            .fail = GL_KEEP,
            .depth_fail = GL_KEEP,
            .pass = GL_KEEP,
        };
    ctx->depth = (struct depth_state){.write = true, .function = GL_LESS, .clear_value = 1, .bounds = {0, 1}};
    ctx->color = (struct color_state){
        .dither = true,
        .clamp_vertex = GL_TRUE,
        .clamp_fragment = GL_FIXED_ONLY,
        .clamp_read = GL_FIXED_ONLY,
        .alpha_function = GL_ALWAYS,
        .rules = {{GL_ONE, GL_ZERO, GL_ONE, GL_ZERO, GL_FUNC_ADD, GL_FUNC_ADD}},
        .logic_op = GL_COPY,
        .index_write_mask = UINT32_MAX,
    };
    ctx->multisample = (struct multisample_state){.enabled = true, .coverage_value = 1};
}

static void init_rasterization(struct draw_context *ctx)
{
    ctx->viewport.depth_range[1] = 1;
    /* ES 2.0 has no switches for these two: its points are always sprites, sized by the shader. */
    ctx->point = (struct point_state){
        .sprite = ctx->core.api & API_ES2,
        .program_size = ctx->core.api & API_ES2,
        .size = 1,
        .max_size = MAX_POINT_SIZE,
        .fade_threshold = 1,
        .attenuation = {1, 0, 0},
        .sprite_origin = GL_UPPER_LEFT,
    };
    ctx->line = (struct line_state){.width = 1, .stipple_pattern = UINT16_MAX, .stipple_repeat = 1};
    ctx->polygon = (struct polygon_state){.cull_face = GL_BACK, .front_face = GL_CCW, .mode = {GL_FILL, GL_FILL}};
    for (size_t y = 0; y < COUNT_OF(ctx->polygon_stipple.rows); y++)
        ctx->polygon_stipple.rows[y] = UINT32_MAX;
    ctx->fog = (struct fog_state){
        .mode = GL_EXP,
        .source = GL_FRAGMENT_DEPTH,
        .distance_mode = GL_EYE_PLANE_ABSOLUTE_NV,
        .density = 1,
        .end = 1,
    };
}

static void init_lighting(struct lighting_state *lighting)
{
    for (int i = 0; i < MAX_LIGHTS; i++)
        lighting->lights[i] = (struct light){
            .ambient = black,
            .diffuse = i == 0 ? white : black,
            .specular = i == 0 ? white : black,
            .position = {{0, 0, 1, 0}},
            .spot_direction = {{0, 0, -1, 0}},
            .spot_cutoff = 180,
            .attenuation = {1, 0, 0},
        };
    for (int side = 0; side < 2; side++)
        lighting->materials.faces[side] = (struct material){
            .ambient = dark_grey,
            .diffuse = light_grey,
            .specular = black,
            .emission = black,
            .color_indexes = {0, 1, 1},
        };
    lighting->model_ambient = dark_grey;
    lighting->color_control = GL_SINGLE_COLOR;
    lighting->color_material_face = GL_FRONT_AND_BACK;
    lighting->color_material_mode = GL_AMBIENT_AND_DIFFUSE;
    lighting->shade_model = GL_SMOOTH;
    lighting->provoking_vertex = GL_LAST_VERTEX_CONVENTION;
}

const struct texture_environment initial_texture_environment = {
    .mode = GL_MODULATE,
    .rgb = {.function = GL_MODULATE,
            .sources = {GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT, GL_ZERO},
            .operands = {GL_SRC_COLOR, GL_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_COLOR},
            .scale = 1},
    .alpha = {.function = GL_MODULATE,
              .sources = {GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT, GL_ZERO},
              .operands = {GL_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA},
              .scale = 1},
};

static void init_texture_units(struct draw_context *ctx)
{
    for (int unit = 0; unit < MAX_TEXTURE_COORDS; unit++) {
        ctx->fixed_units[unit].environment = initial_texture_environment;
        for (int i = 0; i < 4; i++) {
            vec4 plane = {{i == 0 ? 1 : 0, i == 1 ? 1 : 0, 0, 0}};
            ctx->fixed_units[unit].texgen[i] = (struct texgen_coordinate){plane, plane, GL_EYE_LINEAR, false};
        }
    }
}

static void init_matrices(struct matrix_state *matrices)
{
    matrices->modelview.entries[0] = mat4_identity;
    matrices->projection.entries[0] = mat4_identity;
    for (int unit = 0; unit < MAX_TEXTURE_COORDS; unit++)
        matrices->texture[unit].entries[0] = mat4_identity;
    for (int i = 0; i < MAX_PROGRAM_MATRICES; i++)
        matrices->program[i].entries[0] = mat4_identity;
}

static void init_current_values(struct draw_context *ctx)
{
    for (size_t slot = 0; slot < ATTRIBUTE_COUNT; slot++)
        ctx->current[slot] = (vec4){{0, 0, 0, 1}};
    ctx->current[ATTRIBUTE_NORMAL].z = 1;
    ctx->current[ATTRIBUTE_COLOR] = (vec4){{1, 1, 1, 1}};
    ctx->current[ATTRIBUTE_POINT_SIZE].x = 1;
    ctx->current[ATTRIBUTE_EDGE_FLAG].x = 1;
    ctx->current[ATTRIBUTE_COLOR_INDEX].x = 1;
}

static void init_pixels(struct draw_context *ctx)
{
    struct pixel_state *pixels = &ctx->pixels;
    pixels->pack.alignment = pixels->unpack.alignment = 4;
    pixels->transfer = (struct pixel_transfer){.scale = {1, 1, 1, 1}, .depth_scale = 1, .zoom = {1, 1}};
    for (size_t i = 0; i < COUNT_OF(pixels->maps.maps); i++)
        pixels->maps.maps[i].size = 1;
}

void draw_state_init(struct draw_context *ctx)
{
    init_current_values(ctx);
    init_pixels(ctx);

    init_fragment_operations(ctx);
    init_rasterization(ctx);
    init_lighting(&ctx->lighting);
    init_texture_units(ctx);
    init_matrices(&ctx->matrices);
    ctx->transform.matrix_mode = GL_MODELVIEW;
    ctx->programs.compiler_threads = UINT32_MAX;
}
