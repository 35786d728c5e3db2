#include "translate/glsl/compile.h"

#include "translate/glsl/glslang/glslang.h"
#include "translate/glsl/rules.h"
#include "translate/glsl/source/built_ins.h"
#include "translate/glsl/source/complexity.h"

struct glsl_unit *compile_unit(struct job *job, const struct glsl_options *options, enum gpu_stage stage,
                               const char *source, size_t length)
{
    struct preprocessed shader = preprocess(job, options, source, length);
    complexity_check(job, &shader.tokens);
    const char *built_ins = built_ins_declare(job, options, stage, &shader);
    struct respelled text = respell(job, &shader);

    struct glsl_unit *unit = job_keep(job, 1, sizeof *unit);
    *unit = (struct glsl_unit){.stage = stage, .dialect = shader.dialect, .all_invariant = shader.all_invariant};
    if (!glslang_parse(job, options->lenient, built_ins, &text, unit))
        job_abandon(job);
    check_rules(job, options, unit);
    return unit;
}
