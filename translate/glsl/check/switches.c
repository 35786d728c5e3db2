/* The selector and the labels of a switch statement (GLSL 3.30, section 6.2). */
#include "translate/glsl/check/declarations.h"

#include "translate/glsl/job/limits.h"

struct switch_labels check_selector(const struct checker *checker, struct place place, const struct node *selector)
{
    if (!type_is_integer(selector->type) || !type_is_scalar(selector->type))
        fail_at(checker, place, "the selector has type %s; expected int or uint", NAME_OF(checker, selector->type));
    return (struct switch_labels){.selector = selector};
}

void check_label(const struct checker *checker, struct place place, struct switch_labels *labels,
                 const struct node *label)
{
    if (label && (label->kind != NODE_CONSTANT || label->type != labels->selector->type))
        fail_at(checker, place, "the label is wrong; expected a constant of type %s", labels->selector->type->name);
    if (labels->seen.count == MOST_CASES)
        fail_at(checker, place, "the switch is over the limit of %d labels", MOST_CASES);
    int64_t key = label ? (int64_t)label->value->bits : -1;
    struct map_entry *entry = map_add(checker->job, &labels->seen, &key, sizeof key);
    if (entry->value)
        fail_at(checker, place, "the switch has this label already; expected each once");
    entry->value = entry;
}
