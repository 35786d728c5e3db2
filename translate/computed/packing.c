#include "translate/computed/packing.h"

#include "translate/codegen/stage_resources.h"
#include "translate/computed/results.h"
#include "translate/shader/spirv/module.h"

/* ---- Own varyings ---- */

uint32_t packer_type(struct packer *packer, uint32_t type)
{
    if (!packer->in_other_module)
        return type;
    struct spirv_builder *spirv = &packer->writer->spirv;
    const uint32_t *definition = interface_definition(packer->interface, type);
    SpvOp opcode = spirv_opcode(definition);
    uint32_t parts = interface_part_count(packer->interface, type);
    if (parts == 0)
        return spirv_declare(spirv, opcode, 0, definition + 2, spirv_length(definition) - 2);
    uint32_t part = packer_type(packer, definition[2]);
    return SPIRV_TYPE(spirv, opcode, part, opcode == SpvOpTypeArray ? spirv_uint(spirv, parts) : parts);
}

static uint32_t cast(struct spirv_builder *spirv, uint32_t to, uint32_t from, uint32_t value)
{
    return to == from ? value : SPIRV_OP(spirv, SpvOpBitcast, to, value);
}

/* Where the next scalar of a varying is. Each vector begins a location, and so does each scalar outside one. */
struct cursor {
    uint32_t location, first_component, component;
};

static void leave_part(struct cursor *cursor, const uint32_t *whole, const uint32_t *part)
{
    bool is_leaf = spirv_opcode(part) != SpvOpTypeArray && spirv_opcode(part) != SpvOpTypeMatrix;
    if (spirv_opcode(whole) == SpvOpTypeVector)
        cursor->component++;
    else if (is_leaf)
        *cursor = (struct cursor){cursor->location + 1, cursor->first_component, cursor->first_component};
}

static void split(struct packer *packer, struct cursor *cursor, uint32_t type, uint32_t value)
{
    struct spirv_builder *spirv = &packer->writer->spirv;
    const uint32_t *definition = interface_definition(packer->interface, type);
    uint32_t parts = interface_part_count(packer->interface, type);
    if (parts == 0) {
        packer->words[cursor->location][cursor->component] =
            cast(spirv, spirv_vector_type(spirv, SPIRV_UINT, 1), packer_type(packer, type), value);
    }
    for (uint32_t i = 0; i < parts; i++) {
        uint32_t part = definition[2];
        split(packer, cursor, part, SPIRV_OP(spirv, SpvOpCompositeExtract, packer_type(packer, part), value, i));
        leave_part(cursor, definition, interface_definition(packer->interface, part));
    }
}

static uint32_t word_at(struct packer *packer, uint32_t location, uint32_t component)
{
    uint32_t word = packer->words[location][component];
    return word ? word : spirv_uint(&packer->writer->spirv, 0);
}

static uint32_t join(struct packer *packer, struct cursor *cursor, uint32_t type)
{
    struct spirv_builder *spirv = &packer->writer->spirv;
    const uint32_t *definition = interface_definition(packer->interface, type);
    uint32_t count = interface_part_count(packer->interface, type);
    if (count == 0) {
        return cast(spirv, packer_type(packer, type), spirv_vector_type(spirv, SPIRV_UINT, 1),
                    word_at(packer, cursor->location, cursor->component));
    }
    uint32_t parts[MOST_OWN_LOCATIONS];
    for (uint32_t i = 0; i < count; i++) {
        parts[i] = join(packer, cursor, definition[2]);
        leave_part(cursor, definition, interface_definition(packer->interface, definition[2]));
    }
    return spirv_op(spirv, SpvOpCompositeConstruct, packer_type(packer, type), parts, count);
}

void packer_split_varying(struct packer *packer, const struct own_varying *varying, uint32_t value)
{
    split(packer, &(struct cursor){varying->location, varying->component, varying->component}, varying->type, value);
}

uint32_t packer_join_varying(struct packer *packer, const struct own_varying *varying, uint32_t type)
{
    return join(packer, &(struct cursor){varying->location, varying->component, varying->component}, type);
}

uint32_t packer_join_location(struct packer *packer, uint32_t location)
{
    uint32_t words[4];
    for (uint32_t i = 0; i < 4; i++)
        words[i] = word_at(packer, location, i);
    return spirv_join(&packer->writer->spirv, SPIRV_UINT, 4, words, 4);
}

void packer_split_location(struct packer *packer, uint32_t location, uint32_t vector)
{
    for (uint8_t i = 0; i < 4; i++)
        packer->words[location][i] = spirv_swizzle(&packer->writer->spirv, SPIRV_UINT, vector, &i, 1);
}

/* ---- Built-in results ---- */

static bool is_in_scalars(uint32_t result)
{
    return result == RESULT_NUMBERS || result == RESULT_CLIP_DISTANCES || result == RESULT_CLIP_DISTANCES + 1;
}

static uint32_t vector_variable(struct stage_writer *writer, uint32_t result)
{
    static const char *const names[RESULT_TEX_COORDS] = {
        [RESULT_POSITION] = "stage_position",
        [RESULT_CLIP_VERTEX] = "stage_clip_vertex",
        [RESULT_COLORS + VARYING_FRONT_COLOR] = "stage_front_color",
        [RESULT_COLORS + VARYING_FRONT_SECONDARY_COLOR] = "stage_front_secondary_color",
        [RESULT_COLORS + VARYING_BACK_COLOR] = "stage_back_color",
        [RESULT_COLORS + VARYING_BACK_SECONDARY_COLOR] = "stage_back_secondary_color",
    };
    if (result >= RESULT_TEX_COORDS)
        return stage_array_element(writer, "stage_tex_coord", result - RESULT_TEX_COORDS);
    return wrapper_global(writer, names[result], 0);
}

static bool is_integer(uint32_t result, uint32_t component)
{
    return result == RESULT_NUMBERS && component >= NUMBER_PRIMITIVE;
}

/* Returns 0 for one that the stage lacks. */
static uint32_t scalar_variable(struct stage_writer *writer, uint32_t result, uint32_t component)
{
    static const char *const numbers[] = {
        [NUMBER_POINT_SIZE] = "stage_point_size",
        [NUMBER_FOG_COORD] = "stage_fog_coord",
        [NUMBER_PRIMITIVE] = "stage_primitive_id",
        [NUMBER_LAYER] = "stage_layer",
    };
    struct spirv_builder *spirv = &writer->spirv;
    if (is_integer(result, component) && writer->stage != GPU_GEOMETRY_STAGE)
        return 0;
    if (result == RESULT_NUMBERS)
        return wrapper_global(writer, numbers[component], 0);
    uint32_t type = spirv_pointer_type(spirv, SpvStorageClassPrivate, spirv_float_type(spirv, 1));
    return SPIRV_OP(spirv, SpvOpAccessChain, type, wrapper_global(writer, "stage_clip_distance", 0),
                    spirv_int(spirv, 4 * (result - RESULT_CLIP_DISTANCES) + component));
}

uint32_t result_load(struct stage_writer *writer, uint32_t result)
{
    struct spirv_builder *spirv = &writer->spirv;
    uint32_t word = spirv_vector_type(spirv, SPIRV_UINT, 1);
    if (!is_in_scalars(result)) {
        uint32_t vector = SPIRV_OP(spirv, SpvOpLoad, spirv_float_type(spirv, 4), vector_variable(writer, result));
        return SPIRV_OP(spirv, SpvOpBitcast, spirv_vector_type(spirv, SPIRV_UINT, 4), vector);
    }
    uint32_t words[4];
    for (uint32_t i = 0; i < 4; i++) {
        uint32_t variable = scalar_variable(writer, result, i);
        uint32_t type = spirv_vector_type(spirv, is_integer(result, i) ? SPIRV_INT : SPIRV_FLOAT, 1);
        words[i] =
            variable ? cast(spirv, word, type, SPIRV_OP(spirv, SpvOpLoad, type, variable)) : spirv_uint(spirv, 0);
    }
    return spirv_join(spirv, SPIRV_UINT, 4, words, 4);
}

void result_store(struct stage_writer *writer, uint32_t result, uint32_t vector)
{
    struct spirv_builder *spirv = &writer->spirv;
    if (!is_in_scalars(result)) {
        SPIRV_OP(spirv, SpvOpStore, 0, vector_variable(writer, result), vector);
        return;
    }
    for (uint32_t i = 0; i < 4 && !is_integer(result, i); i++)
        SPIRV_OP(spirv, SpvOpStore, 0, scalar_variable(writer, result, i), spirv_slice(spirv, vector, i, 1));
}
