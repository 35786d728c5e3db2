/* Reads the wrapper, and joins it to what has been written. */
#include "translate/codegen/stage_writer.h"

#include "generated/shaders.h"
#include "translate/codegen/stage_resources.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HEADER_WORDS = 5, BOUND_WORD = 3, MOST_ARGUMENTS = 4 };

struct wrapper_id {
    uint32_t offset; /* of a type's or a function's definition */
    bool decorated, called;
};

static SpvOp opcode_of(const uint32_t *instruction)
{
    return (SpvOp)(instruction[0] & SpvOpCodeMask);
}

static uint32_t length_of(const uint32_t *instruction)
{
    return instruction[0] >> SpvWordCountShift;
}

static const uint32_t *definition_of(const struct stage_writer *writer, uint32_t id)
{
    return writer->wrapper->words + writer->ids[id].offset;
}

static bool is_type(SpvOp opcode)
{
    return opcode >= SpvOpTypeVoid && opcode <= SpvOpTypeFunction;
}

static void index_wrapper(struct stage_writer *writer)
{
    const uint32_t *words = writer->wrapper->words;
    for (uint32_t offset = HEADER_WORDS; offset < writer->wrapper->count; offset += length_of(words + offset)) {
        const uint32_t *instruction = words + offset;
        SpvOp opcode = opcode_of(instruction);
        if (opcode == SpvOpExtInstImport) {
            writer->spirv.extended_set = instruction[1];
        } else if (opcode == SpvOpEntryPoint) {
            writer->entry_point = offset;
        } else if (opcode == SpvOpDecorate || opcode == SpvOpMemberDecorate) {
            writer->ids[instruction[1]].decorated = true;
        } else if (is_type(opcode)) {
            writer->ids[instruction[1]].offset = offset;
            writer->globals_start = writer->globals_start ? writer->globals_start : offset;
        } else if (opcode == SpvOpFunction) {
            writer->ids[instruction[2]].offset = offset;
            writer->functions_start = writer->functions_start ? writer->functions_start : offset;
        }
    }
}

/* SPIR-V allows one declaration of most types, so the stage shares the wrapper's. A decorated type has a layout. */
static void adopt_globals(struct stage_writer *writer)
{
    const uint32_t *globals = writer->wrapper->words + writer->globals_start;
    uint32_t count = writer->functions_start - writer->globals_start;
    spirv_append(&writer->spirv, &writer->spirv.globals, globals, count);
    for (uint32_t offset = 0; offset < count; offset += length_of(globals + offset)) {
        SpvOp opcode = opcode_of(globals + offset);
        if (is_type(opcode) ? !writer->ids[globals[offset + 1]].decorated : opcode == SpvOpConstant)
            spirv_adopt(&writer->spirv, offset);
    }
}

bool stage_writer_start(struct stage_writer *writer, struct arena *arena, enum gpu_stage stage,
                        struct shader_stage *code)
{
    static const struct spirv_wrapper *const wrappers[GPU_STAGE_COUNT] = {
        [GPU_VERTEX_STAGE] = &spirv_wrapper_vert,
        [GPU_GEOMETRY_STAGE] = &spirv_wrapper_geom,
        [GPU_FRAGMENT_STAGE] = &spirv_wrapper_frag,
    };
    const struct spirv_wrapper *wrapper = wrappers[stage];
    *writer = (struct stage_writer){
        .spirv = {.arena = arena, .bound = wrapper->words[BOUND_WORD]},
        .stage = stage,
        .code = code,
        .wrapper = wrapper,
    };
    writer->ids = spirv_allocate(&writer->spirv, writer->spirv.bound * sizeof *writer->ids);
    if (!writer->ids)
        return false;
    index_wrapper(writer);
    adopt_globals(writer);
    return true;
}

static int compare_to_symbol(const void *name, const void *symbol)
{
    return strcmp(name, ((const struct spirv_symbol *)symbol)->name);
}

uint32_t wrapper_global(const struct stage_writer *writer, const char *name, uint32_t number)
{
    char numbered[64];
    const char *hole = strchr(name, '%');
    if (hole)
        (void)snprintf(numbered, sizeof numbered, "%.*s%u", (int)(hole - name), name, number);
    const struct spirv_symbol *symbol = bsearch(hole ? numbered : name, writer->wrapper->symbols,
                                                writer->wrapper->symbol_count, sizeof *symbol, compare_to_symbol);
    assert(symbol);
    return symbol->id;
}

static void mark_called(struct stage_writer *writer, uint32_t function)
{
    if (writer->ids[function].called)
        return;
    writer->ids[function].called = true;
    for (const uint32_t *at = definition_of(writer, function); opcode_of(at) != SpvOpFunctionEnd; at += length_of(at)) {
        if (opcode_of(at) == SpvOpFunctionCall)
            mark_called(writer, at[3]);
    }
}

/* glslang passes a parameter that is not const as a pointer to a copy. */
uint32_t wrapper_call(struct stage_writer *writer, const char *name, const uint32_t *arguments, size_t count)
{
    uint32_t words[1 + MOST_ARGUMENTS] = {wrapper_global(writer, name, 0)};
    mark_called(writer, words[0]);
    const uint32_t *function = definition_of(writer, words[0]);
    const uint32_t *parameter_types = definition_of(writer, function[4]) + 3;
    for (size_t i = 0; i < count; i++) {
        const uint32_t *type = definition_of(writer, parameter_types[i]);
        words[1 + i] = arguments[i];
        if (opcode_of(type) == SpvOpTypePointer && type[2] == SpvStorageClassFunction) {
            words[1 + i] = spirv_variable(&writer->spirv, SpvStorageClassFunction, type[3], 0);
            SPIRV_OP(&writer->spirv, SpvOpStore, 0, words[1 + i], arguments[i]);
        }
    }
    return spirv_op(&writer->spirv, SpvOpFunctionCall, function[1], words, 1 + count);
}

static void read_primitive_id(struct stage_writer *writer)
{
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t type = spirv_vector_type(spirv, SPIRV_INT, 1);
    uint32_t variable = spirv_new_id(spirv);
    spirv_write_to(spirv, &spirv->globals, SpvOpVariable, spirv_pointer_type(spirv, SpvStorageClassInput, type),
                   variable, SPIRV_WORDS(SpvStorageClassInput));
    spirv_require(spirv, SpvCapabilityGeometry);
    SPIRV_DECORATE(spirv, variable, SpvDecorationBuiltIn, SpvBuiltInPrimitiveId);
    SPIRV_DECORATE(spirv, variable, SpvDecorationFlat);
    spirv_append(spirv, &writer->interface, &variable, 1);
    WRAPPER_CALL(writer, "stage_number_primitive", SPIRV_OP(spirv, SpvOpLoad, type, variable));
}

void stage_export_stencil(struct stage_writer *writer, uint32_t reference)
{
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t pointer_type = spirv_pointer_type(spirv, SpvStorageClassOutput, spirv_vector_type(spirv, SPIRV_INT, 1));
    uint32_t variable = spirv_new_id(spirv);
    spirv_write_to(spirv, &spirv->globals, SpvOpVariable, pointer_type, variable, SPIRV_WORDS(SpvStorageClassOutput));
    SPIRV_DECORATE(spirv, variable, SpvDecorationBuiltIn, SpvBuiltInFragStencilRefEXT);
    spirv_append(spirv, &writer->interface, &variable, 1);
    spirv_require(spirv, SpvCapabilityStencilExportEXT);
    uint32_t main_function = writer->wrapper->words[writer->entry_point + 2];
    spirv_write_to(spirv, &spirv->execution_modes, SpvOpExecutionMode, 0, 0,
                   SPIRV_WORDS(main_function, SpvExecutionModeStencilRefReplacingEXT));
    uint32_t name[8] = {0};
    strcpy((char *)name, "SPV_EXT_shader_stencil_export");
    spirv_write_to(spirv, &writer->extensions, SpvOpExtension, 0, 0, name, sizeof name / sizeof name[0]);
    SPIRV_OP(spirv, SpvOpStore, 0, variable, reference);
}

void stage_begin_run(struct stage_writer *writer)
{
    spirv_begin_function(&writer->spirv, wrapper_global(writer, "stage_run", 0),
                         (uint32_t[]){spirv_void_type(&writer->spirv)}, 0);
    if (writer->stage == GPU_FRAGMENT_STAGE && writer->code->reads_primitive_id)
        read_primitive_id(writer);
}

void stage_end_run(struct stage_writer *writer)
{
    spirv_end_function(&writer->spirv, spirv_void_type(&writer->spirv));
}

static uint32_t *copy_words(uint32_t *to, const uint32_t *from, size_t count)
{
    return count ? mempcpy(to, from, count * sizeof *from) : to;
}

static uint32_t *copy_called_functions(const struct stage_writer *writer, uint32_t *to)
{
    const uint32_t *end = writer->wrapper->words + writer->wrapper->count;
    bool called = false;
    for (const uint32_t *at = writer->wrapper->words + writer->functions_start; at < end; at += length_of(at)) {
        if (opcode_of(at) == SpvOpFunction)
            called = writer->ids[at[2]].called;
        if (called)
            to = copy_words(to, at, length_of(at));
    }
    return to;
}

/* Replaces the wrapper's execution modes, which take points and make one. */
static void set_primitives(uint32_t *module, struct stage_geometry geometry)
{
    static const SpvExecutionMode inputs[] = {
        [1] = SpvExecutionModeInputPoints,
        [2] = SpvExecutionModeInputLines,
        [3] = SpvExecutionModeTriangles,
        [4] = SpvExecutionModeInputLinesAdjacency,
        [6] = SpvExecutionModeInputTrianglesAdjacency,
    };
    for (uint32_t *at = module + HEADER_WORDS; !is_type(opcode_of(at)); at += length_of(at)) {
        if (opcode_of(at) != SpvOpExecutionMode)
            continue;
        if (at[2] == SpvExecutionModeInputPoints)
            at[2] = inputs[geometry.input_vertices];
        else if (at[2] == SpvExecutionModeOutputPoints && geometry.output != GL_POINTS)
            at[2] = geometry.output == GL_LINE_STRIP ? SpvExecutionModeOutputLineStrip
                                                     : SpvExecutionModeOutputTriangleStrip;
        else if (at[2] == SpvExecutionModeOutputVertices && geometry.max_vertices) /* Vulkan wants at least one */
            at[3] = geometry.max_vertices;
    }
}

enum spirv_failure stage_writer_finish(struct stage_writer *writer, uint32_t uniform_vectors)
{
    const struct spirv_builder *spirv = &writer->spirv;
    const uint32_t *wrapper = writer->wrapper->words;
    if (writer->uniform_block)
        stage_declare_block(writer, writer->uniform_block, uniform_vectors, SET_UNIFORMS,
                            gpu_stage_uniforms(writer->stage));
    mark_called(writer, wrapper[writer->entry_point + 2]);
    writer->ids[wrapper_global(writer, "stage_run", 0)].called = false;
    if (spirv->failure)
        return spirv->failure;
    uint32_t *module = malloc((writer->wrapper->count + writer->interface.count + spirv->word_count) * sizeof *module);
    if (!module)
        return SPIRV_OUT_OF_MEMORY;

    uint32_t after_entry_point = writer->entry_point + length_of(wrapper + writer->entry_point);
    uint32_t *end = copy_words(module, wrapper, HEADER_WORDS);
    module[BOUND_WORD] = spirv->bound;
    end = copy_words(end, spirv->capabilities.items, spirv->capabilities.count);
    uint32_t after_capabilities = HEADER_WORDS;
    while (opcode_of(wrapper + after_capabilities) == SpvOpCapability)
        after_capabilities += length_of(wrapper + after_capabilities);
    end = copy_words(end, wrapper + HEADER_WORDS, after_capabilities - HEADER_WORDS);
    end = copy_words(end, writer->extensions.items, writer->extensions.count);
    end = copy_words(end, wrapper + after_capabilities, after_entry_point - after_capabilities);
    uint32_t entry_point = spirv->capabilities.count + writer->extensions.count + writer->entry_point;
    module[entry_point] += writer->interface.count << SpvWordCountShift;
    end = copy_words(end, writer->interface.items, writer->interface.count);
    end = copy_words(end, spirv->execution_modes.items, spirv->execution_modes.count);
    end = copy_words(end, wrapper + after_entry_point, writer->globals_start - after_entry_point);
    end = copy_words(end, spirv->decorations.items, spirv->decorations.count);
    end = copy_words(end, spirv->globals.items, spirv->globals.count);
    end = copy_called_functions(writer, end);
    end = copy_words(end, spirv->functions.items, spirv->functions.count);
    if (writer->stage == GPU_GEOMETRY_STAGE)
        set_primitives(module, writer->code->geometry);
    if (writer->stage == GPU_VERTEX_STAGE)
        writer->code->has_flat_outputs = writer->ids[wrapper_global(writer, "stage_provokes", 0)].called;
    writer->code->spirv = module;
    writer->code->spirv_words = (size_t)(end - module);
    return SPIRV_NO_FAILURE;
}
