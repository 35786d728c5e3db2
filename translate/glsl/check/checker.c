/* The start and the end of a shader's check: what each of its words means, and the finished unit. */
#include "translate/glsl/check/checker.h"

#include "translate/glsl/check/declarations.h"
#include "translate/glsl/language/keywords.h"

static void assign_role(const struct checker *checker, const struct word_group *groups, enum word_role role)
{
    for (; groups->words; groups++) {
        if (!language_has_word(checker->language, groups->availability))
            continue;
        for (const char *text = groups->words; *text; text += strcspn(text, " ") + 1) {
            const struct word *word = map_find(&checker->lexicon->words, text, strcspn(text, " "));
            if (word)
                checker->meanings[word->number].role = role;
        }
    }
}

static void name_type(const struct checker *checker, const char *name, const struct type *type)
{
    struct meaning *meaning = meaning_of_text(checker, name);
    if (meaning) {
        meaning->role = ROLE_TYPE;
        meaning->basic_type = type;
    }
}

static void name_types(const struct checker *checker)
{
    for (const struct type *type = basic_types; type < basic_types + BASIC_TYPE_COUNT; type++) {
        /* EXT_gpu_shader4 has uvec2, but calls the scalar `unsigned int`. */
        if (!language_has_word(checker->language,
                               type == BASIC(UINT) ? (struct availability)SINCE(130, 300) : type->availability))
            continue;
        name_type(checker, type->name, type);
        /* mat2 is also mat2x2, where there is a mat2x3. */
        if (type_is_matrix(type) && type->columns == type->rows &&
            language_has_word(checker->language, BASIC(MAT2X3)->availability))
            name_type(checker, job_format(checker->job, "%sx%d", type->name, type->rows), type);
    }
    /* The parser takes the `int` after it. */
    if (checker->language->enabled & WITH(GPU_SHADER4))
        name_type(checker, "unsigned", BASIC(UINT));
}

static void name_operations(const struct checker *checker)
{
    for (const struct binary_operator *row = binary_operators; row->text; row++) {
        struct meaning *meaning = meaning_of_text(checker, row->text);
        if (meaning)
            meaning->binary = row;
        meaning = row->assigning_text ? meaning_of_text(checker, row->assigning_text) : NULL;
        if (meaning)
            meaning->assigning = row;
    }
    for (const struct built_in_function *row = built_in_functions; row->name; row++) {
        struct meaning *meaning = meaning_of_text(checker, row->name);
        if (meaning && !meaning->built_in)
            meaning->built_in = row;
    }
}

void checker_start(struct checker *checker, struct job *job, const struct glsl_options *options, enum gpu_stage stage,
                   const struct preprocessed *source)
{
    *checker = (struct checker){
        .job = job,
        .options = options,
        .language = &source->language,
        .stage = stage,
        .layout = {.input_primitive = NOT_DECLARED, .output_primitive = NOT_DECLARED, .max_vertices = NOT_DECLARED},
        .lexicon = source->lexicon,
        .meanings = job_allocate(job, source->lexicon->words.count, sizeof(struct meaning)),
    };
    for (uint32_t i = 0; i < source->tokens.count; i++) {
        const struct word *word = source->tokens.items[i].word;
        checker->meanings[word->number].word = word;
        checker->meanings[word->number].role = word->kind == WORD_NAME ? ROLE_NAME : ROLE_SYMBOL;
    }
    assign_role(checker, reserved_words, ROLE_RESERVED);
    assign_role(checker, keywords, ROLE_KEYWORD);
    name_types(checker);
    name_operations(checker);

    if (source->all_invariant && stage == GPU_FRAGMENT_STAGE && HAS_SINCE(checker, NEVER, 300))
        job_fail(job, "a fragment shader has the pragma 'invariant(all)'; expected it only in a vertex shader");

    LIST_APPEND(job, &checker->scopes, (struct scope){0});
    set_initial_precisions(checker);
    declare_built_ins(checker);
    scope_open(checker);
}

struct glsl_unit *checker_finish(struct checker *checker, const struct preprocessed *source)
{
    struct job *job = checker->job;
    const node_list *assignments = &checker->initializers;
    struct glsl_unit unit = {
        .stage = checker->stage,
        .dialect = source->language.dialect,
        .all_invariant = source->all_invariant,
        .places_outputs = source->language.enabled & WITH(ES_DUAL_SOURCE),
        .layout = checker->layout,
        .blocks = (const struct block **)LIST_KEEP(job, &checker->blocks),
        .block_count = checker->blocks.count,
        .globals = LIST_KEEP(job, &checker->globals),
        .global_count = checker->globals.count,
        .functions = LIST_KEEP(job, &checker->functions),
        .function_count = checker->functions.count,
        .initializers = {.name = "", .result = BASIC(VOID)},
    };
    unit.initializers.body =
        node_make(checker, (struct place){0}, NODE_BLOCK, NULL, assignments->items, assignments->count);
    return job_keep_copy(job, &unit, 1, sizeof unit);
}

void require_available(const struct checker *checker, struct place place, struct availability availability,
                       const char *what)
{
    if (language_has(checker->language, availability))
        return;
    const struct dialect *dialect = checker->language->dialect;
    int first = dialect->es ? availability.es : availability.desktop;
    extension_set offered = availability.extensions & dialect_extensions(dialect, checker->options->api);
    bool has_version = first != NEVER && dialect_find(checker->options->api, first, dialect->es ? "es" : "");
    if (offered && !has_version)
        fail_at(checker, place, "%s is not in %s; it needs #extension %s", what, dialect->name,
                extensions[__builtin_ctzll(offered)].name);
    if (first == NEVER)
        fail_at(checker, place, "%s is not in %s", what, dialect->name);
    fail_at(checker, place, "%s is not in %s; it needs #version %d%s", what, dialect->name, first,
            dialect->es ? " es" : "");
}
