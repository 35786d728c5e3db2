#include "translate/glsl/source/preprocessor.h"

#include "translate/glsl/job/limits.h"
#include "translate/glsl/job/text.h"
#include "translate/glsl/source/condition.h"
#include "translate/glsl/source/macros.h"

struct conditional {
    struct place place;
    bool live;    /* the lines of the current branch count */
    bool decided; /* no later branch can be live */
    bool had_else;
};

struct preprocessor {
    struct job *job;
    const struct glsl_options *options;
    struct preprocessed result;
    struct macros macros;
    /* Live tokens wait here until a macro changes, so that a macro's arguments may contain conditionals. */
    token_list pending;
    struct place place;           /* of the current directive */
    int32_t last_source_line;     /* of that directive, before #line applies */
    struct place line_adjustment; /* the file, and what #line adds to a line of the source */
    int open_braces;
    unsigned depth;
    struct conditional conditionals[DEEPEST_NESTING + 1];
};

static bool is_live(const struct preprocessor *state)
{
    return state->conditionals[state->depth].live;
}

static void expand_pending(struct preprocessor *state)
{
    macros_expand(&state->macros, span_of(&state->pending), false, &state->result.tokens);
    state->pending.count = 0;
}

static void expect_end(const struct preprocessor *state, struct token_span line)
{
    if (line.next != line.end && !state->options->lenient)
        job_fail_at(state->job, state->place, "'%s' : the directive should end before this", line.next->word->text);
}

static struct token_span expand_line(struct preprocessor *state, struct token_span line)
{
    token_list expanded = {0};
    macros_expand(&state->macros, line, true, &expanded);
    return span_of(&expanded);
}

/* ---- Conditionals ---- */

typedef bool test_function(struct preprocessor *state, struct token_span line);

static bool test_expression(struct preprocessor *state, struct token_span line)
{
    line = expand_line(state, line);
    bool names_are_errors = state->result.language.dialect->es && !state->options->lenient;
    bool value = condition_evaluate(state->job, state->place, &line, names_are_errors) != 0;
    expect_end(state, line);
    return value;
}

static bool test_defined(struct preprocessor *state, struct token_span line)
{
    if (line.next == line.end || line.next->word->kind != WORD_NAME)
        job_fail_at(state->job, state->place, "the name of a macro must follow");
    bool defined = line.next++->word->macro != NULL;
    expect_end(state, line);
    return defined;
}

static bool test_undefined(struct preprocessor *state, struct token_span line)
{
    return !test_defined(state, line);
}

static void enter_branch(struct preprocessor *state, test_function *test, struct token_span line)
{
    struct conditional *conditional = &state->conditionals[state->depth];
    if (state->depth == 0 || conditional->had_else)
        job_fail_at(state->job, state->place, "this branch has no #if, or follows the #else");
    conditional->live = !conditional->decided && (!test || test(state, line));
    conditional->decided |= conditional->live;
    conditional->had_else = !test;
}

static void open_conditional(struct preprocessor *state, test_function *test, struct token_span line)
{
    if (state->depth == DEEPEST_NESTING)
        job_fail_at(state->job, state->place, "conditionals nest over the limit of %d deep", DEEPEST_NESTING);
    bool inside_skipped = !is_live(state);
    state->conditionals[++state->depth] = (struct conditional){.place = state->place, .decided = inside_skipped};
    enter_branch(state, test, line);
}

static void run_if(struct preprocessor *state, struct token_span line)
{
    open_conditional(state, test_expression, line);
}

static void run_ifdef(struct preprocessor *state, struct token_span line)
{
    open_conditional(state, test_defined, line);
}

static void run_ifndef(struct preprocessor *state, struct token_span line)
{
    open_conditional(state, test_undefined, line);
}

static void run_elif(struct preprocessor *state, struct token_span line)
{
    enter_branch(state, test_expression, line);
}

static void run_else(struct preprocessor *state, struct token_span line)
{
    enter_branch(state, NULL, line);
    if (state->conditionals[state->depth - 1].live)
        expect_end(state, line);
}

static void run_endif(struct preprocessor *state, struct token_span line)
{
    if (state->depth == 0)
        job_fail_at(state->job, state->place, "#endif has no #if");
    state->depth--;
    if (is_live(state))
        expect_end(state, line);
}

/* ---- The other directives ---- */

static void run_define(struct preprocessor *state, struct token_span line)
{
    expand_pending(state);
    macros_define(&state->macros, state->place, line);
}

static void run_undef(struct preprocessor *state, struct token_span line)
{
    expand_pending(state);
    macros_undefine(&state->macros, state->place, line);
}

static void run_error(struct preprocessor *state, struct token_span line)
{
    struct text message = {.job = state->job};
    for (; line.next != line.end; line.next++)
        text_printf(&message, "%s%s", line.next->after_space ? " " : "", line.next->word->text);
    job_fail_at(state->job, state->place, "#error%s", text_string(&message));
}

static void run_pragma(struct preprocessor *state, struct token_span line)
{
    if ((span_accept(&line, "debug") || span_accept(&line, "optimize")) && state->open_braces > 0 &&
        !state->options->lenient)
        job_fail_at(state->job, state->place, "this pragma cannot stand inside a function");
    state->result.all_invariant |= span_accept(&line, "STDGL") && span_accept(&line, "invariant") &&
                                   span_accept(&line, "(") && span_accept(&line, "all");
}

static int32_t take_line_number(struct preprocessor *state, struct token_span *line)
{
    int64_t value = condition_evaluate(state->job, state->place, line, true);
    if (value < 0 || value > INT32_MAX - MOST_SOURCE_BYTES - 2)
        job_fail_at(state->job, state->place, "the number is out of range");
    return (int32_t)value;
}

static void run_line(struct preprocessor *state, struct token_span line)
{
    line = expand_line(state, line);
    /* Before version 3.30, desktop GLSL gives the number to the directive's own line. */
    int32_t next_line = take_line_number(state, &line) + !LANGUAGE_HAS(&state->result.language, SINCE(330, 100));
    state->line_adjustment.line = next_line - (state->last_source_line + 1);
    if (line.next != line.end)
        state->line_adjustment.file = take_line_number(state, &line);
    expect_end(state, line);
}

static void run_extension(struct preprocessor *state, struct token_span line)
{
    const struct token *name = line.next;
    if (line.end - line.next != 3 || name->word->kind != WORD_NAME || !token_is(name + 1, ":"))
        job_fail_at(state->job, state->place, "#extension takes a name, a colon and a behavior");
    const struct token *behavior = name + 2;
    bool all = token_is(name, "all");
    bool require = token_is(behavior, "require");
    bool disable = token_is(behavior, "disable");
    if (!disable && !token_is(behavior, "warn") && (all || (!require && !token_is(behavior, "enable"))))
        job_fail_at(state->job, state->place, "'%s' : not a behavior of %s", behavior->word->text, name->word->text);
    expand_pending(state);
    if (state->result.tokens.count > 0 && !state->options->lenient)
        job_fail_at(state->job, state->place, "#extension must come before the shader's code");

    struct language *language = &state->result.language;
    extension_set named = dialect_extensions(language->dialect, state->options->api);
    for (int i = 0; i < EXTENSION_COUNT && !all; i++) {
        if (!token_is(name, extensions[i].name))
            named &= ~((extension_set)1 << i);
    }
    if (!disable)
        language->enabled |= named;
    else if (state->result.tokens.count == 0) /* a late one cannot take back what earlier code used */
        language->enabled &= ~named;
    bool known = all || named;
    if (!known && require)
        job_fail_at(state->job, state->place, "'%s' : this extension is not supported", name->word->text);
    if (!known)
        job_warn_at(state->job, state->place, "'%s' : this extension is not supported", name->word->text);
}

static void run_late_version(struct preprocessor *state, struct token_span line)
{
    (void)line;
    job_fail_at(state->job, state->place, "#version must come first, and only once");
}

static const struct {
    const char *name;
    void (*run)(struct preprocessor *state, struct token_span line);
    bool is_conditional; /* it also runs in skipped lines */
} directives[] = {
    {"if", run_if, true},
    {"ifdef", run_ifdef, true},
    {"ifndef", run_ifndef, true},
    {"elif", run_elif, true},
    {"else", run_else, true},
    {"endif", run_endif, true},
    {"define", run_define, false},
    {"undef", run_undef, false},
    {"error", run_error, false},
    {"pragma", run_pragma, false},
    {"extension", run_extension, false},
    {"line", run_line, false},
    {"version", run_late_version, false},
};

static void run_directive(struct preprocessor *state, struct token_span line)
{
    for (size_t i = 0; i < COUNT_OF(directives); i++) {
        if ((directives[i].is_conditional || is_live(state)) && span_accept(&line, directives[i].name)) {
            directives[i].run(state, line);
            return;
        }
    }
    if (line.next != line.end && is_live(state))
        job_fail_at(state->job, state->place, "'#%s' : GLSL has no such directive", line.next->word->text);
}

/* ---- Lines ---- */

/* Takes the line that starts at `*next`, and gives its tokens the places that #line asks for. */
static struct token_span take_line(struct preprocessor *state, token_list *source, uint32_t *next)
{
    const struct token *first = &source->items[*next];
    do {
        struct place *place = &source->items[(*next)++].place;
        state->last_source_line = place->line;
        place->file = state->line_adjustment.file;
        place->line += state->line_adjustment.line;
    } while (*next < source->count && !source->items[*next].starts_line);
    state->place = first->place;
    return (struct token_span){first, &source->items[*next]};
}

__attribute__((noreturn)) static void fail_version(const struct preprocessor *state, const char *number,
                                                   const char *profile)
{
    enum gl_api api = state->options->api;
    struct text known = {.job = state->job};
    for (const struct dialect *each = dialect_next(api, NULL); each; each = dialect_next(api, each))
        text_printf(&known, "%s%s", !known.length ? "" : dialect_next(api, each) ? ", " : " or ", each->directive);
    job_fail_at(state->job, state->place, "version %s%s%s is not supported; use %s", number, *profile ? " " : "",
                profile, text_string(&known));
}

static const struct dialect *default_dialect(const struct glsl_options *options)
{
    const struct dialect *dialect = dialect_find(options->api, options->default_version, "compatibility");
    dialect = dialect ? dialect : dialect_find(options->api, options->default_version, "");
    return dialect ? dialect : dialect_next(options->api, NULL);
}

static const struct dialect *take_version(struct preprocessor *state, token_list *source, uint32_t *next)
{
    if (source->count < 2 || !token_is(&source->items[0], "#") || !token_is(&source->items[1], "version") ||
        source->items[1].starts_line)
        return default_dialect(state->options);
    struct token_span line = take_line(state, source, next);
    line.next += 2;
    if (line.next == line.end || line.next->word->kind != WORD_NUMBER)
        job_fail_at(state->job, state->place, "#version takes a number");
    const struct token *number = line.next++;
    int64_t version = condition_evaluate(state->job, state->place, &(struct token_span){number, number + 1}, true);
    const char *profile = line.next != line.end && line.next->word->kind == WORD_NAME ? line.next++->word->text : "";
    const struct dialect *dialect = dialect_find(state->options->api, version, profile);
    if (!dialect && state->options->lenient)
        dialect = dialect_find(state->options->api, version, "");
    if (!dialect)
        fail_version(state, number->word->text, profile);
    expect_end(state, line);
    return dialect;
}

static void predefine_for_dialect(struct preprocessor *state)
{
    struct language *language = &state->result.language;
    const struct dialect *dialect = language->dialect;
    state->macros.pasting = dialect->version != 100;
    state->macros.spaces_count = LANGUAGE_HAS(language, SINCE(130, 100)) && !language->lenient;
    state->macros.can_undefine_all = LANGUAGE_HAS(language, SINCE(130, NEVER));
    macros_predefine(&state->macros, "__VERSION__", dialect->version);
    if (dialect->es)
        macros_predefine(&state->macros, "GL_ES", 1);
    if (LANGUAGE_HAS(language, SINCE(130, 100)))
        macros_predefine(&state->macros, "GL_FRAGMENT_PRECISION_HIGH", 1);
    if (LANGUAGE_HAS(language, SINCE(150, NEVER)))
        macros_predefine(&state->macros, dialect->compatibility ? "GL_compatibility_profile" : "GL_core_profile", 1);
    extension_set offered = dialect_extensions(dialect, state->options->api);
    for (int i = 0; i < EXTENSION_COUNT; i++) {
        if (offered >> i & 1) {
            macros_predefine(&state->macros, extensions[i].name, 1);
            language->enabled |= (extension_set)extensions[i].enabled_at_first << i;
            language->implied |= (extension_set)(language->lenient && !extensions[i].only_on_request) << i;
        }
    }
}

struct preprocessed preprocess(struct job *job, const struct glsl_options *options, const char *source, size_t length)
{
    if (length > MOST_SOURCE_BYTES)
        job_fail(job, "the shader is over the limit of %d bytes", MOST_SOURCE_BYTES);
    struct preprocessor state = {.job = job, .options = options, .conditionals[0].live = true};
    state.result.lexicon = lexicon_create(job);
    macros_init(&state.macros, state.result.lexicon);
    token_list tokens = lex(state.result.lexicon, source, length);
    uint32_t next = 0;
    state.result.language.dialect = take_version(&state, &tokens, &next);
    state.result.language.lenient = options->lenient;
    predefine_for_dialect(&state);

    while (next < tokens.count) {
        struct token_span line = take_line(&state, &tokens, &next);
        if (span_accept(&line, "#")) {
            run_directive(&state, line);
            continue;
        }
        for (; is_live(&state) && line.next != line.end; line.next++) {
            state.open_braces += token_is(line.next, "{") - token_is(line.next, "}");
            LIST_APPEND(job, &state.pending, *line.next);
        }
    }
    if (state.depth > 0)
        job_fail_at(job, state.conditionals[state.depth].place, "this conditional has no #endif");
    expand_pending(&state);
    return state.result;
}
