#include "translate/computed/replay.h"

#include "base/arithmetic.h"
#include "translate/codegen/stage_resources.h"
#include "translate/computed/packing.h"

/* The key's SWITCH_LOCATIONS has every bit, so the wrapper's attribute N is the vertex's vector N. */
static uint32_t fetch(struct stage_writer *writer, uint32_t vector)
{
    return WRAPPER_CALL(writer, "stage_fetch", spirv_uint(&writer->spirv, vector));
}

static uint32_t fetch_bits(struct stage_writer *writer, uint32_t vector, bool flat)
{
    struct spirv_builder *spirv = &writer->spirv;
    if (flat)
        return WRAPPER_CALL(writer, "stage_fetch_bits", spirv_uint(spirv, vector));
    return SPIRV_OP(spirv, SpvOpBitcast, spirv_vector_type(spirv, SPIRV_UINT, 4), fetch(writer, vector));
}

static void replay_varying(struct packer *packer, const struct own_varying *varying)
{
    struct stage_writer *writer = packer->writer;
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t output =
        stage_varying(writer, SpvStorageClassOutput, packer_type(packer, varying->type), varying->location);
    if (varying->component)
        SPIRV_DECORATE(spirv, output, SpvDecorationComponent, varying->component);
    for (uint64_t left = varying->qualifiers; left; left &= left - 1)
        SPIRV_DECORATE(spirv, output, (uint32_t)__builtin_ctzll(left));
    for (uint32_t left = interface_locations(packer->interface, varying); left;) {
        uint32_t location = take_lowest_bit(&left);
        uint32_t vector = attribute_rank(packer->interface->output_locations, location);
        packer_split_location(packer, location, fetch_bits(writer, vector, varying_is_flat(varying)));
    }
    SPIRV_OP(spirv, SpvOpStore, 0, output, packer_join_varying(packer, varying, varying->type));
}

static void replay_varyings(struct packer *packer, bool flat)
{
    for (uint32_t i = 0; i < packer->interface->count; i++) {
        const struct own_varying *varying = &packer->interface->varyings[i];
        if (varying->is_output && varying_is_flat(varying) == flat)
            replay_varying(packer, varying);
    }
}

/* A vertex may have more vectors than the wrapper has attributes, so it is moved past its own ones meanwhile. */
static void replay_results(struct stage_writer *writer, uint32_t results, uint32_t own_vectors)
{
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t type = spirv_vector_type(spirv, SPIRV_UINT, 2);
    uint32_t fetched = wrapper_global(writer, "stage_fetched", 0);
    uint32_t places = SPIRV_OP(spirv, SpvOpLoad, type, fetched);
    uint32_t skipped = spirv_splat(spirv, SPIRV_UINT, 2, spirv_uint(spirv, own_vectors));
    SPIRV_OP(spirv, SpvOpStore, 0, fetched, SPIRV_OP(spirv, SpvOpIAdd, type, places, skipped));
    for (uint32_t vector = 0; results; vector++)
        result_store(writer, take_lowest_bit(&results), fetch(writer, vector));
    SPIRV_OP(spirv, SpvOpStore, 0, fetched, places);
}

static void replay_primitive_id(struct stage_writer *writer, uint32_t location)
{
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t output = stage_varying(writer, SpvStorageClassOutput, spirv_vector_type(spirv, SPIRV_INT, 1), location);
    SPIRV_DECORATE(spirv, output, SpvDecorationFlat);
    SPIRV_OP(spirv, SpvOpStore, 0, output, wrapper_call(writer, "stage_replayed_primitive", NULL, 0));
}

bool replay_write(struct shader_stage *replay, const struct stage_interface *interface, const struct shader_key *key,
                  struct arena *arena)
{
    struct stage_writer writer;
    if (!stage_writer_start(&writer, arena, GPU_VERTEX_STAGE, replay))
        return false;
    struct packer packer = {&writer, interface, .in_other_module = true};
    stage_begin_run(&writer);
    replay_results(&writer, key->results, (uint32_t)__builtin_popcount(interface->output_locations));
    replay_varyings(&packer, false);
    struct spirv_selection provokes = spirv_if(&writer.spirv, wrapper_call(&writer, "stage_provokes", NULL, 0));
    replay_varyings(&packer, true);
    spirv_else(&writer.spirv, &provokes, 0);
    spirv_end_if(&writer.spirv, &provokes, 0, 0);
    if (key->primitive_id == PRIMITIVE_ID_VARYING)
        replay_primitive_id(&writer, key->primitive_id_location);
    if (key->words[SWITCH_LAYERED])
        wrapper_call(&writer, "stage_keep_to_layer", NULL, 0);
    stage_end_run(&writer);
    return stage_writer_finish(&writer, 0) == SPIRV_NO_FAILURE;
}
