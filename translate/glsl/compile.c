#include "translate/glsl/compile.h"

#include "translate/glsl/glslang/glslang.h"
#include "translate/glsl/source/built_ins.h"
#include "translate/glsl/source/complexity.h"

/* The rules about built-in variables that glslang leaves to its linker, or lacks. */
static void check_built_ins(struct job *job, const struct glsl_unit *unit)
{
    bool writes_color = false;
    for (uint32_t i = 0; i < unit->global_count; i++) {
        const struct variable *variable = unit->globals[i];
        if (!variable->built_in)
            continue;
        if (strcmp(variable->name, "gl_TexCoord") == 0 && variable->type->count > MAX_TEXTURE_COORDS)
            job_fail_at(job, variable->place, "'gl_TexCoord' : an index is not below gl_MaxTextureCoords");
        if (variable->written &&
            (strcmp(variable->name, "gl_FragColor") == 0 || strcmp(variable->name, "gl_FragData") == 0)) {
            if (writes_color)
                job_fail_at(job, variable->place, "a shader cannot write both 'gl_FragColor' and 'gl_FragData'");
            writes_color = true;
        }
    }
}

struct glsl_unit *compile_unit(struct job *job, const struct glsl_options *options, enum gpu_stage stage,
                               const char *source, size_t length)
{
    struct preprocessed shader = preprocess(job, options, source, length);
    complexity_check(job, &shader.tokens);
    const char *built_ins = built_ins_declare(job, options, stage, &shader);
    struct respelled text = respell(job, &shader);

    struct glsl_unit *unit = job_keep(job, 1, sizeof *unit);
    *unit = (struct glsl_unit){.stage = stage, .dialect = shader.dialect, .all_invariant = shader.all_invariant};
    int version = options->lenient ? shader.dialect->lenient_version : shader.dialect->version;
    if (!glslang_parse(job, version, built_ins, &text, unit))
        job_abandon(job);
    check_built_ins(job, unit);
    return unit;
}
