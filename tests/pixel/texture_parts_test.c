/* Clearing, copying and reading back parts of levels; stencil textures, barriers, and the properties of formats. */
#include "tests/support/attachments.h"
#include "tests/support/lookups.h"

#define PACKED GL_RGBA, GL_UNSIGNED_INT_8_8_8_8

static GLuint new_storage(GLenum format, GLsizei width, GLsizei height)
{
    GLuint texture = bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexStorage2D(GL_TEXTURE_2D, 1, format, width, height);
    return texture;
}

static GLuint texel_at(GLuint texture, GLint x, GLint y, GLint z)
{
    GLuint texel = 0;
    glGetTextureSubImage(texture, 0, x, y, z, 1, 1, 1, PACKED, sizeof texel, &texel);
    return texel;
}

TEST(a_stencil_texture_is_given_tested_cleared_and_sampled)
{
    GLubyte read[4] = {0};
    GLuint texture = new_storage(GL_STENCIL_INDEX8, 4, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, (const GLubyte[]){1, 2, 0xA5, 4});
    assert_int_equal(look_up("usampler2D", "vec4(texelFetch(s, ivec2(2, 0), 0)) / 255.0"), 0xA5000001);
    new_framebuffer();
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 2, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    look_up_again();
    glClearTexSubImage(texture, 0, 3, 0, 0, 1, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &(GLubyte){9});
    glGetTexImage(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, read);
    assert_memory_equal(read, ((const GLubyte[]){1, 3, 0xA5, 9}), sizeof read);
    glGenerateMipmap(GL_TEXTURE_2D);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_clear_reaches_its_box_and_its_faces_alone)
{
    GLuint texture = bind_new_texture(GL_TEXTURE_CUBE_MAP, GL_NEAREST);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 1, GL_SRGB8_ALPHA8, 4, 4);
    glClearTexImage(texture, 0, PACKED, &(GLuint){0x20406080});
    glClearTexSubImage(texture, 0, 1, 1, 2, 2, 2, 2, PACKED, NULL);
    assert_int_equal(texel_at(texture, 2, 2, 3), 0);
    assert_int_equal(texel_at(texture, 3, 2, 3), 0x20406080);
    assert_int_equal(texel_at(texture, 2, 2, 4), 0x20406080);
    new_framebuffer();
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 2);
    assert_color(1, 1, 0);
    glClearTexSubImage(texture, 0, 0, 0, 5, 1, 1, 2, PACKED, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
    glClearTexImage(texture, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_box_is_read_from_a_border_and_from_within_blocks)
{
    GLuint texture = bind_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 3, 1, PACKED, (const GLuint[12]){[5] = RED, GREEN});
    assert_int_equal(texel_at(texture, -1, -1, 0), RED);
    assert_int_equal(texel_at(texture, 2, 0, 0), GREEN);
    texel_at(texture, 3, 0, 0);
    assert_gl_error(GL_INVALID_VALUE);
    /* In the second block, texel 1 of row 1 is blue and the rest red. */
    static const GLuint blocks[4] = {0, 0, 0x001FF800, 1 << 10};
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 7, 3, 0, sizeof blocks, blocks);
    assert_int_equal(texel_at(texture, 5, 1, 0), BLUE);
    assert_int_equal(texel_at(texture, 6, 1, 0), RED);
}

static void count_in_blocks(GLenum first_mode)
{
    /* The width, height, depth and size follow each other. */
    for (GLenum i = 0; i < 4; i++)
        glPixelStorei(first_mode + i, (const GLint[]){4, 4, 1, 8}[i]);
}

TEST(storage_modes_pick_blocks_also_for_a_list)
{
    static const uint64_t given[2][3] = {{1, 2, 3}, {4, 5, 6}};
    uint64_t read[3] = {0};
    GLuint texture = new_storage(GL_COMPRESSED_RED_RGTC1, 8, 4);
    count_in_blocks(GL_UNPACK_COMPRESSED_BLOCK_WIDTH);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 12);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 4);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 4);
    glNewList(1, GL_COMPILE);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 8, 4, GL_COMPRESSED_RED_RGTC1, 16, given);
    glEndList();
    glCallList(1);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 8);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_COMPRESSED_RED_RGTC1, 8, given);
    count_in_blocks(GL_PACK_COMPRESSED_BLOCK_WIDTH);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 4);
    glGetCompressedTextureSubImage(texture, 0, 0, 0, 0, 8, 4, 1, sizeof read, read);
    assert_memory_equal(read, ((const uint64_t[]){0, 6, 6}), sizeof read);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 2);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, read);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_copy_turns_a_texel_into_a_block_and_back)
{
    static const GLuint green_block[2] = {0x07E007E0, 0};
    GLuint read[2] = {0};
    GLuint plain = new_storage(GL_RG32UI, 2, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RG_INTEGER, GL_UNSIGNED_INT, green_block);
    /* Tall, since validation 1.4 misplaces the blocks of a tiny image in the memory of its neighbour. */
    GLuint compressed = new_storage(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 6, 64);
    glCopyImageSubData(plain, GL_TEXTURE_2D, 0, 0, 0, 0, compressed, GL_TEXTURE_2D, 0, 4, 0, 0, 1, 1, 1);
    assert_int_equal(look_up("sampler2D", "texelFetch(s, ivec2(5, 1), 0)"), GREEN);
    glCopyImageSubData(compressed, GL_TEXTURE_2D, 0, 4, 0, 0, plain, GL_TEXTURE_2D, 0, 1, 0, 0, 2, 4, 1);
    glGetTextureSubImage(plain, 0, 1, 0, 0, 1, 1, 1, GL_RG_INTEGER, GL_UNSIGNED_INT, sizeof read, read);
    assert_memory_equal(read, green_block, sizeof read);
    glCopyImageSubData(plain, GL_TEXTURE_2D, 0, 0, 0, 0, compressed, GL_TEXTURE_2D, 0, 1, 0, 0, 1, 1, 1);
    assert_gl_error(GL_INVALID_VALUE);
    glCopyImageSubData(plain, GL_TEXTURE_2D, 0, 0, 0, 0, new_storage(GL_R8, 1, 1), GL_TEXTURE_2D, 0, 0, 0, 0, 1, 1, 1);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_copy_from_a_renderbuffer_leaves_a_missing_alpha_at_one)
{
    framebuffer_of(GL_RGB8, 0);
    glClearBufferfv(GL_COLOR, 0, (const float[]){1, 0, 1, 0});
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glCopyImageSubData((GLuint)get_integer(GL_RENDERBUFFER_BINDING), GL_RENDERBUFFER, 0, 3, 3, 0,
                       new_storage(GL_RGB8UI, 1, 1), GL_TEXTURE_2D, 0, 0, 0, 0, 1, 1, 1);
    assert_int_equal(look_up("usampler2D", "vec4(texture(s, vec2(0))) / 255.0"), 0xFF00FF01);
}

TEST(after_a_barrier_a_draw_reads_what_the_last_one_wrote)
{
    GLuint texture = new_storage(GL_RGBA8, SIZE, SIZE);
    glClearTexImage(texture, 0, PACKED, NULL);
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    look_up("sampler2D", "texelFetch(s, ivec2(gl_FragCoord.xy), 0) + 16.0 / 255.0");
    for (int i = 0; i < 3; i++) {
        glTextureBarrier();
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    assert_color(9, 9, 0x40404040);
}

TEST(a_buffer_texture_has_three_channels_a_texel)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferData(GL_TEXTURE_BUFFER, 28, (const float[]){1, 0, 0, 0.2F, 0.4F, 0.6F, 0}, GL_STATIC_DRAW);
    bind_new_texture(GL_TEXTURE_BUFFER, 0);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGB32F, buffer);
    assert_int_equal(look_up("samplerBuffer", "texelFetch(s, textureSize(s) - 1)"), 0x336699FF);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGB32I, buffer);
    glClearBufferSubData(GL_TEXTURE_BUFFER, GL_RGB32I, 12, 12, GL_RGB_INTEGER, GL_INT, (const GLint[]){-2, -3, -4});
    assert_int_equal(look_up("isamplerBuffer", "vec4(abs(texelFetch(s, 1))) / 255.0"), 0x02030401);
}

static GLint64 property(GLenum target, GLenum format, GLenum name)
{
    GLint64 value = -1;
    glGetInternalformati64v(target, format, name, 1, &value);
    return value;
}

TEST(properties_depend_on_the_format_and_the_target)
{
    GLint64 side = get_integer(GL_MAX_3D_TEXTURE_SIZE);
    assert_int_equal(property(GL_TEXTURE_3D, GL_RGBA8, GL_MAX_COMBINED_DIMENSIONS), side * side * side);
    assert_int_equal(property(GL_TEXTURE_3D, GL_DEPTH_COMPONENT16, GL_INTERNALFORMAT_SUPPORTED), GL_FALSE);
    assert_int_equal(property(GL_TEXTURE_2D, GL_RGB8UI, GL_VIEW_COMPATIBILITY_CLASS), GL_VIEW_CLASS_24_BITS);
    assert_int_equal(property(GL_TEXTURE_2D, GL_RGB8UI, GL_FILTER), GL_NONE);
    assert_int_equal(property(GL_TEXTURE_2D, GL_COMPRESSED_RGBA_ASTC_8x5_KHR, GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT), 5);
    assert_int_equal(property(GL_RENDERBUFFER, GL_SRGB8_ALPHA8, GL_SRGB_WRITE), GL_FULL_SUPPORT);
    assert_int_equal(property(GL_TEXTURE_2D, GL_RGBA8, GL_SAMPLES), -1);
    assert_int_equal(property(GL_TEXTURE_2D, GL_FOG, GL_MAX_WIDTH), 0);
    assert_int_equal(property(GL_TEXTURE_2D, GL_RGBA8, GL_FOG), -1);
    assert_gl_error(GL_INVALID_ENUM);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(a_stencil_texture_is_given_tested_cleared_and_sampled, .version = 33),
        GL_TEST_WITH(a_clear_reaches_its_box_and_its_faces_alone, .version = 33),
        GL_TEST_WITH(a_box_is_read_from_a_border_and_from_within_blocks, .version = 33),
        GL_TEST_WITH(storage_modes_pick_blocks_also_for_a_list, .version = 33),
        GL_TEST_WITH(a_copy_turns_a_texel_into_a_block_and_back, .version = 33),
        GL_TEST_WITH(a_copy_from_a_renderbuffer_leaves_a_missing_alpha_at_one, .version = 33),
        GL_TEST_WITH(after_a_barrier_a_draw_reads_what_the_last_one_wrote, .version = 33),
        GL_TEST_WITH(a_buffer_texture_has_three_channels_a_texel, .version = 33),
        GL_TEST_WITH(properties_depend_on_the_format_and_the_target, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
