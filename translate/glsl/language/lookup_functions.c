#include "translate/glsl/language/lookup_functions.h"

#include "translate/glsl/language/lookup.h"

#include <string.h>

/* ---- Names ---- */

static bool skip(const char **name, const char *part)
{
    bool found = strncmp(*name, part, strlen(part)) == 0;
    if (found)
        *name += strlen(part);
    return found;
}

/* Returns NULL, and skips nothing, if no such sampler is named. */
static const struct type *skip_sampler(const char **name, bool shadow)
{
    static const struct {
        const char *text;
        const struct type *plain, *shadow;
    } shapes[] = {
        {"1DArray", BASIC(SAMPLER_1D_ARRAY), BASIC(SAMPLER_1D_ARRAY_SHADOW)},
        {"2DArray", BASIC(SAMPLER_2D_ARRAY), BASIC(SAMPLER_2D_ARRAY_SHADOW)},
        {"2DRect", BASIC(SAMPLER_2D_RECT), BASIC(SAMPLER_2D_RECT_SHADOW)},
        {"1D", BASIC(SAMPLER_1D), BASIC(SAMPLER_1D_SHADOW)},
        {"2D", BASIC(SAMPLER_2D), BASIC(SAMPLER_2D_SHADOW)},
        {"3D", BASIC(SAMPLER_3D), NULL},
        {"Cube", BASIC(SAMPLER_CUBE), BASIC(SAMPLER_CUBE_SHADOW)},
        {"Buffer", BASIC(SAMPLER_BUFFER), NULL},
    };
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        const struct type *sampler = shadow ? shapes[i].shadow : shapes[i].plain;
        if (sampler && skip(name, shapes[i].text))
            return sampler;
    }
    return NULL;
}

static bool take_sampling_parts(const char **name, struct lookup_form *form)
{
    static const enum operation operations[2][3] = {
        {OP_TEXTURE, OP_TEXTURE_LOD, OP_TEXTURE_GRAD},
        {OP_TEXTURE_PROJ, OP_TEXTURE_PROJ_LOD, OP_TEXTURE_PROJ_GRAD},
    };
    bool shadow = skip(name, "shadow");
    if (!shadow && !skip(name, "texture"))
        return false;
    form->sampler = skip_sampler(name, shadow);
    form->projected = skip(name, "Proj");
    form->takes_lod = skip(name, "Lod");
    form->takes_gradients = !form->takes_lod && skip(name, "Grad");
    form->takes_offset = skip(name, "Offset");
    if (form->sampler && !form->takes_offset && (form->takes_lod || form->takes_gradients))
        form->suffix = skip(name, "EXT") ? SUFFIX_EXT : skip(name, "ARB") ? SUFFIX_ARB : NO_SUFFIX;
    form->operation = operations[form->projected][form->takes_gradients ? 2 : form->takes_lod];
    return form->sampler || !shadow;
}

/* The names that are not made of parts. Shaders that enable ARB_texture_query_lod use both of its spellings. */
static bool take_later_name(const char *name, struct lookup_form *form)
{
    static const struct {
        const char *text;
        enum operation operation;
        bool takes_offset;
        struct availability availability;
    } names[] = {
        {"Gather", OP_TEXTURE_GATHER, false, SINCE_OR(400, 310, WITH(GATHER))},
        {"GatherOffset", OP_TEXTURE_GATHER, true, SINCE_OR(400, 310, WITH(GATHER))},
        {"QueryLOD", OP_TEXTURE_QUERY_LOD, false, ONLY(WITH(QUERY_LOD))},
        {"QueryLod", OP_TEXTURE_QUERY_LOD, false, SINCE_OR(400, NEVER, WITH(QUERY_LOD))},
        {"QueryLevels", OP_TEXTURE_LEVELS, false, SINCE_OR(430, NEVER, WITH(QUERY_LEVELS))},
        {"Samples", OP_TEXTURE_SAMPLES, false, SINCE_OR(450, NEVER, WITH(QUERY_SAMPLES))},
    };
    if (!skip(&name, "texture"))
        return false;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(name, names[i].text) == 0) {
            form->operation = names[i].operation;
            form->takes_offset = names[i].takes_offset;
            form->availability = &names[i].availability;
            return true;
        }
    }
    return false;
}

bool lookup_form_of(const char *name, struct lookup_form *form)
{
    *form = (struct lookup_form){0};
    if (take_later_name(name, form))
        return true;
    if (skip(&name, "textureSize"))
        form->operation = OP_TEXTURE_SIZE;
    else if (skip(&name, "texelFetch"))
        form->operation = OP_TEXEL_FETCH;
    else
        return take_sampling_parts(&name, form) && !*name;
    form->sampler = skip_sampler(&name, false);
    form->takes_offset = form->operation == OP_TEXEL_FETCH && skip(&name, "Offset");
    return !*name;
}

/* ---- Which samplers a name takes ---- */

static bool is_cube(const struct type *sampler)
{
    return sampler->dimension == DIMENSION_CUBE;
}

/* No filter applies to these. */
static bool is_only_fetched(const struct type *sampler)
{
    return sampler->dimension == DIMENSION_BUFFER || (sampler->traits & TRAIT_MULTISAMPLE);
}

/* With the reference of a shadow lookup, but without a divisor. */
static unsigned coordinate_size(const struct type *sampler)
{
    unsigned size = sampler_axes(sampler) + ((sampler->traits & TRAIT_ARRAY) != 0);
    return sampler->traits & TRAIT_SHADOW ? (size < 2 ? 3 : size + 1) : size;
}

static bool form_suits(const struct lookup_form *form, const struct type *sampler)
{
    bool shadow = sampler->traits & TRAIT_SHADOW;
    if (form->sampler && (form->sampler->dimension != sampler->dimension || form->sampler->traits != sampler->traits))
        return false;
    if (form->takes_offset && (is_cube(sampler) || is_only_fetched(sampler)))
        return false;
    if (form->operation == OP_TEXTURE_GATHER)
        return (sampler->dimension == DIMENSION_2D || is_cube(sampler)) && !shadow && !is_only_fetched(sampler);
    if (form->operation == OP_TEXTURE_QUERY_LOD || form->operation == OP_TEXTURE_LEVELS)
        return sampler_has_levels(sampler);
    if (form->operation == OP_TEXTURE_SAMPLES)
        return sampler->traits & TRAIT_MULTISAMPLE;
    if (form->operation >= OP_TEXEL_FETCH)
        return form->operation == OP_TEXTURE_SIZE || (!shadow && !is_cube(sampler));
    if (is_only_fetched(sampler) || (form->projected && (is_cube(sampler) || (sampler->traits & TRAIT_ARRAY))))
        return false;
    if (sampler == BASIC(SAMPLER_CUBE_MAP_ARRAY_SHADOW))
        return form->operation == OP_TEXTURE;
    return !form->takes_lod || (sampler_has_levels(sampler) && (!shadow || coordinate_size(sampler) < 4));
}

/* The names that are older than EXT_gpu_shader4. Mesa keeps those of GLSL ES 1.00 in 3.00, and shaders rely on that. */
static bool has_old_name(const struct lookup_form *form, const struct language *language, enum gpu_stage stage)
{
    const struct type *sampler = form->sampler;
    bool is_array = sampler->traits & TRAIT_ARRAY;
    if (form->operation >= OP_TEXEL_FETCH || form->takes_offset || sampler == BASIC(SAMPLER_CUBE_SHADOW) ||
        (language->dialect->es && sampler != BASIC(SAMPLER_2D) && sampler != BASIC(SAMPLER_CUBE)))
        return false;
    if (form->suffix == SUFFIX_EXT)
        return LANGUAGE_HAS(language, ONLY(WITH(ES_TEXTURE_LOD)));
    if (form->suffix == SUFFIX_ARB)
        return form->takes_gradients && !is_array && LANGUAGE_HAS(language, ONLY(WITH(TEXTURE_LOD)));
    if (form->takes_gradients || (is_array && !LANGUAGE_HAS(language, ONLY(WITH(TEXTURE_ARRAY)))))
        return false;
    return !form->takes_lod || stage == GPU_VERTEX_STAGE ||
           LANGUAGE_HAS(language, SINCE_OR(130, 300, WITH(TEXTURE_LOD)));
}

static bool language_has_form(const struct lookup_form *form, const struct type *sampler,
                              const struct language *language, enum gpu_stage stage)
{
    if (form->availability)
        return language_has(language, *form->availability) &&
               (form->operation != OP_TEXTURE_QUERY_LOD || stage == GPU_FRAGMENT_STAGE);
    if (form->sampler)
        return (sampler == form->sampler && has_old_name(form, language, stage)) ||
               (form->suffix == NO_SUFFIX && LANGUAGE_HAS(language, ONLY(WITH(GPU_SHADER4))));
    if (form->operation == OP_TEXTURE && form->takes_offset && sampler == BASIC(SAMPLER_2D_ARRAY_SHADOW))
        return LANGUAGE_HAS(language, SINCE(130, NEVER));
    /* Their extensions use the new names in every version. */
    if ((sampler->traits & TRAIT_MULTISAMPLE) || (is_cube(sampler) && (sampler->traits & TRAIT_ARRAY)))
        return true;
    return LANGUAGE_HAS(language, SINCE(130, 300));
}

/* ---- Overloads ---- */

static void add_parameter(struct built_in_overload *overload, enum type_kind kind, unsigned rows)
{
    overload->parameters[overload->parameter_count++] = type_numeric(kind, 1, rows);
}

static const struct type *result_of(const struct lookup_form *form, const struct type *sampler)
{
    if (form->operation == OP_TEXTURE_QUERY_LOD)
        return BASIC(VEC2);
    if (form->operation > OP_TEXTURE_SIZE)
        return BASIC(INT);
    if (form->operation == OP_TEXTURE_SIZE)
        return type_numeric(TYPE_INT, 1,
                            sampler_axes(sampler) - is_cube(sampler) + ((sampler->traits & TRAIT_ARRAY) != 0));
    return type_numeric(sampler->texel_kind, 1, (sampler->traits & TRAIT_SHADOW) && !form->sampler ? 1 : 4);
}

static struct built_in_overload overload_of(const struct lookup_form *form, const struct type *sampler,
                                            unsigned coordinate)
{
    struct built_in_overload overload = {result_of(form, sampler), {sampler}, 1};
    if (form->operation > OP_TEXTURE_SIZE)
        return overload;
    bool fetches = form->operation == OP_TEXEL_FETCH;
    if (form->operation != OP_TEXTURE_SIZE)
        add_parameter(&overload, fetches ? TYPE_INT : TYPE_FLOAT, coordinate < 4 ? coordinate : 4);
    if (form->operation != OP_TEXTURE_SIZE && coordinate > 4)
        add_parameter(&overload, TYPE_FLOAT, 1);
    if ((form->operation >= OP_TEXEL_FETCH && sampler_has_levels(sampler)) ||
        (fetches && (sampler->traits & TRAIT_MULTISAMPLE)))
        add_parameter(&overload, TYPE_INT, 1);
    if (form->takes_lod)
        add_parameter(&overload, TYPE_FLOAT, 1);
    for (int i = 0; form->takes_gradients && i < 2; i++)
        add_parameter(&overload, TYPE_FLOAT, sampler_axes(sampler));
    if (form->takes_offset)
        add_parameter(&overload, TYPE_INT, sampler_axes(sampler));
    return overload;
}

uint32_t lookup_overloads(const struct lookup_form *form, const struct type *sampler, const struct language *language,
                          enum gpu_stage stage, struct built_in_overload overloads[MOST_LOOKUP_OVERLOADS])
{
    if (sampler->kind != TYPE_SAMPLER || !language_has(language, sampler->availability) || !form_suits(form, sampler) ||
        !language_has_form(form, sampler, language, stage))
        return 0;
    uint32_t count = 0;
    unsigned coordinate =
        form->operation == OP_TEXTURE_QUERY_LOD ? sampler_axes(sampler) : coordinate_size(sampler) + form->projected;
    overloads[count++] = overload_of(form, sampler, coordinate);
    if (form->projected && coordinate < 4)
        overloads[count++] = overload_of(form, sampler, 4);

    bool takes_bias = (form->operation == OP_TEXTURE || form->operation == OP_TEXTURE_PROJ) &&
                      stage == GPU_FRAGMENT_STAGE && sampler_has_levels(sampler) &&
                      sampler != BASIC(SAMPLER_2D_ARRAY_SHADOW) && sampler != BASIC(SAMPLER_CUBE_MAP_ARRAY_SHADOW);
    for (uint32_t i = 0; takes_bias && i < count; i++) {
        overloads[count + i] = overloads[i];
        add_parameter(&overloads[count + i], TYPE_FLOAT, 1);
    }
    return takes_bias ? 2 * count : count;
}
