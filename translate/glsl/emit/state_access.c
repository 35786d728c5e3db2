/* Reads built-in uniforms. Each vector that the code reaches gets a slot and a state binding; the rest cost nothing. */
#include "translate/glsl/emit/emitter.h"
#include "translate/glsl/link/state_names.h"

/* Such as gl_LightSource[i].diffuse. */
struct state_path {
    const struct variable *uniform;
    const char *member;
    uint32_t first, count; /* the elements that it may be; more than one is picked by a variable `element` */
};

static bool bindings_equal(const struct state_binding *a, const struct state_binding *b)
{
    return a->source == b->source && a->index == b->index && a->part == b->part && a->modifiers == b->modifiers;
}

/* The binding of the Nth slot of a run, which has the columns of each element in turn. */
static struct state_binding binding_in_run(struct state_binding binding, uint32_t first, uint32_t columns, uint32_t n)
{
    binding.index = (uint8_t)(first + n / columns);
    binding.part += (uint8_t)(n % columns);
    return binding;
}

/* Returns the first slot of the run, which it adds unless the stage has it already. */
static uint32_t bind(struct emitter *emitter, struct state_binding binding, const struct state_path *path,
                     uint32_t columns)
{
    struct linked_stage *stage = emitter->stage;
    uint32_t length = path->count * columns;
    for (uint32_t start = 0; start + length <= stage->state_bindings.count; start++) {
        uint32_t n = 0;
        for (; n < length; n++) {
            struct state_binding wanted = binding_in_run(binding, path->first, columns, n);
            if (!bindings_equal(&stage->state_bindings.items[start + n], &wanted))
                break;
        }
        if (n == length)
            return stage->state_bindings.items[start].slot;
    }
    for (uint32_t n = 0; n < length; n++) {
        binding.slot = stage->slot_count++;
        LIST_APPEND(emitter->job, &stage->state_bindings, binding_in_run(binding, path->first, columns, n));
    }
    return stage->slot_count - length;
}

/* Built-in uniforms count as active too, though they have no location. */
static void list_as_active(struct linker *linker, const struct state_path *path, GLenum type)
{
    const char *name = path->uniform->name;
    bool is_array = path->uniform->type->kind == TYPE_ARRAY;
    if (!*path->member)
        list_state_uniform(linker, name, type, is_array ? path->first + path->count : 0);
    else if (!is_array)
        list_state_uniform(linker, job_format(linker->job, "%s.%s", name, path->member), type, 0);
    for (uint32_t i = 0; is_array && *path->member && i < path->count; i++)
        list_state_uniform(linker, job_format(linker->job, "%s[%u].%s", name, path->first + i, path->member), type, 0);
}

static void emit_leaf(struct emitter *emitter, struct text *out, const struct state_path *path, const struct type *type)
{
    struct state_value value;
    if (!state_value_find(path->uniform->name, path->member, &value))
        job_fail(emitter->job, "Scoria has no value for '%s'; please report this", path->uniform->name);
    list_as_active(emitter->linker, path, type_gl_enum(type));
    if (value.pushed && emitter->stage->stage == GPU_VERTEX_STAGE) {
        text_append(out, value.pushed);
        return;
    }
    uint32_t first = bind(emitter, value.binding, path, type->columns);
    const char *slot = path->count > 1 ? job_format(emitter->job, "%u + %u * element", first, type->columns)
                                       : job_format(emitter->job, "%u", first);
    if (type->columns > 1)
        text_append(out, emit_load(emitter, type, slot));
    else
        text_printf(out, "stage_hidden(uniforms[%s]).%.*s", slot, type->rows, &"xyzw"[value.first_component]);
}

static void emit_value(struct emitter *emitter, struct text *out, struct state_path path, const struct type *type)
{
    if (!type_is_composite(type)) {
        emit_leaf(emitter, out, &path, type);
        return;
    }
    text_append(out, emit_type(emitter, type));
    for (uint32_t i = 0; i < type->count; i++) {
        if (type->kind == TYPE_ARRAY)
            path.first = i;
        else
            path.member = type->members[i].name;
        text_append(out, i == 0 ? "(" : ", ");
        emit_value(emitter, out, path, type_part(type, i));
    }
    text_append(out, ")");
}

bool emit_state_access(struct emitter *emitter, struct text *out, const struct node *node)
{
    const struct node *element = node->kind == NODE_MEMBER ? node->operands[0] : node;
    bool indexed = element->kind == NODE_INDEX && element->operands[0]->type->kind == TYPE_ARRAY;
    const struct node *root = indexed ? element->operands[0] : element;
    if (root->kind != NODE_VARIABLE || root->variable->storage != STORAGE_UNIFORM || !root->variable->built_in)
        return false;

    struct state_path path = {root->variable, node == element ? "" : element->type->members[node->member].name, 0, 1};
    if (!indexed || element->operands[1]->kind == NODE_CONSTANT) {
        path.first = indexed ? (uint32_t)element->operands[1]->value->integer : 0;
        emit_value(emitter, out, path, node->type);
        return true;
    }
    /* A function, so that the index is evaluated once. */
    path.count = root->type->count;
    struct text value = {.job = emitter->job};
    emit_value(emitter, &value, path, node->type);
    text_printf(&emitter->helpers, "%s state%u(int element) { return %s; }\n", emit_type(emitter, node->type),
                emitter->helper_count, text_string(&value));
    text_printf(out, "state%u(", emitter->helper_count++);
    emit_index(emitter, out, element);
    text_append(out, ")");
    return true;
}
