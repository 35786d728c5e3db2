/* The wrap modes that mirror once. */
#include "tests/support/lookups.h"

/* Red and green side by side, with a blue border. */
static void use_pair(GLenum filter, GLint wrap)
{
    use_new_texture(GL_TEXTURE_2D, filter);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, (const GLuint[]){RED, GREEN});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (const float[]){0, 0, 1, 1});
}

TEST(each_mode_mirrors_at_zero_and_clamps_in_its_own_way)
{
    static const struct {
        GLint wrap;
        uint32_t far_out;
    } modes[] = {
        {GL_MIRROR_CLAMP_TO_EDGE, GREEN}, {GL_MIRROR_CLAMP_EXT, 0x008080FF}, {GL_MIRROR_CLAMP_TO_BORDER_EXT, BLUE}};
    for (size_t i = 0; i < 3; i++) {
        use_pair(GL_LINEAR, modes[i].wrap);
        const float places[] = {-1.8F, -0.75F, 0, 0.25F, 2.3F};
        const uint32_t colors[] = {modes[i].far_out, GREEN, RED, RED, modes[i].far_out};
        for (size_t at = 0; at < 5; at++) {
            draw_texel(places[at], 0.5F, 0);
            assert_color_near(9, 9, colors[at], 2);
        }
    }
}

TEST(an_offset_is_added_before_the_mirror)
{
    use_pair(GL_NEAREST, GL_MIRROR_CLAMP_TO_EDGE);
    assert_int_equal(look_up("sampler2D", "textureOffset(s, vec2(-0.75, 0.5), ivec2(1, 0))"), RED);
}

TEST(a_rectangle_texture_does_not_mirror)
{
    glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_MIRROR_CLAMP_TO_EDGE);
    assert_gl_error(GL_INVALID_ENUM);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(each_mode_mirrors_at_zero_and_clamps_in_its_own_way),
        GL_TEST_WITH(an_offset_is_added_before_the_mirror, .version = 33),
        GL_TEST(a_rectangle_texture_does_not_mirror),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
