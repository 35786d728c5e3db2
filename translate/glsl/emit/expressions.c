/* Expressions: the order in which their operands run, and what they write. */
#include "translate/glsl/emit/emitter.h"

enum { MOST_OPERANDS = 3 };

struct value emit_value(struct emitter *emitter, const struct node *node)
{
    return (struct value){node->type, emit_expression(emitter, node)};
}

static uint32_t emit_short_circuit(struct emitter *emitter, const struct node *node)
{
    uint32_t first = emit_expression(emitter, node->operands[0]);
    uint32_t undecided = node->operation == OP_AND ? first : EMIT(emitter, SpvOpLogicalNot, BASIC(BOOL), first);
    struct spirv_selection selection = spirv_if(emitter->spirv, undecided);
    spirv_else(emitter->spirv, &selection, emit_expression(emitter, node->operands[1]));
    return spirv_end_if(emitter->spirv, &selection, emit_type(emitter, BASIC(BOOL)), first);
}

/* modf() and frexp(). */
static uint32_t emit_split(struct emitter *emitter, const struct node *node)
{
    bool is_modf = node->operation == OP_MODF;
    uint32_t value = emit_expression(emitter, node->operands[0]);
    struct access target = emit_access(emitter, node->operands[1]);
    struct access copy = access_to_local(emitter, is_modf ? node->type : type_numeric(TYPE_INT, 1, node->type->rows));
    uint32_t fraction = SPIRV_EXTENDED(emitter->spirv, is_modf ? GLSLstd450Modf : GLSLstd450Frexp,
                                       emit_type(emitter, node->type), value, copy.id);
    struct value rest = {copy.type, access_load(emitter, copy)};
    access_store(emitter, target, emit_conversion(emitter, rest, target.type->kind));
    return fraction;
}

static uint32_t emit_operation_node(struct emitter *emitter, const struct node *node)
{
    if (operation_is_lookup(node->operation))
        return emit_lookup(emitter, node);
    if (operation_writes_operand(node->operation))
        return emit_split(emitter, node);
    /* Without a side effect, nothing can tell whether the second operand ran. */
    if ((node->operation == OP_AND || node->operation == OP_OR) && node->operands[1]->has_effect)
        return emit_short_circuit(emitter, node);
    struct value operands[MOST_OPERANDS] = {0};
    for (uint32_t i = 0; i < node->operand_count; i++)
        operands[i] = emit_value(emitter, node->operands[i]);
    return emit_operation(emitter, node->operation, node->type, operands, node->operand_count);
}

static uint32_t emit_assignment(struct emitter *emitter, const struct node *node)
{
    struct access target = emit_access(emitter, node->operands[0]);
    struct value given = emit_value(emitter, node->operands[1]);
    if (node->operation == NO_OPERATION) {
        access_store(emitter, target, given.id);
        return given.id;
    }
    struct value operands[] = {{target.type, access_load(emitter, target)}, given};
    uint32_t result = emit_operation(emitter, node->operation, node->type, operands, COUNT_OF(operands));
    access_store(emitter, target, result);
    return node->kind == NODE_POSTFIX ? operands[0].id : result;
}

static uint32_t emit_choice(struct emitter *emitter, const struct node *node)
{
    struct spirv_selection selection = spirv_if(emitter->spirv, emit_expression(emitter, node->operands[0]));
    spirv_else(emitter->spirv, &selection, emit_expression(emitter, node->operands[1]));
    uint32_t second = emit_expression(emitter, node->operands[2]);
    return spirv_end_if(emitter->spirv, &selection, node->type == BASIC(VOID) ? 0 : emit_type(emitter, node->type),
                        second);
}

/* An output is a pointer to a variable of the caller's, which is copied to its argument afterwards. */
static uint32_t emit_call(struct emitter *emitter, const struct node *node)
{
    struct output {
        struct access argument, copy;
    };
    LIST(struct output) outputs = {0};
    uint32_t *words = allocate_ids(emitter, 1 + node->operand_count);
    words[0] = emitter->unit->functions[node->function->index]->id;
    for (uint32_t i = 0; i < node->operand_count; i++) {
        const struct variable *parameter = node->function->variables[i];
        if (parameter->storage == STORAGE_IN) {
            words[1 + i] = emit_expression(emitter, node->operands[i]);
            continue;
        }
        struct output output = {.argument = emit_access(emitter, node->operands[i])};
        output.copy = access_to_local(emitter, parameter->type);
        if (parameter->storage == STORAGE_INOUT)
            access_store(emitter, output.copy, access_load(emitter, output.argument));
        words[1 + i] = output.copy.id;
        LIST_APPEND(emitter->job, &outputs, output);
    }
    uint32_t result =
        spirv_op(emitter->spirv, SpvOpFunctionCall, emit_type(emitter, node->type), words, 1 + node->operand_count);
    for (uint32_t i = 0; i < outputs.count; i++) {
        const struct output *output = &outputs.items[i];
        struct value value = {output->copy.type, access_load(emitter, output->copy)};
        access_store(emitter, output->argument, emit_conversion(emitter, value, output->argument.type->kind));
    }
    return result;
}

uint32_t emit_expression(struct emitter *emitter, const struct node *node)
{
    node = node_without_dead_branches(node);
    switch (node->kind) {
    case NODE_CONSTANT:
        return emit_constant(emitter, node->type, node->value);
    case NODE_OPERATION:
        return emit_operation_node(emitter, node);
    case NODE_CONSTRUCT:
        return emit_constructor(emitter, node);
    case NODE_CALL:
        return emit_call(emitter, node);
    case NODE_ASSIGN:
    case NODE_POSTFIX:
        return emit_assignment(emitter, node);
    case NODE_CHOICE:
        return emit_choice(emitter, node);
    case NODE_SEQUENCE:
        emit_expression(emitter, node->operands[0]);
        return emit_expression(emitter, node->operands[1]);
    default:
        return access_load(emitter, emit_access(emitter, node));
    }
}
