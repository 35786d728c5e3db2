/* Which names GL_EXTENSIONS keeps when it has too little room. */
#include "frontend/core/extensions.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <string.h>

enum { ROOM = 4096, LATER_COUNT = 200 };

static const enum gl_api every_desktop_bit = (enum gl_api) ~(API_ES1 | API_ES2 | API_ES3 | API_CORE);

static const struct extension offered[] = {
#define EXTENSION(name, apis, year) {#name, apis, year},
#include "frontend/core/offer.def"
};

/* What commercial games look for beyond the versions, whether it is offered or not. */
static const struct extension of_games[] = {
    {"GL_3DFX_texture_compression_FXT1", API_GL, 1999},
    {"GL_APPLE_vertex_array_object", API_GL, 2002},
    {"GL_ATI_fragment_shader", API_GL, 2001},
    {"GL_ATI_texture_compression_3dc", API_GL, 2004},
    {"GL_ATI_texture_float", API_GL, 2002},
    {"GL_ATI_texture_mirror_once", API_GL, 2000},
    {"GL_EXT_depth_bounds_test", API_GL, 2002},
    {"GL_EXT_direct_state_access", API_GL, 2010},
    {"GL_EXT_framebuffer_multisample_blit_scaled", API_GL, 2011},
    {"GL_EXT_texture_compression_latc", API_GL, 2006},
    {"GL_EXT_texture_mirror_clamp", API_GL, 2004},
    {"GL_IBM_texture_mirrored_repeat", API_GL, 1998},
    {"GL_NV_copy_depth_to_color", API_GL, 2001},
    {"GL_NV_fence", API_GL, 2000},
    {"GL_NV_light_max_exponent", API_GL, 1999},
    {"GL_NV_occlusion_query", API_GL, 2001},
    {"GL_NV_register_combiners", API_GL, 1999},
    {"GL_NV_register_combiners2", API_GL, 2001},
    {"GL_NVX_gpu_memory_info", API_GL, 2009},
    {"GL_S3_s3tc", API_GL, 1999},
};

static const char *const sought[] = {
#define SOUGHT(name) #name,
#include "frontend/core/sought_extensions.def"
};

static bool has(const char *text, const char *name)
{
    char word[96];
    snprintf(word, sizeof word, "%s ", name);
    return strstr(text, word);
}

static void assert_has(const char *text, const char *name)
{
    if (!has(text, name))
        fail_msg("%s has lost its place", name);
}

static bool is_offered(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(offered); i++) {
        if (strcmp(offered[i].name, name) == 0)
            return true;
    }
    return false;
}

/* The table of a later Scoria: the games' names, and more new ones than OpenGL 4.6 has, which come first. */
static const char *crowded_string(void)
{
    static char names[LATER_COUNT][48], text[SHORT_EXTENSION_STRING_SIZE];
    static struct extension rows[LATER_COUNT + COUNT_OF(offered) + COUNT_OF(of_games)];
    size_t count = 0;
    for (; count < LATER_COUNT; count++) {
        snprintf(names[count], sizeof names[0], "GL_ARB_one_of_the_later_ones_%zu", count);
        rows[count] = (struct extension){names[count], API_GL, 2006};
    }
    for (size_t i = 0; i < COUNT_OF(offered); i++)
        rows[count++] = offered[i];
    for (size_t i = 0; i < COUNT_OF(of_games); i++) {
        if (!is_offered(of_games[i].name))
            rows[count++] = of_games[i];
    }
    extensions_join(rows, count, every_desktop_bit, text, sizeof text);
    return text;
}

TEST(a_game_can_print_a_crowded_string_into_4096_bytes)
{
    assert_in_range(snprintf(NULL, 0, "GL_EXTENSIONS: %s\n", crowded_string()), ROOM - 200, ROOM - 1);
}

TEST(a_crowded_string_keeps_what_games_look_for)
{
    const char *text = crowded_string();
    for (size_t i = 0; i < COUNT_OF(of_games); i++)
        assert_has(text, of_games[i].name);
    for (size_t i = 0; i < COUNT_OF(sought); i++) {
        if (is_offered(sought[i]))
            assert_has(text, sought[i]);
    }
}

TEST(a_crowded_string_keeps_what_was_released)
{
    const char *text = crowded_string();
    FILE *file = fopen(RELEASED_EXTENSIONS, "r");
    assert_non_null(file);
    int count = 0;
    for (char line[256]; fgets(line, sizeof line, file);) {
        if (strstr(line, " gl ") || strstr(line, " gl\n")) {
            assert_has(text, strtok(line, " "));
            count++;
        }
    }
    fclose(file);
    assert_true(count > 100);
}

TEST(room_goes_to_the_old_then_the_sought_then_the_earliest)
{
    const struct extension rows[] = {{"GL_first", API_GL, 2006},
                                     {"GL_other", API_GL, 2007},
                                     {"GL_ARB_sync", API_GL, 2009},
                                     {"GL_es", API_ES2, 1995},
                                     {"GL_old", API_GL, 2005}};
    const char *const expected[] = {"", "GL_old ", "GL_ARB_sync GL_old ", "GL_first GL_ARB_sync GL_old ",
                                    "GL_first GL_other GL_ARB_sync GL_old "};
    size_t fitting = 0;
    for (size_t size = 1; size < 48; size++) {
        char text[48];
        fitting += fitting + 1 < COUNT_OF(expected) && strlen(expected[fitting + 1]) < size;
        extensions_join(rows, COUNT_OF(rows), API_GL, text, size);
        assert_string_equal(text, expected[fitting]);
    }
}

TEST(the_long_string_has_every_name)
{
    static char text[EXTENSION_STRING_SIZE];
    extensions_list(every_desktop_bit, text, sizeof text);
    for (size_t i = 0; i < extensions_count(every_desktop_bit); i++)
        assert_has(text, extensions_name(every_desktop_bit, i));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_can_print_a_crowded_string_into_4096_bytes),
        cmocka_unit_test(a_crowded_string_keeps_what_games_look_for),
        cmocka_unit_test(a_crowded_string_keeps_what_was_released),
        cmocka_unit_test(room_goes_to_the_old_then_the_sought_then_the_earliest),
        cmocka_unit_test(the_long_string_has_every_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
