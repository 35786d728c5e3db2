/* Reading tokens, the messages about them, and the limits on nesting. */
#include "translate/glsl/parse/parser.h"

#include "translate/glsl/job/limits.h"

const struct meaning *peek_at(const struct parser *parser, uint32_t distance)
{
    static const struct word nothing = {.text = "", .kind = WORD_PUNCTUATION};
    static const struct meaning end = {.word = &nothing, .role = ROLE_SYMBOL};
    if (parser->end - parser->next <= (ptrdiff_t)distance)
        return &end;
    return &parser->checker.meanings[parser->next[distance].word->number];
}

struct place next_place(const struct parser *parser)
{
    return parser->next == parser->end ? parser->last_place : parser->next->place;
}

struct meaning *take(struct parser *parser)
{
    const struct token *token = parser->next++;
    char first = token->word->text[0];
    parser->last_place = token->place;
    parser->last_place.column += (int32_t)token->word->length;
    parser->brackets += (first == '(' || first == '[' || first == '{') - (first == ')' || first == ']' || first == '}');
    if (parser->brackets > DEEPEST_NESTING)
        fail_at(&parser->checker, token->place, "brackets nest over the limit of %d deep", DEEPEST_NESTING);
    return &parser->checker.meanings[token->word->number];
}

bool meaning_is(const struct meaning *meaning, const char *text)
{
    return meaning->word->text[0] == text[0] && (meaning->role == ROLE_SYMBOL || meaning->role == ROLE_KEYWORD) &&
           strcmp(meaning->word->text, text) == 0;
}

bool accept(struct parser *parser, const char *text)
{
    bool found = meaning_is(peek(parser), text);
    if (found)
        take(parser);
    return found;
}

void fail_expecting(const struct parser *parser, const char *what)
{
    const struct checker *checker = &parser->checker;
    const struct meaning *found = peek(parser);
    const char *text = found->word->text;
    struct place place = next_place(parser);
    if (parser->next == parser->end)
        fail_at(checker, place, "expected %s, but the shader ends", what);
    if (found->role == ROLE_RESERVED)
        fail_at(checker, place, "expected %s, but found '%s', which is reserved in %s", what, text,
                checker->language->dialect->name);
    if (found->word->kind == WORD_STRAY && (text[0] <= ' ' || text[0] > '~'))
        fail_at(checker, place, "expected %s, but found the byte 0x%02X, which can stand only in a comment", what,
                (uint8_t)text[0]);
    fail_at(checker, place, "expected %s, but found '%s'", what, text);
}

void expect(struct parser *parser, const char *text)
{
    if (!accept(parser, text))
        fail_expecting(parser, job_format(parser->checker.job, "'%s'", text));
}

struct meaning *expect_name(struct parser *parser)
{
    if (peek(parser)->role != ROLE_NAME)
        fail_expecting(parser, "a name");
    if (peek(parser)->word->length > LONGEST_ES_NAME && HAS_SINCE(&parser->checker, NEVER, 300))
        fail_at(&parser->checker, next_place(parser), "the name is over the limit of %d characters", LONGEST_ES_NAME);
    return take(parser);
}

void descend(struct parser *parser)
{
    if (++parser->depth > DEEPEST_SYNTAX)
        fail_at(&parser->checker, next_place(parser), "the statement is over the limit of %d operations deep",
                DEEPEST_SYNTAX);
}

void ascend(struct parser *parser)
{
    parser->depth--;
}
