/* The rarer compressed formats, and the formats that a device may store as others. */
#include "tests/support/attachments.h"
#include "tests/support/lookups.h"

#include <math.h>

#define GL_COMPRESSED_LUMINANCE_ALPHA_3DC_ATI 0x8837

enum { SIDE = SIZE, TEXELS = SIDE * SIDE };

static void assert_floats_near(const float *found, const float *expected, size_t count, float tolerance)
{
    for (size_t i = 0; i < count; i++) {
        if (!(fabsf(found[i] - expected[i]) <= tolerance * fmaxf(fabsf(expected[i]), 1)))
            fail_msg("value %zu is %g, not %g", i, found[i], expected[i]);
    }
}

/* What a shader fetches from the bound texture, with no clamping. */
static void fetch_all(float texels[TEXELS][4])
{
    if (get_integer(GL_CURRENT_PROGRAM)) {
        look_up_again();
    } else {
        framebuffer_of(GL_RGBA32F, 0);
        look_up("sampler2D", "texelFetch(s, ivec2(gl_FragCoord.xy) % textureSize(s, 0), 0)");
    }
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_FLOAT, texels);
}

static void assert_first_texel(float tolerance, float red, float green, float blue, float alpha)
{
    static float texels[TEXELS][4];
    fetch_all(texels);
    assert_floats_near(texels[0], (const float[]){red, green, blue, alpha}, 4, tolerance);
}

TEST(latc_and_3dc_hold_luminance_and_then_alpha)
{
    static const GLubyte block[16] = {0x40, 0x40, 0, 0, 0, 0, 0, 0, 0x70, 0x70};
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_LUMINANCE_ALPHA_3DC_ATI, 4, 4, 0, 16, block);
    draw_coordinates(0, 1);
    assert_color(9, 9, 0x40404070);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_SIGNED_LUMINANCE_ALPHA_LATC2_EXT, 4, 4, 0, 16, block);
    draw_coordinates(0, 1);
    assert_color(9, 9, 0x808080E1);
    fill_level(GL_TEXTURE_2D, 0, GL_COMPRESSED_LUMINANCE_LATC1_EXT, 4, 0x30FFFF00);
    draw_coordinates(0, 1);
    assert_color(9, 9, 0x303030FF);
}

TEST(an_fxt1_block_has_two_halves_side_by_side)
{
    /* Four plain colours, of which the left half takes the first, blue, and the right half the second, red. */
    static const GLuint block[4] = {0, 0x55555555, 0x3E00001F, 0x40000000};
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_FXT1_3DFX, 8, 4, 0, sizeof block, block);
    draw_coordinates(0, 1);
    assert_color(SIZE / 2 - 1, 9, BLUE);
    assert_color(SIZE / 2, 9, RED);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 4, 4, GL_COMPRESSED_RGB_FXT1_3DFX, sizeof block, block);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(the_names_of_s3_and_ati_are_taken)
{
    static const GLenum formats[] = {GL_RGBA_S3TC, GL_RGBA4_DXT5_S3TC, GL_RGBA_FLOAT16_ATI, GL_RGB4_S3TC};
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    for (size_t i = 0; i < 4; i++) {
        fill_level(GL_TEXTURE_2D, 0, formats[i], 4, 0x20406080);
        draw_coordinates(0, 1);
        assert_color(9, 9, i < 3 ? 0x20406080 : 0x204060FF);
    }
}

TEST(a_ramp_survives_each_encoder)
{
    static const struct {
        GLenum format;
        float lowest, highest, alpha_slope;
    } cases[] = {
        {GL_COMPRESSED_RGB_FXT1_3DFX, 0, 1, 0},
        {GL_COMPRESSED_RGBA_FXT1_3DFX, 0, 1, 0.5F},
        {GL_COMPRESSED_RGBA_BPTC_UNORM, 0, 1, 0.5F},
        {GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, 20, 30, 0},
        {GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT, -30, -20, 0},
    };
    static float given[TEXELS][4];
    static float found[TEXELS][4];
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        for (size_t at = 0; at < TEXELS; at++) {
            size_t diagonal = at % SIDE + at / SIDE;
            float share = (float)diagonal / (2 * SIDE);
            float rise = share * (cases[i].highest - cases[i].lowest);
            memcpy(given[at],
                   (float[]){cases[i].lowest + rise, cases[i].highest - rise, cases[i].highest,
                             1 - share * cases[i].alpha_slope},
                   sizeof given[at]);
        }
        glTexImage2D(GL_TEXTURE_2D, 0, (GLint)cases[i].format, SIDE, SIDE, 0, GL_RGBA, GL_FLOAT, given);
        fetch_all(found);
        assert_floats_near(found[0], given[0], sizeof found / sizeof(float), 0.05F);
    }
}

/* A device with BC formats samples with its own decoder, while reading back always takes Scoria's. */
TEST(random_bptc_blocks_read_back_as_they_sample)
{
    static const GLenum formats[] = {GL_COMPRESSED_RGBA_BPTC_UNORM, GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT,
                                     GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT};
    static float sampled[TEXELS][4];
    static float read[TEXELS][4];
    GLubyte blocks[TEXELS];
    uint64_t seed = 7;
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    for (size_t round = 0; round < 60; round++) {
        for (size_t i = 0; i < sizeof blocks; i++)
            blocks[i] = (GLubyte)random_below(&seed, 256);
        /* The number of zeros at the start is the mode. */
        for (size_t i = 0; round % 3 == 0 && i < sizeof blocks; i += 16)
            blocks[i] = (GLubyte)((blocks[i] | 1) << (i / 16 % 8));
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, formats[round % 3], SIDE, SIDE, 0, sizeof blocks, blocks);
        fetch_all(sampled);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, read);
        assert_floats_near(read[0], sampled[0], sizeof read / sizeof(float), 0.002F);
    }
}

TEST(astc_blocks_have_the_size_that_their_name_says)
{
    /* One colour; a 4 by 4 grid with every weight at the second of two RGB ends; and a reserved mode. */
    static const GLubyte blocks[3][16] = {
        {0xFC, 0xFD, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0, 0x20, 0, 0x40, 0, 0x60, 0, 0x80},
        {0x42, 0, 0x01, 0x20, 0, 0x40, 0, 0x60, 0, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF},
        {0},
    };
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_ASTC_10x6_KHR, 21, 6, 0, sizeof blocks, blocks);
    look_up("sampler2D", "texelFetch(s, ivec2(gl_FragCoord.x, 5), 0)");
    assert_color(9, 0, 0x20406080);
    assert_color(10, 0, 0x102030FF);
    assert_color(20, 0, 0xFF00FFFF);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 10, 6, GL_COMPRESSED_RGBA_ASTC_10x6_KHR, 16, blocks);
    assert_gl_error(GL_INVALID_OPERATION);
    bind_new_texture(GL_TEXTURE_3D, GL_NEAREST);
    glCompressedTexImage3D(GL_TEXTURE_3D, 0, GL_COMPRESSED_RGBA_ASTC_5x5_KHR, 5, 5, 3, 0, sizeof blocks, blocks);
    assert_int_equal(look_up("sampler3D", "texture(s, vec3(0.5))"), 0x102030FF);
}

TEST(signed_16_bit_channels_keep_their_sign)
{
    static const GLshort texel[4] = {-16384, 32767, -32767, 8192};
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16_SNORM, 1, 1, 0, GL_RGBA, GL_SHORT, texel);
    assert_first_texel(0.005F, -0.5F, 1, -1, 0.25F);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RG16_SNORM, 1, 1, 0, GL_RGBA, GL_SHORT, texel);
    assert_first_texel(0.005F, -0.5F, 1, 0, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R16_SNORM, 1, 1, 0, GL_RGBA, GL_SHORT, texel);
    assert_first_texel(0.005F, -0.5F, 0, 0, 1);
}

TEST(rgtc_and_eac_sample_as_red_and_green)
{
    static const GLubyte rgtc[16] = {0xC0, 0x10, 0, 0, 0, 0, 0, 0, 0x40, 0x10};
    /* Each half is its base value, moved by the -3 of the first table's first entry. */
    static const GLubyte eac[16] = {0xC0, 0x10, 0, 0, 0, 0, 0, 0, 0x40, 0x10};
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RG_RGTC2, 4, 4, 0, 16, rgtc);
    assert_first_texel(0.005F, 192 / 255.0F, 64 / 255.0F, 0, 1);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_SIGNED_RED_RGTC1, 4, 4, 0, 8, rgtc);
    assert_first_texel(0.01F, -64 / 127.0F, 0, 0, 1);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RG11_EAC, 4, 4, 0, 16, eac);
    assert_first_texel(0.005F, 1516 / 2047.0F, 492 / 2047.0F, 0, 1);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_SIGNED_RG11_EAC, 4, 4, 0, 16, eac);
    assert_first_texel(0.005F, -536 / 1023.0F, 488 / 1023.0F, 0, 1);
}

TEST(packed_floats_are_sampled_and_drawn_to)
{
    GLuint texture = bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R11F_G11F_B10F, 1, 1, 0, GL_RGB, GL_FLOAT, (const float[]){0.5F, 12, 256});
    assert_first_texel(0, 0.5F, 12, 256, 1);
    GLuint floats = (GLuint)get_integer(GL_FRAMEBUFFER_BINDING);
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glClearBufferfv(GL_COLOR, 0, (const float[]){3, 0.25F, 40, 0});
    glBindFramebuffer(GL_FRAMEBUFFER, floats);
    assert_first_texel(0, 3, 0.25F, 40, 1);
}

TEST(float_depth_is_sampled_and_read_back)
{
    const float depth = 0.123456F;
    float read = 0;
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    for (int i = 0; i < 2; i++) {
        glTexImage2D(GL_TEXTURE_2D, 0, i ? GL_DEPTH32F_STENCIL8 : GL_DEPTH_COMPONENT32F, 1, 1, 0, GL_DEPTH_COMPONENT,
                     GL_FLOAT, &depth);
        assert_first_texel(1e-7F, depth, 0, 0, 1);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &read);
        assert_floats_near(&read, &depth, 1, 1e-7F);
    }
}

TEST(es_does_not_draw_to_unsized_floats)
{
    GLuint texture = bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_FLOAT, NULL);
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glTexImage2D(GL_TEXTURE_2D, 0, context_version() < 30 ? GL_RGBA : GL_RGBA32F, 4, 4, 0, GL_RGBA,
                 context_version() < 30 ? GL_UNSIGNED_BYTE : GL_FLOAT, NULL);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(latc_and_3dc_hold_luminance_and_then_alpha),
        GL_TEST(an_fxt1_block_has_two_halves_side_by_side),
        GL_TEST(the_names_of_s3_and_ati_are_taken),
        GL_TEST_WITH(a_ramp_survives_each_encoder, .version = 33),
        GL_TEST_WITH(random_bptc_blocks_read_back_as_they_sample, .version = 33),
        GL_TEST_WITH(astc_blocks_have_the_size_that_their_name_says, .es_version = 3),
        GL_TEST_WITH(signed_16_bit_channels_keep_their_sign, .version = 33),
        GL_TEST_WITH(rgtc_and_eac_sample_as_red_and_green, .version = 33),
        GL_TEST_WITH(packed_floats_are_sampled_and_drawn_to, .version = 33),
        GL_TEST_WITH(float_depth_is_sampled_and_read_back, .version = 33, .core = true),
        GL_TEST_WITH(es_does_not_draw_to_unsized_floats, .es_version = 2),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
