#include "translate/glsl/source/macros.h"

#include "translate/glsl/job/limits.h"

enum macro_kind { MACRO_OBJECT, MACRO_FUNCTION, MACRO_LINE, MACRO_FILE };

struct macro {
    enum macro_kind kind;
    bool predefined;
    bool expanding;
    LIST(struct word *) parameters;
    struct token_span body;
};

static struct word *number_word(struct macros *macros, int value)
{
    const char *text = job_format(macros->lexicon->job, "%d", value);
    return lexicon_add(macros->lexicon, text, strlen(text));
}

static struct macro *predefine(struct macros *macros, const char *name, enum macro_kind kind)
{
    struct macro *macro = job_allocate(macros->lexicon->job, 1, sizeof *macro);
    *macro = (struct macro){.kind = kind, .predefined = true};
    lexicon_add(macros->lexicon, name, strlen(name))->macro = macro;
    return macro;
}

void macros_init(struct macros *macros, struct lexicon *lexicon)
{
    *macros = (struct macros){.lexicon = lexicon};
    predefine(macros, "__LINE__", MACRO_LINE);
    predefine(macros, "__FILE__", MACRO_FILE);
}

void macros_predefine(struct macros *macros, const char *name, int value)
{
    struct token *token = job_allocate(macros->lexicon->job, 1, sizeof *token);
    token->word = number_word(macros, value);
    predefine(macros, name, MACRO_OBJECT)->body = (struct token_span){token, token + 1};
}

/* ---- Definitions ---- */

static struct word *take_macro_name(struct job *job, struct place place, struct token_span *line,
                                    bool may_be_predefined)
{
    if (line->next == line->end || line->next->word->kind != WORD_NAME)
        job_fail_at(job, place, "the name of a macro must follow");
    struct word *name = line->next++->word;
    if (strncmp(name->text, "GL_", 3) == 0 || strcmp(name->text, "defined") == 0 ||
        (name->macro && name->macro->predefined && !may_be_predefined))
        job_fail_at(job, place, "'%s' : this macro name is reserved", name->text);
    return name;
}

/* Returns -1 for a word that is not a parameter. */
static int parameter_index(const struct macro *macro, const struct word *word)
{
    for (uint32_t i = 0; i < macro->parameters.count; i++) {
        if (macro->parameters.items[i] == word)
            return (int)i;
    }
    return -1;
}

static void take_parameters(struct job *job, struct place place, struct token_span *line, struct macro *macro)
{
    if (span_accept(line, ")"))
        return;
    do {
        if (line->next == line->end || line->next->word->kind != WORD_NAME ||
            parameter_index(macro, line->next->word) >= 0 || macro->parameters.count == DEEPEST_NESTING)
            job_fail_at(job, place, "a macro's parameters must be at most %d different names", DEEPEST_NESTING);
        LIST_APPEND(job, &macro->parameters, line->next++->word);
    } while (span_accept(line, ","));
    if (!span_accept(line, ")"))
        job_fail_at(job, place, "the macro's parameters lack a ')'");
}

static bool macros_equal(const struct macro *a, const struct macro *b, bool spaces_count)
{
    if (a->kind != b->kind || a->parameters.count != b->parameters.count ||
        a->body.end - a->body.next != b->body.end - b->body.next)
        return false;
    for (uint32_t i = 0; i < a->parameters.count; i++) {
        if (a->parameters.items[i] != b->parameters.items[i])
            return false;
    }
    for (ptrdiff_t i = 0; i < a->body.end - a->body.next; i++) {
        if (a->body.next[i].word != b->body.next[i].word ||
            (spaces_count && i > 0 && a->body.next[i].after_space != b->body.next[i].after_space))
            return false;
    }
    return true;
}

void macros_define(struct macros *macros, struct place place, struct token_span line)
{
    struct job *job = macros->lexicon->job;
    struct word *name = take_macro_name(job, place, &line, false);
    struct macro *macro = job_allocate(job, 1, sizeof *macro);
    if (line.next != line.end && !line.next->after_space && span_accept(&line, "(")) {
        macro->kind = MACRO_FUNCTION;
        take_parameters(job, place, &line, macro);
    }
    macro->body = line;
    for (const struct token *token = line.next; token != line.end; token++) {
        if (token_is(token, "#"))
            job_fail_at(job, place, "GLSL has no '#' operator");
    }
    if (line.next != line.end && (token_is(line.next, "##") || token_is(line.end - 1, "##")))
        job_fail_at(job, place, "'##' needs a token on each side");
    if (name->macro && !macros_equal(name->macro, macro, macros->spaces_count))
        job_fail_at(job, place, "'%s' : this macro already has another definition", name->text);
    name->macro = macro;
}

void macros_undefine(struct macros *macros, struct place place, struct token_span line)
{
    take_macro_name(macros->lexicon->job, place, &line, macros->can_undefine_all)->macro = NULL;
    if (line.next != line.end)
        job_fail_at(macros->lexicon->job, place, "#undef takes one name");
}

/* ---- Expansion ---- */

/* Tokens are read from the top of a stack: the input, and above it each replacement that is being rescanned. */
struct expansion {
    struct macros *macros;
    bool is_condition;
    unsigned outer_depth; /* of the expansions whose argument this one is */
    unsigned depth;
    struct {
        struct token_span rest;
        struct macro *macro;
    } stack[DEEPEST_NESTING + 1];
};

static void expand(struct macros *macros, struct token_span input, bool is_condition, unsigned outer_depth,
                   token_list *output);

/* The span that the next token comes from. It is empty at the end of the input. */
static struct token_span *reading(struct expansion *expansion)
{
    while (expansion->depth > 0 &&
           expansion->stack[expansion->depth].rest.next == expansion->stack[expansion->depth].rest.end)
        expansion->stack[expansion->depth--].macro->expanding = false;
    return &expansion->stack[expansion->depth].rest;
}

static bool take(struct expansion *expansion, struct token *token)
{
    struct token_span *span = reading(expansion);
    if (span->next == span->end)
        return false;
    *token = *span->next++;
    token->never_expands |= token->word->macro && token->word->macro->expanding;
    return true;
}

static void count_tokens(struct macros *macros, struct place place, size_t count)
{
    if (count > MOST_TOKENS - macros->tokens_made)
        job_fail_at(macros->lexicon->job, place, "macros expand to over the limit of %d tokens", MOST_TOKENS);
    macros->tokens_made += (uint32_t)count;
}

static void append_made(struct macros *macros, token_list *list, struct token token, struct place place)
{
    count_tokens(macros, place, 1 + token.word->length / BYTES_FOR_A_TOKEN);
    token.place = place;
    LIST_APPEND(macros->lexicon->job, list, token);
}

/* Reads up to the closing parenthesis. */
static token_list *take_arguments(struct expansion *expansion, const struct token *name)
{
    struct job *job = expansion->macros->lexicon->job;
    uint32_t wanted = name->word->macro->parameters.count;
    token_list *arguments = job_allocate(job, wanted + 1, sizeof *arguments);
    uint32_t index = 0;
    int open = 1;
    struct token token;
    while (index <= wanted) {
        if (!take(expansion, &token))
            job_fail_at(job, name->place, "'%s' : the macro's arguments lack a ')'", name->word->text);
        open += token_is(&token, "(") - token_is(&token, ")");
        if (open == 0)
            break;
        if (open == 1 && token_is(&token, ","))
            index++;
        else
            append_made(expansion->macros, &arguments[index], token, token.place);
    }
    if (wanted == 0 ? index > 0 || arguments[0].count > 0 : index + 1 != wanted)
        job_fail_at(job, name->place, "'%s' : the macro takes %u arguments", name->word->text, wanted);
    return arguments;
}

static void paste(struct macros *macros, struct token *left, const struct token *right)
{
    struct job *job = macros->lexicon->job;
    const char *joined = job_format(job, "%s%s", left->word->text, right->word->text);
    count_tokens(macros, left->place, strlen(joined));
    token_list tokens =
        joined[0] == '/' && joined[1] == '*' ? (token_list){0} : lex(macros->lexicon, joined, strlen(joined));
    if (tokens.count != 1)
        job_fail_at(job, left->place, "'%s' : '##' does not give one token", joined);
    left->word = tokens.items[0].word;
    left->never_expands = false;
}

/* The macro's body with the arguments in it. Beside ## an argument is not expanded first. */
static token_list substitute(struct expansion *expansion, const struct token *name, const token_list *arguments)
{
    struct macros *macros = expansion->macros;
    const struct macro *macro = name->word->macro;
    token_list result = {0};
    uint32_t operand_start = 0; /* of the left side of a ##, which may be empty */
    for (struct token_span body = macro->body; body.next != body.end;) {
        bool after_paste = macros->pasting && span_accept(&body, "##");
        const struct token *token = body.next++;
        bool before_paste = macros->pasting && body.next != body.end && token_is(body.next, "##");
        int parameter = arguments ? parameter_index(macro, token->word) : -1;
        struct token_span piece =
            parameter < 0 ? (struct token_span){token, token + 1} : span_of(&arguments[parameter]);
        token_list expanded = {0};
        if (parameter >= 0 && !after_paste && !before_paste) {
            expand(macros, piece, expansion->is_condition, expansion->outer_depth + expansion->depth + 1, &expanded);
            piece = span_of(&expanded);
        }
        count_tokens(macros, name->place, 1);
        if (!after_paste)
            operand_start = result.count;
        else if (result.count > operand_start && piece.next != piece.end)
            paste(macros, &result.items[result.count - 1], piece.next++);
        while (piece.next != piece.end)
            append_made(macros, &result, *piece.next++, name->place);
    }
    return result;
}

static struct word *evaluate_defined(struct expansion *expansion, struct place place)
{
    bool parenthesised = span_accept(reading(expansion), "(");
    struct token name;
    if (!take(expansion, &name) || name.word->kind != WORD_NAME ||
        (parenthesised && !span_accept(reading(expansion), ")")))
        job_fail_at(expansion->macros->lexicon->job, place, "'defined' takes the name of a macro");
    return number_word(expansion->macros, name.word->macro != NULL);
}

/* Returns true if the token has been replaced by others, which are now on the stack. */
static bool replace(struct expansion *expansion, struct token *token)
{
    struct macro *macro = token->word->macro;
    if (expansion->is_condition && token_is(token, "defined")) {
        token->word = evaluate_defined(expansion, token->place);
        return false;
    }
    if (!macro || token->never_expands)
        return false;
    if (macro->kind == MACRO_LINE || macro->kind == MACRO_FILE) {
        token->word = number_word(expansion->macros, macro->kind == MACRO_LINE ? token->place.line : token->place.file);
        return false;
    }
    if (macro->kind == MACRO_FUNCTION && !span_accept(reading(expansion), "("))
        return false;
    if (expansion->outer_depth + expansion->depth >= DEEPEST_NESTING)
        job_fail_at(expansion->macros->lexicon->job, token->place, "macros nest over the limit of %d deep",
                    DEEPEST_NESTING);
    const token_list *arguments = macro->kind == MACRO_FUNCTION ? take_arguments(expansion, token) : NULL;
    token_list replacement = substitute(expansion, token, arguments);
    expansion->depth++;
    expansion->stack[expansion->depth].rest = span_of(&replacement);
    expansion->stack[expansion->depth].macro = macro;
    macro->expanding = true;
    return true;
}

static void expand(struct macros *macros, struct token_span input, bool is_condition, unsigned outer_depth,
                   token_list *output)
{
    /* Most of the stack is never used, so it is not cleared. */
    struct expansion expansion;
    expansion.macros = macros;
    expansion.is_condition = is_condition;
    expansion.outer_depth = outer_depth;
    expansion.depth = 0;
    expansion.stack[0].rest = input;
    struct token token;
    while (take(&expansion, &token)) {
        if (!replace(&expansion, &token))
            LIST_APPEND(macros->lexicon->job, output, token);
    }
}

void macros_expand(struct macros *macros, struct token_span input, bool is_condition, token_list *output)
{
    expand(macros, input, is_condition, 0, output);
}
