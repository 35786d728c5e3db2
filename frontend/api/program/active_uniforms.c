/* A program's active uniforms and uniform blocks (GL 3.3, section 2.11.4). */
#include "frontend/api/context/context.h"
#include "frontend/api/program/answers.h"
#include "frontend/api/program/lookup.h"

#include <string.h>

static const struct glsl_uniform *find_uniform(struct gl_context *ctx, GLuint program, GLuint index, GLsizei capacity)
{
    const struct glsl_program *object = glsl_program_find(ctx, program);
    if (!object || !capacity_is_valid(ctx, capacity) || !index_is_active(ctx, index, active_in(object)->uniform_count))
        return NULL;
    return &active_in(object)->uniforms[index];
}

void gl_get_active_uniform(struct gl_context *ctx, GLuint program, GLuint index, GLsizei bufSize, GLsizei *length,
                           GLint *size, GLenum *type, GLchar *name)
{
    const struct glsl_uniform *uniform = find_uniform(ctx, program, index, bufSize);
    if (!uniform)
        return;
    return_text(uniform->name, name_suffix(uniform->is_array), bufSize, length, name);
    if (size)
        *size = (GLint)uniform->size;
    if (type)
        *type = uniform->type;
}

void gl_get_active_uniform_name(struct gl_context *ctx, GLuint program, GLuint uniformIndex, GLsizei bufSize,
                                GLsizei *length, GLchar *uniformName)
{
    gl_get_active_uniform(ctx, program, uniformIndex, bufSize, length, NULL, NULL, uniformName);
}

/* An array goes by its name with or without "[0]". */
static GLuint uniform_index(const struct glsl_executable *active, const char *name)
{
    for (uint32_t i = 0; name && i < active->uniform_count; i++) {
        const struct glsl_uniform *uniform = &active->uniforms[i];
        size_t length = strlen(uniform->name);
        if (strncmp(name, uniform->name, length) == 0 &&
            (!name[length] || strcmp(name + length, name_suffix(uniform->is_array)) == 0))
            return i;
    }
    return GL_INVALID_INDEX;
}

static const struct glsl_executable *find_for_uniforms(struct gl_context *ctx, GLuint program, GLsizei count)
{
    const struct glsl_program *object = glsl_program_find(ctx, program);
    if (object && count < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the count is negative");
    return object && count >= 0 ? active_in(object) : NULL;
}

void gl_get_uniform_indices(struct gl_context *ctx, GLuint program, GLsizei uniformCount,
                            const GLchar *const *uniformNames, GLuint *uniformIndices)
{
    const struct glsl_executable *active = find_for_uniforms(ctx, program, uniformCount);
    for (GLsizei i = 0; active && uniformNames && uniformIndices && i < uniformCount; i++)
        uniformIndices[i] = uniform_index(active, uniformNames[i]);
}

static GLint uniform_property(const struct glsl_uniform *uniform, GLenum name)
{
    switch (name) {
    case GL_UNIFORM_TYPE:
        return (GLint)uniform->type;
    case GL_UNIFORM_SIZE:
        return (GLint)uniform->size;
    case GL_UNIFORM_NAME_LENGTH:
        return text_size(uniform->name, name_suffix(uniform->is_array));
    case GL_UNIFORM_BLOCK_INDEX:
        return uniform->block;
    case GL_UNIFORM_OFFSET:
        return uniform->offset;
    case GL_UNIFORM_ARRAY_STRIDE:
        return uniform->array_stride;
    case GL_UNIFORM_MATRIX_STRIDE:
        return uniform->matrix_stride;
    default:
        return uniform->row_major;
    }
}

void gl_get_active_uniformsiv(struct gl_context *ctx, GLuint program, GLsizei uniformCount,
                              const GLuint *uniformIndices, GLenum pname, GLint *params)
{
    const struct glsl_executable *active = find_for_uniforms(ctx, program, uniformCount);
    if (!active)
        return;
    for (GLsizei i = 0; uniformIndices && i < uniformCount; i++) {
        if (!index_is_active(ctx, uniformIndices[i], active->uniform_count))
            return;
    }
    if (pname < GL_UNIFORM_TYPE || pname > GL_UNIFORM_IS_ROW_MAJOR) {
        gl_error_enum(ctx, "parameter", pname);
        return;
    }
    for (GLsizei i = 0; uniformIndices && params && i < uniformCount; i++)
        params[i] = uniform_property(&active->uniforms[uniformIndices[i]], pname);
}

/* ---- Blocks ---- */

GLuint gl_get_uniform_block_index(struct gl_context *ctx, GLuint program, const GLchar *uniformBlockName)
{
    const struct glsl_program *object = glsl_program_find(ctx, program);
    if (!object || !uniformBlockName)
        return GL_INVALID_INDEX;
    const struct glsl_executable *active = active_in(object);
    size_t length = strlen(uniformBlockName);
    for (uint32_t i = 0; i < active->block_count; i++) {
        const char *name = active->blocks[i].name;
        if (strncmp(name, uniformBlockName, length) == 0 && (!name[length] || strcmp(name + length, "[0]") == 0))
            return i;
    }
    return GL_INVALID_INDEX;
}

static struct glsl_program *find_with_block(struct gl_context *ctx, GLuint program, GLuint index)
{
    struct glsl_program *object = glsl_program_find(ctx, program);
    return object && index_is_active(ctx, index, active_in(object)->block_count) ? object : NULL;
}

void gl_get_active_uniform_block_name(struct gl_context *ctx, GLuint program, GLuint uniformBlockIndex, GLsizei bufSize,
                                      GLsizei *length, GLchar *uniformBlockName)
{
    const struct glsl_program *object = find_with_block(ctx, program, uniformBlockIndex);
    if (object && capacity_is_valid(ctx, bufSize))
        return_text(active_in(object)->blocks[uniformBlockIndex].name, "", bufSize, length, uniformBlockName);
}

/* Returns -1 for a parameter that there is not. */
static GLint block_property(const struct gl_context *ctx, const struct executable *executable, GLuint index,
                            GLenum name)
{
    const struct glsl_uniform_block *block = &executable->linked->blocks[index];
    switch (name) {
    case GL_UNIFORM_BLOCK_BINDING:
        return executable->block_bindings[index];
    case GL_UNIFORM_BLOCK_DATA_SIZE:
        return (GLint)block->size;
    case GL_UNIFORM_BLOCK_NAME_LENGTH:
        return text_size(block->name, "");
    case GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS:
        return (GLint)block->uniform_count;
    case GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER:
        return block->in_stage[GPU_VERTEX_STAGE] != GLSL_UNUSED;
    case GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER:
        return block->in_stage[GPU_FRAGMENT_STAGE] != GLSL_UNUSED;
    case GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER:
        return ctx->core.api & API_GL ? block->in_stage[GPU_GEOMETRY_STAGE] != GLSL_UNUSED : -1;
    default:
        return -1;
    }
}

void gl_get_active_uniform_blockiv(struct gl_context *ctx, GLuint program, GLuint uniformBlockIndex, GLenum pname,
                                   GLint *params)
{
    const struct glsl_program *object = find_with_block(ctx, program, uniformBlockIndex);
    if (!object)
        return;
    if (pname == GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES) {
        const struct glsl_uniform_block *block = &active_in(object)->blocks[uniformBlockIndex];
        for (uint32_t i = 0; params && i < block->uniform_count; i++)
            params[i] = (GLint)(block->first_uniform + i);
        return;
    }
    GLint value = block_property(ctx, &object->executable, uniformBlockIndex, pname);
    if (value < 0)
        gl_error_enum(ctx, "parameter", pname);
    else if (params)
        *params = value;
}

void gl_uniform_block_binding(struct gl_context *ctx, GLuint program, GLuint uniformBlockIndex,
                              GLuint uniformBlockBinding)
{
    struct glsl_program *object = find_with_block(ctx, program, uniformBlockIndex);
    if (!object)
        return;
    if (uniformBlockBinding >= MAX_UNIFORM_BUFFER_BINDINGS)
        gl_error(ctx, GL_INVALID_VALUE, "binding %u is not below GL_MAX_UNIFORM_BUFFER_BINDINGS", uniformBlockBinding);
    else if (executable_bind_block(&object->executable, uniformBlockIndex, (uint8_t)uniformBlockBinding))
        ctx->core.dirty |= DIRTY_UNIFORM_BUFFERS | (ctx->draw.programs.pipeline ? DIRTY_PROGRAM : 0);
}
