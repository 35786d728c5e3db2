/* Copies inputs into their globals before main runs, and outputs from theirs after it. */
#include "translate/glsl/emit/emitter.h"
#include "translate/glsl/link/stage_variables.h"

void emit_varying_declarations(struct emitter *emitter)
{
    static const char *const types[] = {"", "float", "vec2", "vec3", "vec4"};
    bool output = emitter->stage->stage == GPU_VERTEX_STAGE;
    for (uint32_t i = 0; i < emitter->linker->varying_vectors.count; i++) {
        const struct varying_vector *vector = &emitter->linker->varying_vectors.items[i];
        text_printf(&emitter->resources, "layout(location = %u) %s%s%s %s packed%u;\n", vector->location,
                    output && vector->invariant ? "invariant " : "", vector->centroid ? "centroid " : "",
                    output ? "out" : "in", types[vector->components], i);
    }
}

static void copy(struct emitter *emitter, bool inwards, const char *global, const char *outside)
{
    text_printf(&emitter->code, "%s = %s;\n", inwards ? global : outside, inwards ? outside : global);
}

/* Copies one scalar, vector or column. It may straddle two of the packed vectors. */
static void copy_vector(struct emitter *emitter, bool inwards, const char *global, uint32_t rows, uint32_t component)
{
    for (uint32_t row = 0; row < rows;) {
        uint32_t room = 4 - (component + row) % 4;
        int count = (int)(rows - row < room ? rows - row : room);
        copy(emitter, inwards, job_format(emitter->job, "%s.%.*s", global, count, &"xyzw"[row]),
             job_format(emitter->job, "packed%u.%.*s", (component + row) / 4, count, &"xyzw"[4 - room]));
        row += (uint32_t)count;
    }
}

static void copy_varying(struct emitter *emitter, bool inwards, const struct symbol *symbol)
{
    struct job *job = emitter->job;
    const struct type *type = type_without_array(symbol->variable.type);
    bool is_array = type != symbol->variable.type;
    for (uint32_t i = 0; i < (is_array ? symbol->live_count : 1) * type->columns; i++) {
        const char *vector = job_format(job, "g%u", symbol->number);
        if (is_array)
            vector = job_format(job, "%s[%u]", vector, i / type->columns);
        if (type->columns > 1)
            vector = job_format(job, "%s[%u]", vector, i % type->columns);
        copy_vector(emitter, inwards, vector, type->rows, symbol->place + i * type->rows);
    }
}

static void copy_built_in(struct emitter *emitter, bool inwards, const struct symbol *symbol)
{
    const char *global = job_format(emitter->job, "g%u", symbol->number);
    const char *outside = stage_variable_of(symbol)->in_wrapper;
    if (symbol->variable.type->kind != TYPE_ARRAY)
        copy(emitter, inwards, global, outside);
    for (uint32_t i = 0; i < symbol->live_count; i++) {
        if (symbol->live_elements >> i & 1)
            copy(emitter, inwards, job_format(emitter->job, "%s[%u]", global, i),
                 job_format(emitter->job, "%s[%u]", outside, i));
    }
}

static void copy_attribute(struct emitter *emitter, const struct symbol *symbol)
{
    const struct type *type = symbol->variable.type;
    for (uint32_t column = 0; column < type->columns; column++) {
        text_printf(&emitter->code, "g%u", symbol->number);
        if (type->columns > 1)
            text_printf(&emitter->code, "[%u]", column);
        text_printf(&emitter->code, " = ATTRIBUTE(%u).%.*s;\n",
                    emitter->stage->result->code.attribute_locations[attribute_slot(symbol, column)], type->rows,
                    "xyzw");
    }
}

static void receive_varying(struct emitter *emitter, const struct symbol *symbol)
{
    text_append(&emitter->code, "if (SWITCH_NO_OWN_VARYINGS == 0u) {\n");
    copy_varying(emitter, true, symbol);
    text_append(&emitter->code, "} else {\n");
    emit_clear(emitter, job_format(emitter->job, "g%u", symbol->number), symbol->variable.type);
    text_append(&emitter->code, "}\n");
}

/* A built-in output is copied in too, for the value that the wrapper starts it with. */
void emit_input(struct emitter *emitter, const struct symbol *symbol)
{
    if (symbol->variable.storage == STORAGE_ATTRIBUTE)
        copy_attribute(emitter, symbol);
    else if (symbol->variable.built_in)
        copy_built_in(emitter, true, symbol);
    else if (symbol->passed && emitter->stage->stage == GPU_FRAGMENT_STAGE)
        receive_varying(emitter, symbol);
    else
        emit_clear(emitter, job_format(emitter->job, "g%u", symbol->number), symbol->variable.type);
}

void emit_output(struct emitter *emitter, const struct symbol *symbol)
{
    if (symbol->variable.built_in && symbol->live_written)
        copy_built_in(emitter, false, symbol);
    else if (symbol->passed && emitter->stage->stage == GPU_VERTEX_STAGE)
        copy_varying(emitter, false, symbol);
}
