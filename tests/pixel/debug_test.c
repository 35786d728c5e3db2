/* KHR_debug: the callback, the log, filters, groups and labels. */
#include "tests/support/fixture.h"

#include <stdio.h>
#include <string.h>

enum { TEXT_SIZE = 256 };

static void insert(GLuint id, GLenum severity)
{
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, 3, "onetwo");
}

/* 0 for an empty log. */
static GLuint take_logged_id(void)
{
    GLuint id = 0;
    glGetDebugMessageLog(1, 0, NULL, NULL, &id, NULL, NULL, NULL);
    return id;
}

static void keep_error_text(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text,
                            const void *user)
{
    assert_true(source == GL_DEBUG_SOURCE_API && type == GL_DEBUG_TYPE_ERROR && severity == GL_DEBUG_SEVERITY_HIGH);
    assert_int_equal(id, GL_INVALID_ENUM);
    assert_int_equal(length, strlen(text));
    snprintf((char *)user, TEXT_SIZE, "%s", text);
}

TEST(an_error_reaches_the_callback_with_its_call_and_cause)
{
    char text[TEXT_SIZE] = "";
    glDebugMessageCallback(keep_error_text, text);
    glDepthFunc(GL_KEEP);
    assert_gl_error(GL_INVALID_ENUM);
    assert_non_null(strstr(text, "glDepthFunc"));
    assert_non_null(strstr(text, "GL_KEEP"));
    assert_int_equal(get_integer(GL_DEBUG_LOGGED_MESSAGES), 0);
}

TEST(output_starts_disabled_outside_a_debug_context)
{
    assert_false(glIsEnabled(GL_DEBUG_OUTPUT));
    insert(1, GL_DEBUG_SEVERITY_HIGH);
    glEnable(GL_DEBUG_OUTPUT);
    insert(2, GL_DEBUG_SEVERITY_HIGH);
    assert_int_equal(take_logged_id(), 2);
}

TEST(the_log_keeps_the_oldest_messages_and_gives_those_that_fit)
{
    GLint capacity = get_integer(GL_MAX_DEBUG_LOGGED_MESSAGES);
    for (GLint id = 1; id <= capacity + 5; id++)
        insert(id, GL_DEBUG_SEVERITY_MEDIUM);
    assert_int_equal(get_integer(GL_DEBUG_LOGGED_MESSAGES), capacity);
    assert_int_equal(get_integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH), 4);
    char text[10];
    GLsizei lengths[5];
    assert_int_equal(glGetDebugMessageLog(5, sizeof text, NULL, NULL, NULL, NULL, lengths, text), 2);
    assert_memory_equal(text, "one\0one", 8);
    assert_int_equal(lengths[1], 4);
    assert_int_equal(take_logged_id(), 3);
}

TEST(the_last_matching_control_decides_until_its_group_ends)
{
    insert(1, GL_DEBUG_SEVERITY_LOW);
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 9, -1, "group");
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    glDebugMessageControl(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, GL_DONT_CARE, 1, (GLuint[]){3}, GL_TRUE);
    insert(2, GL_DEBUG_SEVERITY_HIGH);
    insert(3, GL_DEBUG_SEVERITY_LOW);
    glPopDebugGroup();
    insert(4, GL_DEBUG_SEVERITY_HIGH);
    const GLuint expected[] = {9, 3, 9, 4, 0};
    for (size_t i = 0; i < sizeof expected / sizeof *expected; i++)
        assert_int_equal(take_logged_id(), expected[i]);
    glPopDebugGroup();
    assert_gl_error(GL_STACK_UNDERFLOW);
}

TEST(each_kind_of_object_keeps_a_label)
{
    glBindTexture(GL_TEXTURE_2D, 1);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glNewList(1, GL_COMPILE);
    glEndList();
    const GLenum kinds[] = {GL_TEXTURE, GL_BUFFER, GL_DISPLAY_LIST};
    char label[8];
    GLsizei length;
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        glObjectLabel(kinds[i], 1, -1, "floor tiles");
        glGetObjectLabel(kinds[i], 1, 6, &length, label);
        assert_string_equal(label, "floor");
        assert_int_equal(length, 5);
        glObjectLabel(kinds[i], 2, -1, "nothing");
        assert_gl_error(GL_INVALID_VALUE);
    }
    GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glObjectPtrLabel(sync, 3, "frame");
    glGetObjectPtrLabel(sync, sizeof label, NULL, label);
    assert_string_equal(label, "fra");
    glObjectPtrLabel(label, -1, "not a sync");
    assert_gl_error(GL_INVALID_VALUE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(an_error_reaches_the_callback_with_its_call_and_cause, .debug = true),
        GL_TEST(output_starts_disabled_outside_a_debug_context),
        GL_TEST_WITH(the_log_keeps_the_oldest_messages_and_gives_those_that_fit, .debug = true),
        GL_TEST_WITH(the_last_matching_control_decides_until_its_group_ends, .debug = true),
        GL_TEST(each_kind_of_object_keeps_a_label),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
