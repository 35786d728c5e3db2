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

static void add_built_ins(struct linker *linker, struct linked_stage *stage)
{
    for (uint32_t slot = 0; slot < ATTRIBUTE_GENERIC_0; slot++) {
        struct symbol *symbol = built_in_attributes[slot] ? stage_symbol(stage, built_in_attributes[slot]) : NULL;
        if (!(symbol && symbol->live) && !(slot == ATTRIBUTE_POSITION && stage->calls_ftransform))
            continue;
        if (symbol)
            symbol->place = slot;
        stage->result->code.attributes |= ATTRIBUTE_BIT(slot);
        GLenum type = symbol ? symbol->variable.type->gl_enum : GL_FLOAT_VEC4;
        LIST_APPEND(linker->job, &linker->attributes,
                    (struct glsl_variable){built_in_attributes[slot], type, 1, .location = GLSL_UNUSED});
    }
}

static const struct glsl_binding *find_binding(const struct glsl_link_input *input, const char *name)
{
    for (size_t i = 0; i < input->requests.attributes.count; i++) {
        if (strcmp(input->requests.attributes.items[i].name, name) == 0)
            return &input->requests.attributes.items[i];
    }
    return NULL;
}

static bool is_active(const struct symbol *symbol)
{
    return symbol_is(symbol, STORAGE_INPUT) && symbol->live;
}

/* Places the attributes that are bound, or those that are not, of one width. `taken` has a bit for each index. */
static void place_generic(struct linker *linker, const struct linked_stage *stage, bool bound, uint32_t columns,
                          uint32_t *taken)
{
    uint32_t bits = (1U << columns) - 1;
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        struct symbol *symbol = stage->symbols.items[i];
        if (!is_active(symbol) || symbol->variable.type->columns != columns)
            continue;
        const struct glsl_binding *binding = find_binding(linker->input, symbol->variable.name);
        if ((binding != NULL) != bound)
            continue;
        symbol->place = binding ? binding->location : 0;
        while (!binding && (*taken & bits << symbol->place))
            symbol->place++;
        if (symbol->place + columns > MAX_GENERIC_ATTRIBUTES)
            job_fail(linker->job, "attribute '%s' does not fit in the %d that there are", symbol->variable.name,
                     MAX_GENERIC_ATTRIBUTES);
        *taken |= bits << symbol->place;
    }
}

void assign_attributes(struct linker *linker)
{
    struct linked_stage *stage = &linker->stages[GPU_VERTEX_STAGE];
    struct shader_stage *code = &stage->result->code;
    add_built_ins(linker, stage);
    /* Generic attribute 0 is gl_Vertex. Wide matrices go first, while there is room in one piece. */
    uint32_t taken = code->attributes & ATTRIBUTE_BIT(ATTRIBUTE_POSITION) ? 1 : 0;
    for (int bound = 1; bound >= 0; bound--) {
        for (uint32_t columns = 4; columns > 0; columns--)
            place_generic(linker, stage, bound, columns, &taken);
    }
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct symbol *symbol = stage->symbols.items[i];
        if (!is_active(symbol))
            continue;
        const struct variable *variable = &symbol->variable;
        for (uint32_t column = 0; column < variable->type->columns; column++)
            code->attributes |= ATTRIBUTE_BIT(attribute_slot(symbol, column));
        LIST_APPEND(linker->job, &linker->attributes,
                    (struct glsl_variable){job_keep_text(linker->job, variable->name), variable->type->gl_enum, 1,
                                           .location = (GLint)symbol->place});
    }
    if (__builtin_popcount(code->attributes) > GPU_MAX_VERTEX_INPUTS)
        job_fail(linker->job, "the vertex shader uses %d attributes, built-in ones included; the limit is %d",
                 __builtin_popcount(code->attributes), GPU_MAX_VERTEX_INPUTS);
    for (attribute_mask rest = code->attributes; rest;) {
        enum attribute slot = attribute_take(&rest);
        code->attribute_locations[slot] = (uint8_t)attribute_rank(code->attributes, slot);
    }
}
