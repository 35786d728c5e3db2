/* Reads named uniform blocks. To Vulkan each is an array of vectors, and link/block_layout.h says where a value is. */
#include "translate/glsl/emit/emitter.h"
#include "translate/glsl/link/block_layout.h"

static struct block_part as_part(struct access access)
{
    return (struct block_part){access.type, access.offset, access.row_major, access.row_stride};
}

struct access access_to_block(struct emitter *emitter, const struct symbol *symbol)
{
    const struct type *type = symbol->variable.type;
    uint32_t vectors = block_size(type_without_array(type)) / BLOCK_VECTOR_SIZE;
    for (uint32_t i = 0; i < type_element_count(type); i++) {
        if (symbol->place + i < emitter->stage->result->block_count)
            emitter->blocks[symbol->place + i].vectors = vectors;
    }
    return (struct access){.kind = ACCESS_BLOCK, .type = type, .block = (uint8_t)symbol->place};
}

struct access access_block_part(struct access whole, uint32_t index)
{
    struct access part = whole;
    part.type = type_part(whole.type, index);
    if (type_without_array(part.type)->kind == TYPE_BLOCK) {
        part.block += (uint8_t)(index * type_element_count(part.type));
        return part;
    }
    struct block_part placed = block_part_of(as_part(whole), index);
    part.offset = placed.offset;
    part.row_major = placed.row_major;
    part.row_stride = placed.row_stride;
    return part;
}

uint32_t block_stride_in_vectors(struct access whole)
{
    return block_part_stride(as_part(whole)) / BLOCK_VECTOR_SIZE;
}

static uint32_t block_variable(struct emitter *emitter, uint32_t index)
{
    struct declared_block *block = &emitter->blocks[index];
    if (!block->id) {
        block->id = spirv_new_id(emitter->spirv);
        stage_declare_block(&emitter->writer, block->id, block->vectors, SET_UNIFORM_BUFFERS,
                            gpu_uniform_buffer_binding(emitter->stage->stage, index));
        emitter->reads_blocks = true;
    }
    return block->id;
}

/* One float, or an aligned four. */
static uint32_t load_floats(struct emitter *emitter, struct access access, uint32_t count)
{
    struct spirv_builder *spirv = emitter->spirv;
    uint32_t type = spirv_float_type(spirv, count);
    uint32_t chain[] = {
        block_variable(emitter, access.block),
        spirv_int(spirv, 0),
        emit_offset(emitter, access.id, access.offset / BLOCK_VECTOR_SIZE),
        spirv_int(spirv, access.offset % BLOCK_VECTOR_SIZE / sizeof(float)),
    };
    uint32_t pointer_type = spirv_pointer_type(spirv, SpvStorageClassUniform, type);
    return SPIRV_OP(spirv, SpvOpLoad, type, spirv_op(spirv, SpvOpAccessChain, pointer_type, chain, count == 1 ? 4 : 3));
}

static uint32_t load_double(struct emitter *emitter, struct access access)
{
    uint32_t words[2] = {load_floats(emitter, access, 1)};
    access.offset += sizeof(float);
    words[1] = load_floats(emitter, access, 1);
    uint32_t floats = spirv_join(emitter->spirv, SPIRV_FLOAT, 2, words, 2);
    return emit_stored_double(emitter, stage_hidden(&emitter->writer, floats, 2));
}

/* It reads no byte but the value's: programs bind buffers that lack the padding at a block's end. */
uint32_t load_from_block(struct emitter *emitter, struct access access)
{
    uint32_t rows = access.type->rows;
    uint32_t parts[4] = {0};
    if (access.type->kind == TYPE_DOUBLE) {
        for (uint32_t i = 0; i < rows; i++)
            parts[i] = load_double(emitter, access_block_part(access, i));
        return spirv_join(emitter->spirv, SPIRV_DOUBLE, rows, parts, rows);
    }
    uint32_t count = rows == 4 && !access.row_major ? 1 : rows;
    for (uint32_t i = 0; i < count; i++)
        parts[i] =
            count == 1 ? load_floats(emitter, access, rows) : load_floats(emitter, access_block_part(access, i), 1);
    uint32_t floats = spirv_join(emitter->spirv, SPIRV_FLOAT, rows, parts, count);
    return emit_stored_value(emitter, access.type, stage_hidden(&emitter->writer, floats, rows));
}
