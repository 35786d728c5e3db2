/* The builder's sections, and what it declares outside functions. */
#include "translate/codegen/spirv_builder.h"

#include <string.h>

enum { FIRST_CAPACITY = 1024, LONGEST_INSTRUCTION = 0xFFFF };

void *spirv_allocate(struct spirv_builder *builder, size_t size)
{
    void *memory = builder->failure ? NULL : arena_allocate(builder->arena, size);
    if (!memory && !builder->failure)
        builder->failure = SPIRV_OUT_OF_MEMORY;
    return memory;
}

void spirv_append(struct spirv_builder *builder, struct spirv_words *section, const uint32_t *words, size_t count)
{
    if (section->count + count > section->capacity) {
        uint32_t capacity = FIRST_CAPACITY + 2 * (section->count + (uint32_t)count);
        uint32_t *larger = spirv_allocate(builder, capacity * sizeof *larger);
        if (!larger)
            return;
        if (section->count)
            memcpy(larger, section->items, section->count * sizeof *larger);
        section->items = larger;
        section->capacity = capacity;
    }
    for (size_t i = 0; i < count; i++)
        section->items[section->count++] = words[i];
}

void spirv_write_to(struct spirv_builder *builder, struct spirv_words *section, SpvOp opcode, uint32_t type,
                    uint32_t result, const uint32_t *operands, size_t count)
{
    uint32_t head[3];
    uint32_t length = 1;
    if (type)
        head[length++] = type;
    if (result)
        head[length++] = result;
    if (!builder->failure && (length + count > LONGEST_INSTRUCTION || builder->word_count > SPIRV_MOST_WORDS))
        builder->failure = SPIRV_TOO_LARGE;
    if (builder->failure)
        return;
    builder->word_count += length + (uint32_t)count;
    head[0] = (length + (uint32_t)count) << SpvWordCountShift | opcode;
    spirv_append(builder, section, head, length);
    spirv_append(builder, section, operands, count);
}

bool spirv_require(struct spirv_builder *builder, SpvCapability capability)
{
    for (uint32_t operand = 1; operand < builder->capabilities.count; operand += 2) {
        if (builder->capabilities.items[operand] == capability)
            return false;
    }
    spirv_write_to(builder, &builder->capabilities, SpvOpCapability, 0, 0, SPIRV_WORDS(capability));
    return true;
}

/* ---- Each type and constant once ---- */

struct declaration {
    SpvOp opcode;
    uint32_t type, id;
    const uint32_t *operands;
    size_t count;
};

static struct declaration declaration_at(const struct spirv_builder *builder, uint32_t offset)
{
    const uint32_t *words = builder->globals.items + offset;
    SpvOp opcode = (SpvOp)(words[0] & SpvOpCodeMask);
    uint32_t typed = opcode >= SpvOpConstantTrue;
    return (struct declaration){opcode, typed ? words[1] : 0, words[1 + typed], words + 2 + typed,
                                (words[0] >> SpvWordCountShift) - 2 - typed};
}

static bool declare_the_same(const struct declaration *a, const struct declaration *b)
{
    return a->opcode == b->opcode && a->type == b->type && a->count == b->count &&
           (a->count == 0 || memcmp(a->operands, b->operands, a->count * sizeof *a->operands) == 0);
}

/* The item of the table that has this declaration, or the free one where it belongs. */
static uint32_t *find(const struct spirv_builder *builder, const struct declaration *wanted)
{
    uint32_t hash = wanted->opcode + (wanted->type << 8);
    for (size_t i = 0; i <= wanted->count; i++) {
        hash = (hash ^ (i < wanted->count ? wanted->operands[i] : 0)) * 0x9E3779B1U;
        hash ^= hash >> 15;
    }
    for (;; hash++) {
        uint32_t *item = &builder->known.items[hash & (builder->known.capacity - 1)];
        if (!*item)
            return item;
        struct declaration found = declaration_at(builder, *item - 1);
        if (declare_the_same(&found, wanted))
            return item;
    }
}

static void enter(struct spirv_builder *builder, uint32_t offset)
{
    struct declaration declaration = declaration_at(builder, offset);
    uint32_t *item = find(builder, &declaration);
    if (!*item) {
        *item = offset + 1;
        builder->known.count++;
    }
}

/* Keeps the table at most half full. Returns false on failure. */
static bool make_room(struct spirv_builder *builder)
{
    struct spirv_words old = builder->known;
    if (builder->failure || 2 * old.count < old.capacity)
        return !builder->failure;
    uint32_t capacity = old.capacity ? 4 * old.capacity : FIRST_CAPACITY;
    uint32_t *items = spirv_allocate(builder, capacity * sizeof *items);
    if (!items)
        return false;
    builder->known = (struct spirv_words){items, 0, capacity};
    for (uint32_t i = 0; i < old.capacity; i++) {
        if (old.items[i])
            enter(builder, old.items[i] - 1);
    }
    return true;
}

void spirv_adopt(struct spirv_builder *builder, uint32_t offset)
{
    if (make_room(builder))
        enter(builder, offset);
}

uint32_t spirv_declare(struct spirv_builder *builder, SpvOp opcode, uint32_t type, const uint32_t *operands,
                       size_t count)
{
    uint32_t known = make_room(builder) ? *find(builder, &(struct declaration){opcode, type, 0, operands, count}) : 0;
    if (known)
        return declaration_at(builder, known - 1).id;
    uint32_t id = spirv_new_id(builder);
    uint32_t offset = builder->globals.count;
    spirv_write_to(builder, &builder->globals, opcode, type, id, operands, count);
    spirv_adopt(builder, offset);
    return id;
}

/* ---- The usual ones ---- */

uint32_t spirv_vector_type(struct spirv_builder *builder, enum spirv_scalar scalar, uint32_t components)
{
    if (components > 1)
        return SPIRV_TYPE(builder, SpvOpTypeVector, spirv_vector_type(builder, scalar, 1), components);
    if (scalar == SPIRV_BOOL)
        return spirv_declare(builder, SpvOpTypeBool, 0, NULL, 0);
    if (scalar == SPIRV_INT || scalar == SPIRV_UINT)
        return SPIRV_TYPE(builder, SpvOpTypeInt, 32, scalar == SPIRV_INT);
    if (scalar == SPIRV_DOUBLE)
        spirv_require(builder, SpvCapabilityFloat64);
    return SPIRV_TYPE(builder, SpvOpTypeFloat, scalar == SPIRV_FLOAT ? 32 : 64);
}

uint32_t spirv_float_type(struct spirv_builder *builder, uint32_t components)
{
    return spirv_vector_type(builder, SPIRV_FLOAT, components);
}

uint32_t spirv_void_type(struct spirv_builder *builder)
{
    return spirv_declare(builder, SpvOpTypeVoid, 0, NULL, 0);
}

uint32_t spirv_pointer_type(struct spirv_builder *builder, SpvStorageClass storage, uint32_t type)
{
    return SPIRV_TYPE(builder, SpvOpTypePointer, storage, type);
}

uint32_t spirv_bool(struct spirv_builder *builder, bool value)
{
    SpvOp opcode = value ? SpvOpConstantTrue : SpvOpConstantFalse;
    return spirv_declare(builder, opcode, spirv_vector_type(builder, SPIRV_BOOL, 1), NULL, 0);
}

uint32_t spirv_int(struct spirv_builder *builder, uint32_t value)
{
    return spirv_declare(builder, SpvOpConstant, spirv_vector_type(builder, SPIRV_INT, 1), &value, 1);
}

uint32_t spirv_uint(struct spirv_builder *builder, uint32_t value)
{
    return spirv_declare(builder, SpvOpConstant, spirv_vector_type(builder, SPIRV_UINT, 1), &value, 1);
}

uint32_t spirv_float(struct spirv_builder *builder, float value)
{
    uint32_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return spirv_declare(builder, SpvOpConstant, spirv_float_type(builder, 1), &bits, 1);
}

uint32_t spirv_zero(struct spirv_builder *builder, uint32_t type)
{
    return spirv_declare(builder, SpvOpConstantNull, type, NULL, 0);
}

uint32_t spirv_variable(struct spirv_builder *builder, SpvStorageClass storage, uint32_t type, uint32_t initializer)
{
    uint32_t pointer_type = spirv_pointer_type(builder, storage, type);
    uint32_t id = spirv_new_id(builder);
    spirv_write_to(builder, storage == SpvStorageClassFunction ? &builder->variables : &builder->globals, SpvOpVariable,
                   pointer_type, id, (const uint32_t[]){storage, initializer}, initializer ? 2 : 1);
    return id;
}
