/* Which names GL_EXTENSIONS keeps when it has too little room. */
#include "frontend/core/extensions.h"
#include "tests/support/unit.h"

#include <string.h>

static const enum gl_api old_api = API_GL | API_COMPAT;
static const enum gl_api new_api = API_GL | API_COMPAT | API_COMPAT30 | API_GL30 | API_GL31 | API_GL32 | API_GL33;

TEST(a_string_that_is_too_long_loses_the_newest_names_of_version_3)
{
    static char old_text[SHORT_EXTENSION_STRING_SIZE], text[EXTENSION_STRING_SIZE];
    extensions_list(old_api, old_text, sizeof old_text);
    size_t size = strlen(old_text) + sizeof "GL_NV_primitive_restart GL_ARB_color_buffer_float ";
    extensions_list(new_api, text, size);
    assert_int_equal(strlen(text), size - 1);
    assert_non_null(strstr(text, "GL_NV_primitive_restart "));
    assert_non_null(strstr(text, "GL_KHR_debug "));
    assert_null(strstr(text, "GL_ARB_timer_query "));

    extensions_list(new_api, text, sizeof text);
    for (size_t i = 0; i < extensions_count(new_api); i++)
        assert_non_null(strstr(text, extensions_name(new_api, i)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_string_that_is_too_long_loses_the_newest_names_of_version_3),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
