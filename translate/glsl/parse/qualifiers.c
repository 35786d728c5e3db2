/* The qualifiers before a type, and their order (GLSL 3.30, section 4.7), which is free from GLSL 4.20 on. */
#include "translate/glsl/parse/parser.h"

/* In the order in which they must stand. A layout can be anywhere before the last three. */
enum slot { SLOT_INVARIANT, SLOT_INTERPOLATION, SLOT_LAYOUT, SLOT_AUXILIARY, SLOT_STORAGE, SLOT_PRECISION };

static const struct qualifier_word {
    const char *text;
    enum slot slot;
    unsigned value;
} words[] = {
    {"invariant", SLOT_INVARIANT, true},
    {"smooth", SLOT_INTERPOLATION, INTERPOLATION_SMOOTH},
    {"flat", SLOT_INTERPOLATION, INTERPOLATION_FLAT},
    {"noperspective", SLOT_INTERPOLATION, INTERPOLATION_NOPERSPECTIVE},
    {"layout", SLOT_LAYOUT, 0},
    {"centroid", SLOT_AUXILIARY, AUXILIARY_CENTROID},
    {"const", SLOT_STORAGE, KEYWORD_CONST},
    {"attribute", SLOT_STORAGE, KEYWORD_ATTRIBUTE},
    {"varying", SLOT_STORAGE, KEYWORD_VARYING},
    {"uniform", SLOT_STORAGE, KEYWORD_UNIFORM},
    {"in", SLOT_STORAGE, KEYWORD_IN},
    {"out", SLOT_STORAGE, KEYWORD_OUT},
    {"lowp", SLOT_PRECISION, PRECISION_LOW},
    {"mediump", SLOT_PRECISION, PRECISION_MEDIUM},
    {"highp", SLOT_PRECISION, PRECISION_HIGH},
};

/* Returns NULL if no qualifier follows. */
static const struct qualifier_word *next_word(const struct parser *parser)
{
    const struct meaning *next = peek(parser);
    for (size_t i = 0; next->role == ROLE_KEYWORD && i < COUNT_OF(words); i++) {
        if (meaning_is(next, words[i].text))
            return &words[i];
    }
    return NULL;
}

bool qualifier_follows(const struct parser *parser)
{
    return next_word(parser) != NULL;
}

enum precision accept_precision(struct parser *parser)
{
    const struct qualifier_word *word = next_word(parser);
    if (!word || word->slot != SLOT_PRECISION)
        return NO_PRECISION;
    take(parser);
    return word->value;
}

/* Before GLSL 4.40 it is a number as such, which a macro may have put in parentheses. */
static const struct node *parse_layout_value(struct parser *parser)
{
    if (parser->checker.language->lenient || HAS_SINCE(&parser->checker, 440, NEVER))
        return parse_choice(parser);
    uint32_t open = 0;
    while (accept(parser, "("))
        open++;
    if (peek(parser)->word->kind != WORD_NUMBER)
        fail_expecting(parser, "an integer");
    const struct node *number = parse_number(parser);
    for (; open > 0; open--)
        expect(parser, ")");
    return number;
}

static struct written_layout parse_layout(struct parser *parser)
{
    struct written_layout layout = {0};
    expect(parser, "(");
    do {
        struct place place = next_place(parser);
        /* Some of these words are reserved elsewhere. */
        if (peek(parser)->word->kind != WORD_NAME)
            fail_expecting(parser, "the name of a layout qualifier");
        const char *word = take(parser)->word->text;
        check_layout_word(&parser->checker, place, word, accept(parser, "=") ? parse_layout_value(parser) : NULL,
                          &layout);
    } while (accept(parser, ","));
    expect(parser, ")");
    return layout;
}

/* `seen` has a bit for each slot that is filled. */
static bool can_follow(const struct checker *checker, uint32_t seen, enum slot slot)
{
    if (checker->language->lenient || HAS(checker, COMMON_420PACK))
        return slot == SLOT_LAYOUT || !(seen >> slot & 1);
    uint32_t free_order = slot < SLOT_LAYOUT ? 1U << SLOT_LAYOUT : 0;
    if (slot == SLOT_INTERPOLATION && HAS(checker, ONLY(WITH(GPU_SHADER4))))
        free_order |= 1U << SLOT_AUXILIARY;
    return (seen & ~free_order) >> slot == 0;
}

static void take_storage(struct parser *parser, struct place place, enum storage_keyword keyword,
                         struct qualifiers *qualifiers)
{
    const struct checker *checker = &parser->checker;
    if (keyword == KEYWORD_IN || keyword == KEYWORD_OUT)
        REQUIRE(checker, place, "'in' or 'out' outside a parameter list",
                SINCE_OR(130, 300,
                         WITH_LOCATIONS | WITH(COORD_CONVENTIONS) | WITH(CONSERVATIVE_DEPTH) | WITH(GPU_SHADER4)));
    bool is_varying_out = keyword == KEYWORD_VARYING && checker->stage == GPU_FRAGMENT_STAGE &&
                          HAS(checker, ONLY(WITH(GPU_SHADER4))) && accept(parser, "out");
    qualifiers->storage = is_varying_out ? KEYWORD_OUT : keyword;
}

struct qualifiers parse_qualifiers(struct parser *parser)
{
    struct qualifiers qualifiers = {0};
    uint32_t seen = 0;
    for (const struct qualifier_word *word = next_word(parser); word; word = next_word(parser)) {
        struct place place = next_place(parser);
        if (!can_follow(&parser->checker, seen, word->slot))
            fail_at(&parser->checker, place,
                    "'%s' is out of place; expected at most one each of 'invariant', interpolation, 'layout', "
                    "'centroid', storage and precision, in that order",
                    word->text);
        seen |= 1U << word->slot;
        take(parser);
        if (word->slot == SLOT_INTERPOLATION)
            qualifiers.interpolation = word->value;
        else if (word->slot == SLOT_LAYOUT)
            qualifiers.layout = layout_within(qualifiers.layout, parse_layout(parser));
        else if (word->slot == SLOT_AUXILIARY)
            qualifiers.auxiliary = word->value;
        else if (word->slot == SLOT_STORAGE)
            take_storage(parser, place, word->value, &qualifiers);
        else if (word->slot == SLOT_PRECISION)
            qualifiers.precision = word->value;
    }
    qualifiers.invariant = seen >> SLOT_INVARIANT & 1;
    qualifiers.interpolation_given = seen >> SLOT_INTERPOLATION & 1;
    return qualifiers;
}

/* Returns STORAGE_LOCAL if none follows. */
static enum storage accept_direction(struct parser *parser)
{
    if (accept(parser, "in"))
        return STORAGE_IN;
    return accept(parser, "out") ? STORAGE_OUT : accept(parser, "inout") ? STORAGE_INOUT : STORAGE_LOCAL;
}

struct qualifiers parse_parameter_qualifiers(struct parser *parser)
{
    bool any_order = parser->checker.language->lenient || HAS(&parser->checker, COMMON_420PACK);
    struct qualifiers qualifiers = {0};
    const struct token *start = NULL;
    do {
        start = parser->next;
        if (!qualifiers.storage && accept(parser, "const"))
            qualifiers.storage = KEYWORD_CONST;
        if (qualifiers.direction == STORAGE_LOCAL)
            qualifiers.direction = accept_direction(parser);
        if (!qualifiers.precision)
            qualifiers.precision = accept_precision(parser);
    } while (any_order && parser->next != start);
    if (qualifiers.direction == STORAGE_LOCAL)
        qualifiers.direction = STORAGE_IN;
    return qualifiers;
}
