/* From GL state to keys, and from keys to specialised modules, which SPIRV-Tools validates. */
#include "tests/support/unit.h"
#include "tests/support/valid_spirv.h"
#include "translate/math/matrix.h"
#include "translate/shader/fixed_fragment.h"
#include "translate/shader/fixed_vertex.h"
#include "translate/shader/specialise.h"
#include "translate/shader/wrapper_key.h"

#include <spirv/unified1/spirv.h>
#include <stdlib.h>
#include <string.h>

static struct scene {
    struct gpu_capabilities capabilities;
    struct matrix_state matrices;
    struct transform_state transform;
    struct lighting_state lighting;
    struct fixed_texture_unit units[MAX_TEXTURE_COORDS];
    struct fog_state fog;
    struct point_state point;
    struct line_state line;
    struct polygon_state polygon;
    struct color_state color;
    struct multisample_state multisample;
    struct fixed_texture textures[MAX_TEXTURE_COORDS];
    struct raster_request request;
    struct color_pass pass;
    struct fixed_vertex_options options;
    uint32_t samples;
} scene;

/* What a module declares. */
struct module_facts {
    uint32_t inputs, outputs, flat, textures; /* a bit for each location or binding */
    bool discards, writes_depth, clips;
    struct shader_needs needs;
    size_t words;
};

struct variants {
    struct shader_key keys[GPU_STAGE_COUNT];
    struct module_facts vertex, fragment;
    attribute_mask attributes;
    bool expanded;
};

static int reset_scene(__attribute__((unused)) void **state)
{
    scene = (struct scene){
        .point = {.size = 1, .max_size = 255, .fade_threshold = 1, .attenuation = {1}},
        .line.width = 1,
        .polygon.mode = {GL_FILL, GL_FILL},
        .samples = 1,
    };
    for (unsigned unit = 0; unit < MAX_TEXTURE_COORDS; unit++) {
        scene.matrices.texture[unit].entries[0] = mat4_identity;
        scene.units[unit].environment.mode = GL_MODULATE;
    }
    return 0;
}

static void validate(const struct specialised_shader *shader)
{
    assert_true(spirv_is_valid(shader->words, shader->count));
}

static uint32_t storage_class_of(const struct specialised_shader *shader, uint32_t id)
{
    for (const uint32_t *at = shader->words + 5; at < shader->words + shader->count; at += *at >> 16) {
        if ((*at & 0xffff) == SpvOpVariable && at[2] == id)
            return at[3];
    }
    return SpvStorageClassMax;
}

static void note_decoration(struct module_facts *facts, const struct specialised_shader *shader, const uint32_t *at)
{
    uint32_t storage = storage_class_of(shader, at[1]);
    if (at[2] == SpvDecorationLocation) {
        assert_in_range(at[3], 0, 15);
        *(storage == SpvStorageClassInput ? &facts->inputs : &facts->outputs) |= 1U << at[3];
    } else if (at[2] == SpvDecorationFlat) {
        facts->flat++;
    } else if (at[2] == SpvDecorationBinding && storage == SpvStorageClassUniformConstant) {
        assert_false(facts->textures >> at[3] & 1);
        facts->textures |= 1U << at[3];
    }
}

static struct module_facts specialise(const struct shader_stage *stage, const struct shader_key *key)
{
    struct specialised_shader shader;
    assert_true(shader_specialise(&shader, stage->spirv, stage->spirv_words, key));
    validate(&shader);
    struct module_facts facts = {.needs = shader.needs, .words = shader.count};
    for (const uint32_t *at = shader.words + 5; at < shader.words + shader.count; at += *at >> 16) {
        uint32_t opcode = *at & 0xffff;
        facts.discards |= opcode == SpvOpKill;
        facts.writes_depth |= opcode == SpvOpExecutionMode && at[2] == SpvExecutionModeDepthReplacing;
        facts.clips |= opcode == SpvOpCapability && at[1] == SpvCapabilityClipDistance;
        if (opcode == SpvOpDecorate)
            note_decoration(&facts, &shader, at);
    }
    free(shader.words);
    return facts;
}

static struct variants build(void)
{
    struct state_view view = {
        .api = API_GL | API_COMPAT,
        .capabilities = &scene.capabilities,
        .matrices = &scene.matrices,
        .transform = &scene.transform,
        .lighting = &scene.lighting,
        .units = scene.units,
        .fog = &scene.fog,
        .point = &scene.point,
        .line = &scene.line,
        .polygon = &scene.polygon,
        .color = &scene.color,
        .multisample = &scene.multisample,
        .target = {.outputs = 1, .samples = scene.samples},
    };
    scene.request.own_point_size = fixed_vertex_sets_point_size(&view, scene.options);
    struct raster_plan plan = raster_plan(&view, scene.request);
    struct shader_stage vertex = fixed_vertex_stage();
    struct shader_stage fragment = fixed_fragment_stage();
    bool lit = scene.lighting.enabled && !plan.pixels;
    struct stage_pair pair = {&vertex, &fragment, lit && scene.lighting.two_side, false};

    struct variants result = {.expanded = plan.expanded};
    fragment.varyings = fixed_fragment_key(&result.keys[1], &view, scene.textures, lit);
    vertex.attributes =
        fixed_vertex_key(result.keys, &view, &plan, wanted_varyings(&view, &plan, &pair), scene.options);
    wrapper_keys(&result.keys[0], &result.keys[1], &view, &plan, &pair);
    result.attributes = vertex.attributes;
    result.vertex = specialise(&vertex, &result.keys[0]);
    result.fragment = specialise(&fragment, &result.keys[1]);
    return result;
}

TEST(plain_state_gives_tiny_shaders_that_keep_early_tests)
{
    struct variants plain = build();
    assert_int_equal(plain.vertex.inputs, ATTRIBUTE_BIT(ATTRIBUTE_POSITION) | ATTRIBUTE_BIT(ATTRIBUTE_COLOR));
    assert_int_equal(plain.vertex.needs.matrices, 1);
    assert_int_equal(plain.vertex.needs.uniform_blocks | plain.fragment.needs.uniform_blocks, 0);
    assert_false(plain.fragment.discards || plain.fragment.writes_depth || plain.vertex.clips);
    assert_in_range(plain.vertex.words, 1, 500);
    assert_in_range(plain.fragment.words, 1, 500);
}

TEST(only_an_alpha_test_that_can_fail_discards)
{
    scene.color.alpha_test = true;
    scene.color.alpha_function = GL_ALWAYS;
    assert_false(build().fragment.discards);
    scene.color.alpha_function = GL_GREATER;
    assert_true(build().fragment.discards);
}

TEST(clip_planes_need_the_capability_only_where_the_device_has_it)
{
    scene.transform.clip_plane_enabled[5] = true;
    struct variants bare = build();
    assert_true(!bare.vertex.clips && bare.fragment.discards);
    scene.capabilities.has[GPU_CLIP_DISTANCE] = true;
    struct variants full = build();
    assert_true(full.vertex.clips && !full.fragment.discards);
}

TEST(flat_shading_decorates_the_colours)
{
    assert_int_equal(build().fragment.flat, 0);
    scene.lighting.shade_model = GL_FLAT;
    assert_int_equal(build().fragment.flat, 1);
}

TEST(state_that_is_switched_off_stays_out_of_the_keys)
{
    struct variants before = build();
    scene.lighting = (struct lighting_state){.two_side = true, .local_viewer = true, .color_material = true};
    scene.lighting.lights[3].enabled = true;
    scene.fog.mode = GL_EXP2;
    scene.transform.normalize = true;
    scene.units[2].environment.mode = GL_DECAL;
    scene.units[2].texgen[0] = (struct texgen_coordinate){.mode = GL_SPHERE_MAP, .enabled = true};
    scene.point.smooth = scene.line.stipple = scene.point.coord_replace[0] = true;
    struct variants after = build();
    assert_memory_equal(before.keys, after.keys, sizeof before.keys);
}

TEST(modulating_by_rgb_and_by_rgba_is_one_shader)
{
    scene.textures[0] = (struct fixed_texture){.base_format = GL_RGB, .target = TARGET_2D};
    struct variants rgb = build();
    scene.textures[0].base_format = GL_RGBA;
    struct variants rgba = build();
    assert_memory_equal(rgb.keys, rgba.keys, sizeof rgb.keys);
    assert_int_equal(rgb.fragment.textures, 1);
}

static bool sometimes(uint64_t *seed)
{
    return random_below(seed, 3) == 0;
}

static void randomise_combiner(struct combiner *combiner, uint64_t *seed)
{
    static const GLenum functions[] = {GL_REPLACE,  GL_MODULATE,  GL_ADD,         GL_ADD_SIGNED,
                                       GL_SUBTRACT, GL_DOT3_RGBA, GL_INTERPOLATE, GL_MODULATE_ADD_ATI};
    static const GLenum sources[] = {GL_TEXTURE, GL_TEXTURE0, GL_CONSTANT, GL_PREVIOUS, GL_PRIMARY_COLOR, GL_ONE};
    combiner->function = RANDOM_ITEM(seed, functions);
    combiner->scale = (float)(1 << random_below(seed, 3));
    for (unsigned i = 0; i < 4; i++) {
        combiner->sources[i] = RANDOM_ITEM(seed, sources);
        combiner->operands[i] = GL_SRC_COLOR + random_below(seed, 4);
    }
}

static void randomise_unit(unsigned unit, uint64_t *seed)
{
    static const GLenum modes[] = {GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE, GL_COMBINE4_NV};
    static const GLenum formats[] = {GL_ALPHA, GL_LUMINANCE, GL_INTENSITY, GL_RGB, GL_RGBA};
    static const GLenum texgen[] = {GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_REFLECTION_MAP, GL_NORMAL_MAP};
    uint8_t target = (uint8_t)random_below(seed, TARGET_COUNT);
    scene.textures[unit] =
        (struct fixed_texture){RANDOM_ITEM(seed, formats), target, target < TARGET_3D && sometimes(seed)};
    scene.units[unit].environment.mode = RANDOM_ITEM(seed, modes);
    randomise_combiner(&scene.units[unit].environment.rgb, seed);
    randomise_combiner(&scene.units[unit].environment.alpha, seed);
    bool generates_all = sometimes(seed);
    for (unsigned i = 0; i < 4; i++) {
        scene.units[unit].texgen[i].enabled = generates_all || sometimes(seed);
        scene.units[unit].texgen[i].mode = RANDOM_ITEM(seed, texgen);
    }
    scene.matrices.texture[unit].entries[0].m[12] = sometimes(seed);
    scene.point.coord_replace[unit] = sometimes(seed);
}

static void randomise_scene(uint64_t *seed)
{
    bool *switches[] = {
        &scene.lighting.enabled,
        &scene.lighting.two_side,
        &scene.lighting.local_viewer,
        &scene.lighting.color_material,
        &scene.transform.normalize,
        &scene.transform.rescale_normal,
        &scene.transform.depth_clamp,
        &scene.fog.enabled,
        &scene.fog.color_sum,
        &scene.point.smooth,
        &scene.point.sprite,
        &scene.line.smooth,
        &scene.line.stipple,
        &scene.polygon.stipple,
        &scene.color.alpha_test,
        &scene.request.changes_alpha,
        &scene.request.depth_bounds,
        &scene.multisample.enabled,
        &scene.multisample.alpha_to_one,
        &scene.multisample.alpha_to_coverage,
        &scene.options.point_size_array,
        &scene.options.vertex_materials,
    };
    reset_scene(NULL);
    for (size_t i = 0; i < COUNT_OF(switches); i++)
        *switches[i] = random_below(seed, 2);
    memset(scene.capabilities.has, !sometimes(seed), sizeof scene.capabilities.has);
    scene.capabilities.limits.pointSizeRange[1] = 255;
    scene.capabilities.type =
        random_below(seed, 2) ? VK_PHYSICAL_DEVICE_TYPE_CPU : VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
    for (unsigned i = 0; i < 8; i++) {
        scene.lighting.lights[i] = (struct light){
            .enabled = sometimes(seed), .position.w = sometimes(seed), .spot_cutoff = sometimes(seed) ? 45 : 180};
        scene.transform.clip_plane_enabled[i] = random_below(seed, 8) == 0;
        if (sometimes(seed))
            randomise_unit(i, seed);
    }
    scene.lighting.color_material_mode = sometimes(seed) ? GL_EMISSION : GL_AMBIENT_AND_DIFFUSE;
    scene.lighting.color_control = sometimes(seed) ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR;
    scene.lighting.shade_model = sometimes(seed) ? GL_FLAT : GL_SMOOTH;
    scene.fog.source = sometimes(seed) ? GL_FOG_COORD : GL_FRAGMENT_DEPTH;
    scene.color.alpha_function = GL_NEVER + random_below(seed, 8);
    scene.request.color_pass = &scene.pass;
    scene.pass.buffers = 1;
    scene.pass.shader.logic_op = sometimes(seed) ? (uint8_t)(16 + random_below(seed, 16)) : 0;
    scene.pass.shader.rule.enable = !scene.pass.shader.logic_op && sometimes(seed);
    scene.pass.shader.weights.enable = !scene.pass.shader.logic_op && !scene.pass.shader.rule.enable;
    scene.polygon.mode[1] = sometimes(seed) ? GL_POINT + random_below(seed, 2) : GL_FILL;
    scene.point.attenuation[2] = sometimes(seed);
    scene.samples = sometimes(seed) ? 4 : 1;
    scene.request.primitive = (uint8_t)random_below(seed, 3);
    scene.request.pixels = scene.request.primitive == SHAPE_FILL && sometimes(seed);
}

TEST(any_state_gives_valid_modules_whose_interfaces_match)
{
    uint64_t seed = 1;
    for (unsigned round = 0; round < 300; round++) {
        randomise_scene(&seed);
        struct variants built = build();
        assert_int_equal(built.vertex.inputs & ~(built.expanded ? 0 : built.attributes), 0);
        assert_int_equal(built.fragment.inputs & ~built.vertex.outputs, 0);
        assert_true(scene.capabilities.has[GPU_CLIP_DISTANCE] || !built.vertex.clips);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(plain_state_gives_tiny_shaders_that_keep_early_tests, reset_scene),
        cmocka_unit_test_setup(only_an_alpha_test_that_can_fail_discards, reset_scene),
        cmocka_unit_test_setup(clip_planes_need_the_capability_only_where_the_device_has_it, reset_scene),
        cmocka_unit_test_setup(flat_shading_decorates_the_colours, reset_scene),
        cmocka_unit_test_setup(state_that_is_switched_off_stays_out_of_the_keys, reset_scene),
        cmocka_unit_test_setup(modulating_by_rgb_and_by_rgba_is_one_shader, reset_scene),
        cmocka_unit_test(any_state_gives_valid_modules_whose_interfaces_match),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
