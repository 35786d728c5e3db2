/* Gives each active attribute its generic index, and each that is fetched a location of Vulkan's. */
#include "translate/glsl/link/linker.h"
#include "vk_backend/draw_state.h"

static const char *const built_in_attributes[ATTRIBUTE_GENERIC_0] = {
    [ATTRIBUTE_POSITION] = "gl_Vertex",
    [ATTRIBUTE_NORMAL] = "gl_Normal",
    [ATTRIBUTE_COLOR] = "gl_Color",
    [ATTRIBUTE_SECONDARY_COLOR] = "gl_SecondaryColor",
    [ATTRIBUTE_FOG_COORD] = "gl_FogCoord",
    [ATTRIBUTE_TEX_COORD_0] = "gl_MultiTexCoord0",
    "gl_MultiTexCoord1",
    "gl_MultiTexCoord2",
    "gl_MultiTexCoord3",
    "gl_MultiTexCoord4",
    "gl_MultiTexCoord5",
    "gl_MultiTexCoord6",
    "gl_MultiTexCoord7",
};

enum attribute attribute_slot(const struct symbol *symbol, uint32_t column)
{
    if (symbol->variable.built_in)
        return (enum attribute)symbol->place;
    uint32_t index = symbol->place + column;
    return index == 0 ? ATTRIBUTE_POSITION : (enum attribute)(ATTRIBUTE_GENERIC_0 + index);
}

static void list_attribute(struct linker *linker, const char *name, const struct type *type, GLint location)
{
    list_variable(linker->job, &linker->attributes, (struct glsl_variable){name, .location = location}, type);
}

static void add_built_ins(struct linker *linker, struct linked_stage *stage)
{
    for (uint32_t slot = 0; slot < ATTRIBUTE_GENERIC_0; slot++) {
        struct symbol *symbol = built_in_attributes[slot] ? stage_symbol(stage, built_in_attributes[slot]) : NULL;
        if (!(symbol && symbol->live) && !(slot == ATTRIBUTE_POSITION && stage->calls_ftransform))
            continue;
        if (symbol)
            symbol->place = slot;
        stage->result->code.attributes |= ATTRIBUTE_BIT(slot);
        list_attribute(linker, built_in_attributes[slot], symbol ? symbol->variable.type : BASIC(VEC4), GLSL_UNUSED);
    }
    /* These are active attributes too, though nothing is fetched for them. */
    static const char *const counters[] = {"gl_VertexID", "gl_InstanceID"};
    for (size_t i = 0; i < COUNT_OF(counters); i++) {
        const struct symbol *symbol = stage_symbol(stage, counters[i]);
        if (symbol && symbol->live)
            list_attribute(linker, counters[i], symbol->variable.type, GLSL_UNUSED);
    }
}

/* An array also goes by the name of its first element. */
static bool leads_to_start(const char *indices, const struct type *type)
{
    for (; type->kind == TYPE_ARRAY && strncmp(indices, "[0]", strlen("[0]")) == 0; type = type->element)
        indices += strlen("[0]");
    return !*indices;
}

bool find_wanted_location(struct glsl_bindings bindings, const struct variable *variable, struct glsl_binding *wanted)
{
    const struct layout *layout = variable->layout;
    if (layout && layout->location >= 0) {
        *wanted = (struct glsl_binding){NULL, (GLuint)layout->location, layout->index < 0 ? 0 : (GLuint)layout->index};
        return true;
    }
    size_t length = strlen(variable->name);
    for (size_t i = 0; i < bindings.count; i++) {
        const char *name = bindings.items[i].name;
        if (strncmp(name, variable->name, length) == 0 && leads_to_start(name + length, variable->type)) {
            *wanted = bindings.items[i];
            return true;
        }
    }
    return false;
}

static bool is_active(const struct symbol *symbol)
{
    return symbol_is(symbol, STORAGE_INPUT) && symbol->live;
}

/* `taken` has a bit for each index. */
static void place_at(const struct linker *linker, struct symbol *symbol, uint32_t index, uint32_t *taken)
{
    const struct variable *variable = &symbol->variable;
    if ((uint64_t)index + variable->type->slots > MAX_GENERIC_ATTRIBUTES)
        job_fail(linker->job, "attribute '%s' does not fit in the %d that there are", variable->name,
                 MAX_GENERIC_ATTRIBUTES);
    *taken |= ((1U << variable->type->slots) - 1) << index;
    symbol->place = index;
}

/* GLSL ES 3.00, section 12.46: not even attributes that are inactive may share a location. */
static void refuse_aliases(const struct linker *linker, const struct linked_stage *stage)
{
    uint32_t taken = 0;
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct variable *variable = &stage->symbols.items[i]->variable;
        struct glsl_binding wanted = {0};
        if (!symbol_is(stage->symbols.items[i], STORAGE_INPUT) ||
            !find_wanted_location(linker->input->requests.attributes, variable, &wanted) ||
            (uint64_t)wanted.location + variable->type->slots > MAX_GENERIC_ATTRIBUTES)
            continue;
        uint32_t bits = ((1U << variable->type->slots) - 1) << wanted.location;
        if (taken & bits)
            job_fail(linker->job, "attribute '%s' shares a location with another", variable->name);
        taken |= bits;
    }
}

/* Those without a wanted location go last, and of those the wide ones first, while there is room in one piece. */
static void place_generic(struct linker *linker, const struct linked_stage *stage, uint32_t taken)
{
    LIST(struct symbol *) unplaced = {0};
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        struct symbol *symbol = stage->symbols.items[i];
        struct glsl_binding wanted = {0};
        if (!is_active(symbol))
            continue;
        if (find_wanted_location(linker->input->requests.attributes, &symbol->variable, &wanted) ||
            symbol->variable.type->slots > MAX_GENERIC_ATTRIBUTES)
            place_at(linker, symbol, wanted.location, &taken);
        else
            LIST_APPEND(linker->job, &unplaced, symbol);
    }
    for (uint32_t width = MAX_GENERIC_ATTRIBUTES; width > 0; width--) {
        for (uint32_t i = 0; i < unplaced.count; i++) {
            if (unplaced.items[i]->variable.type->slots != width)
                continue;
            uint32_t index = 0;
            while (taken & ((1U << width) - 1) << index)
                index++;
            place_at(linker, unplaced.items[i], index, &taken);
        }
    }
}

static enum type_kind kind_of_attribute(const struct shader_stage *code, attribute_mask bit)
{
    return code->int_attributes & bit ? TYPE_INT : code->uint_attributes & bit ? TYPE_UINT : TYPE_FLOAT;
}

void assign_attributes(struct linker *linker)
{
    struct linked_stage *stage = &linker->stages[GPU_VERTEX_STAGE];
    struct shader_stage *code = &stage->result->code;
    if (is_es3(linker))
        refuse_aliases(linker, stage);
    add_built_ins(linker, stage);
    /* Generic attribute 0 is gl_Vertex. */
    place_generic(linker, stage, code->attributes & ATTRIBUTE_BIT(ATTRIBUTE_POSITION) ? 1 : 0);
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct symbol *symbol = stage->symbols.items[i];
        if (!is_active(symbol))
            continue;
        const struct variable *variable = &symbol->variable;
        enum type_kind kind = type_without_array(variable->type)->kind;
        for (uint32_t column = 0; column < variable->type->slots; column++) {
            attribute_mask bit = ATTRIBUTE_BIT(attribute_slot(symbol, column));
            if ((code->attributes & bit) && kind != kind_of_attribute(code, bit))
                job_fail(linker->job, "attribute '%s' shares a location with one of another type", variable->name);
            code->attributes |= bit;
            code->int_attributes |= kind == TYPE_INT ? bit : 0;
            code->uint_attributes |= kind == TYPE_UINT ? bit : 0;
        }
        list_attribute(linker, variable->name, variable->type, (GLint)symbol->place);
    }
    if (__builtin_popcount(code->attributes) > GPU_MAX_VERTEX_INPUTS)
        job_fail(linker->job, "the vertex shader uses %d attributes, built-in ones included; the limit is %d",
                 __builtin_popcount(code->attributes), GPU_MAX_VERTEX_INPUTS);
    for (attribute_mask rest = code->attributes; rest;) {
        enum attribute slot = attribute_take(&rest);
        code->attribute_locations[slot] = (uint8_t)attribute_rank(code->attributes, slot);
    }
}
