/* Texture lookups: from the arguments of GLSL's functions to those of translate/codegen, and which sampler they read.
 */
#include "translate/codegen/stage_lookups.h"
#include "translate/glsl/emit/emitter.h"

static uint32_t widen_to_vec3(struct emitter *emitter, uint32_t value, uint32_t rows)
{
    uint32_t zero = spirv_float(emitter->spirv, 0);
    if (rows == 3)
        return value;
    return spirv_op(emitter->spirv, SpvOpCompositeConstruct, emit_type(emitter, BASIC(VEC3)),
                    (uint32_t[]){value, zero, zero}, 4 - rows);
}

static uint32_t emit_coordinate(struct emitter *emitter, const struct node *node, bool projected)
{
    uint32_t value = emit_expression(emitter, node);
    uint32_t rows = node->type->rows;
    if (projected) {
        const struct type *type = type_numeric(TYPE_FLOAT, 1, --rows);
        struct value operands[] = {{type, spirv_slice(emitter->spirv, value, 0, rows)}, {BASIC(FLOAT), 0}};
        operands[1].id = spirv_slice(emitter->spirv, value, rows, 1);
        value = emit_operation(emitter, OP_DIVIDE, type, operands, COUNT_OF(operands));
    }
    return widen_to_vec3(emitter, value, rows);
}

static struct stage_lookup emit_arguments(struct emitter *emitter, const struct node *node)
{
    bool projected = node->operation >= OP_TEXTURE_PROJ;
    struct stage_lookup lookup = {
        .kind = (enum lookup_kind)(node->operation - (projected ? OP_TEXTURE_PROJ : OP_TEXTURE)),
        .at = emit_coordinate(emitter, node->operands[1], projected),
    };
    if (lookup.kind == LOOKUP_GRADIENTS) {
        lookup.dx = emit_coordinate(emitter, node->operands[2], false);
        lookup.dy = emit_coordinate(emitter, node->operands[3], false);
    } else if (node->operand_count > 2) {
        lookup.lod = emit_expression(emitter, node->operands[2]);
    }
    return lookup;
}

/* Tries each sampler of the type. The value is nearly always a constant once the driver has inlined the calls, and then
 * one branch is left. */
static uint32_t look_up_by_value(struct emitter *emitter, struct value sampler, struct stage_lookup lookup)
{
    struct spirv_builder *spirv = emitter->spirv;
    const struct shader_stage *code = &emitter->stage->result->code;
    struct stage_sampler wanted = stage_sampler_of(sampler.type);
    uint32_t type = emit_type(emitter, BASIC(VEC4));
    uint32_t color = spirv_zero(spirv, type);
    for (uint32_t i = 0; i < code->sampler_count; i++) {
        if (code->samplers[i].target != wanted.target || code->samplers[i].shadow != wanted.shadow)
            continue;
        uint32_t value = spirv_int(spirv, emitter->stage->sampler_values[i]);
        struct spirv_selection is_this = spirv_if(spirv, EMIT(emitter, SpvOpIEqual, BASIC(BOOL), sampler.id, value));
        spirv_else(spirv, &is_this, stage_look_up(&emitter->writer, i, lookup));
        color = spirv_end_if(spirv, &is_this, type, color);
    }
    return color;
}

uint32_t emit_lookup(struct emitter *emitter, const struct node *node)
{
    check_progress(emitter);
    struct access sampler = emit_access(emitter, node->operands[0]);
    struct stage_lookup lookup = emit_arguments(emitter, node);
    bool is_known = sampler.kind == ACCESS_UNIFORM && !sampler.id;
    for (uint32_t i = 0; is_known && i < emitter->stage->result->code.sampler_count; i++) {
        if (emitter->stage->sampler_values[i] == sampler.offset)
            return stage_look_up(&emitter->writer, i, lookup);
    }
    return look_up_by_value(emitter, (struct value){sampler.type, access_load(emitter, sampler)}, lookup);
}
