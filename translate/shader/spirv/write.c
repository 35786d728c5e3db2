/* Writes what is left of a module, and finishes the wrapper's interface: it moves the built-in varyings to their
 * locations, sets how colours are interpolated, and withdraws the declarations that are not used or that the device
 * lacks: clipping, depth output, transform feedback and the number of the primitive. */
#include "shaders/constants/bindings.glsl"
#include "translate/shader/spirv/module.h"

#include "translate/shader/stage.h"

#include <stdlib.h>
#include <string.h>

/* Nothing grows when it is rewritten, but for the decorations of colours. */
enum { COLOR_VARYINGS = VARYING_BACK_SECONDARY_COLOR + 1, ADDED_WORDS = 3 * COLOR_VARYINGS };

struct writer {
    const struct spirv_module *module;
    uint32_t *end;
    struct shader_needs needs;
    SpvExecutionModel model;
    uint32_t shortened_block, dropped_members; /* gl_PerVertex, if its last members go */
};

static uint32_t *emit_words(struct writer *writer, SpvOp opcode, const uint32_t *operands, size_t count)
{
    uint32_t *instruction = writer->end;
    instruction[0] = (uint32_t)(count + 1) << SpvWordCountShift | opcode;
    memcpy(instruction + 1, operands, count * sizeof *operands);
    writer->end += count + 1;
    return instruction;
}

#define EMIT(writer, opcode, ...) \
    emit_words(writer, opcode, (const uint32_t[]){__VA_ARGS__}, sizeof((const uint32_t[]){__VA_ARGS__}) / 4)

static uint32_t *copy(struct writer *writer, const uint32_t *instruction)
{
    return emit_words(writer, spirv_opcode(instruction), instruction + 1, spirv_length(instruction) - 1);
}

/* Adds an operand to the instruction that was emitted last. */
static void append(struct writer *writer, uint32_t *instruction, uint32_t operand)
{
    *writer->end++ = operand;
    instruction[0] += 1U << SpvWordCountShift;
}

static void write_constant(struct writer *writer, uint32_t id)
{
    uint32_t type = spirv_definition(writer->module, id)[1];
    uint32_t value = writer->module->ids[id].value;
    if (spirv_opcode(spirv_definition(writer->module, type)) == SpvOpTypeBool)
        EMIT(writer, value ? SpvOpConstantTrue : SpvOpConstantFalse, type, id);
    else
        EMIT(writer, SpvOpConstant, type, id, value);
}

/* ---- The global section ---- */

static void write_entry_point(struct writer *writer, const uint32_t *instruction)
{
    uint32_t interface = 3 + (uint32_t)strlen((const char *)(instruction + 3)) / 4 + 1;
    uint32_t *written = emit_words(writer, SpvOpEntryPoint, instruction + 1, interface - 1);
    writer->model = (SpvExecutionModel)instruction[1];
    for (uint32_t word = interface; word < spirv_length(instruction); word++) {
        if (writer->module->ids[instruction[word]].live)
            append(writer, written, instruction[word]);
    }
}

static void decorate_color(struct writer *writer, uint32_t id, enum varying varying)
{
    const uint32_t *switches = writer->module->key->words;
    uint32_t front = VARYING_BIT(varying % VARYING_BACK_COLOR);
    if (switches[SWITCH_FLAT] & front)
        EMIT(writer, SpvOpDecorate, id, SpvDecorationFlat);
    else if (switches[SWITCH_NO_PERSPECTIVE] & front)
        EMIT(writer, SpvOpDecorate, id, SpvDecorationNoPerspective);
}

static bool places_capture(SpvDecoration decoration)
{
    return decoration == SpvDecorationXfbBuffer || decoration == SpvDecorationXfbStride ||
           decoration == SpvDecorationOffset;
}

static void write_decoration(struct writer *writer, const uint32_t *instruction)
{
    const struct shader_key *key = writer->module->key;
    const struct spirv_id *target = &writer->module->ids[instruction[1]];
    if (!target->live || target->known || (key->without_capture && places_capture(instruction[2])))
        return;
    if (target->is_primitive_id && instruction[2] == SpvDecorationBuiltIn &&
        key->primitive_id == PRIMITIVE_ID_VARYING) {
        EMIT(writer, SpvOpDecorate, instruction[1], SpvDecorationLocation, key->primitive_id_location);
        return;
    }
    uint32_t *written = copy(writer, instruction);
    bool is_fragment = writer->model == SpvExecutionModelFragment;
    if (instruction[2] == SpvDecorationLocation && instruction[3] >= BUILT_IN_LOCATION) {
        written[3] -= BUILT_IN_LOCATION;
        if (is_fragment && written[3] < COLOR_VARYINGS)
            decorate_color(writer, instruction[1], written[3]);
    }
    if (instruction[2] == SpvDecorationLocation && is_fragment &&
        spirv_definition(writer->module, instruction[1])[3] == SpvStorageClassOutput)
        written[3] %= MAX_DRAW_BUFFERS;
    if (instruction[2] == SpvDecorationBinding && target->set == SET_UNIFORMS)
        writer->needs.uniform_blocks |= 1U << target->binding;
}

static bool writes_depth(const struct spirv_module *module)
{
    for (uint32_t id = 1; id < module->bound; id++) {
        if (module->ids[id].is_frag_depth)
            return module->ids[id].live;
    }
    return false;
}

static bool device_clips(const struct spirv_module *module)
{
    const uint32_t *switches = module->key->words;
    return switches[SWITCH_CLIP_PLANES] && !(switches[SWITCH_VARYINGS] >> VARYING_CLIP & 1);
}

/* Even unused, the members of gl_PerVertex count against the components that a stage may write. Those after the
 * position are the point size and the clip distances, and only the last can go. */
static bool declares_unused_member(const struct writer *writer, const uint32_t *instruction)
{
    const struct spirv_module *module = writer->module;
    const uint32_t *switches = module->key->words;
    if (spirv_opcode(instruction) != SpvOpMemberDecorate || instruction[3] != SpvDecorationBuiltIn ||
        device_clips(module))
        return false;
    if (instruction[4] == SpvBuiltInPointSize)
        return (switches[SWITCH_SHAPE] != SHAPE_POINT || switches[SWITCH_EXPANDED]) && !switches[SWITCH_CAPTURE];
    return instruction[4] == SpvBuiltInClipDistance;
}

static void drop_member(struct writer *writer, uint32_t block)
{
    writer->shortened_block = block;
    writer->dropped_members++;
}

static bool wants_capability(const struct spirv_module *module, SpvCapability capability)
{
    switch (capability) {
    case SpvCapabilityClipDistance:
        return device_clips(module);
    case SpvCapabilityTransformFeedback:
        return !module->key->without_capture;
    case SpvCapabilityGeometry:
        return module->key->primitive_id == PRIMITIVE_ID_BUILT_IN;
    default:
        return true;
    }
}

static bool is_wanted(const struct spirv_module *module, const uint32_t *instruction)
{
    switch (spirv_opcode(instruction)) {
    case SpvOpCapability:
        return wants_capability(module, instruction[1]);
    case SpvOpExecutionMode:
        if (instruction[2] == SpvExecutionModeXfb)
            return !module->key->without_capture;
        return instruction[2] != SpvExecutionModeDepthReplacing || writes_depth(module);
    case SpvOpMemberDecorate:
        return module->ids[instruction[1]].live;
    case SpvOpExtension:
    case SpvOpExtInstImport:
    case SpvOpMemoryModel:
        return true;
    default: /* Names and other debug information define nothing that is live. */
        return module->ids[spirv_result(instruction)].live;
    }
}

static void write_globals(struct writer *writer)
{
    const struct spirv_module *module = writer->module;
    const uint32_t *end = module->words + module->functions_start;
    for (const uint32_t *at = module->words + SPIRV_HEADER_WORDS; at < end; at += spirv_length(at)) {
        if (spirv_opcode(at) == SpvOpEntryPoint)
            write_entry_point(writer, at);
        else if (spirv_opcode(at) == SpvOpDecorate)
            write_decoration(writer, at);
        else if (declares_unused_member(writer, at))
            drop_member(writer, at[1]);
        else if (spirv_opcode(at) == SpvOpTypeStruct && at[1] == writer->shortened_block)
            emit_words(writer, SpvOpTypeStruct, at + 1, spirv_length(at) - 1 - writer->dropped_members);
        else if (is_wanted(module, at) && module->ids[spirv_result(at)].known)
            write_constant(writer, at[2]);
        else if (is_wanted(module, at))
            copy(writer, at);
    }
    for (uint32_t id = 1; id < module->bound; id++) {
        if (module->ids[id].live && module->ids[id].known && module->ids[id].offset > module->functions_start)
            write_constant(writer, id);
    }
}

/* ---- Functions ---- */

static void write_phi(struct writer *writer, const struct spirv_block *block, const uint32_t *phi)
{
    bool fused = block->head != block->label;
    uint32_t *written = EMIT(writer, fused ? SpvOpCopyObject : SpvOpPhi, phi[1], phi[2]);
    for (uint32_t word = 3; word < spirv_length(phi); word += 2) {
        if (!spirv_edge_is_live(writer->module, phi[word + 1], block->label))
            continue;
        append(writer, written, phi[word]);
        if (!fused)
            append(writer, written, spirv_block_of(writer->module, phi[word + 1])->head);
    }
    if (block->dead_continue) {
        append(writer, written, written[3]);
        append(writer, written, block->dead_continue);
    }
}

static void write_terminator(struct writer *writer, const struct spirv_block *block)
{
    const struct spirv_module *module = writer->module;
    const uint32_t *terminator = module->words + block->end;
    bool selects = block->keeps_merge && spirv_opcode(module->words + block->merge) == SpvOpSelectionMerge;
    if (block->keeps_merge)
        copy(writer, module->words + block->merge);

    if (!block->taken)
        copy(writer, terminator);
    else if (selects && spirv_opcode(terminator) == SpvOpSwitch)
        EMIT(writer, SpvOpSwitch, terminator[1], block->taken);
    else if (selects)
        EMIT(writer, SpvOpBranchConditional, terminator[1], block->taken, block->taken);
    else if (spirv_block_of(module, block->taken)->head == block->taken)
        EMIT(writer, SpvOpBranch, block->taken);
}

static void write_block(struct writer *writer, const struct spirv_block *block)
{
    const struct spirv_module *module = writer->module;
    if (block->head == block->label)
        EMIT(writer, SpvOpLabel, block->label);
    const uint32_t *end = module->words + (block->merge ? block->merge : block->end);
    for (const uint32_t *at = module->words + block->start + 2; at < end; at += spirv_length(at)) {
        uint32_t result = spirv_result(at);
        if (result ? !module->ids[result].live || module->ids[result].known : spirv_opcode(at) == SpvOpLine)
            continue;
        if (spirv_opcode(at) == SpvOpPhi)
            write_phi(writer, block, at);
        else if (spirv_selected(module, at))
            EMIT(writer, SpvOpCopyObject, at[1], at[2], spirv_selected(module, at));
        else
            copy(writer, at);
    }
    write_terminator(writer, block);
}

static void write_stub(struct writer *writer, const struct spirv_block *block)
{
    EMIT(writer, SpvOpLabel, block->label);
    if (block->continues)
        EMIT(writer, SpvOpBranch, block->continues);
    else
        emit_words(writer, SpvOpUnreachable, writer->module->words, 0);
}

static void write_functions(struct writer *writer)
{
    const struct spirv_module *module = writer->module;
    const uint32_t *end = module->words + module->count;
    bool live = false;
    for (const uint32_t *at = module->words + module->functions_start; at < end; at += spirv_length(at)) {
        if (spirv_opcode(at) == SpvOpFunction)
            live = module->ids[at[2]].live;
        if (spirv_opcode(at) == SpvOpLabel) {
            const struct spirv_block *block = spirv_block_of(module, at[1]);
            if (live && !block->dead)
                write_block(writer, block);
            else if (live && block->named)
                write_stub(writer, block);
            at = module->words + block->end;
        } else if (live && spirv_opcode(at) != SpvOpLine) {
            copy(writer, at);
        }
    }
}

bool spirv_write(const struct spirv_module *module, struct specialised_shader *result)
{
    uint32_t *words = malloc((module->count + ADDED_WORDS) * sizeof *words);
    if (!words)
        return false;
    memcpy(words, module->words, SPIRV_HEADER_WORDS * sizeof *words);
    struct writer writer = {.module = module, .end = words + SPIRV_HEADER_WORDS, .needs.matrices = module->matrices};
    write_globals(&writer);
    write_functions(&writer);
    *result = (struct specialised_shader){words, (size_t)(writer.end - words), writer.needs};
    return true;
}
