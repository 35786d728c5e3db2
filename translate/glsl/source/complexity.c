#include "translate/glsl/source/complexity.h"

#include "translate/glsl/source/source_limits.h"

/* What is inside one pair of brackets. */
struct level {
    uint32_t operators;     /* in the current statement or argument; each may add a level to the tree */
    uint32_t deepest_inner; /* of the brackets in it */
    uint32_t deepest;       /* of the statements or arguments before it */
    bool is_list;           /* commas separate arguments or declarations, and are not operators */
    bool is_structure;
    struct word *structure_name;
    uint32_t members;         /* so far, with those of nested structures */
    uint32_t members_of_type; /* that each name of the current declaration adds */
};

static uint32_t larger(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static void end_item(struct level *level)
{
    level->deepest = larger(level->deepest, level->operators + level->deepest_inner);
    level->operators = level->deepest_inner = 0;
}

static struct level open_level(const struct token *token, const struct token *first)
{
    const struct token *before = token > first ? token - 1 : token;
    struct level level = {0};
    if (token_is(token, "(")) {
        bool after_name = before->word->kind == WORD_NAME && !token_is(before, "return") && !token_is(before, "if") &&
                          !token_is(before, "while") && !token_is(before, "for") && !token_is(before, "else") &&
                          !token_is(before, "do");
        level.is_list = after_name || token_is(before, "]");
    } else if (token_is(token, "{")) {
        if (before > first && token_is(before - 1, "struct"))
            level.structure_name = before->word;
        level.is_structure = level.is_list = level.structure_name || token_is(before, "struct");
    }
    return level;
}

static void close_level(struct level *level, struct level *outer)
{
    end_item(level);
    outer->deepest_inner = larger(outer->deepest_inner, level->deepest + 1);
    if (level->is_structure)
        outer->members_of_type = level->members;
    if (level->structure_name)
        level->structure_name->member_count = larger(level->structure_name->member_count, level->members);
}

/* A structure of two of the last, forty times over, is short to write and endless to walk. */
static void count_members(struct level *level, const struct token *token)
{
    level->members_of_type = larger(level->members_of_type, token->word->member_count);
    if (token_is(token, ",") || token_is(token, ";"))
        level->members += 1 + level->members_of_type;
    if (token_is(token, ";"))
        level->members_of_type = 0;
}

static bool adds_depth(const struct token *token)
{
    if (token->word->kind == WORD_NAME)
        return token_is(token, "if") || token_is(token, "for") || token_is(token, "while") || token_is(token, "do");
    return token->word->kind == WORD_PUNCTUATION && !strchr("({)]};", token->word->text[0]);
}

void complexity_check(struct job *job, const token_list *tokens)
{
    struct level levels[DEEPEST_NESTING + 1] = {{.is_list = true}};
    struct level *level = levels;
    for (uint32_t i = 0; i < tokens->count; i++) {
        const struct token *token = &tokens->items[i];
        char first = token->word->text[0];
        if (level->is_structure)
            count_members(level, token);
        level->operators += adds_depth(token);
        if (strchr("([{", first)) {
            if (level == &levels[DEEPEST_NESTING])
                job_fail_at(job, token->place, "brackets nest over the limit of %d deep", DEEPEST_NESTING);
            *++level = open_level(token, tokens->items);
        } else if (strchr(")]}", first) && level > levels) {
            close_level(level, level - 1);
            level--;
        }
        if (level->operators + level->deepest_inner > DEEPEST_SYNTAX)
            job_fail_at(job, token->place, "the statement is over the limit of %d operations deep", DEEPEST_SYNTAX);
        if (level->members > MOST_STRUCT_MEMBERS)
            job_fail_at(job, token->place, "the structure is over the limit of %d members", MOST_STRUCT_MEMBERS);
        bool before_else = i + 1 < tokens->count && token_is(token + 1, "else");
        if (((first == ';' || first == '}') && !before_else) || (first == ',' && level->is_list))
            end_item(level);
    }
}
