#include "translate/computed/compute_module.h"

#include "generated/shaders.h"
#include "translate/shader/spirv/module.h"

#include <stdlib.h>
#include <string.h>

static bool is_interface(uint32_t storage)
{
    return storage == SpvStorageClassInput || storage == SpvStorageClassOutput;
}

static bool needs_graphics(SpvCapability capability)
{
    return capability == SpvCapabilityGeometry || capability == SpvCapabilityGeometryPointSize ||
           capability == SpvCapabilityTransformFeedback || capability == SpvCapabilityClipDistance;
}

static void write_entry_point(struct compute_module *module)
{
    struct spirv_builder *spirv = &module->writer.spirv;
    uint32_t name[2] = {0};
    strcpy((char *)name, "main");
    spirv_write_to(spirv, &module->head, SpvOpEntryPoint, 0, 0,
                   SPIRV_WORDS(SpvExecutionModelGLCompute, module->main, name[0], name[1], module->invocation_id));
    spirv_write_to(spirv, &module->head, SpvOpExecutionMode, 0, 0,
                   SPIRV_WORDS(module->main, SpvExecutionModeLocalSize, KERNEL_GROUP_SIZE, 1, 1));
}

static bool decorates_interface(const struct stage_interface *interface, const uint32_t *decoration)
{
    if (spirv_opcode(decoration) == SpvOpMemberDecorate)
        return decoration[3] == SpvDecorationBuiltIn;
    const uint32_t *target = interface_definition(interface, decoration[1]);
    return spirv_opcode(target) == SpvOpVariable && is_interface(target[3]);
}

/* The builder may share the module's types and constants, but not those types that can have a layout. */
static void take_global(struct spirv_builder *spirv, const uint32_t *instruction)
{
    SpvOp opcode = spirv_opcode(instruction);
    uint32_t offset = spirv->globals.count;
    spirv_append(spirv, &spirv->globals, instruction, spirv_length(instruction));
    if (spirv->failure)
        return;
    uint32_t storage = opcode == SpvOpTypePointer ? 2 : opcode == SpvOpVariable ? 3 : 0;
    if (storage && is_interface(instruction[storage]))
        spirv->globals.items[offset + storage] = SpvStorageClassPrivate;
    bool is_plain_type = opcode >= SpvOpTypeVoid && opcode <= SpvOpTypeFunction &&
                         !(opcode >= SpvOpTypeArray && opcode <= SpvOpTypeStruct);
    if (is_plain_type || opcode == SpvOpConstant)
        spirv_adopt(spirv, offset);
}

static void take_declaration(struct compute_module *module, const struct stage_interface *interface, const uint32_t *at)
{
    struct spirv_builder *spirv = &module->writer.spirv;
    switch (spirv_opcode(at)) {
    case SpvOpCapability:
        if (at[1] != SpvCapabilityShader && !needs_graphics(at[1]))
            spirv_append(spirv, &module->head, at, spirv_length(at));
        break;
    case SpvOpExtension:
    case SpvOpExtInstImport:
    case SpvOpMemoryModel:
        spirv_append(spirv, &module->head, at, spirv_length(at));
        break;
    case SpvOpEntryPoint:
        module->main = at[2];
        write_entry_point(module);
        break;
    case SpvOpExecutionMode:
        break;
    case SpvOpDecorate:
    case SpvOpMemberDecorate:
        if (!decorates_interface(interface, at))
            spirv_append(spirv, &spirv->decorations, at, spirv_length(at));
        break;
    default:
        take_global(spirv, at);
    }
}

/* A view of the scratch memory as an array of words, or of vectors of them. */
static uint32_t declare_scratch(struct spirv_builder *spirv, uint32_t components)
{
    uint32_t array = spirv_new_id(spirv);
    uint32_t block = spirv_new_id(spirv);
    spirv_write_to(spirv, &spirv->globals, SpvOpTypeRuntimeArray, 0, array,
                   SPIRV_WORDS(spirv_vector_type(spirv, SPIRV_UINT, components)));
    spirv_write_to(spirv, &spirv->globals, SpvOpTypeStruct, 0, block, &array, 1);
    uint32_t variable = spirv_variable(spirv, SpvStorageClassUniform, block, 0);
    SPIRV_DECORATE(spirv, array, SpvDecorationArrayStride, components * sizeof(uint32_t));
    SPIRV_DECORATE(spirv, block, SpvDecorationBufferBlock);
    spirv_write_to(spirv, &spirv->decorations, SpvOpMemberDecorate, 0, 0,
                   SPIRV_WORDS(block, 0, SpvDecorationOffset, 0));
    SPIRV_DECORATE(spirv, variable, SpvDecorationDescriptorSet, SET_STORAGE);
    SPIRV_DECORATE(spirv, variable, SpvDecorationBinding, GPU_STORAGE_VERTICES);
    return variable;
}

void compute_module_start(struct compute_module *module, const struct shader_stage *source,
                          const struct stage_interface *interface, struct arena *arena)
{
    bool is_geometry = source->geometry.input_vertices;
    *module = (struct compute_module){
        .writer = {.spirv = {.arena = arena, .bound = source->spirv[SPIRV_BOUND_WORD]},
                   .stage = is_geometry ? GPU_GEOMETRY_STAGE : GPU_VERTEX_STAGE,
                   .wrapper = is_geometry ? &spirv_wrapper_geom : &spirv_wrapper_vert},
        .source = source,
    };
    struct spirv_builder *spirv = &module->writer.spirv;
    module->invocation_id = spirv_new_id(spirv);
    spirv_write_to(spirv, &module->head, SpvOpCapability, 0, 0, SPIRV_WORDS(SpvCapabilityShader));
    for (const uint32_t *at = source->spirv + SPIRV_HEADER_WORDS; spirv_opcode(at) != SpvOpFunction;
         at += spirv_length(at))
        take_declaration(module, interface, at);

    uint32_t pointer = spirv_pointer_type(spirv, SpvStorageClassInput, spirv_vector_type(spirv, SPIRV_UINT, 3));
    spirv_write_to(spirv, &spirv->globals, SpvOpVariable, pointer, module->invocation_id,
                   SPIRV_WORDS(SpvStorageClassInput));
    SPIRV_DECORATE(spirv, module->invocation_id, SpvDecorationBuiltIn, SpvBuiltInGlobalInvocationId);
    module->word_block = declare_scratch(spirv, 1);
    module->vector_block = declare_scratch(spirv, 4);
}

void compute_module_replace(struct compute_module *module, const char *name)
{
    struct spirv_builder *spirv = &module->writer.spirv;
    uint32_t function = wrapper_global(&module->writer, name, 0);
    spirv_append(spirv, &module->replaced, &function, 1);
    spirv_begin_function(spirv, function, (uint32_t[]){spirv_void_type(spirv)}, 0);
}

static uint32_t element_of(struct spirv_builder *spirv, uint32_t block, uint32_t components, uint32_t index)
{
    uint32_t type = spirv_pointer_type(spirv, SpvStorageClassUniform, spirv_vector_type(spirv, SPIRV_UINT, components));
    return SPIRV_OP(spirv, SpvOpAccessChain, type, block, spirv_int(spirv, 0), index);
}

uint32_t compute_module_word(struct compute_module *module, uint32_t index)
{
    return element_of(&module->writer.spirv, module->word_block, 1, index);
}

uint32_t compute_module_vector(struct compute_module *module, uint32_t index)
{
    return element_of(&module->writer.spirv, module->vector_block, 4, index);
}

static bool is_replaced(const struct compute_module *module, uint32_t function)
{
    for (uint32_t i = 0; i < module->replaced.count; i++) {
        if (module->replaced.items[i] == function)
            return true;
    }
    return false;
}

static uint32_t *copy_kept_functions(const struct compute_module *module, uint32_t *to)
{
    const uint32_t *end = module->source->spirv + module->source->spirv_words;
    bool kept = false;
    for (const uint32_t *at = module->source->spirv + SPIRV_HEADER_WORDS; at < end; at += spirv_length(at)) {
        if (spirv_opcode(at) == SpvOpFunction)
            kept = !is_replaced(module, at[2]);
        if (kept)
            to = mempcpy(to, at, spirv_length(at) * sizeof *at);
    }
    return to;
}

bool compute_module_finish(struct compute_module *module, struct shader_stage *result)
{
    const struct spirv_builder *spirv = &module->writer.spirv;
    const struct spirv_words *sections[] = {&module->head, &spirv->decorations, &spirv->globals, &spirv->functions};
    uint32_t *words = spirv->failure ? NULL : malloc((module->source->spirv_words + spirv->word_count) * sizeof *words);
    if (!words)
        return false;
    uint32_t *end = mempcpy(words, module->source->spirv, SPIRV_HEADER_WORDS * sizeof *words);
    words[SPIRV_BOUND_WORD] = spirv->bound;
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        end = mempcpy(end, sections[i]->items, sections[i]->count * sizeof *words);
    result->spirv = words;
    result->spirv_words = (size_t)(copy_kept_functions(module, end) - words);
    return true;
}
