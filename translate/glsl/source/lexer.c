#include "translate/glsl/source/lexer.h"

#include "translate/glsl/job/limits.h"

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

struct lexicon *lexicon_create(struct job *job)
{
    struct lexicon *lexicon = job_allocate(job, 1, sizeof *lexicon);
    lexicon->job = job;
    return lexicon;
}

struct word *lexicon_find(const struct lexicon *lexicon, const char *text)
{
    return map_find(&lexicon->words, text, strlen(text));
}

struct word *lexicon_add(struct lexicon *lexicon, const char *text, size_t length)
{
    struct map_entry *entry = map_add(lexicon->job, &lexicon->words, text, length);
    if (!entry->value) {
        struct word *word = entry->value = job_allocate(lexicon->job, 1, sizeof *word);
        *word = (struct word){
            .text = entry->key, .length = entry->size, .number = lexicon->words.count - 1, .kind = kind_of(entry->key)};
    }
    return entry->value;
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

/* As in C, a number runs on through letters, and the parser finds out whether it is a valid one. A dot belongs to it
 * only after its first digits: any other begins a swizzle, as in 0.5.xxx. */
static size_t number_length(const char *text)
{
    bool hexadecimal = text[0] == '0' && (text[1] | ' ') == 'x';
    size_t length = 0;
    while (is_digit(text[length]))
        length++;
    length += text[length] == '.';
    while (is_digit(text[length]) || is_letter(text[length]) ||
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

struct cursor {
    const char *at, *line_start;
    int32_t line;
};

static struct place place_of(const struct cursor *cursor)
{
    return (struct place){0, cursor->line, (int32_t)(cursor->at - cursor->line_start) + 1};
}

static void advance_to(struct cursor *cursor, const char *end)
{
    while (cursor->at < end) {
        if (*cursor->at++ == '\n') {
            cursor->line++;
            cursor->line_start = cursor->at;
        }
    }
}

/* The end of the space or comment that the cursor is at, or the cursor itself if it is at a token. */
static const char *end_of_blank(struct job *job, const struct cursor *cursor)
{
    const char *at = cursor->at;
    if (at[0] == '/' && at[1] == '/')
        return at + strcspn(at, "\n");
    if (at[0] != '/' || at[1] != '*')
        return at + (*at == ' ' || (*at >= '\t' && *at <= '\f'));
    for (at += 2; at[0] != '*' || at[1] != '/'; at++) {
        if (!*at)
            job_fail_at(job, place_of(cursor), "this comment never ends; expected '*/'");
    }
    return at + 2;
}

token_list lex(struct lexicon *lexicon, const char *source, size_t length)
{
    struct job *job = lexicon->job;
    token_list tokens = {0};
    struct token token = {.starts_line = true};
    const char *text = normalize_lines(job, source, length);
    for (struct cursor cursor = {text, text, 1}; *cursor.at;) {
        const char *blank_end = end_of_blank(job, &cursor);
        if (blank_end != cursor.at) {
            token.starts_line |= *cursor.at == '\n';
            token.after_space = true;
            advance_to(&cursor, blank_end);
            continue;
        }
        token.place = place_of(&cursor);
        if (tokens.count == MOST_TOKENS)
            job_fail_at(job, token.place, "the shader is over the limit of %d tokens", MOST_TOKENS);
        size_t spelled = token_length(cursor.at);
        token.word = lexicon_add(lexicon, cursor.at, spelled);
        LIST_APPEND(job, &tokens, token);
        cursor.at += spelled;
        token.starts_line = token.after_space = false;
    }
    return tokens;
}
