/* Splits source into tokens. Equal spellings share one struct word, so they compare as pointers. */
#pragma once

#include "translate/glsl/job.h"

#include <string.h>

enum word_kind { WORD_NAME, WORD_NUMBER, WORD_PUNCTUATION, WORD_STRAY };

/* What a name means once the preprocessor is done. */
enum word_role { ROLE_OWN, ROLE_KEYWORD, ROLE_RESERVED, ROLE_BUILT_IN_FUNCTION, ROLE_BUILT_IN_MEMBER };

struct word {
    struct word *next_in_bucket;
    struct macro *macro;
    uint32_t number;       /* its index in the lexicon */
    uint32_t member_count; /* of the largest structure with this name, or 0; see complexity.h */
    uint8_t kind;          /* enum word_kind */
    uint8_t role;          /* enum word_role */
    char text[];
};

struct token {
    struct word *word;
    struct place place;
    bool starts_line, after_space;
    bool never_expands; /* it named a macro inside that macro's own expansion */
};

typedef LIST(struct token) token_list;

/* A run of tokens that is read from its front. */
struct token_span {
    const struct token *next, *end;
};

enum { LEXICON_BUCKETS = 4096 };

struct lexicon {
    struct job *job;
    struct word *buckets[LEXICON_BUCKETS];
    LIST(struct word *) words;
};

struct lexicon *lexicon_create(struct job *job);

/* `text` is the spelling of one token. */
struct word *lexicon_add(struct lexicon *lexicon, const char *text, size_t length);

/* Returns NULL for a word that was never added. */
struct word *lexicon_find(const struct lexicon *lexicon, const char *text, size_t length);

token_list lex(struct lexicon *lexicon, const char *source, size_t length);

static inline struct token_span span_of(const token_list *list)
{
    return (struct token_span){list->items, list->count ? list->items + list->count : list->items};
}

static inline bool token_is(const struct token *token, const char *text)
{
    return token->word->text[0] == text[0] && strcmp(token->word->text, text) == 0;
}

/* Takes the next token if it has that spelling. */
static inline bool span_accept(struct token_span *span, const char *text)
{
    bool found = span->next != span->end && token_is(span->next, text);
    if (found)
        span->next++;
    return found;
}
