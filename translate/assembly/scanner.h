/* The tokens of a program, and its first error. After an error there are no more tokens, so a parser may go on
 * without checks: every `accept` is false, and every loop ends. */
#pragma once

#include "translate/assembly/assembly.h"

enum token_kind { TOKEN_NONE, TOKEN_WORD, TOKEN_INTEGER, TOKEN_FLOAT, TOKEN_PUNCTUATION };

struct token {
    enum token_kind kind;
    const char *text;
    size_t length;
};

struct scanner {
    const char *begin, *end;
    struct token token; /* the next one */
    struct assembly_error *error;
    bool failed;
};

/* Starts after the first `skipped` bytes. */
struct scanner scanner_start(const struct assembly_source *source, size_t skipped, struct assembly_error *error);
void scanner_advance(struct scanner *scanner);

/* Records an error at a token, unless there is one already. The message gets the line and the token's text. */
__attribute__((format(printf, 3, 4))) void scanner_fail(struct scanner *scanner, struct token at, const char *format,
                                                        ...);

bool token_is(struct token token, const char *text);

/* Each takes what it names if that comes next. A member is a dot and a word. */
bool scanner_accept(struct scanner *scanner, const char *text);
bool scanner_accept_member(struct scanner *scanner, const char *word);

/* Each fails if something else comes next. An integer is below `limit`, and 0 after a failure. */
void scanner_expect(struct scanner *scanner, const char *text);
unsigned scanner_expect_integer(struct scanner *scanner, unsigned limit);
float scanner_expect_number(struct scanner *scanner);

/* An integer in brackets. The optional one is 0 if there are none. */
unsigned scanner_expect_index(struct scanner *scanner, unsigned limit);
unsigned scanner_optional_index(struct scanner *scanner, unsigned limit);

/* Returns whether it was a minus. */
bool scanner_optional_sign(struct scanner *scanner);
