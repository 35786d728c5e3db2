/* Giving a shader its source, and compiling it. */
#include "frontend/objects/program/shader.h"
#include "frontend/api/context/context.h"
#include "frontend/api/program/lookup.h"

#include <stdlib.h>
#include <string.h>

/* Some programs count the terminating zero in the length. */
static size_t piece_length(const GLchar *const *strings, const GLint *lengths, GLsizei index)
{
    return lengths && lengths[index] >= 0 ? strnlen(strings[index], (size_t)lengths[index]) : strlen(strings[index]);
}

void gl_shader_source(struct gl_context *ctx, GLuint shader, GLsizei count, const GLchar *const *string,
                      const GLint *length)
{
    struct glsl_shader *object = glsl_shader_find(ctx, shader);
    if (!object)
        return;
    if (count < 0 || (count > 0 && !string)) {
        gl_error(ctx, GL_INVALID_VALUE, "the count is negative, or the array of strings is null");
        return;
    }
    uint64_t total = 0;
    for (GLsizei i = 0; i < count; i++) {
        if (!string[i]) {
            gl_error(ctx, GL_INVALID_OPERATION, "string %d is null", i);
            return;
        }
        total += piece_length(string, length, i);
    }
    char *source = total < INT32_MAX ? malloc((size_t)total + 1) : NULL;
    if (!source) {
        gl_error_out_of_memory(ctx);
        return;
    }
    char *end = source;
    for (GLsizei i = 0; i < count; i++)
        end = mempcpy(end, string[i], piece_length(string, length, i));
    *end = '\0';
    glsl_shader_set_source(object, source, (size_t)total);
}

void gl_compile_shader(struct gl_context *ctx, GLuint shader)
{
    struct glsl_shader *object = glsl_shader_find(ctx, shader);
    if (object)
        glsl_shader_compile(&ctx->core, object);
}

void gl_max_shader_compiler_threads_khr(struct gl_context *ctx, GLuint count)
{
    ctx->draw.programs.compiler_threads = count;
}

void gl_release_shader_compiler(struct gl_context *ctx)
{
    /* A hint. The compiler stays, because compiled shaders live in its memory. */
    (void)ctx;
}

void gl_shader_binary(struct gl_context *ctx, GLsizei count, const GLuint *shaders, GLenum binaryFormat,
                      const void *binary, GLsizei length)
{
    (void)shaders;
    (void)binary;
    if (count < 0 || length < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the count or the length is negative");
    else
        gl_error_enum(ctx, "binary format", binaryFormat); /* GL_NUM_SHADER_BINARY_FORMATS is 0 */
}

/* Every precision is 32 bits. */
void gl_get_shader_precision_format(struct gl_context *ctx, GLenum shadertype, GLenum precisiontype, GLint *range,
                                    GLint *precision)
{
    if (shadertype != GL_VERTEX_SHADER && shadertype != GL_FRAGMENT_SHADER) {
        gl_error_enum(ctx, "shader type", shadertype);
        return;
    }
    if (precisiontype < GL_LOW_FLOAT || precisiontype > GL_HIGH_INT) {
        gl_error_enum(ctx, "precision type", precisiontype);
        return;
    }
    bool is_float = precisiontype <= GL_HIGH_FLOAT;
    if (range) {
        range[0] = is_float ? 127 : 31;
        range[1] = is_float ? 127 : 30;
    }
    if (precision)
        *precision = is_float ? 23 : 0;
}
