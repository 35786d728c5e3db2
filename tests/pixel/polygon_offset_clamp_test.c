/* ARB_polygon_offset_clamp, which only a device that can clamp offers. */
#include "tests/support/fixture.h"

#include <math.h>
#include <string.h>

static void set_offset(GLfloat units, GLfloat clamp)
{
    ((PFNGLPOLYGONOFFSETCLAMPPROC)eglGetProcAddress("glPolygonOffsetClamp"))(0, units, clamp);
}

static bool draws_at(float depth)
{
    glClear(GL_DEPTH_BUFFER_BIT);
    draw_rectangle(4.25F, 4.25F, 16, 16, 0.5F);
    return fabsf(read_depth(4, 8) - depth) < 0.001F;
}

TEST(the_offset_is_clamped_on_the_side_of_the_clamp)
{
    if (!strstr((const char *)glGetString(GL_EXTENSIONS), "GL_ARB_polygon_offset_clamp")) {
        set_offset(1, 1);
        assert_gl_error(GL_INVALID_OPERATION);
        return;
    }
    const GLfloat quarter = 0x1p21F; /* of the depth range, in units of two steps */
    use_pixel_coordinates();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glEnable(GL_POLYGON_OFFSET_LINE);
    glLineWidth(3);
    for (GLenum mode = GL_LINE; mode <= GL_FILL; mode++) {
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        set_offset(quarter, 0.0625F);
        assert_true(draws_at(0.5625F));
        set_offset(-quarter, -0.03125F);
        assert_true(draws_at(0.46875F));
        set_offset(0, 0.0625F);
        assert_true(draws_at(0.5F));
    }
    GLfloat clamp = 0;
    glGetFloatv(GL_POLYGON_OFFSET_CLAMP, &clamp);
    assert_true(clamp == 0.0625F);
    glPolygonOffset(0, 0);
    glGetFloatv(GL_POLYGON_OFFSET_CLAMP, &clamp);
    assert_true(clamp == 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {GL_TEST_WITH(the_offset_is_clamped_on_the_side_of_the_clamp, .version = 33)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
