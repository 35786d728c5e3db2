/* Precision qualifiers (GLSL ES 3.00, section 4.5). They change no result, but GLSL ES demands and compares them. */
#include "translate/glsl/check/declarations.h"

void set_initial_precisions(struct checker *checker)
{
    bool is_fragment = checker->stage == GPU_FRAGMENT_STAGE;
    uint8_t *precisions = checker->scopes.items[BUILT_IN_SCOPE].precisions;
    for (unsigned i = 0; i < BASIC_TYPE_COUNT && checker->language->lenient; i++)
        precisions[i] = basic_types[i].has_opaque ? PRECISION_LOW : NO_PRECISION;
    precisions[BASIC_FLOAT] = is_fragment ? NO_PRECISION : PRECISION_HIGH;
    precisions[BASIC_INT] = is_fragment ? PRECISION_MEDIUM : PRECISION_HIGH;
    precisions[BASIC_SAMPLER_2D] = precisions[BASIC_SAMPLER_CUBE] = PRECISION_LOW;
}

/* The one whose default it takes, or NULL if it has no precision. */
static const struct type *leading_type(const struct type *type)
{
    if (type->kind == TYPE_FLOAT || type_is_integer(type))
        return type->kind == TYPE_FLOAT ? BASIC(FLOAT) : BASIC(INT);
    return type->has_opaque && !type_is_composite(type) ? type : NULL;
}

enum precision check_precision(const struct checker *checker, const struct declarator *declarator)
{
    const struct type *type = type_without_array(declarator->type.type);
    const struct type *leader = leading_type(type);
    enum precision precision = declarator->qualifiers.precision;
    if (!leader && precision != NO_PRECISION)
        fail_at(checker, declarator->place, "%s cannot have a precision; expected a float, int or sampler type",
                type->name);
    if (!leader || !checker->language->dialect->es)
        return NO_PRECISION;
    if (precision == NO_PRECISION)
        precision = checker->scopes.items[scope_depth(checker)].precisions[leader - basic_types];
    if (precision == NO_PRECISION)
        fail_at(checker, declarator->place,
                "%s has no precision; expected lowp, mediump or highp, or 'precision mediump %s;' before it",
                type->name, leader->name);
    return precision;
}

void check_default_precision(struct checker *checker, struct place place, enum precision precision,
                             const struct type *type)
{
    if (leading_type(type) != type)
        fail_at(checker, place, "%s cannot have a default precision; expected float, int or a sampler",
                NAME_OF(checker, type));
    checker->scopes.items[scope_depth(checker)].precisions[type - basic_types] = precision;
}
