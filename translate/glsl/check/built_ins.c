/* Declares the built-in variables and structures. A shader gets only those that it mentions. */
#include "translate/glsl/check/declarations.h"

struct structures {
    const struct type *types[BUILT_IN_STRUCTURE_COUNT];
};

static const struct type *structure_type(struct checker *checker, struct structures *made, unsigned index)
{
    if (made->types[index])
        return made->types[index];
    const struct built_in_structure *row = &built_in_structures[index];
    struct member *members = job_keep(checker->job, MOST_BUILT_IN_MEMBERS, sizeof *members);
    uint32_t count = 0;
    for (; count < MOST_BUILT_IN_MEMBERS && row->members[count].name; count++)
        members[count] =
            (struct member){.name = row->members[count].name, .type = &basic_types[row->members[count].type]};
    made->types[index] = make_structure(checker, (struct place){0}, TYPE_STRUCT, row->name, members, count);
    return made->types[index];
}

static struct variable variable_of_row(struct checker *checker, struct structures *made,
                                       const struct built_in_variable *row)
{
    struct variable variable = {
        .name = row->alias_of ? row->alias_of : row->name,
        .type = row->type < BASIC_TYPE_COUNT ? &basic_types[row->type]
                                             : structure_type(checker, made, row->type - BASIC_TYPE_COUNT),
        .storage = row->storage,
        .built_in = !row->second_source,
        .unsized = row->number == NUMBER_UNSIZED,
    };
    if (row->second_source)
        variable.layout =
            layout_keep(checker, &(struct written_layout){ASPECT(LOCATION) | ASPECT(INDEX), {[LAYOUT_INDEX] = 1}});
    int number = variable.unsized ? 1 : built_in_number(row, checker->options);
    if (row->storage == STORAGE_CONSTANT)
        variable.value = job_keep_copy(checker->job, &(union scalar){.integer = number}, 1, sizeof(union scalar));
    else if (number > 0)
        variable.type = type_array(checker->job, (struct place){0}, variable.type, (uint32_t)number);
    return variable;
}

static bool has_per_vertex_row(const struct checker *checker, const struct built_in_variable *row)
{
    return built_in_is_per_vertex(row) && language_has(checker->language, row->availability);
}

const struct built_in_variable *per_vertex_row(const struct checker *checker, const char *name)
{
    for (const struct built_in_variable *row = built_in_variables; row->name; row++) {
        if (has_per_vertex_row(checker, row) && strcmp(row->name, name) == 0)
            return row;
    }
    return NULL;
}

static void declare_gl_in(struct checker *checker, struct structures *made, struct meaning *name)
{
    LIST(struct variable) members = {0};
    for (const struct built_in_variable *row = built_in_variables; row->name; row++) {
        if (has_per_vertex_row(checker, row))
            LIST_APPEND(checker->job, &members, variable_of_row(checker, made, row));
    }
    declare_input_vertices(checker, name, members.items, members.count);
}

/* A shader that spells a variable in two ways still has only one. */
static struct variable *declare_row(struct checker *checker, struct structures *made,
                                    const struct built_in_variable *row)
{
    const struct meaning *plain = row->alias_of ? meaning_of_text(checker, row->alias_of) : NULL;
    return plain && plain->binding ? plain->binding->variable
                                   : variable_add(checker, variable_of_row(checker, made, row));
}

void declare_built_ins(struct checker *checker)
{
    struct structures made = {0};
    for (unsigned i = 0; i < BUILT_IN_STRUCTURE_COUNT; i++) {
        struct meaning *name = meaning_of_text(checker, built_in_structures[i].name);
        if (name && language_has(checker->language, built_in_structures[i].availability))
            scope_declare(checker, (struct place){0}, name)->type = structure_type(checker, &made, i);
    }
    for (const struct built_in_variable *row = built_in_variables; row->name; row++) {
        struct meaning *name = row->stages >> checker->stage & 1 ? meaning_of_text(checker, row->name) : NULL;
        if (name && language_has(checker->language, row->availability))
            scope_declare(checker, (struct place){0}, name)->variable = declare_row(checker, &made, row);
    }
    struct meaning *gl_in = checker->stage == GPU_GEOMETRY_STAGE ? meaning_of_text(checker, "gl_in") : NULL;
    if (gl_in)
        declare_gl_in(checker, &made, gl_in);
}
