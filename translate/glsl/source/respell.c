#include "translate/glsl/source/respell.h"

#include <stdlib.h>

#define NAME_PREFIX "own_name_"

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
    assign_role(source->lexicon, "main length ", ROLE_BUILT_IN);
}

/* Swizzles must stay as they are, and so must the prefix that glslang forbids in declarations. */
static bool keeps_spelling(const struct word *word)
{
    size_t length = strlen(word->text);
    return word->kind != WORD_NAME || word->role != ROLE_OWN || strncmp(word->text, "gl_", 3) == 0 ||
           (length <= 4 && strspn(word->text, "xyzwrgbastpq") == length);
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

struct respelled respell(struct job *job, const struct preprocessed *source)
{
    assign_roles(source);
    struct respelled result = {.text.job = job, .lexicon = source->lexicon};
    for (uint32_t i = 0; i < source->tokens.count; i++) {
        const struct token *token = &source->tokens.items[i];
        check_word(job, token, source->dialect);
        bool new_line = i == 0 || memcmp(&token[-1].place, &token->place, sizeof token->place) != 0;
        if (new_line)
            LIST_APPEND(job, &result.lines, token->place);
        text_append(&result.text, new_line && i > 0 ? "\n" : " ");
        if (keeps_spelling(token->word))
            text_append(&result.text, token->word->text);
        else
            text_printf(&result.text, NAME_PREFIX "%u", token->word->number);
    }
    return result;
}

struct place respelled_place(const struct respelled *respelled, int line)
{
    if (respelled->lines.count == 0 || line < 1)
        return (struct place){0, 1};
    return respelled->lines
        .items[((uint32_t)line < respelled->lines.count ? (uint32_t)line : respelled->lines.count) - 1];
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
    *text = end;
    return respelled->lexicon->words.items[number]->text;
}
