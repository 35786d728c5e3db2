#include "translate/glsl/wrap.h"

#include "generated/shaders.h"
#include "translate/glsl/glslang/glslang.h"

void wrap_and_assemble(struct job *job, enum gpu_stage stage, const char *const *texts, size_t count,
                       struct shader_stage *code)
{
    bool is_vertex = stage == GPU_VERTEX_STAGE;
    LIST(const char *) whole = {0};
    LIST_APPEND(job, &whole, glsl_switches);
    LIST_APPEND(job, &whole, glsl_shared);
    LIST_APPEND(job, &whole, is_vertex ? glsl_vertex_prologue : glsl_fragment_prologue);
    if (code->sampler_count > 0)
        LIST_APPEND(job, &whole, glsl_sampling);
    for (size_t i = 0; i < count; i++)
        LIST_APPEND(job, &whole, texts[i]);
    if (is_vertex)
        LIST_APPEND(job, &whole, glsl_expansion);
    LIST_APPEND(job, &whole, is_vertex ? glsl_vertex_main : glsl_fragment_main);
    if (!glslang_assemble(job, stage, whole.items, whole.count, code))
        job_abandon(job);
}
