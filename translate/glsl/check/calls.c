/* Finds the function that a call means, among the shader's own and the built-in ones (GLSL 4.00, section 6.1). */
#include "translate/glsl/check/checker.h"

#include "translate/glsl/job/text.h"
#include "translate/glsl/language/lookup.h"
#include "translate/glsl/language/lookup_functions.h"

enum fit { FITS_NOT, FITS_CONVERTED, FITS_EXACTLY };

/* The shader's own function, or else a built-in one. */
struct candidate {
    const struct function *own;
    enum operation operation;
    struct built_in_overload overload;
};

struct search {
    const struct checker *checker;
    node_list arguments;
    struct candidate best;
    enum fit fit;
    uint32_t ties, considered;
    const struct candidate *favourite; /* if not NULL, `unbeaten` counts those that fit and that it does not beat */
    uint32_t unbeaten;
    struct text *listing; /* if not NULL, gets each candidate */
};

static uint32_t parameter_count(const struct candidate *candidate)
{
    return candidate->own ? candidate->own->parameter_count : candidate->overload.parameter_count;
}

static const struct type *parameter_type(const struct candidate *candidate, uint32_t index)
{
    return candidate->own ? candidate->own->variables[index]->type : candidate->overload.parameters[index];
}

static enum storage parameter_direction(const struct candidate *candidate, uint32_t index)
{
    if (candidate->own)
        return candidate->own->variables[index]->storage;
    return operation_writes_operand(candidate->operation) && index == 1 ? STORAGE_OUT : STORAGE_IN;
}

static enum fit fit_of(const struct search *search, const struct candidate *candidate)
{
    if (parameter_count(candidate) != search->arguments.count)
        return FITS_NOT;
    enum fit fit = FITS_EXACTLY;
    for (uint32_t i = 0; i < search->arguments.count; i++) {
        const struct type *argument = search->arguments.items[i]->type;
        const struct type *parameter = parameter_type(candidate, i);
        enum storage direction = parameter_direction(candidate, i);
        if (types_identical(argument, parameter))
            continue;
        if ((direction != STORAGE_OUT && !converts_implicitly(search->checker, argument, parameter)) ||
            (direction != STORAGE_IN && !converts_implicitly(search->checker, parameter, argument)))
            return FITS_NOT;
        fit = FITS_CONVERTED;
    }
    return fit;
}

enum conversion { NO_CONVERSION, FLOAT_TO_DOUBLE, INTEGER_TO_FLOAT, INTEGER_TO_DOUBLE, INT_TO_UINT };

static enum conversion conversion_of(const struct search *search, const struct candidate *candidate, uint32_t index)
{
    enum type_kind argument = search->arguments.items[index]->type->kind;
    enum type_kind parameter = parameter_type(candidate, index)->kind;
    if (argument == parameter)
        return NO_CONVERSION;
    enum type_kind from = argument < parameter ? argument : parameter;
    enum type_kind to = argument < parameter ? parameter : argument;
    if (to == TYPE_DOUBLE)
        return from == TYPE_FLOAT ? FLOAT_TO_DOUBLE : INTEGER_TO_DOUBLE;
    return to == TYPE_FLOAT ? INTEGER_TO_FLOAT : INT_TO_UINT;
}

static bool is_better(enum conversion a, enum conversion b)
{
    return a < b && (a <= FLOAT_TO_DOUBLE || b != INT_TO_UINT);
}

/* Of two that fit: whether `a` converts some argument in a better way than `b`, and none in a worse. */
static bool beats(const struct search *search, const struct candidate *a, const struct candidate *b)
{
    bool better = false;
    for (uint32_t i = 0; i < search->arguments.count; i++) {
        if (is_better(conversion_of(search, b, i), conversion_of(search, a, i)))
            return false;
        better |= is_better(conversion_of(search, a, i), conversion_of(search, b, i));
    }
    return better;
}

static void list_candidate(const struct search *search, const struct candidate *candidate)
{
    enum { LONG_ENOUGH = 400 };
    if (search->listing->length > LONG_ENOUGH)
        return;
    text_append(search->listing, search->listing->length ? " or (" : "(");
    for (uint32_t i = 0; i < parameter_count(candidate); i++)
        text_printf(search->listing, "%s%s", i ? ", " : "", NAME_OF(search->checker, parameter_type(candidate, i)));
    text_append(search->listing, ")");
}

static void consider(struct search *search, const struct candidate *candidate)
{
    if (search->listing)
        list_candidate(search, candidate);
    enum fit fit = fit_of(search, candidate);
    search->considered++;
    search->ties += fit == search->fit;
    if (fit == FITS_CONVERTED && search->favourite)
        search->unbeaten += !beats(search, search->favourite, candidate);
    if (fit == FITS_CONVERTED && search->fit == fit && beats(search, candidate, &search->best))
        search->best = *candidate;
    if (fit > search->fit) {
        search->best = *candidate;
        search->fit = fit;
        search->ties = 0;
    }
}

static void consider_lookups(struct search *search, const struct lookup_form *form, const struct type *sampler)
{
    struct built_in_overload overloads[MOST_LOOKUP_OVERLOADS];
    uint32_t count = lookup_overloads(form, sampler, search->checker->language, search->checker->stage, overloads);
    for (uint32_t i = 0; i < count; i++)
        consider(search, &(struct candidate){.operation = form->operation, .overload = overloads[i]});
}

static void consider_row(struct search *search, const struct built_in_function *row, enum type_kind real)
{
    struct candidate candidate = {.operation = row->operation};
    for (unsigned size = 0; size < 4 * 4; size++) {
        if (built_in_overload(row, real, 1 + size / 4, 1 + size % 4, &candidate.overload))
            consider(search, &candidate);
    }
}

static void consider_built_ins(struct search *search, const struct meaning *name)
{
    const struct checker *checker = search->checker;
    bool has_doubles = HAS(checker, HAS_DOUBLES);
    struct lookup_form form;
    if (lookup_form_of(name->word->text, &form)) {
        uint32_t earlier = search->considered;
        if (search->arguments.count > 0)
            consider_lookups(search, &form, search->arguments.items[0]->type);
        /* None of the others can fit, but they say what the name takes. */
        for (unsigned i = search->considered == earlier ? 0 : BASIC_TYPE_COUNT; i < BASIC_TYPE_COUNT; i++)
            consider_lookups(search, &form, &basic_types[i]);
    }
    for (const struct built_in_function *row = name->built_in; row && row->name && !strcmp(row->name, name->word->text);
         row++) {
        if (!(row->stages >> checker->stage & 1))
            continue;
        if (language_has(checker->language, row->availability))
            consider_row(search, row, TYPE_FLOAT);
        if (has_doubles && built_in_takes_doubles(row))
            consider_row(search, row, TYPE_DOUBLE);
    }
}

/* In desktop GLSL, a shader's own function hides all the built-in ones of its name. */
static void consider_all(struct search *search, const struct meaning *name)
{
    const struct language *language = search->checker->language;
    for (uint32_t i = 0; i < name->functions.count; i++)
        consider(search, &(struct candidate){.own = name->functions.items[i]});
    bool hidden = name->functions.count > 0 && !language->dialect->es && !language->lenient;
    if (!hidden && search->fit == FITS_NOT)
        consider_built_ins(search, name);
}

/* Before doubles, only one function may fit by conversions. Since then, one must beat all the others. */
static bool is_ambiguous(const struct search *search, const struct meaning *name)
{
    if (search->fit != FITS_CONVERTED || search->ties == 0)
        return false;
    if (!HAS(search->checker, HAS_DOUBLES))
        return true;
    struct search again = {.checker = search->checker, .arguments = search->arguments, .favourite = &search->best};
    consider_all(&again, name);
    return again.unbeaten > 1;
}

bool is_built_in_function(const struct checker *checker, const struct meaning *name, const struct function *function)
{
    struct search search = {.checker = checker};
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        struct node *stand_in = job_allocate(checker->job, 1, sizeof *stand_in);
        stand_in->type = function->variables[i]->type;
        LIST_APPEND(checker->job, &search.arguments, stand_in);
    }
    consider_built_ins(&search, name);
    if (!HAS_SINCE(checker, NEVER, 300))
        return search.fit == FITS_EXACTLY;
    struct lookup_form form;
    return search.considered > 0 && !(lookup_form_of(name->word->text, &form) && form.sampler);
}

__attribute__((noreturn)) static void fail_call(const struct checker *checker, struct place place,
                                                const struct meaning *name, node_list arguments)
{
    const char *text = name->word->text;
    struct text candidates = {.job = checker->job};
    struct search search = {.checker = checker, .arguments = arguments, .listing = &candidates};
    consider_all(&search, name);
    if (candidates.length == 0 && (name->built_in || lookup_form_of(text, &(struct lookup_form){0})))
        fail_at(checker, place,
                "'%s' is undeclared in this stage of %s; expected an #extension or #version that has it", text,
                checker->language->dialect->name);
    if (candidates.length == 0)
        fail_at(checker, place, "'%s' is undeclared; expected a function that is declared before this call", text);
    struct text given = {.job = checker->job};
    for (uint32_t i = 0; i < arguments.count && i < 2 * MOST_BUILT_IN_PARAMETERS; i++)
        text_printf(&given, "%s%s", i ? ", " : "", NAME_OF(checker, arguments.items[i]->type));
    fail_at(checker, place, "%s '%s' takes (%s); expected %s", search.fit == FITS_NOT ? "no" : "more than one", text,
            text_string(&given), text_string(&candidates));
}

static void check_offset(struct checker *checker, struct place place, struct node *call)
{
    const struct node *offset = lookup_of(call).offset;
    if (!offset)
        return;
    if (offset->kind != NODE_CONSTANT)
        fail_at(checker, place, "the offset of a lookup varies; expected a constant expression");
    bool gathers = call->operation == OP_TEXTURE_GATHER;
    int32_t least = gathers ? MIN_GATHER_OFFSET : checker->options->limits->min_texel_offset;
    int32_t most = gathers ? MAX_GATHER_OFFSET : checker->options->limits->max_texel_offset;
    union scalar *value = job_keep_copy(checker->job, offset->value, offset->type->rows, sizeof *value);
    for (union scalar *axis = value; axis < value + offset->type->rows; axis++) {
        if (axis->integer >= least && axis->integer <= most)
            continue;
        job_warn_at(checker->job, place, "the offset %d is clamped; expected %d to %d", axis->integer, least, most);
        axis->integer = axis->integer < 0 ? least : most;
    }
    for (uint32_t i = 0; i < call->operand_count; i++) {
        if (call->operands[i] == offset)
            call->operands[i]->value = value;
    }
}

struct node *check_call(struct checker *checker, struct place place, const struct meaning *name, node_list arguments)
{
    if (binding_hides_functions(checker, name->binding))
        fail_at(checker, place, "'%s' is a variable here; expected a function", name->word->text);
    struct search search = {.checker = checker, .arguments = arguments};
    consider_all(&search, name);
    if (search.fit == FITS_NOT || is_ambiguous(&search, name))
        fail_call(checker, place, name, arguments);

    const struct candidate *callee = &search.best;
    for (uint32_t i = 0; i < arguments.count; i++) {
        if (parameter_direction(callee, i) == STORAGE_IN) {
            arguments.items[i] = node_as(checker, place, arguments.items[i], parameter_type(callee, i), "the argument");
            continue;
        }
        check_target(checker, place, arguments.items[i]);
        if (arguments.items[i]->type->kind == TYPE_ARRAY)
            REQUIRE_SINCE(checker, place, 120, 100, "an array as an output");
    }
    if (callee->own) {
        if (callee->own == checker->function && HAS_SINCE(checker, NEVER, 300))
            fail_at(checker, place, "'%s' is recursive, which GLSL forbids", callee->own->name);
        struct node *call = node_make(checker, place, NODE_CALL, callee->own->result, arguments.items, arguments.count);
        call->function = callee->own;
        LIST_APPEND(checker->job, &checker->callees, callee->own);
        return call;
    }
    struct node *node =
        node_make(checker, place, NODE_OPERATION, callee->overload.result, arguments.items, arguments.count);
    node->operation = callee->operation;
    node->has_effect |= operation_has_effect(node->operation);
    if (operation_is_lookup(node->operation))
        check_offset(checker, place, node);
    /* In GLSL 1.10, a call is never a constant expression. */
    return HAS_SINCE(checker, 120, 100) ? node_folded(checker, place, node) : node;
}
