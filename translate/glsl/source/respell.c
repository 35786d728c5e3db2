#include "translate/glsl/source/respell.h"

#include <math.h>
#include <stdlib.h>

#define NAME_PREFIX "own_name_"
#define FUNCTION_SUFFIX "_function"

static void assign_role(const struct lexicon *lexicon, const char *words, enum word_role role)
{
    while (*words) {
        size_t length = strcspn(words, " ");
        struct word *word = lexicon_find(lexicon, words, length);
        if (word)
            word->role = role;
        words += length + 1;
    }
}

static void assign_roles(const struct preprocessed *source)
{
    assign_role(source->lexicon, source->dialect->reserved, ROLE_RESERVED);
    assign_role(source->lexicon, source->dialect->keywords, ROLE_KEYWORD);
    for (int i = 0; i < EXTENSION_COUNT; i++) {
        if (source->enabled[i])
            assign_role(source->lexicon, extensions[i].keywords, ROLE_KEYWORD);
    }
    assign_role(source->lexicon, "main length ", ROLE_BUILT_IN_FUNCTION);
}

static void check_word(struct job *job, const struct token *token, const struct dialect *dialect)
{
    const char *text = token->word->text;
    if (token->word->role == ROLE_RESERVED)
        job_fail_at(job, token->place, "'%s' : this word is reserved in %s", text, dialect->name);
    if (token->word->kind == WORD_STRAY && text[0] > ' ' && text[0] <= '~')
        job_fail_at(job, token->place, "'%s' : this character cannot stand here", text);
    if (token->word->kind == WORD_STRAY)
        job_fail_at(job, token->place, "the byte 0x%02X can stand only in a comment", (uint8_t)text[0]);
}

static bool could_be_swizzle(const char *text)
{
    size_t length = strspn(text, "xyzwrgbastpq");
    return length <= 4 && text[length] == '\0';
}

/* In GLSL 1.10 a function and a variable may share a name, so there the two are spelled differently. */
static void write_name(struct text *out, const struct dialect *dialect, const struct word *word, bool is_called)
{
    bool apart = dialect->version == 110 && word->member_count == 0;
    bool known = word->role == ROLE_BUILT_IN_FUNCTION ? is_called || !apart : word->role == ROLE_KEYWORD;
    if (known || strncmp(word->text, "gl_", 3) == 0)
        text_append(out, word->text);
    else if (apart && is_called)
        text_printf(out, NAME_PREFIX "%u" FUNCTION_SUFFIX, word->number);
    else if (word->role == ROLE_BUILT_IN_MEMBER || could_be_swizzle(word->text))
        text_append(out, word->text);
    else
        text_printf(out, NAME_PREFIX "%u", word->number);
}

/* glslang would compute with the literal as a double, and it misreads some, such as 100e-1. */
static void write_number(struct text *out, const char *text)
{
    char *suffix = NULL;
    float value = strtof(text, &suffix);
    if (strpbrk(text, ".eE") && !strpbrk(text, "xX") && isfinite(value) && strspn(suffix, "fF") == strlen(suffix))
        text_printf(out, "%.16e%s", value, suffix);
    else
        text_append(out, text);
}

/* A declaration that is the whole body of a `do` has a scope of its own, which glslang gives only to braces. */
static bool starts_bare_declaration(const struct token *token, const struct token *end)
{
    return end - token > 2 && token_is(token, "do") && token[1].word->kind == WORD_NAME &&
           token[2].word->kind == WORD_NAME && !token_is(token + 1, "return") && !token_is(token + 1, "do");
}

static bool is_unary_plus(const struct token *token, const struct token *before)
{
    return token_is(token, "+") && before->word->kind == WORD_PUNCTUATION && !strchr(")]", before->word->text[0]) &&
           !token_is(before, "++") && !token_is(before, "--");
}

struct respelled respell(struct job *job, const struct preprocessed *source)
{
    assign_roles(source);
    struct respelled result = {.text.job = job, .lexicon = source->lexicon};
    bool in_added_braces = false;
    for (uint32_t i = 0; i < source->tokens.count; i++) {
        const struct token *token = &source->tokens.items[i];
        check_word(job, token, source->dialect);
        bool new_line =
            i == 0 || token[-1].place.line != token->place.line || token[-1].place.file != token->place.file;
        if (new_line)
            LIST_APPEND(job, &result.lines, token->place);
        text_append(&result.text, new_line && i > 0 ? "\n" : " ");
        if (token->word->kind == WORD_NAME)
            write_name(&result.text, source->dialect, token->word,
                       i + 1 < source->tokens.count && token_is(token + 1, "("));
        else if (token->word->kind == WORD_NUMBER)
            write_number(&result.text, token->word->text);
        else if (i > 0 && is_unary_plus(token, token - 1))
            text_append(&result.text, "- -"); /* glslang checks the operand of a minus, but not of a plus */
        else
            text_append(&result.text, token->word->text);

        if (in_added_braces ? token_is(token, ";") : starts_bare_declaration(token, span_of(&source->tokens).end)) {
            in_added_braces = !in_added_braces;
            text_append(&result.text, in_added_braces ? " {" : " }");
        }
    }
    return result;
}

struct place respelled_place(const struct respelled *respelled, int line)
{
    if (respelled->lines.count == 0 || line < 1)
        return (struct place){0, 1};
    uint32_t last = respelled->lines.count;
    return respelled->lines.items[((uint32_t)line < last ? (uint32_t)line : last) - 1];
}

const char *respelled_take_name(const struct respelled *respelled, const char **text)
{
    if (strncmp(*text, NAME_PREFIX, strlen(NAME_PREFIX)) != 0)
        return NULL;
    const char *digits = *text + strlen(NAME_PREFIX);
    char *end = NULL;
    unsigned long number = strtoul(digits, &end, 10);
    if (end == digits || number >= respelled->lexicon->words.count)
        return NULL;
    *text = strncmp(end, FUNCTION_SUFFIX, strlen(FUNCTION_SUFFIX)) == 0 ? end + strlen(FUNCTION_SUFFIX) : end;
    return respelled->lexicon->words.items[number]->text;
}
