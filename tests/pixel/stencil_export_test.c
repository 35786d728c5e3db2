/* ARB_shader_stencil_export. */
#include "tests/support/programs.h"

#include <string.h>

#define EXPORTS(body) \
    "#version 130\n#extension GL_ARB_shader_stencil_export : require\nvoid main() { gl_FragColor = vec4(1);" body "}"

static void skip_unless_offered(void)
{
    if (!strstr((const char *)glGetString(GL_EXTENSIONS), "GL_ARB_shader_stencil_export"))
        skip();
}

TEST(the_shaders_reference_is_masked_and_stored)
{
    skip_unless_offered();
    use_sources(PLAIN_VERTEX_SHADER, EXPORTS("gl_FragStencilRefARB = 0x130 + int(gl_FragCoord.x);"));
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glStencilMask(0x1f);
    shade();
    assert_int_equal(read_stencil(0, 0), 0x10);
    assert_int_equal(read_stencil(5, 0), 0x15);
}

TEST(the_test_compares_with_it_only_if_the_shader_writes_it)
{
    skip_unless_offered();
    glClearStencil(3);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 3, 0xff);
    use_sources(PLAIN_VERTEX_SHADER, EXPORTS("gl_FragStencilRefARB = int(gl_FragCoord.x);"));
    shade();
    assert_color(2, 0, 0);
    assert_color(3, 0, 0xffffffff);
    use_sources(PLAIN_VERTEX_SHADER, EXPORTS(""));
    shade();
    assert_color(2, 0, 0xffffffff);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(the_shaders_reference_is_masked_and_stored, .version = 33),
        GL_TEST_WITH(the_test_compares_with_it_only_if_the_shader_writes_it, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
