/* Which declaration a name stands for. Each word knows its innermost one, so looking it up takes no search. */
#include "translate/glsl/check/checker.h"

void scope_open(struct checker *checker)
{
    struct scope inner = checker->scopes.items[scope_depth(checker)];
    inner.first_binding = checker->bindings.count;
    LIST_APPEND(checker->job, &checker->scopes, inner);
}

void scope_close(struct checker *checker)
{
    const struct scope *scope = &checker->scopes.items[--checker->scopes.count];
    while (checker->bindings.count > scope->first_binding) {
        const struct binding *binding = checker->bindings.items[--checker->bindings.count];
        binding->meaning->binding = binding->hidden;
    }
}

struct binding *scope_declare(struct checker *checker, struct place place, struct meaning *name)
{
    if (name->binding && name->binding->depth == scope_depth(checker))
        fail_at(checker, place, "'%s' is already declared in this scope; expected a new name", name->word->text);
    struct binding *binding = job_allocate(checker->job, 1, sizeof *binding);
    *binding = (struct binding){.hidden = name->binding, .meaning = name, .depth = scope_depth(checker)};
    LIST_APPEND(checker->job, &checker->bindings, binding);
    name->binding = binding;
    return binding;
}

struct meaning *meaning_of_text(const struct checker *checker, const char *text)
{
    const struct word *word = lexicon_find(checker->lexicon, text);
    return word && checker->meanings[word->number].word ? &checker->meanings[word->number] : NULL;
}

const char *meaning_kept_text(struct checker *checker, struct meaning *name)
{
    if (!name->kept_text)
        name->kept_text = job_keep_text(checker->job, name->word->text);
    return name->kept_text;
}

const struct type *meaning_type(const struct meaning *word)
{
    return word->binding ? word->binding->type : word->basic_type;
}

bool binding_hides_functions(const struct checker *checker, const struct binding *binding)
{
    return binding && (binding->type || checker->language->dialect->version != 110);
}

void check_new_name(const struct checker *checker, struct place place, const struct meaning *name)
{
    const char *text = name->word->text;
    if (strncmp(text, "gl_", 3) == 0)
        fail_at(checker, place, "'%s' is reserved; expected a name that does not begin with 'gl_'", text);
    if (name->block_storages && scope_depth(checker) == GLOBAL_SCOPE && !checker->language->lenient)
        fail_at(checker, place, "'%s' is already a block; expected a new name", text);
}

struct binding *scope_declare_new(struct checker *checker, struct place place, struct meaning *name,
                                  struct variable *variable, const struct type *type)
{
    check_new_name(checker, place, name);
    struct binding *binding = scope_declare(checker, place, name);
    binding->variable = variable;
    binding->type = type;
    if (binding->depth == GLOBAL_SCOPE && name->functions.count > 0 && binding_hides_functions(checker, binding))
        fail_at(checker, place, "'%s' is already a function; expected a new name", name->word->text);
    return binding;
}
