#include "translate/glsl/rules.h"

#include "translate/glsl/types.h"

#include <string.h>

static bool writes_color(const struct variable *variable)
{
    return variable->built_in && variable->written &&
           (strcmp(variable->name, "gl_FragColor") == 0 || strcmp(variable->name, "gl_FragData") == 0);
}

static void check_globals(struct job *job, const struct glsl_unit *unit)
{
    int color_outputs = 0;
    for (uint32_t i = 0; i < unit->global_count; i++) {
        const struct variable *variable = unit->globals[i];
        const struct type *type = variable->type;
        if (variable->storage == STORAGE_ATTRIBUTE && type->kind != TYPE_FLOAT)
            job_fail_at(job, variable->place, "'%s' : an attribute must be made of floats", variable->name);
        if (variable->storage == STORAGE_VARYING && !variable->built_in && type_without_array(type)->kind != TYPE_FLOAT)
            job_fail_at(job, variable->place, "'%s' : a varying must be made of floats", variable->name);
        if (variable->built_in && strcmp(variable->name, "gl_TexCoord") == 0 && type->count > MAX_TEXTURE_COORDS)
            job_fail(job, "'gl_TexCoord' : the index %u is not below gl_MaxTextureCoords", type->count - 1);
        color_outputs += writes_color(variable);
    }
    if (color_outputs > 1)
        job_fail(job, "a shader cannot write both 'gl_FragColor' and 'gl_FragData'");
}

static void check_function(struct job *job, const struct glsl_options *options, const struct glsl_unit *unit,
                           const struct function *function)
{
    if (type_has_sampler(function->result))
        job_fail_at(job, function->place, "'%s' : a function cannot return a sampler", function->name);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const struct variable *parameter = function->variables[i];
        if (!*parameter->name && !options->lenient)
            job_fail_at(job, function->place, "'%s' : parameter %u has no name", function->name, i + 1);
        if (parameter->storage == STORAGE_IN)
            continue;
        if (type_has_sampler(parameter->type))
            job_fail_at(job, function->place, "'%s' : a sampler cannot be an output", parameter->name);
        if (parameter->type->kind == TYPE_ARRAY && unit->dialect->version == 110 && !options->lenient)
            job_fail_at(job, function->place, "'%s' : an array cannot be an output in GLSL 1.10", parameter->name);
    }
}

void check_rules(struct job *job, const struct glsl_options *options, const struct glsl_unit *unit)
{
    check_globals(job, unit);
    for (uint32_t i = 0; i < unit->function_count; i++)
        check_function(job, options, unit, &unit->functions[i]);
}
