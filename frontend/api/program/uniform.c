/* Setting and reading uniforms (GL 2.1, section 2.15.3). */
#include "frontend/api/context/context.h"
#include "frontend/api/program/lookup.h"
#include "frontend/objects/program/uniforms.h"

static void refuse_shape(struct gl_context *ctx, const struct uniform_location *found, GLint location)
{
    if (found->columns)
        gl_error(ctx, GL_INVALID_OPERATION, "the uniform at location %d has another size", location);
    else if (!found->is_claimed)
        gl_error(ctx, GL_INVALID_OPERATION, "the program has no location %d", location);
}

/* Returns NULL, after an error unless the location is -1 or only claimed, when there is nothing to set. */
static inline const struct uniform_location *location_to_set(struct gl_context *ctx, const struct glsl_program *program,
                                                             GLint location, unsigned columns, unsigned rows,
                                                             GLsizei count)
{
    if (!program) {
        gl_error(ctx, GL_INVALID_OPERATION, "no program is in use");
        return NULL;
    }
    if (count < 0) {
        gl_error(ctx, GL_INVALID_VALUE, "the count is negative");
        return NULL;
    }
    if ((GLuint)location >= program->executable.location_count) {
        if (location != -1)
            gl_error(ctx, GL_INVALID_OPERATION, "the program has no location %d", location);
        return NULL;
    }
    const struct uniform_location *found = &program->executable.locations[location];
    if (found->columns != columns || found->rows != rows) {
        refuse_shape(ctx, found, location);
        return NULL;
    }
    if (count > 1 && !found->is_array) {
        gl_error(ctx, GL_INVALID_OPERATION, "the uniform at location %d is not an array", location);
        return NULL;
    }
    return found;
}

/* Elements past the end of the array are ignored. */
static inline size_t elements_to_set(const struct uniform_location *location, GLsizei count)
{
    return count < location->remaining ? (size_t)count : location->remaining;
}

static void set_samplers(struct gl_context *ctx, struct glsl_program *program, const struct uniform_location *location,
                         size_t count, const GLint *units)
{
    for (size_t i = 0; i < count; i++) {
        if (units[i] < 0 || units[i] >= MAX_TEXTURE_UNITS) {
            gl_error(ctx, GL_INVALID_VALUE, "there is no texture unit %d", units[i]);
            return;
        }
    }
    uniform_store_samplers(&ctx->core, &program->executable, location, count, units);
}

static inline enum uniform_kind kind_of_values(enum value_type type)
{
    return type == VALUE_FLOAT ? UNIFORM_FLOAT : type == VALUE_UINT ? UNIFORM_UINT : UNIFORM_INT;
}

static inline __attribute__((always_inline)) void set_vectors(struct gl_context *ctx, struct glsl_program *program,
                                                              GLint location, unsigned components, GLsizei count,
                                                              struct gl_values values)
{
    const struct uniform_location *found = location_to_set(ctx, program, location, 1, components, count);
    if (!found)
        return;
    size_t elements = elements_to_set(found, count);
    if (found->kind == kind_of_values(values.type))
        uniform_store(&ctx->core, found, 0, values.data, elements);
    else if (found->kind == UNIFORM_BOOL)
        uniform_store_booleans(&ctx->core, found, elements, values);
    else if (found->kind == UNIFORM_SAMPLER && values.type == VALUE_INT)
        set_samplers(ctx, program, found, elements, values.data);
    else
        gl_error(ctx, GL_INVALID_OPERATION, "the uniform at location %d has another type", location);
}

static inline __attribute__((always_inline)) void set_matrices(struct gl_context *ctx,
                                                               const struct glsl_program *program, GLint location,
                                                               unsigned columns, unsigned rows, GLboolean transpose,
                                                               GLsizei count, struct gl_values values)
{
    if (transpose && !(ctx->core.api & (API_GL | API_ES3))) {
        gl_error(ctx, GL_INVALID_VALUE, "OpenGL ES 2.0 does not transpose matrices");
        return;
    }
    const struct uniform_location *found = location_to_set(ctx, program, location, columns, rows, count);
    if (!found)
        return;
    if (found->kind != UNIFORM_FLOAT)
        gl_error(ctx, GL_INVALID_OPERATION, "the uniform at location %d has another type", location);
    else if (!transpose)
        uniform_store(&ctx->core, found, 0, values.data, elements_to_set(found, count) * columns);
    else
        uniform_store_transposed(&ctx->core, found, elements_to_set(found, count), values.data);
}

void gl_uniform(struct gl_context *ctx, GLint location, unsigned components, GLsizei count, struct gl_values values)
{
    set_vectors(ctx, ctx->draw.programs.takes_uniforms, location, components, count, values);
}

void gl_uniform_matrix(struct gl_context *ctx, GLint location, unsigned columns, unsigned rows, GLboolean transpose,
                       GLsizei count, struct gl_values values)
{
    set_matrices(ctx, ctx->draw.programs.takes_uniforms, location, columns, rows, transpose, count, values);
}

void gl_program_uniform(struct gl_context *ctx, GLuint program, GLint location, unsigned components, GLsizei count,
                        struct gl_values values)
{
    struct glsl_program *object = glsl_linked_program_find(ctx, program);
    if (object)
        set_vectors(ctx, object, location, components, count, values);
}

void gl_program_uniform_matrix(struct gl_context *ctx, GLuint program, GLint location, unsigned columns, unsigned rows,
                               GLboolean transpose, GLsizei count, struct gl_values values)
{
    struct glsl_program *object = glsl_linked_program_find(ctx, program);
    if (object)
        set_matrices(ctx, object, location, columns, rows, transpose, count, values);
}

static void set_doubles(struct gl_context *ctx, const struct glsl_program *program, GLint location, unsigned columns,
                        unsigned rows, GLboolean transpose, GLsizei count, struct gl_values values)
{
    const struct uniform_location *found = location_to_set(ctx, program, location, columns, rows, count);
    if (found && found->kind == UNIFORM_DOUBLE)
        uniform_store_doubles(&ctx->core, found, elements_to_set(found, count), transpose, values.data);
    else if (found)
        gl_error(ctx, GL_INVALID_OPERATION, "the uniform at location %d has no doubles", location);
}

void gl_uniform_doubles(struct gl_context *ctx, GLint location, unsigned columns, unsigned rows, GLboolean transpose,
                        GLsizei count, struct gl_values values)
{
    set_doubles(ctx, ctx->draw.programs.takes_uniforms, location, columns, rows, transpose, count, values);
}

void gl_program_uniform_doubles(struct gl_context *ctx, GLuint program, GLint location, unsigned columns, unsigned rows,
                                GLboolean transpose, GLsizei count, struct gl_values values)
{
    const struct glsl_program *object = glsl_linked_program_find(ctx, program);
    if (object)
        set_doubles(ctx, object, location, columns, rows, transpose, count, values);
}

void gl_get_uniform(struct gl_context *ctx, GLuint program, GLint location, GLsizei capacity, struct gl_results results)
{
    const struct glsl_program *object = glsl_linked_program_find(ctx, program);
    if (!object)
        return;
    if ((GLuint)location >= object->executable.location_count || !object->executable.locations[location].columns) {
        gl_error(ctx, GL_INVALID_OPERATION, "program %u has no location %d", program, location);
        return;
    }
    const struct uniform_location *found = &object->executable.locations[location];
    if (capacity < (GLsizei)(value_size(results.type) * found->columns * found->rows)) {
        gl_error(ctx, GL_INVALID_OPERATION, "the uniform does not fit in %d bytes", capacity);
        return;
    }
    uniform_read(found, results);
}

GLint gl_get_uniform_location(struct gl_context *ctx, GLuint program, const GLchar *name)
{
    const struct glsl_program *object = glsl_linked_program_find(ctx, program);
    return object && name ? executable_find_location(&object->executable, name) : -1;
}
