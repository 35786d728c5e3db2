/* Types and constants. A sampler is an int; see link/uniforms.c. */
#include "translate/glsl/emit/emitter.h"

enum spirv_scalar scalar_of(const struct type *type)
{
    return type_is_plain(type) ? (enum spirv_scalar)(SPIRV_BOOL + (type->kind - TYPE_BOOL)) : SPIRV_INT;
}

uint32_t *allocate_ids(struct emitter *emitter, uint32_t count)
{
    check_progress(emitter);
    return job_allocate(emitter->job, count, sizeof(uint32_t));
}

enum { TYPE_ID, CONSTANT_ID, TABLE_ID, ID_KINDS };

/* Where the id is kept, which is 0 at first. */
static uint32_t *known_id(struct emitter *emitter, const struct type *type, const union scalar *value, unsigned kind)
{
    const void *key[] = {type, value};
    struct map_entry *entry = map_add(emitter->job, &emitter->known, (const void *)key, sizeof key);
    if (!entry->value)
        entry->value = allocate_ids(emitter, ID_KINDS);
    return (uint32_t *)entry->value + kind;
}

static uint32_t declare_type(struct emitter *emitter, const struct type *type)
{
    struct spirv_builder *spirv = emitter->spirv;
    if (type->kind == TYPE_VOID)
        return spirv_void_type(spirv);
    if (type->columns == 1)
        return spirv_vector_type(spirv, scalar_of(type), type->rows);
    if (type->kind != TYPE_STRUCT) {
        uint32_t part = emit_type(emitter, type_part(type, 0));
        return type_is_matrix(type) ? SPIRV_TYPE(spirv, SpvOpTypeMatrix, part, type->columns)
                                    : SPIRV_TYPE(spirv, SpvOpTypeArray, part, spirv_uint(spirv, type->count));
    }
    uint32_t *members = allocate_ids(emitter, type->count);
    for (uint32_t i = 0; i < type->count; i++)
        members[i] = emit_type(emitter, type->members[i].type);
    return spirv_declare(spirv, SpvOpTypeStruct, 0, members, type->count);
}

uint32_t emit_type(struct emitter *emitter, const struct type *type)
{
    uint32_t *id =
        type_is_composite(type) ? known_id(emitter, type, NULL, TYPE_ID) : &emitter->basic_type_ids[type - basic_types];
    if (!*id)
        *id = declare_type(emitter, type);
    return *id;
}

static uint32_t declare_constant(struct emitter *emitter, const struct type *type, const union scalar *value)
{
    uint32_t type_id = emit_type(emitter, type);
    if (type == BASIC(BOOL))
        return spirv_bool(emitter->spirv, value->integer);
    if (type_is_scalar(type)) {
        uint32_t words[2];
        memcpy(words, value, sizeof words);
        return spirv_declare(emitter->spirv, SpvOpConstant, type_id, words, type->kind == TYPE_DOUBLE ? 2 : 1);
    }
    uint32_t count = type_index_range(type);
    uint32_t *parts = allocate_ids(emitter, count);
    for (uint32_t i = 0; i < count; i++) {
        parts[i] = emit_constant(emitter, type_part(type, i), value);
        value += type_part(type, i)->scalars;
    }
    return spirv_declare(emitter->spirv, SpvOpConstantComposite, type_id, parts, count);
}

uint32_t emit_constant(struct emitter *emitter, const struct type *type, const union scalar *value)
{
    if (!type_is_composite(type))
        return declare_constant(emitter, type, value);
    uint32_t *id = known_id(emitter, type, value, CONSTANT_ID);
    if (!*id)
        *id = declare_constant(emitter, type, value);
    return *id;
}

uint32_t emit_constant_table(struct emitter *emitter, const struct type *type, const union scalar *value)
{
    uint32_t *id = known_id(emitter, type, value, TABLE_ID);
    if (!*id) {
        uint32_t constant = emit_constant(emitter, type, value);
        *id = spirv_variable(emitter->spirv, SpvStorageClassPrivate, emit_type(emitter, type), constant);
    }
    return *id;
}
