/* Declarations of structures (GLSL 3.30, section 4.1.8). */
#include "translate/glsl/check/declarations.h"

const struct type *make_structure(struct checker *checker, struct place place, enum type_kind kind, const char *name,
                                  struct member *members, uint32_t count)
{
    const struct type *type = type_structure(checker->job, place, kind, name, members, count);
    for (uint32_t i = 0; i < count; i++) {
        /* A built-in one has members that the shader does not mention. */
        if (meaning_of_text(checker, members[i].name) && !member_enter(checker, type, i))
            fail_at(checker, place, "'%s' is already a member; expected a new name", members[i].name);
    }
    return type;
}

const struct type *check_structure(struct checker *checker, struct place place, struct meaning *name,
                                   declarator_list declarators)
{
    struct member *members = job_keep(checker->job, declarators.count, sizeof *members);
    for (uint32_t i = 0; i < declarators.count; i++) {
        const struct declarator *member = &declarators.items[i];
        members[i] = (struct member){
            .name = meaning_kept_text(checker, member->name),
            .type = member->type.type,
            .precision = check_precision(checker, member),
        };
        if (has_qualifiers(&member->qualifiers))
            fail_at(checker, member->place, "the member '%s' has a qualifier; expected only a type", members[i].name);
        if (member->type.unsized || member->type.type->slots == 0)
            fail_at(checker, member->place, "the member '%s' has no size; expected a type that has one",
                    members[i].name);
    }
    const char *text = name ? meaning_kept_text(checker, name) : "an unnamed structure";
    const struct type *type = make_structure(checker, place, TYPE_STRUCT, text, members, declarators.count);
    if (name)
        scope_declare_new(checker, place, name, NULL, type);
    return type;
}
