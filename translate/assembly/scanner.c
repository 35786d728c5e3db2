#include "translate/assembly/scanner.h"

#include <float.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/* Not <ctype.h>, which follows the program's locale. */
static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
}

static char peek(const struct scanner *scanner, const char *at, size_t ahead)
{
    return (size_t)(scanner->end - at) > ahead ? at[ahead] : '\0';
}

static const char *skip_space(const struct scanner *scanner, const char *at)
{
    for (bool in_comment = false; at < scanner->end; at++) {
        if (*at == '\n' || *at == '\r')
            in_comment = false;
        else if (*at == '#')
            in_comment = true;
        else if (!in_comment && *at != ' ' && *at != '\t')
            break;
    }
    return at;
}

static size_t skip_digits(const struct scanner *scanner, const char *at, size_t length)
{
    while (is_digit(peek(scanner, at, length)))
        length++;
    return length;
}

static struct token scan_number(const struct scanner *scanner, const char *at)
{
    size_t digits = skip_digits(scanner, at, 0);
    size_t length = digits;
    if (peek(scanner, at, length) == 'D') /* a texture target */
        return (struct token){TOKEN_WORD, at, length + 1};
    if (peek(scanner, at, length) == '.' && peek(scanner, at, length + 1) != '.')
        length = skip_digits(scanner, at, length + 1);
    if (peek(scanner, at, length) == 'e' || peek(scanner, at, length) == 'E') {
        size_t exponent = length + 1;
        exponent += peek(scanner, at, exponent) == '+' || peek(scanner, at, exponent) == '-';
        if (is_digit(peek(scanner, at, exponent)))
            length = skip_digits(scanner, at, exponent);
    }
    return (struct token){length == digits ? TOKEN_INTEGER : TOKEN_FLOAT, at, length};
}

void scanner_advance(struct scanner *scanner)
{
    if (scanner->failed)
        return;
    const char *at = skip_space(scanner, scanner->token.text + scanner->token.length);
    char first = peek(scanner, at, 0);
    struct token token = {TOKEN_PUNCTUATION, at, first == '.' && peek(scanner, at, 1) == '.' ? 2 : 1};
    if (at == scanner->end) {
        token = (struct token){TOKEN_NONE, at, 0};
    } else if (is_digit(first) || (first == '.' && is_digit(peek(scanner, at, 1)))) {
        token = scan_number(scanner, at);
    } else if (is_letter(first)) {
        token.kind = TOKEN_WORD;
        while (is_letter(peek(scanner, at, token.length)) || is_digit(peek(scanner, at, token.length)))
            token.length++;
    }
    scanner->token = token;
}

struct scanner scanner_start(const struct assembly_source *source, size_t skipped, struct assembly_error *error)
{
    struct scanner scanner = {
        .begin = source->text,
        .end = source->text + source->length,
        .token = {TOKEN_NONE, source->text, skipped},
        .error = error,
    };
    scanner_advance(&scanner);
    return scanner;
}

void scanner_fail(struct scanner *scanner, struct token at, const char *format, ...)
{
    enum { LONGEST_QUOTE = 32 };
    if (scanner->failed)
        return;
    size_t line = 1;
    for (const char *c = scanner->begin; c < at.text; c++)
        line += *c == '\n';

    struct assembly_error *error = scanner->error;
    int quoted = at.length < LONGEST_QUOTE ? (int)at.length : LONGEST_QUOTE;
    size_t used = (size_t)(quoted ? snprintf(error->message, sizeof error->message, "line %zu, at '%.*s': ", line,
                                             quoted, at.text)
                                  : snprintf(error->message, sizeof error->message, "line %zu: ", line));
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message + used, sizeof error->message - used, format, arguments);
    va_end(arguments);

    error->position = (size_t)(at.text - scanner->begin);
    scanner->failed = true;
    scanner->token = (struct token){TOKEN_NONE, scanner->end, 0};
}

bool token_is(struct token token, const char *text)
{
    return token.length == strlen(text) && memcmp(token.text, text, token.length) == 0;
}

bool scanner_accept(struct scanner *scanner, const char *text)
{
    if (!token_is(scanner->token, text))
        return false;
    scanner_advance(scanner);
    return true;
}

bool scanner_accept_member(struct scanner *scanner, const char *word)
{
    struct token dot = scanner->token;
    if (scanner_accept(scanner, ".") && scanner_accept(scanner, word))
        return true;
    scanner->token = dot;
    return false;
}

void scanner_expect(struct scanner *scanner, const char *text)
{
    if (!scanner_accept(scanner, text))
        scanner_fail(scanner, scanner->token, "expected '%s'", text);
}

/* Stops growing far above every limit. */
static long digits_value(const char *digit, const char *end)
{
    long value = 0;
    for (; digit < end && value < 100000000; digit++)
        value = value * 10 + (*digit - '0');
    return value;
}

unsigned scanner_expect_integer(struct scanner *scanner, unsigned limit)
{
    struct token token = scanner->token;
    long value = token.kind == TOKEN_INTEGER ? digits_value(token.text, token.text + token.length) : -1;
    if (value < 0 || value >= (long)limit) {
        scanner_fail(scanner, token, "expected an integer below %u", limit);
        return 0;
    }
    scanner_advance(scanner);
    return (unsigned)value;
}

/* strtod reads the locale's decimal point, so it is given only digits and an exponent. */
static float number_value(struct token token)
{
    enum { SIGNIFICANT_DIGITS = 40 };
    char text[SIGNIFICANT_DIGITS + 32] = "0";
    size_t length = 1;
    long long exponent = 0;
    const char *at = token.text;
    const char *end = at + token.length;
    for (bool in_fraction = false; at < end && *at != 'e' && *at != 'E'; at++) {
        if (*at == '.') {
            in_fraction = true;
            continue;
        }
        exponent -= in_fraction;
        if (length > SIGNIFICANT_DIGITS)
            exponent++;
        else if (length > 1 || *at != '0')
            text[length++] = *at;
    }
    if (at < end)
        exponent += (at[1] == '-' ? -1 : 1) * digits_value(at + (is_digit(at[1]) ? 1 : 2), end);
    if (exponent + (long long)length > FLT_MAX_10_EXP + 3 && length > 1)
        return FLT_MAX;
    snprintf(text + length, sizeof text - length, "e%lld", exponent);
    double value = strtod(text, NULL);
    return value > FLT_MAX ? FLT_MAX : (float)value;
}

float scanner_expect_number(struct scanner *scanner)
{
    struct token token = scanner->token;
    if (token.kind != TOKEN_INTEGER && token.kind != TOKEN_FLOAT) {
        scanner_fail(scanner, token, "expected a number");
        return 0;
    }
    scanner_advance(scanner);
    return number_value(token);
}

unsigned scanner_expect_index(struct scanner *scanner, unsigned limit)
{
    scanner_expect(scanner, "[");
    unsigned index = scanner_expect_integer(scanner, limit);
    scanner_expect(scanner, "]");
    return index;
}

unsigned scanner_optional_index(struct scanner *scanner, unsigned limit)
{
    return token_is(scanner->token, "[") ? scanner_expect_index(scanner, limit) : 0;
}

bool scanner_optional_sign(struct scanner *scanner)
{
    return !scanner_accept(scanner, "+") && scanner_accept(scanner, "-");
}
