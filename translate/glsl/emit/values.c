/* Types, and the three ways to get a value of one: zero, a constant, and a load from the uniform block. */
#include "translate/glsl/emit/emitter.h"

#include <math.h>

/* Its index in emitter->types. A structure is declared at its first use. */
static uint32_t number_of(struct emitter *emitter, const struct type *type)
{
    for (uint32_t i = 0; i < emitter->types.count; i++) {
        if (types_equal(emitter->types.items[i].type, type))
            return i;
    }
    struct text members = {.job = emitter->job};
    for (uint32_t i = 0; type->kind == TYPE_STRUCT && i < type->count; i++)
        text_printf(&members, " %s m%u;", emit_type(emitter, type->members[i].type), i);
    if (type->kind == TYPE_STRUCT)
        text_printf(&emitter->structures, "struct S%u {%s };\n", emitter->types.count, text_string(&members));
    LIST_APPEND(emitter->job, &emitter->types, (struct composite_type){.type = type});
    return emitter->types.count - 1;
}

const char *emit_type(struct emitter *emitter, const struct type *type)
{
    if (type->kind == TYPE_ARRAY)
        return job_format(emitter->job, "%s[%u]", emit_type(emitter, type->element), type->count);
    if (type->kind == TYPE_STRUCT)
        return job_format(emitter->job, "S%u", number_of(emitter, type));
    return type->kind == TYPE_SAMPLER ? "int" : type_name(emitter->job, type);
}

/* In place and with loops: drivers take minutes over the copy of a large array. */
static void clear(struct emitter *emitter, const char *name, const struct type *type, unsigned depth)
{
    if (type->kind == TYPE_ARRAY) {
        text_printf(&emitter->code, "for (int i%u = 0; i%u < %u; i%u++) {\n", depth, depth, type->count, depth);
        clear(emitter, job_format(emitter->job, "%s[i%u]", name, depth), type->element, depth + 1);
        text_append(&emitter->code, "}\n");
    } else if (type->kind == TYPE_STRUCT) {
        for (uint32_t i = 0; i < type->count; i++)
            clear(emitter, job_format(emitter->job, "%s.m%u", name, i), type->members[i].type, depth);
    } else {
        text_printf(&emitter->code, "%s = %s(0);\n", name, emit_type(emitter, type));
    }
}

void emit_clear(struct emitter *emitter, const char *name, const struct type *type)
{
    clear(emitter, name, type, 0);
}

/* A function, so that the slot is evaluated once. */
static void write_loader(struct emitter *emitter, const struct type *type, uint32_t number)
{
    struct job *job = emitter->job;
    struct text body = {.job = job};
    if (type->kind == TYPE_ARRAY) {
        text_printf(&body, "for (int i = 0; i < %u; i++) value[i] = %s;", type->count,
                    emit_load(emitter, type->element, job_format(job, "slot + i * %u", type->element->slots)));
    }
    for (uint32_t i = 0; type->kind == TYPE_STRUCT && i < type->count; i++) {
        text_printf(&body, "value.m%u = %s;", i,
                    emit_load(emitter, type_part(type, i), job_format(job, "slot + %u", type_part_offset(type, i))));
    }
    for (uint32_t i = 0; i < type->columns; i++)
        text_printf(&body, "value[%u] = stage_hidden(uniforms[slot + %u]).%.*s;", i, i, type->rows, "xyzw");
    const char *name = emit_type(emitter, type);
    text_printf(&emitter->helpers, "%s load%u(int slot) { %s value; %s return value; }\n", name, number, name,
                text_string(&body));
}

const char *emit_load(struct emitter *emitter, const struct type *type, const char *slot)
{
    struct job *job = emitter->job;
    if (type->kind == TYPE_SAMPLER)
        return job_format(job, "(%s)", slot);
    if (type->columns == 1) {
        const char *floats = job_format(job, "stage_hidden(uniforms[%s]).%.*s", slot, type->rows, "xyzw");
        return type->kind == TYPE_FLOAT ? floats
                                        : job_format(job, "%s(floatBitsToInt(%s))", emit_type(emitter, type), floats);
    }
    uint32_t number = number_of(emitter, type);
    if (!emitter->types.items[number].has_loader) {
        emitter->types.items[number].has_loader = true;
        write_loader(emitter, type, number);
    }
    return job_format(job, "load%u(%s)", number, slot);
}

static void emit_scalar(struct text *out, enum type_kind kind, union scalar value)
{
    if (kind == TYPE_BOOL)
        text_append(out, value.integer ? "true" : "false");
    else if (kind != TYPE_FLOAT)
        text_printf(out, "%d", value.integer);
    else if (isfinite(value.real))
        text_printf(out, "%.8e", value.real); /* nine digits tell any two floats apart */
    else
        text_printf(out, "%d.0 / 0.0", (value.real > 0) - (value.real < 0));
}

void emit_constant(struct emitter *emitter, struct text *out, const struct type *type, const union scalar *value)
{
    bool composite = type_is_composite(type);
    text_append(out, composite || type->scalars > 1 ? emit_type(emitter, type) : "");
    for (uint32_t i = 0; i < (composite ? type->count : type->scalars); i++) {
        text_append(out, i == 0 ? "(" : ", ");
        if (composite) {
            emit_constant(emitter, out, type_part(type, i), value);
            value += type_part(type, i)->scalars;
        } else {
            emit_scalar(out, type->kind, value[i]);
        }
    }
    text_append(out, ")");
}
