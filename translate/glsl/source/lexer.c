#include "translate/glsl/source/lexer.h"

#include "translate/glsl/source/source_limits.h"

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static bool is_letter(char character)
{
    return ((character | ' ') >= 'a' && (character | ' ') <= 'z') || character == '_';
}

static enum word_kind kind_of(const char *text)
{
    if (is_letter(text[0]))
        return WORD_NAME;
    if (is_digit(text[0]) || (text[0] == '.' && is_digit(text[1])))
        return WORD_NUMBER;
    return text[0] && strchr("+-*/%<>=!&|^~?:;,.()[]{}", text[0]) ? WORD_PUNCTUATION : WORD_STRAY;
}

static uint32_t bucket_of(const char *text, size_t length)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (uint8_t)text[i]) * 16777619U;
    return (hash ^ hash >> 16) % LEXICON_BUCKETS;
}

struct lexicon *lexicon_create(struct job *job)
{
    struct lexicon *lexicon = job_allocate(job, 1, sizeof *lexicon);
    lexicon->job = job;
    return lexicon;
}

struct word *lexicon_find(const struct lexicon *lexicon, const char *text, size_t length)
{
    struct word *word = lexicon->buckets[bucket_of(text, length)];
    while (word && (strncmp(word->text, text, length) != 0 || word->text[length] != '\0'))
        word = word->next_in_bucket;
    return word;
}

struct word *lexicon_add(struct lexicon *lexicon, const char *text, size_t length)
{
    struct word *word = lexicon_find(lexicon, text, length);
    if (word)
        return word;
    word = job_allocate(lexicon->job, 1, sizeof *word + length + 1);
    memcpy(word->text, text, length);
    word->kind = kind_of(word->text);
    word->number = lexicon->words.count;
    struct word **bucket = &lexicon->buckets[bucket_of(text, length)];
    word->next_in_bucket = *bucket;
    *bucket = word;
    LIST_APPEND(lexicon->job, &lexicon->words, word);
    return word;
}

/* A line ends with CR, LF, or the two together in either order. */
static size_t newline_length(const char *at, const char *end)
{
    if (at == end || (*at != '\n' && *at != '\r'))
        return 0;
    return at + 1 < end && (at[1] == '\n' || at[1] == '\r') && at[1] != at[0] ? 2 : 1;
}

/* Copies the source with LF for every line end, and no byte-order mark. Lines that a backslash continues are joined,
 * and their line ends follow the joined line, so that later lines keep their numbers. */
static const char *normalize_lines(struct job *job, const char *source, size_t length)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    const char *end = source + length;
    if (length >= strlen(byte_order_mark) && memcmp(source, byte_order_mark, strlen(byte_order_mark)) == 0)
        source += strlen(byte_order_mark);
    char *copy = job_allocate(job, length + 1, 1);
    char *out = copy;
    size_t postponed = 0;
    while (source < end) {
        size_t newline = newline_length(source, end);
        if (newline) {
            out = (char *)memset(out, '\n', postponed + 1) + postponed + 1;
            postponed = 0;
            source += newline;
        } else if (*source == '\\' && newline_length(source + 1, end)) {
            postponed++;
            source += 1 + newline_length(source + 1, end);
        } else {
            *out++ = *source++;
        }
    }
    return copy;
}

/* As in C, a number runs on through letters and dots. The parser finds out whether it is a valid one. */
static size_t number_length(const char *text)
{
    bool hexadecimal = text[0] == '0' && (text[1] | ' ') == 'x';
    size_t length = 1;
    while (is_digit(text[length]) || is_letter(text[length]) || text[length] == '.' ||
           ((text[length] == '+' || text[length] == '-') && (text[length - 1] | ' ') == 'e' && !hexadecimal))
        length++;
    return length;
}

static size_t token_length(const char *text)
{
    size_t length = 1;
    if (is_letter(text[0])) {
        while (is_letter(text[length]) || is_digit(text[length]))
            length++;
    } else if (kind_of(text) == WORD_NUMBER) {
        length = number_length(text);
    } else if (text[1] == text[0] && strchr("+-<>&|^#", text[0])) {
        length = text[2] == '=' && strchr("<>", text[0]) ? 3 : 2;
    } else if (text[1] == '=' && strchr("+-*/%<>=!&|^", text[0])) {
        length = 2;
    }
    return length;
}

static const char *skip_block_comment(struct job *job, const char *start, struct place *place)
{
    const char *end = strstr(start + 2, "*/");
    if (!end)
        job_fail_at(job, *place, "this comment never ends");
    for (; start < end; start++)
        place->line += *start == '\n';
    return end + 2;
}

token_list lex(struct lexicon *lexicon, const char *source, size_t length)
{
    struct job *job = lexicon->job;
    token_list tokens = {0};
    struct token token = {.place.line = 1, .starts_line = true};
    for (const char *at = normalize_lines(job, source, length); *at;) {
        bool blank = true;
        if (*at == '\n') {
            token.place.line++;
            token.starts_line = true;
            at++;
        } else if (*at == ' ' || (*at >= '\t' && *at <= '\f')) {
            at++;
        } else if (at[0] == '/' && at[1] == '/') {
            at += strcspn(at, "\n");
        } else if (at[0] == '/' && at[1] == '*') {
            at = skip_block_comment(job, at, &token.place);
        } else {
            if (tokens.count == MOST_TOKENS)
                job_fail_at(job, token.place, "the shader is over the limit of %d tokens", MOST_TOKENS);
            size_t spelled = token_length(at);
            token.word = lexicon_add(lexicon, at, spelled);
            LIST_APPEND(job, &tokens, token);
            at += spelled;
            blank = token.starts_line = false;
        }
        token.after_space = blank;
    }
    return tokens;
}
