/* Expressions, statements and functions. Each operation gets its own parentheses, so precedence never matters. */
#include "translate/glsl/emit/emitter.h"

/* `before` goes ahead of the operands, and `between` them. */
static void emit_list(struct emitter *emitter, struct text *out, const struct node *node, const char *before,
                      const char *between)
{
    text_append(out, before);
    text_append(out, "(");
    for (uint32_t i = 0; i < node->operand_count; i++) {
        text_append(out, i > 0 ? between : "");
        emit_expression(emitter, out, node->operands[i]);
    }
    text_append(out, ")");
}

/* GL leaves the result of a bad index undefined, but in Vulkan it may reach other memory. */
void emit_index(struct emitter *emitter, struct text *out, const struct node *node)
{
    if (node->operands[1]->kind == NODE_CONSTANT) {
        text_printf(out, "%d", node->operands[1]->value->integer);
        return;
    }
    text_append(out, "clamp(");
    emit_expression(emitter, out, node->operands[1]);
    text_printf(out, ", 0, %u)", type_index_range(node->operands[0]->type) - 1);
}

static void emit_access(struct emitter *emitter, struct text *out, const struct node *node)
{
    if (emit_uniform_access(emitter, out, node) || emit_state_access(emitter, out, node))
        return;
    if (node->kind == NODE_VARIABLE) {
        if (variable_is_global(node->variable))
            text_printf(out, "g%u", symbol_of(emitter, node->variable)->number);
        else
            text_printf(out, "v%u", node->variable->index);
        return;
    }
    emit_expression(emitter, out, node->operands[0]);
    if (node->kind == NODE_MEMBER) {
        text_printf(out, ".m%u", node->member);
    } else if (node->kind == NODE_SWIZZLE) {
        text_printf(out, ".%s", node->text);
    } else {
        text_append(out, "[");
        emit_index(emitter, out, node);
        text_append(out, "]");
    }
}

static void emit_built_in(struct emitter *emitter, struct text *out, const struct node *node)
{
    if (strcmp(node->text, "ftransform") == 0) {
        list_state_uniform(emitter->linker, "gl_ModelViewProjectionMatrix", GL_FLOAT_MAT4, 0);
        text_printf(out, "stage_transform(ATTRIBUTE(%u))",
                    emitter->stage->result->code.attribute_locations[ATTRIBUTE_POSITION]);
    } else if (strncmp(node->text, "noise", strlen("noise")) == 0) {
        /* GLSL 4.40 defined noise as zero, which is what drivers had long returned. */
        emit_list(emitter, out, node, "(", "");
        text_printf(out, ", %s(0))", emit_type(emitter, node->type));
    } else {
        emit_list(emitter, out, node, node->text, ", ");
    }
}

void emit_expression(struct emitter *emitter, struct text *out, const struct node *node)
{
    switch (node->kind) {
    case NODE_CONSTANT:
        emit_constant(emitter, out, node->type, node->value);
        break;
    case NODE_PREFIX:
    case NODE_POSTFIX:
        text_append(out, "(");
        emit_list(emitter, out, node, node->kind == NODE_PREFIX ? node->text : "", "");
        text_printf(out, "%s)", node->kind == NODE_POSTFIX ? node->text : "");
        break;
    case NODE_INFIX:
        emit_list(emitter, out, node, "", node->text);
        break;
    case NODE_CHOICE:
        for (uint32_t i = 0; i < 3; i++) {
            text_printf(out, "%c", "(?:"[i]);
            emit_expression(emitter, out, node->operands[i]);
        }
        text_append(out, ")");
        break;
    case NODE_CONSTRUCT:
        emit_list(emitter, out, node, emit_type(emitter, node->type), ", ");
        break;
    case NODE_BUILT_IN:
        emit_built_in(emitter, out, node);
        break;
    case NODE_LOOKUP:
        emit_lookup(emitter, out, node);
        break;
    case NODE_CALL:
        text_printf(out, "f%u", stage_function(emitter->stage, node->text)->number);
        emit_list(emitter, out, node, "", ", ");
        break;
    default:
        emit_access(emitter, out, node);
        break;
    }
}

static void emit_statement(struct emitter *emitter, const struct node *node);

/* Writes `pattern` with, for each digit, that operand: as an expression after '$', and as a statement after '@'. */
static void emit_pattern(struct emitter *emitter, const struct node *node, const char *pattern)
{
    while (*pattern) {
        int plain = (int)strcspn(pattern, "$@");
        text_printf(&emitter->code, "%.*s", plain, pattern);
        pattern += plain;
        if (!*pattern)
            return;
        const struct node *operand = node->operands[pattern[1] - '0'];
        if (*pattern == '@')
            emit_statement(emitter, operand);
        else if (operand)
            emit_expression(emitter, &emitter->code, operand);
        pattern += 2;
    }
}

static void emit_statement(struct emitter *emitter, const struct node *node)
{
    while (node && constant_branch(node, &node))
        ;
    if (!node)
        return;
    switch (node->kind) {
    case NODE_BLOCK:
        for (uint32_t i = 0; i < node->operand_count; i++)
            emit_statement(emitter, node->operands[i]);
        break;
    case NODE_IF:
        emit_pattern(emitter, node, node->operands[2] ? "if ($0) {\n@1} else {\n@2}\n" : "if ($0) {\n@1}\n");
        break;
    case NODE_FOR:
        emit_pattern(emitter, node, "for (; $0; $2) {\n@1}\n");
        break;
    case NODE_DO_WHILE:
        emit_pattern(emitter, node, "do {\n@1} while ($0);\n");
        break;
    case NODE_JUMP:
        text_append(&emitter->code, node->text);
        emit_pattern(emitter, node, " $0;\n");
        break;
    default:
        emit_expression(emitter, &emitter->code, node);
        text_append(&emitter->code, ";\n");
        break;
    }
}

static void emit_head(struct emitter *emitter, const struct linked_function *linked)
{
    static const char *const directions[] = {[STORAGE_IN] = "in", [STORAGE_OUT] = "out", [STORAGE_INOUT] = "inout"};
    const struct function *function = linked->function;
    text_printf(&emitter->code, "%s f%u(", emit_type(emitter, function->result), linked->number);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const struct variable *parameter = function->variables[i];
        text_printf(&emitter->code, "%s%s %s v%u", i > 0 ? ", " : "", directions[parameter->storage],
                    emit_type(emitter, parameter->type), i);
    }
    text_append(&emitter->code, ")");
}

/* Whatever GLSL leaves undefined starts as zero: games were tested on drivers where it happened to be. */
static void emit_definition(struct emitter *emitter, const struct linked_function *linked)
{
    const struct function *function = linked->function;
    emitter->unit = linked->unit;
    emit_head(emitter, linked);
    text_append(&emitter->code, " {\n");
    for (uint32_t i = 0; i < function->variable_count; i++) {
        const struct variable *variable = function->variables[i];
        if (variable->storage == STORAGE_LOCAL)
            text_printf(&emitter->code, "%s v%u;\n", emit_type(emitter, variable->type), i);
        if (variable->storage == STORAGE_LOCAL || variable->storage == STORAGE_OUT)
            emit_clear(emitter, job_format(emitter->job, "v%u", i), variable->type);
    }
    emit_statement(emitter, function->body);
    if (function->result->kind != TYPE_VOID) {
        text_printf(&emitter->code, "%s missing;\n", emit_type(emitter, function->result));
        emit_clear(emitter, "missing", function->result);
        text_append(&emitter->code, "return missing;\n");
    }
    text_append(&emitter->code, "}\n");
}

void emit_functions(struct emitter *emitter)
{
    for (uint32_t i = 0; i < emitter->stage->live_functions.count; i++) {
        emit_head(emitter, emitter->stage->live_functions.items[i]);
        text_append(&emitter->code, ";\n");
    }
    for (uint32_t i = 0; i < emitter->stage->live_functions.count; i++)
        emit_definition(emitter, emitter->stage->live_functions.items[i]);
}
