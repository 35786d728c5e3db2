/* Texture lookups: from the arguments of GLSL's functions to those of translate/codegen, and which sampler they read.
 */
#include "translate/codegen/stage_lookups.h"
#include "translate/glsl/emit/emitter.h"
#include "translate/glsl/language/lookup.h"

/* A call whose arguments have been evaluated. */
struct request {
    const struct node *node;
    struct stage_lookup filtered;
    uint32_t texel, part; /* of a fetch; the second is also the level of a size */
};

static uint32_t emit_optional(struct emitter *emitter, const struct node *node)
{
    return node ? emit_expression(emitter, node) : 0;
}

/* A vec3 that has its first components, and then zeros. */
static uint32_t as_vec3(struct emitter *emitter, struct value value, uint32_t axes)
{
    uint32_t kept = emit_components(emitter, value, 0, axes).id;
    uint32_t zero = spirv_float(emitter->spirv, 0);
    return spirv_join(emitter->spirv, SPIRV_FLOAT, 3, (uint32_t[]){kept, zero, zero}, 4 - axes);
}

static struct value projected(struct emitter *emitter, struct value coordinate)
{
    uint32_t rows = coordinate.type->rows - 1U;
    struct value operands[2] = {emit_components(emitter, coordinate, 0, rows)};
    const struct type *type = operands[0].type;
    operands[1] = emit_part(emitter, coordinate, rows);
    return (struct value){type, emit_operation(emitter, OP_DIVIDE, type, operands, COUNT_OF(operands))};
}

static struct stage_lookup emit_filtered_arguments(struct emitter *emitter, const struct node *node,
                                                   const struct lookup *given)
{
    const struct type *sampler = given->sampler->type;
    uint32_t axes = sampler_axes(sampler);
    struct value coordinate = emit_value(emitter, given->coordinate);
    if (node->operation == OP_TEXTURE_QUERY_LOD)
        return (struct stage_lookup){.at = as_vec3(emitter, coordinate, axes)};
    if (given->projected)
        coordinate = projected(emitter, coordinate);
    struct stage_lookup lookup = {
        .kind = given->dx    ? LOOKUP_GRADIENTS
                : given->lod ? LOOKUP_LOD
                             : LOOKUP_IMPLICIT,
        .at = as_vec3(emitter, coordinate, axes),
        .unswizzled = type_is_scalar(node->type),
    };
    uint32_t next = axes;
    if (sampler->traits & TRAIT_ARRAY)
        lookup.layer = emit_part(emitter, coordinate, next++).id;
    if (given->reference)
        lookup.reference = emit_expression(emitter, given->reference);
    else if (sampler->traits & TRAIT_SHADOW)
        lookup.reference = emit_part(emitter, coordinate, next < 2 ? 2 : next).id;
    if (given->dx) {
        lookup.dx = as_vec3(emitter, emit_value(emitter, given->dx), axes);
        lookup.dy = as_vec3(emitter, emit_value(emitter, given->dy), axes);
    }
    lookup.lod = emit_optional(emitter, given->lod ? given->lod : given->bias);
    for (uint32_t i = 0; given->offset && i < axes; i++)
        lookup.offset[i] = (int8_t)given->offset->value[i].integer;
    return lookup;
}

static uint32_t emit_texel_position(struct emitter *emitter, const struct lookup *given)
{
    struct value position = emit_value(emitter, given->coordinate);
    if (!given->offset)
        return position.id;
    union scalar offset[4] = {0};
    memcpy(offset, given->offset->value, given->offset->type->rows * sizeof *offset);
    return EMIT(emitter, SpvOpIAdd, position.type, position.id, emit_constant(emitter, position.type, offset));
}

static struct request emit_arguments(struct emitter *emitter, const struct node *node)
{
    struct lookup given = lookup_of(node);
    struct request request = {.node = node};
    if (node->operation == OP_TEXEL_FETCH)
        request.texel = emit_texel_position(emitter, &given);
    if (node->operation >= OP_TEXEL_FETCH)
        request.part = emit_optional(emitter, given.lod ? given.lod : given.sample);
    else
        request.filtered = emit_filtered_arguments(emitter, node, &given);
    return request;
}

static uint32_t read_sampler(struct emitter *emitter, uint32_t index, const struct request *request)
{
    struct stage_writer *writer = &emitter->writer;
    switch (request->node->operation) {
    case OP_TEXTURE_SIZE:
        return stage_texture_size(writer, index, request->part);
    case OP_TEXTURE_LEVELS:
        return stage_texture_levels(writer, index);
    case OP_TEXTURE_SAMPLES:
        return stage_texture_samples(writer, index);
    case OP_TEXTURE_QUERY_LOD:
        return stage_level_of_detail(writer, index, request->filtered.at);
    case OP_TEXTURE_GATHER:
        return stage_gather(writer, index, request->filtered);
    case OP_TEXEL_FETCH:
        return stage_fetch_texel(writer, index, request->texel, request->part);
    default:
        break;
    }
    uint32_t color = stage_look_up(&emitter->writer, index, request->filtered);
    return request->filtered.unswizzled ? spirv_slice(emitter->spirv, color, 0, 1) : color;
}

/* Tries each sampler of the type. The value is nearly always a constant once the driver has inlined the calls, and then
 * one branch is left. */
static uint32_t read_by_value(struct emitter *emitter, struct value sampler, const struct request *request)
{
    struct spirv_builder *spirv = emitter->spirv;
    const struct shader_stage *code = &emitter->stage->result->code;
    struct stage_sampler wanted = stage_sampler_of(sampler.type);
    uint32_t type = emit_type(emitter, request->node->type);
    uint32_t result = spirv_zero(spirv, type);
    for (uint32_t i = 0; i < code->sampler_count; i++) {
        struct stage_sampler found = code->samplers[i];
        if (found.target != wanted.target || found.shadow != wanted.shadow || found.texels != wanted.texels)
            continue;
        uint32_t value = spirv_int(spirv, emitter->stage->sampler_values[i]);
        struct spirv_selection is_this = spirv_if(spirv, EMIT(emitter, SpvOpIEqual, BASIC(BOOL), sampler.id, value));
        spirv_else(spirv, &is_this, read_sampler(emitter, i, request));
        result = spirv_end_if(spirv, &is_this, type, result);
    }
    return result;
}

uint32_t emit_lookup(struct emitter *emitter, const struct node *node)
{
    check_progress(emitter);
    struct access sampler = emit_access(emitter, node->operands[0]);
    struct request request = emit_arguments(emitter, node);
    bool is_known = sampler.kind == ACCESS_UNIFORM && !sampler.id;
    for (uint32_t i = 0; is_known && i < emitter->stage->result->code.sampler_count; i++) {
        if (emitter->stage->sampler_values[i] == sampler.offset)
            return read_sampler(emitter, i, &request);
    }
    return read_by_value(emitter, (struct value){sampler.type, access_load(emitter, sampler)}, &request);
}
