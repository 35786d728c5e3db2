/* One way to ask about all that is active in a program (ARB_program_interface_query). An interface is a list, such as
 * that of the uniforms, and a resource is an entry in it. */
#include "frontend/api/context/context.h"
#include "frontend/api/program/answers.h"
#include "frontend/api/program/lookup.h"

#include <string.h>

enum interface {
    UNIFORMS = 1 << 0,
    BLOCKS = 1 << 1,
    INPUTS = 1 << 2,
    OUTPUTS = 1 << 3,
    CAPTURED = 1 << 4,

    LOCATED = UNIFORMS | INPUTS | OUTPUTS,
    TYPED = LOCATED | CAPTURED,
    IN_STAGES = LOCATED | BLOCKS,
    NAMED = TYPED | BLOCKS,
};

struct resource_list {
    const struct glsl_program *program; /* NULL after an error */
    enum interface interface;
    uint32_t count;
    const struct glsl_variable *variables; /* unless they are uniforms or blocks */
};

/* Each number is a property, and has a meaning only in the interfaces that have that property. */
struct resource {
    const char *name, *suffix;
    GLint name_length, type, size, location, index, stages;
    GLint block, offset, array_stride, matrix_stride, row_major;
    GLint binding, data_size, first_member, member_count;
};

struct property {
    GLenum name;
    enum gl_api apis;
    enum interface interfaces;
    uint32_t offset; /* in struct resource */
    uint32_t bit;    /* if not 0, the property is whether the member has it */
};

#define AT(member) .offset = offsetof(struct resource, member)

static const struct property properties[] = {
    {GL_NAME_LENGTH, API_ALL, NAMED, AT(name_length)},
    {GL_TYPE, API_ALL, TYPED, AT(type)},
    {GL_ARRAY_SIZE, API_ALL, TYPED, AT(size)},
    {GL_LOCATION, API_ALL, LOCATED, AT(location)},
    {GL_LOCATION_INDEX, API_GL33, OUTPUTS, AT(index)},
    {GL_BLOCK_INDEX, API_ALL, UNIFORMS, AT(block)},
    {GL_OFFSET, API_ALL, UNIFORMS, AT(offset)},
    {GL_ARRAY_STRIDE, API_ALL, UNIFORMS, AT(array_stride)},
    {GL_MATRIX_STRIDE, API_ALL, UNIFORMS, AT(matrix_stride)},
    {GL_IS_ROW_MAJOR, API_ALL, UNIFORMS, AT(row_major)},
    {GL_BUFFER_BINDING, API_ALL, BLOCKS, AT(binding)},
    {GL_BUFFER_DATA_SIZE, API_ALL, BLOCKS, AT(data_size)},
    {GL_NUM_ACTIVE_VARIABLES, API_ALL, BLOCKS, AT(member_count)},
    {GL_ACTIVE_VARIABLES, API_ALL, BLOCKS, AT(first_member)},
    {GL_REFERENCED_BY_VERTEX_SHADER, API_ALL, IN_STAGES, AT(stages), 1U << GPU_VERTEX_STAGE},
    {GL_REFERENCED_BY_GEOMETRY_SHADER, API_GL32, IN_STAGES, AT(stages), 1U << GPU_GEOMETRY_STAGE},
    {GL_REFERENCED_BY_FRAGMENT_SHADER, API_ALL, IN_STAGES, AT(stages), 1U << GPU_FRAGMENT_STAGE},
};

/* ---- Lists and their entries ---- */

static struct resource_list list_named(const struct glsl_program *program, GLenum name)
{
    const struct glsl_executable *active = active_in(program);
    switch (name) {
    case GL_UNIFORM:
        return (struct resource_list){program, UNIFORMS, active->uniform_count, NULL};
    case GL_UNIFORM_BLOCK:
        return (struct resource_list){program, BLOCKS, active->block_count, NULL};
    case GL_PROGRAM_INPUT:
        return (struct resource_list){program, INPUTS, active->first_input_count, active->first_inputs};
    case GL_PROGRAM_OUTPUT:
        return (struct resource_list){program, OUTPUTS, active->last_output_count, active->last_outputs};
    case GL_TRANSFORM_FEEDBACK_VARYING:
        return (struct resource_list){program, CAPTURED, active->feedback.varying_count, active->feedback.varyings};
    default:
        return (struct resource_list){0};
    }
}

/* `program` is NULL after an error, and so is the result's. */
static struct resource_list find_list(struct gl_context *ctx, const struct glsl_program *program, GLenum name,
                                      enum interface allowed)
{
    if (!program)
        return (struct resource_list){0};
    struct resource_list list = list_named(program, name);
    if (list.interface & allowed)
        return list;
    gl_error_enum(ctx, "interface", name);
    return (struct resource_list){0};
}

static struct resource describe_uniform(const struct glsl_uniform *uniform)
{
    return (struct resource){
        .name = uniform->name,
        .suffix = name_suffix(uniform->is_array),
        .type = (GLint)uniform->type,
        .size = (GLint)uniform->size,
        .location = uniform->location,
        .stages = uniform->stages,
        .block = uniform->block,
        .offset = uniform->offset,
        .array_stride = uniform->array_stride,
        .matrix_stride = uniform->matrix_stride,
        .row_major = uniform->row_major,
    };
}

static struct resource describe_block(const struct executable *executable, uint32_t index)
{
    const struct glsl_uniform_block *block = &executable->linked->blocks[index];
    struct resource resource = {
        .name = block->name,
        .suffix = "",
        .binding = executable->block_bindings[index],
        .data_size = (GLint)block->size,
        .first_member = (GLint)block->first_uniform,
        .member_count = (GLint)block->uniform_count,
    };
    for (int stage = 0; stage < GPU_STAGE_COUNT; stage++)
        resource.stages |= (block->in_stage[stage] != GLSL_UNUSED) << stage;
    return resource;
}

/* The program's first stage for its inputs, and otherwise its last. */
static enum gpu_stage stage_of(const struct resource_list *list)
{
    enum gpu_stage end = list->interface == INPUTS ? GPU_VERTEX_STAGE : GPU_FRAGMENT_STAGE;
    enum gpu_stage other_end = list->interface == INPUTS ? GPU_FRAGMENT_STAGE : GPU_VERTEX_STAGE;
    const struct program_stage *stages = list->program->executable.stages;
    return stages[end].code ? end : stages[GPU_GEOMETRY_STAGE].code ? GPU_GEOMETRY_STAGE : other_end;
}

/* A captured varying keeps the name that the program asked for. */
static struct resource describe_variable(const struct resource_list *list, const struct glsl_variable *variable)
{
    enum gpu_stage stage = stage_of(list);
    return (struct resource){
        .name = variable->name,
        .suffix = name_suffix(variable->is_array && list->interface != CAPTURED),
        .type = (GLint)variable->type,
        .size = (GLint)variable->size,
        .location = variable->location,
        .index = stage == GPU_FRAGMENT_STAGE && variable->location != GLSL_UNUSED ? variable->index : -1,
        .stages = 1 << stage,
    };
}

static struct resource resource_at(const struct resource_list *list, uint32_t index)
{
    const struct executable *executable = &list->program->executable;
    struct resource resource = list->interface == UNIFORMS ? describe_uniform(&executable->linked->uniforms[index])
                               : list->interface == BLOCKS ? describe_block(executable, index)
                                                           : describe_variable(list, &list->variables[index]);
    resource.name_length = text_size(resource.name, resource.suffix);
    return resource;
}

/* ---- The calls ---- */

static GLint largest(const struct resource_list *list, bool of_names)
{
    GLint most = 0;
    for (uint32_t i = 0; i < list->count; i++) {
        struct resource resource = resource_at(list, i);
        GLint value = of_names ? resource.name_length : resource.member_count;
        most = value > most ? value : most;
    }
    return most;
}

void gl_get_program_interfaceiv(struct gl_context *ctx, GLuint program, GLenum programInterface, GLenum pname,
                                GLint *params)
{
    struct resource_list list = find_list(ctx, glsl_program_find(ctx, program), programInterface, NAMED);
    if (!list.program)
        return;
    if (pname < GL_ACTIVE_RESOURCES || pname > GL_MAX_NUM_COMPATIBLE_SUBROUTINES)
        gl_error_enum(ctx, "parameter", pname);
    else if (pname == GL_MAX_NUM_COMPATIBLE_SUBROUTINES ||
             (pname == GL_MAX_NUM_ACTIVE_VARIABLES && list.interface != BLOCKS))
        gl_error(ctx, GL_INVALID_OPERATION, "this interface has no %s", gl_enum_name(pname));
    else if (params)
        *params = pname == GL_ACTIVE_RESOURCES ? (GLint)list.count : largest(&list, pname == GL_MAX_NAME_LENGTH);
}

/* A "[0]" at the end of a resource's name may be left out. */
static bool has_name(struct resource resource, const char *name)
{
    size_t common = 0;
    while (name[common] && name[common] == resource.name[common])
        common++;
    if (resource.name[common])
        return !name[common] && !*resource.suffix && strcmp(resource.name + common, "[0]") == 0;
    return !name[common] || strcmp(name + common, resource.suffix) == 0;
}

GLuint gl_get_program_resource_index(struct gl_context *ctx, GLuint program, GLenum programInterface,
                                     const GLchar *name)
{
    struct resource_list list = find_list(ctx, glsl_program_find(ctx, program), programInterface, NAMED);
    for (uint32_t i = 0; name && i < list.count; i++) {
        if (has_name(resource_at(&list, i), name))
            return i;
    }
    return GL_INVALID_INDEX;
}

void gl_get_program_resource_name(struct gl_context *ctx, GLuint program, GLenum programInterface, GLuint index,
                                  GLsizei bufSize, GLsizei *length, GLchar *name)
{
    struct resource_list list = find_list(ctx, glsl_program_find(ctx, program), programInterface, NAMED);
    if (!list.program || !index_is_active(ctx, index, list.count) || !capacity_is_valid(ctx, bufSize))
        return;
    struct resource resource = resource_at(&list, index);
    return_text(resource.name, resource.suffix, bufSize, length, name);
}

/* Returns NULL after an error. */
static const struct property *find_property(struct gl_context *ctx, enum interface interface, GLenum name)
{
    for (const struct property *property = properties; property < properties + COUNT_OF(properties); property++) {
        if (property->name != name || !(property->apis & ctx->core.api))
            continue;
        if (property->interfaces & interface)
            return property;
        gl_error(ctx, GL_INVALID_OPERATION, "the resources of this interface have no %s", gl_enum_name(name));
        return NULL;
    }
    gl_error_enum(ctx, "property", name);
    return NULL;
}

static GLint value_of(const struct resource *resource, const struct property *property)
{
    GLint value = *(const GLint *)((const char *)resource + property->offset);
    return property->bit ? ((GLuint)value & property->bit) != 0 : value;
}

void gl_get_program_resourceiv(struct gl_context *ctx, GLuint program, GLenum programInterface, GLuint index,
                               GLsizei propCount, const GLenum *props, GLsizei count, GLsizei *length, GLint *params)
{
    struct resource_list list = find_list(ctx, glsl_program_find(ctx, program), programInterface, NAMED);
    if (!list.program || !index_is_active(ctx, index, list.count) || !capacity_is_valid(ctx, count))
        return;
    if (propCount <= 0 || !props) {
        gl_error(ctx, GL_INVALID_VALUE, "no property is asked for");
        return;
    }
    for (GLsizei i = 0; i < propCount; i++) {
        if (!find_property(ctx, list.interface, props[i]))
            return;
    }
    struct resource resource = resource_at(&list, index);
    GLsizei written = 0;
    for (GLsizei i = 0; params && i < propCount; i++) {
        GLint first = value_of(&resource, find_property(ctx, list.interface, props[i]));
        /* A block's members follow one another among the uniforms. */
        GLint values = props[i] == GL_ACTIVE_VARIABLES ? resource.member_count : 1;
        for (GLint n = 0; n < values && written < count; n++)
            params[written++] = first + n;
    }
    if (length)
        *length = written;
}

GLint gl_get_program_resource_location(struct gl_context *ctx, GLuint program, GLenum programInterface,
                                       const GLchar *name)
{
    struct resource_list list = find_list(ctx, glsl_linked_program_find(ctx, program), programInterface, LOCATED);
    if (list.interface == UNIFORMS)
        return gl_get_uniform_location(ctx, program, name);
    return find_variable(list.variables, list.count, name).location;
}

GLint gl_get_program_resource_location_index(struct gl_context *ctx, GLuint program, GLenum programInterface,
                                             const GLchar *name)
{
    struct resource_list list = find_list(ctx, glsl_linked_program_find(ctx, program), programInterface, OUTPUTS);
    return list.program ? gl_get_frag_data_index(ctx, program, name) : -1;
}
