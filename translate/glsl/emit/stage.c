/* The order in which a stage is written. */
#include "translate/glsl/emit/emit.h"
#include "translate/glsl/emit/emitter.h"

static void fail_for(const struct emitter *emitter, enum spirv_failure failure)
{
    if (failure == SPIRV_TOO_LARGE)
        job_fail(emitter->job, "the %s shader is over the limit of %d words of SPIR-V, or of 65,532 parts in a value",
                 stage_name(emitter->stage), SPIRV_MOST_WORDS);
    if (failure == SPIRV_OUT_OF_MEMORY)
        job_fail(emitter->job, "the compiler ran out of memory; make the shader smaller");
}

void check_progress(const struct emitter *emitter)
{
    fail_for(emitter, emitter->spirv->failure);
}

static void emit_vertex_function(struct emitter *emitter)
{
    uint32_t nothing = spirv_void_type(emitter->spirv);
    spirv_begin_function(emitter->spirv, emitter->emit_vertex, &nothing, 0);
    copy_outputs(emitter);
    wrapper_call(&emitter->writer, "stage_emit_vertex", NULL, 0);
    spirv_end_function(emitter->spirv, nothing);
}

static void emit_run(struct emitter *emitter)
{
    const struct linked_stage *stage = emitter->stage;
    stage_begin_run(&emitter->writer);
    if (emitter->writer.uniform_block || emitter->reads_blocks)
        wrapper_call(&emitter->writer, "stage_find_unknown_zero", NULL, 0);
    emit_prologue(emitter);
    for (uint32_t i = 0; i < stage->initializers.count; i++) {
        if (stage->initializers.items[i]->live)
            EMIT(emitter, SpvOpFunctionCall, BASIC(VOID), stage->initializers.items[i]->id);
    }
    EMIT(emitter, SpvOpFunctionCall, BASIC(VOID), stage->main->id);
    emit_epilogue(emitter);
    stage_end_run(&emitter->writer);
}

void emit_stage(struct linker *linker, struct linked_stage *stage)
{
    struct emitter emitter = {.job = linker->job, .linker = linker, .stage = stage};
    emitter.spirv = &emitter.writer.spirv;
    stage_writer_start(&emitter.writer, &linker->job->scratch, stage->stage, &stage->result->code);
    check_progress(&emitter);
    declare_globals(&emitter);
    for (uint32_t i = 0; i < stage->live_functions.count; i++)
        stage->live_functions.items[i]->id = spirv_new_id(emitter.spirv);
    for (uint32_t i = 0; i < stage->live_functions.count; i++)
        emit_function(&emitter, stage->live_functions.items[i]);
    if (emitter.emit_vertex)
        emit_vertex_function(&emitter);
    emit_run(&emitter);
    fail_for(&emitter, stage_writer_finish(&emitter.writer, stage->slot_count));
}
