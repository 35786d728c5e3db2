/* Numbers (GLSL 4.60, sections 4.1.3 and 4.1.4). The job's locale is C's. */
#include "translate/glsl/parse/parser.h"

#include <stdlib.h>
#include <strings.h>

static struct node *parse_real(struct checker *checker, struct place place, const char *text)
{
    char *suffix = NULL;
    union scalar value = {.real = strtof(text, &suffix)};
    if (strcmp(suffix, "lf") == 0 || strcmp(suffix, "LF") == 0) {
        REQUIRE(checker, place, "the suffix 'lf'", HAS_DOUBLES);
        return node_scalar(checker, BASIC(DOUBLE), (union scalar){.wide = strtod(text, NULL)});
    }
    if (*suffix && strcasecmp(suffix, "f") != 0)
        fail_at(checker, place, "'%s' is not a number; expected it to end before '%s'", text, suffix);
    /* GLSL 1.10 and ES 1.00 lack the suffix, but Mesa takes it. */
    return node_scalar(checker, BASIC(FLOAT), value);
}

static struct node *parse_integer(struct checker *checker, struct place place, const char *text)
{
    bool is_hexadecimal = strncasecmp(text, "0x", 2) == 0;
    char *suffix = NULL;
    unsigned long long value = strtoull(text, &suffix, is_hexadecimal ? 16 : text[0] == '0' ? 8 : 10);
    bool is_unsigned = strcasecmp(suffix, "u") == 0;
    if (is_unsigned)
        REQUIRE(checker, place, "the suffix 'u'", SHADER_MODEL_4);
    else if (*suffix)
        fail_at(checker, place, "'%s' is not a number; expected it to end before '%s'", text, suffix);
    if (value > UINT32_MAX && HAS_SINCE(checker, 130, 300))
        fail_at(checker, place, "'%s' is too large; expected an integer of 32 bits", text);
    if (value > UINT32_MAX)
        job_warn_at(checker->job, place, "'%s' is too large, and keeps only its low 32 bits", text);
    return node_scalar(checker, is_unsigned ? BASIC(UINT) : BASIC(INT), (union scalar){.bits = (uint32_t)value});
}

struct node *parse_number(struct parser *parser)
{
    struct place place = next_place(parser);
    const char *text = take(parser)->word->text;
    bool is_real = strpbrk(text, ".eE") && strncasecmp(text, "0x", 2) != 0;
    return (is_real ? parse_real : parse_integer)(&parser->checker, place, text);
}
