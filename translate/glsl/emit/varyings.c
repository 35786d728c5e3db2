/* What goes from stage to stage, or to transform feedback. A varying that is `passed` is an input or output of
 * Vulkan's. Any other is a private variable, whose pieces are copied: in before main runs, and out after it or at each
 * EmitVertex(). */
#include "translate/glsl/emit/emitter.h"
#include "translate/glsl/link/stage_variables.h"

/* Moving a value back to the pixel's centre takes derivatives, which only the start of a shader is sure to have. */
static bool is_centred(const struct emitter *emitter, const struct symbol *symbol)
{
    return symbol->passed && emits_stage(emitter, GPU_FRAGMENT_STAGE) && symbol->variable.type->columns == 1;
}

bool varying_is_in_place(const struct emitter *emitter, const struct symbol *symbol)
{
    return symbol->passed && !is_centred(emitter, symbol);
}

static SpvStorageClass storage_class(enum storage storage)
{
    return storage == STORAGE_OUTPUT ? SpvStorageClassOutput : SpvStorageClassInput;
}

struct access access_to_varying(const struct emitter *emitter, enum storage storage, const struct type *type,
                                uint32_t id)
{
    return (struct access){
        .kind = ACCESS_POINTER,
        .type = type,
        .id = id,
        .storage = storage_class(storage),
        .is_varying = emits_stage(emitter, GPU_FRAGMENT_STAGE),
    };
}

static uint32_t declare_varying(struct emitter *emitter, enum storage storage, const struct type *type,
                                const struct varying_piece *piece)
{
    struct spirv_builder *spirv = emitter->spirv;
    uint32_t id = stage_varying(&emitter->writer, storage_class(storage), emit_type(emitter, type), piece->location);
    if (piece->component)
        SPIRV_DECORATE(spirv, id, SpvDecorationComponent, piece->component);
    if (piece->interpolation != INTERPOLATION_SMOOTH)
        SPIRV_DECORATE(spirv, id,
                       piece->interpolation == INTERPOLATION_FLAT ? SpvDecorationFlat : SpvDecorationNoPerspective);
    if (piece->centroid)
        SPIRV_DECORATE(spirv, id, SpvDecorationCentroid);
    if (piece->invariant && storage == STORAGE_OUTPUT)
        SPIRV_DECORATE(spirv, id, SpvDecorationInvariant);
    if (piece->captured)
        stage_capture_output(&emitter->writer, id, piece->buffer,
                             emitter->linker->executable->feedback.strides[piece->buffer], piece->offset);
    return id;
}

uint32_t declare_whole_varying(struct emitter *emitter, const struct symbol *symbol)
{
    const struct variable *variable = &symbol->variable;
    struct varying_piece whole = {
        .location = (uint8_t)(symbol->place / 4),
        .component = symbol->place % 4,
        .interpolation = variable->interpolation,
        .centroid = variable->auxiliary == AUXILIARY_CENTROID,
        .invariant = variable->invariant,
    };
    return declare_varying(emitter, variable->storage, variable->type, &whole);
}

/* ---- Pieces ---- */

static const struct type *piece_type(const struct varying_piece *piece)
{
    return type_numeric(piece->interpolation == INTERPOLATION_FLAT ? TYPE_UINT : TYPE_FLOAT, 1, piece->count);
}

/* The vector or column that has that scalar, which then counts within it. */
static struct access vector_with(struct emitter *emitter, struct access access, uint32_t *scalar)
{
    while (access.type->columns != 1) {
        const struct type *type = access.type;
        uint32_t index = 0;
        if (type->kind == TYPE_STRUCT) {
            while (index + 1 < type->count && type->members[index + 1].words_before <= *scalar)
                index++;
            *scalar -= type->members[index].words_before;
        } else {
            index = *scalar / type_part(type, 0)->words;
            *scalar %= type_part(type, 0)->words;
        }
        access = access_part(emitter, access, index);
    }
    return access;
}

static uint32_t load_centred(struct emitter *emitter, struct access input)
{
    struct spirv_builder *spirv = emitter->spirv;
    uint32_t value = access_load(emitter, input);
    struct spirv_selection shifted = spirv_if(spirv, stage_switch_is_on(&emitter->writer, "SWITCH_WHOLE_PIXELS", 0));
    uint32_t zero = spirv_float(spirv, 0);
    uint32_t padded = spirv_join(spirv, SPIRV_FLOAT, 4, (uint32_t[]){value, zero, zero, zero}, 5U - input.type->rows);
    spirv_else(spirv, &shifted,
               spirv_slice(spirv, WRAPPER_CALL(&emitter->writer, "stage_centred", padded), 0, input.type->rows));
    return spirv_end_if(spirv, &shifted, emit_type(emitter, input.type), value);
}

/* A double travels as two words, and a piece may have only one of them. This is the one that has that word. */
static struct access double_with(struct emitter *emitter, struct access vector, uint32_t word)
{
    return vector.type->rows == 1 ? vector : access_part(emitter, vector, word / 2);
}

static uint32_t load_both_words(struct emitter *emitter, struct access scalar)
{
    struct value value = {scalar.type, access_load(emitter, scalar)};
    return emit_operation(emitter, OP_UNPACK_DOUBLE, BASIC(UVEC2), &value, 1);
}

static void store_words(struct emitter *emitter, struct access vector, uint32_t first, struct value words)
{
    for (uint32_t i = 0; i < words.type->rows; i++) {
        struct access scalar = double_with(emitter, vector, first + i);
        uint32_t word = emit_components(emitter, words, i, 1).id;
        uint32_t earlier = load_both_words(emitter, scalar);
        struct value both = {BASIC(UVEC2),
                             EMIT(emitter, SpvOpCompositeInsert, BASIC(UVEC2), word, earlier, (first + i) % 2)};
        access_store(emitter, scalar, emit_operation(emitter, OP_PACK_DOUBLE, scalar.type, &both, 1));
    }
}

static struct value load_words(struct emitter *emitter, struct access vector, uint32_t first, uint32_t count)
{
    uint32_t words[4] = {0};
    for (uint32_t i = 0; i < count; i++) {
        struct value both = {BASIC(UVEC2), load_both_words(emitter, double_with(emitter, vector, first + i))};
        words[i] = emit_part(emitter, both, (first + i) % 2).id;
    }
    return (struct value){type_numeric(TYPE_UINT, 1, count),
                          spirv_join(emitter->spirv, SPIRV_UINT, count, words, count)};
}

static void store_piece(struct emitter *emitter, const struct varying_piece *piece, struct access varying,
                        uint32_t loaded)
{
    uint32_t first = piece->first_scalar;
    struct access vector = vector_with(emitter, varying, &first);
    if (vector.type->kind == TYPE_DOUBLE) {
        store_words(emitter, vector, first, (struct value){piece_type(piece), loaded});
        return;
    }
    struct value value = {type_numeric(vector.type->kind, 1, piece->count), 0};
    value.id = emit_bit_cast(emitter, (struct value){piece_type(piece), loaded}, vector.type->kind);
    if (piece->count == vector.type->rows) {
        access_store(emitter, vector, value.id);
        return;
    }
    for (uint32_t i = 0; i < piece->count; i++)
        access_store(emitter, access_part(emitter, vector, first + i), emit_components(emitter, value, i, 1).id);
}

static void copy_fragment_piece(struct emitter *emitter, const struct varying_piece *piece)
{
    const struct type *type = piece_type(piece);
    struct access input =
        access_to_varying(emitter, STORAGE_INPUT, type, declare_varying(emitter, STORAGE_INPUT, type, piece));
    uint32_t loaded =
        piece->interpolation == INTERPOLATION_FLAT ? access_load(emitter, input) : load_centred(emitter, input);
    store_piece(emitter, piece, access_to_global(emitter, piece->symbol), loaded);
}

static void copy_geometry_piece(struct emitter *emitter, const struct varying_piece *piece)
{
    uint32_t vertices = emitter->linker->executable->geometry.input_vertices;
    const struct type *type = type_array(emitter->job, (struct place){0}, piece_type(piece), vertices);
    struct access input =
        access_to_varying(emitter, STORAGE_INPUT, type, declare_varying(emitter, STORAGE_INPUT, type, piece));
    struct access own = access_to_global(emitter, piece->symbol);
    for (uint32_t vertex = 0; vertex < vertices; vertex++) {
        uint32_t loaded = access_load(emitter, access_part(emitter, input, vertex));
        store_piece(emitter, piece, access_part(emitter, own, vertex), loaded);
    }
}

void copy_inputs(struct emitter *emitter)
{
    const struct linked_stage *stage = emitter->stage;
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct symbol *symbol = stage->symbols.items[i];
        if (!is_centred(emitter, symbol))
            continue;
        struct access input =
            access_to_varying(emitter, STORAGE_INPUT, symbol->variable.type, declare_whole_varying(emitter, symbol));
        access_store(emitter, access_to_global(emitter, symbol), load_centred(emitter, input));
    }
    for (uint32_t i = 0; i < stage->inputs.count; i++) {
        if (emits_stage(emitter, GPU_GEOMETRY_STAGE))
            copy_geometry_piece(emitter, &stage->inputs.items[i]);
        else
            copy_fragment_piece(emitter, &stage->inputs.items[i]);
    }
}

void declare_output_pieces(struct emitter *emitter)
{
    const struct linked_stage *stage = emitter->stage;
    emitter->output_ids = allocate_ids(emitter, stage->outputs.count);
    for (uint32_t i = 0; i < stage->outputs.count; i++) {
        const struct varying_piece *piece = &stage->outputs.items[i];
        emitter->output_ids[i] = declare_varying(emitter, STORAGE_OUTPUT, piece_type(piece), piece);
    }
}

static bool is_color(const struct symbol *symbol)
{
    int varying = symbol->variable.built_in ? stage_variable_of(symbol)->varying : NOT_A_VARYING;
    return varying >= VARYING_FRONT_COLOR && varying <= VARYING_BACK_SECONDARY_COLOR;
}

static uint32_t load_piece(struct emitter *emitter, const struct varying_piece *piece)
{
    const struct type *type = piece_type(piece);
    /* Transform feedback may ask for a varying that no code touches. */
    if (!piece->symbol->variable.built_in && !piece->symbol->id)
        return spirv_zero(emitter->spirv, emit_type(emitter, type));
    uint32_t first = piece->first_scalar;
    struct access vector = vector_with(emitter, access_to_global(emitter, piece->symbol), &first);
    if (vector.type->kind == TYPE_DOUBLE)
        return load_words(emitter, vector, first, piece->count).id;
    struct value value = {vector.type, access_load(emitter, vector)};
    if (piece->captured && is_color(piece->symbol))
        value.id = WRAPPER_CALL(&emitter->writer, "stage_vertex_color", value.id);
    return emit_bit_cast(emitter, emit_components(emitter, value, first, piece->count), type->kind);
}

/* Returns whether it left any out. */
static bool copy_output_pieces(struct emitter *emitter, bool flat)
{
    bool has_others = false;
    for (uint32_t i = 0; i < emitter->stage->outputs.count; i++) {
        const struct varying_piece *piece = &emitter->stage->outputs.items[i];
        if ((piece->interpolation == INTERPOLATION_FLAT) == flat)
            EMIT_STORE(emitter, emitter->output_ids[i], load_piece(emitter, piece));
        else
            has_others = true;
    }
    return has_others;
}

/* On the expanded route, one invocation runs a vertex stage for each vertex of a primitive. */
void copy_outputs(struct emitter *emitter)
{
    struct spirv_builder *spirv = emitter->spirv;
    if (!copy_output_pieces(emitter, false))
        return;
    bool may_be_expanded = emits_stage(emitter, GPU_VERTEX_STAGE);
    struct spirv_selection provokes = spirv_if(
        spirv, may_be_expanded ? wrapper_call(&emitter->writer, "stage_provokes", NULL, 0) : spirv_bool(spirv, true));
    copy_output_pieces(emitter, true);
    spirv_else(spirv, &provokes, 0);
    spirv_end_if(spirv, &provokes, 0, 0);
}
