/* Which shaders each version of GLSL takes, in each kind of context, and what the log says of the rest. */
#include "tests/support/programs.h"
#include "tests/support/textures.h"

#include <stdio.h>
#include <string.h>

enum { VERTEX = GL_VERTEX_SHADER, GEOMETRY = GL_GEOMETRY_SHADER, FRAGMENT = GL_FRAGMENT_SHADER };

struct sample {
    GLenum stage;
    const char *version; /* with any directives after it */
    const char *source;
    const char *error; /* a part of the log; NULL if it compiles */
};

#define EXTENSION(name) "\n#extension GL_" #name " : require"
#define SHADER4 "110" EXTENSION(EXT_gpu_shader4)
#define ES3 "300 es\nprecision mediump float;"
#define CHECK_SAMPLES(samples) check_samples(samples, sizeof(samples) / sizeof((samples)[0]))

static void check_samples(const struct sample *samples, size_t count)
{
    for (const struct sample *sample = samples; sample < samples + count; sample++) {
        GLuint shader = glCreateShader(sample->stage);
        glShaderSource(shader, 4, (const char *[]){"#version ", sample->version, "\n", sample->source}, NULL);
        glCompileShader(shader);
        GLint compiled = 0;
        char log[1024] = "";
        glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
        glGetShaderInfoLog(shader, sizeof log, NULL, log);
        if (sample->error ? compiled || !strstr(log, sample->error) : !compiled)
            fail_msg("#version %s\n%s\ngives \"%s\", not \"%s\"", sample->version, sample->source, log,
                     sample->error ? sample->error : "");
        glDeleteShader(shader);
    }
}

TEST(an_old_context_has_only_the_old_languages)
{
    static const struct sample samples[] = {
        {VERTEX, "130", "", "use 110, 120 or 100"},
        {VERTEX, "300 es", "", "not supported"},
        {VERTEX, SHADER4, "", "not supported"},
        {VERTEX, "120", "#ifdef GL_ARB_uniform_buffer_object\n#error\n#endif\nfloat layout, flat, uint;", NULL},
    };
    CHECK_SAMPLES(samples);
}

TEST(the_compatibility_profile_keeps_the_fixed_function)
{
    static const struct sample samples[] = {
        {VERTEX, "140", "vec4 f() { return ftransform() + gl_Color; }", NULL},
        {VERTEX, "150", "vec4 f() { return gl_Color; }", "undeclared"},
        {VERTEX, "150" EXTENSION(ARB_compatibility), "vec4 f() { return gl_Color; }", NULL},
        {VERTEX, "330 compatibility", "flat out vec4 gl_FrontColor; int n = GL_compatibility_profile;", NULL},
        {GEOMETRY, "150 compatibility", "vec4 f() { return gl_in[1].gl_TexCoord[7]; }", NULL},
        {GEOMETRY, "150 compatibility", "vec4 f() { return gl_in[1].gl_TexCoord[8]; }", "no element 8"},
        {VERTEX, "130 compatibility", "", "not supported"},
    };
    CHECK_SAMPLES(samples);
}

TEST(the_core_profile_keeps_only_what_is_deprecated)
{
    static const struct sample samples[] = {
        {VERTEX, "330 compatibility", "", "not supported"},
        {VERTEX, "140", "vec4 f() { return gl_Vertex; }", "undeclared"},
        {VERTEX, "330 core", "attribute vec4 a; varying vec4 v; int n = GL_core_profile;", NULL},
        {FRAGMENT, "330", "uniform sampler2D s; void main() { gl_FragColor = texture2D(s, vec2(0)); }", NULL},
        {FRAGMENT, "330", "out vec4 c; void main() { c = gl_FragColor = vec4(0); }", "writes both"},
        {VERTEX, "330", "#line 5\nint a[__LINE__ == 5 ? 1 : -1];", NULL},
        {VERTEX, "150", "#line 5\nint a[__LINE__ == 6 ? 1 : -1];", NULL},
    };
    CHECK_SAMPLES(samples);
}

TEST(an_extension_brings_only_its_own_words_and_functions)
{
    static const struct sample samples[] = {
        {FRAGMENT, SHADER4, "flat varying unsigned int n; varying out uvec4 c; float uint;", NULL},
        {VERTEX, SHADER4, "uniform isampler2D s; ivec4 f() { return texelFetch2D(s, ivec2(gl_VertexID & 1), 0); }",
         NULL},
        {VERTEX, SHADER4, "uniform sampler2D s; vec4 f() { return texture(s, vec2(0)); }", "undeclared"},
        {VERTEX, "120", "int f(int n) { return n % 2; }", "needs #version 130"},
        {VERTEX, "120" EXTENSION(EXT_texture_array), "uniform sampler2DArray s; vec4 v = texture2DArray(s, vec3(0));",
         NULL},
        {VERTEX, "120" EXTENSION(ARB_draw_instanced), "int n = gl_InstanceIDARB - gl_InstanceID;", NULL},
        {VERTEX, "120" EXTENSION(ARB_uniform_buffer_object), "layout(std140) uniform B { mat4 m; };", NULL},
        {VERTEX, "120" EXTENSION(ARB_uniform_buffer_object), "layout(location = 0) attribute vec4 a;", "'location'"},
        {VERTEX, "110" EXTENSION(ARB_explicit_attrib_location), "layout(location = (1)) in vec4 a;", NULL},
        {FRAGMENT, "120" EXTENSION(ARB_fragment_coord_conventions), "layout(origin_upper_left) in vec4 gl_FragCoord;",
         NULL},
        {VERTEX, "120" EXTENSION(ARB_separate_shader_objects), "out vec4 gl_Position; layout(location = 1) out vec2 v;",
         NULL},
        {VERTEX, "120" EXTENSION(ARB_separate_shader_objects), "layout(location = 1) in vec2 a;",
         "cannot have a location"},
        {GEOMETRY, "150" EXTENSION(ARB_separate_shader_objects), "layout(location = 2) in B { mat2 m; float f; } b[];",
         NULL},
        {VERTEX, "150", "int n = floatBitsToInt(1.0);", "undeclared"},
        {VERTEX, "150" EXTENSION(ARB_shader_bit_encoding), "int n = floatBitsToInt(1.0);", NULL},
        {FRAGMENT, "100" EXTENSION(EXT_frag_depth), "", "not supported"},
    };
    CHECK_SAMPLES(samples);
}

TEST(qualifiers_must_suit_their_variable)
{
    static const struct sample samples[] = {
        {VERTEX, "330", "invariant flat centroid out highp ivec2 v; layout(LOCATION = 2) in mat2 m[2];", NULL},
        {VERTEX, "330", "out flat int v;", "out of place"},
        {VERTEX, "330", "flat in int a;", "not interpolated"},
        {VERTEX, "330", "out bool v;", "cannot have type bool"},
        {VERTEX, "330", "layout(location = 0) out vec4 v;", "cannot have a location"},
        {VERTEX, "140", "struct S { float f; }; out S v;", "cannot have type S"},
        {VERTEX, "330", "struct S { flat int n; };", "has a qualifier"},
        {FRAGMENT, "330", "struct S { int n; }; in S v;", "expected 'flat'"},
        {FRAGMENT, "330", "out mat2 c;", "cannot have type mat2"},
        {FRAGMENT, "330", "layout(location = 0, index = 2) out vec4 c;", "expected 0 or 1"},
        {FRAGMENT, "330", "vec4 at = gl_FragCoord; layout(pixel_center_integer) in vec4 gl_FragCoord;", "used already"},
        {VERTEX, "130", "out float gl_ClipDistance[9];", "too large"},
    };
    CHECK_SAMPLES(samples);
}

TEST(a_block_is_only_a_way_to_its_members)
{
    static const struct sample samples[] = {
        {GEOMETRY, "150", "in B { float f[]; } a[]; out B { float f; }; void g() { f = a[0].f[3]; }", NULL},
        {VERTEX, "150", "out B { float f; } a[2]; void g() { a[0] = a[1]; }", "is not a value"},
        {VERTEX, "150", "uniform B { float f; } a; float g = f;", "undeclared"},
        {VERTEX, "150", "uniform B { float f; }; float f;", "already declared"},
        {VERTEX, "150", "uniform B { float f; }; float B;", "already a block"},
        {VERTEX, "150", "uniform B { int n; } a[2]; int m = a[a[0].n].n;", "expected a constant"},
        {VERTEX, "150", "uniform B { sampler2D s; };", "samplers outside"},
        {VERTEX, "150", "out B { in float f; };", "another storage"},
        {VERTEX, "150", "in B { float f; };", "cannot be in a block"},
        {VERTEX, "150", "out gl_PerVertex { vec4 gl_Position; }; void f() { gl_PointSize = 1.0; }", "undeclared"},
    };
    CHECK_SAMPLES(samples);
}

TEST(the_input_primitive_sizes_a_geometry_shaders_arrays)
{
    static const struct sample samples[] = {
        {GEOMETRY, "150", "in float a[]; layout(lines_adjacency) in; int n[a.length() + gl_in.length() == 8 ? 1 : -1];",
         NULL},
        {GEOMETRY, "150", "in float a[]; int n = a.length();", "without a size"},
        {GEOMETRY, "150", "in float a[]; float f = a[2]; layout(lines) in;", "expected 2, one for each vertex"},
        {GEOMETRY, "150", "in float a[2], b[3];", "expected 2, one for each vertex"},
        {GEOMETRY, "150", "in float a;", "not an array"},
        {GEOMETRY, "150", "layout(points) in; layout(lines) in;", "expected the same again"},
        {GEOMETRY, "150", "layout(triangles) out;", "triangle_strip"},
        {GEOMETRY, "150", "layout(max_vertices = 100000) out;", "over the limit"},
        {VERTEX, "150", "void f() { EmitVertex(); }", "undeclared in this stage"},
    };
    CHECK_SAMPLES(samples);
}

#define IN_MAIN(code) "uniform int n; void main() { " code " }"

TEST(a_switch_has_distinct_constant_labels_at_its_top_level)
{
    static const struct sample samples[] = {
        {VERTEX, "130", IN_MAIN("switch (n) {} switch (1u) { default: case 1u + 1u:; }"), NULL},
        {VERTEX, "130", IN_MAIN("switch (n) { case 1: case 2 - 1:; }"), "each once"},
        {VERTEX, "130", IN_MAIN("switch (n) { case 1u:; }"), "constant of type int"},
        {VERTEX, "130", IN_MAIN("switch (n) { case n:; }"), "constant of type int"},
        {VERTEX, "130", IN_MAIN("switch (1.0) {}"), "int or uint"},
        {VERTEX, "130", IN_MAIN("switch (n) { break; }"), "'case' or 'default'"},
        {VERTEX, "130", IN_MAIN("switch (n) { case 1: }"), "after the last label"},
        {VERTEX, "130", IN_MAIN("switch (n) { case 1: { case 2:; } }"), "found 'case'"},
        {VERTEX, "130", IN_MAIN("switch (n) { case 1: continue; }"), "outside a loop"},
    };
    CHECK_SAMPLES(samples);
}

#define LOOKUP(sampler, result, ...) "uniform " #sampler " s; uniform int n; " #result " r = " #__VA_ARGS__ ";"

TEST(a_lookup_takes_what_its_name_and_sampler_imply)
{
    static const struct sample samples[] = {
        {FRAGMENT, "330", LOOKUP(usampler1D, uvec4, textureProjOffset(s, vec4(1), 1, 0.5)), NULL},
        {VERTEX, "330", LOOKUP(sampler2D, vec4, texture(s, vec2(0), 0.5)), "expected (sampler2D, vec2)"},
        {VERTEX, "330", LOOKUP(samplerCubeShadow, float, textureGrad(s, vec4(1), vec3(0), vec3(0))), NULL},
        {VERTEX, "330", LOOKUP(samplerCubeShadow, float, textureLod(s, vec4(1), 0.0)), "no 'textureLod' takes"},
        {VERTEX, "330", LOOKUP(sampler2DMSArray, vec4, texelFetch(s, textureSize(s), n)), NULL},
        {VERTEX, "330", LOOKUP(sampler2DRect, vec4, texelFetchOffset(s, textureSize(s), ivec2(1))), NULL},
        {VERTEX, "330", LOOKUP(sampler1D, vec4, textureOffset(s, 0.0, n)), "offset of a lookup varies"},
        {VERTEX, "330", LOOKUP(sampler1D[2], vec4, texture(s[n], 0.0)), "array of samplers varies"},
    };
    CHECK_SAMPLES(samples);
}

#define CUBE_ARRAYS "130" EXTENSION(ARB_texture_cube_map_array)

TEST(an_array_of_cube_maps_takes_its_reference_apart)
{
    static const struct sample samples[] = {
        {VERTEX, "330", "uniform samplerCubeArray s;", "expected a type"},
        {VERTEX, CUBE_ARRAYS, LOOKUP(isamplerCubeArray, ivec4, textureLod(s, vec4(textureSize(s, 0), 0), 1.0)), NULL},
        {FRAGMENT, CUBE_ARRAYS, LOOKUP(samplerCubeArrayShadow, float, texture(s, vec4(1), 0.5)), NULL},
        {FRAGMENT, CUBE_ARRAYS, LOOKUP(samplerCubeArrayShadow, float, texture(s, vec4(1))), "vec4, float)"},
    };
    if (!strstr((const char *)glGetString(GL_EXTENSIONS), "GL_ARB_texture_cube_map_array"))
        skip();
    CHECK_SAMPLES(samples);
}

/* An array's size must be a constant, and above zero. */
/* clang-format off */
#define FOLDS(...) {VERTEX, "330" EXTENSION(ARB_shading_language_packing), "int a[" #__VA_ARGS__ " ? 1 : -1];", NULL}
/* clang-format on */

TEST(the_new_functions_make_constants)
{
    static const struct sample samples[] = {
        FOLDS(roundEven(vec4(0.5, 1.5, -2.5, 2.6)) == vec4(0, 2, -2, 3) && trunc(-1.7) == -1.0),
        FOLDS(abs(tanh(1.0) - sinh(1.0) / cosh(1.0)) + abs(asinh(sinh(2.0)) - acosh(cosh(2.0))) + atanh(0.0) < 1e-5),
        FOLDS(mix(vec2(1, 2), vec2(3, 4), bvec2(true, false)) == vec2(3, 2)),
        FOLDS(isinf(1.0 / 0.0) && isnan(intBitsToFloat(-1)) && !isnan(1.0) && floatBitsToUint(-2.0) == 0xC0000000u),
        FOLDS(floatBitsToInt(intBitsToFloat(ivec2(0x7F800001, 1))) == ivec2(0x7F800001, 1)),
        FOLDS(max(0xFFFFFFFFu, 1u) / 2u == 0x7FFFFFFFu && 0u - 1u >> 31 == 1u && -8 >> 1u == -4),
        FOLDS(inverse(mat2(1, 2, 3, 4)) == mat2(-2, 1, 1.5, -0.5) &&
              determinant(mat3(0, 1, 0, 2, 0, 0, 5, 6, 3)) == -6.0),
        FOLDS(inverse(mat4(2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 2, 4, 6, 1))[3] == vec4(-1, -2, -3, 1)),
        FOLDS(packSnorm2x16(vec2(-2, 1)) == 0x7FFF8001u && unpackSnorm4x8(0x007F8180u) == vec4(-1, -1, 1, 0)),
        FOLDS(packUnorm4x8(vec4(0, 0.2, 1, 2)) == 0xFFFF3300u && unpackUnorm2x16(0xFFFF0000u) == vec2(0, 1)),
        FOLDS(packHalf2x16(vec2(-1.5, 1e9)) == 0x7C00BE00u && packHalf2x16(vec2(exp2(-24.0), 65504)) == 0x7BFF0001u),
        FOLDS(unpackHalf2x16(0xC1000002u) == vec2(exp2(-23.0), -2.5)),
    };
    CHECK_SAMPLES(samples);
}

TEST(the_constants_equal_the_limits_of_the_context)
{
    static const struct {
        const char *constant;
        GLenum limit;
    } pairs[] = {
        {"gl_MaxVaryingComponents", GL_MAX_VARYING_COMPONENTS},
        {"gl_MaxClipDistances", GL_MAX_CLIP_DISTANCES},
        {"gl_MaxVertexOutputComponents", GL_MAX_VERTEX_OUTPUT_COMPONENTS},
        {"gl_MaxFragmentInputComponents", GL_MAX_FRAGMENT_INPUT_COMPONENTS},
        {"gl_MaxGeometryInputComponents", GL_MAX_GEOMETRY_INPUT_COMPONENTS},
        {"gl_MaxGeometryOutputComponents", GL_MAX_GEOMETRY_OUTPUT_COMPONENTS},
        {"gl_MaxGeometryOutputVertices", GL_MAX_GEOMETRY_OUTPUT_VERTICES},
        {"gl_MaxGeometryTotalOutputComponents", GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS},
        {"gl_MaxGeometryTextureImageUnits", GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS},
        {"gl_MaxGeometryUniformComponents", GL_MAX_GEOMETRY_UNIFORM_COMPONENTS},
        {"gl_MaxCombinedTextureImageUnits", GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS},
        {"gl_MinProgramTexelOffset", GL_MIN_PROGRAM_TEXEL_OFFSET},
        {"gl_MaxProgramTexelOffset", GL_MAX_PROGRAM_TEXEL_OFFSET},
    };
    for (size_t i = 0; i < sizeof pairs / sizeof pairs[0]; i++) {
        GLint limit = 0;
        char source[100];
        glGetIntegerv(pairs[i].limit, &limit);
        (void)snprintf(source, sizeof source, "int a[%s == %d ? 1 : -1];", pairs[i].constant, limit);
        check_samples(&(struct sample){VERTEX, "330", source, NULL}, 1);
    }
}

TEST(glsl_es_3_is_stricter)
{
    static const struct sample samples[] = {
        {VERTEX, "330", "", "use 100 or 300 es"},
        {VERTEX, "300", "", "not supported"},
        {FRAGMENT, ES3, "layout(location = 0) out uvec4 c; uniform sampler2D a; uniform lowp sampler3D b;", NULL},
        {FRAGMENT, ES3, "uniform sampler3D s;", "'precision mediump sampler3D;'"},
        {FRAGMENT, ES3, "void main() { gl_FragColor = vec4(0); }", "undeclared"},
        {FRAGMENT, ES3, "invariant in vec4 v;", "cannot be invariant"},
        {VERTEX, ES3, "varying vec4 v;", "reserved"},
        {VERTEX, ES3, "float f = 1;", "expected float"},
        {VERTEX, ES3, "float sin(int n) { return 0.0; }", "is a built-in function"},
        {VERTEX, ES3, "struct S { float f; }; out S v[2];", "cannot have type S[2]"},
        {VERTEX, ES3, "layout(STD140) uniform;", "not a layout qualifier"},
    };
    CHECK_SAMPLES(samples);
}

TEST(glsl_es_1_has_depth_and_levels_by_extension)
{
    static const struct sample samples[] = {
        {FRAGMENT, "100", "void main() { gl_FragDepthEXT = 0.5; }", "undeclared"},
        {FRAGMENT, "100" EXTENSION(EXT_frag_depth), "void main() { gl_FragDepthEXT = 0.5; }", NULL},
        {FRAGMENT, "100", "uniform samplerCube s; void main() { textureCubeLodEXT(s, vec3(1), 0.0); }", "undeclared"},
        {FRAGMENT, "100" EXTENSION(EXT_shader_texture_lod),
         "uniform sampler2D s; void main() { texture2DProjGradEXT(s, vec3(1), vec2(0), vec2(0)); }", NULL},
    };
    CHECK_SAMPLES(samples);
}

#define DUAL_SOURCE EXTENSION(EXT_blend_func_extended)

TEST(es_3_has_a_second_source_and_instances_in_both_languages)
{
    static const struct sample samples[] = {
        {FRAGMENT, "100" DUAL_SOURCE, "void main() { gl_SecondaryFragColorEXT = gl_FragColor = vec4(0); }", NULL},
        {FRAGMENT, "100" DUAL_SOURCE, "void main() { gl_SecondaryFragColorEXT = gl_FragData[0] = vec4(0); }",
         "writes both"},
        {FRAGMENT, "100" DUAL_SOURCE, "void main() { gl_SecondaryFragDataEXT[gl_MaxDualSourceDrawBuffersEXT]; }",
         "out of range"},
        {FRAGMENT, "300 es" DUAL_SOURCE, "layout(location = 0, index = 1) out lowp vec4 c;", NULL},
        {FRAGMENT, "300 es", "layout(location = 0, index = 1) out lowp vec4 c;", "not a layout qualifier"},
        {VERTEX, "100" EXTENSION(EXT_draw_instanced), "void main() { gl_Position = vec4(gl_InstanceIDEXT); }", NULL},
    };
    CHECK_SAMPLES(samples);
}

TEST(a_variable_whose_initializer_is_jumped_over_is_zero)
{
    use_sources(PLAIN_VERTEX_SHADER,
                "#version 130\nuniform int n = 1; void main() {\n"
                "switch (n) { case 0: float red = 1.0; case 1: gl_FragColor = vec4(red, 1, 0, 1); } }");
    assert_int_equal(shade(), GREEN);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(an_old_context_has_only_the_old_languages, .max_version = 21),
        GL_TEST_WITH(the_compatibility_profile_keeps_the_fixed_function, .version = 33),
        GL_TEST_WITH(the_core_profile_keeps_only_what_is_deprecated, .version = 33, .core = true),
        GL_TEST_WITH(an_extension_brings_only_its_own_words_and_functions, .version = 33),
        GL_TEST_WITH(qualifiers_must_suit_their_variable, .version = 33, .core = true),
        GL_TEST_WITH(a_block_is_only_a_way_to_its_members, .version = 33, .core = true),
        GL_TEST_WITH(the_input_primitive_sizes_a_geometry_shaders_arrays, .version = 33, .core = true),
        GL_TEST_WITH(a_switch_has_distinct_constant_labels_at_its_top_level, .version = 33, .core = true),
        GL_TEST_WITH(a_lookup_takes_what_its_name_and_sampler_imply, .version = 33, .core = true),
        GL_TEST_WITH(an_array_of_cube_maps_takes_its_reference_apart, .version = 33),
        GL_TEST_WITH(the_new_functions_make_constants, .version = 33, .core = true),
        GL_TEST_WITH(the_constants_equal_the_limits_of_the_context, .version = 33, .core = true),
        GL_TEST_WITH(glsl_es_3_is_stricter, .es_version = 3),
        GL_TEST_WITH(glsl_es_1_has_depth_and_levels_by_extension, .es_version = 2),
        GL_TEST_WITH(es_3_has_a_second_source_and_instances_in_both_languages, .es_version = 3),
        GL_TEST_WITH(a_variable_whose_initializer_is_jumped_over_is_zero, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
