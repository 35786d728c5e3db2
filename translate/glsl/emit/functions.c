/* Functions and their statements. */
#include "translate/glsl/emit/emitter.h"

static void emit_statement(struct emitter *emitter, const struct node *node);

static void emit_if(struct emitter *emitter, const struct node *node)
{
    struct spirv_selection selection = spirv_if(emitter->spirv, emit_expression(emitter, node->operands[0]));
    emit_statement(emitter, node->operands[1]);
    spirv_else(emitter->spirv, &selection, 0);
    emit_statement(emitter, node->operands[2]);
    spirv_end_if(emitter->spirv, &selection, 0, 0);
}

static void emit_loop(struct emitter *emitter, const struct node *node)
{
    const struct node *condition = node->operands[0];
    struct jumps outer = emitter->jumps;
    struct spirv_loop loop = spirv_loop(emitter->spirv);
    if (node->kind == NODE_FOR && condition)
        spirv_loop_while(emitter->spirv, &loop, emit_expression(emitter, condition));
    emitter->jumps = (struct jumps){.break_label = loop.merge_label, .continue_label = loop.continue_label};
    emit_statement(emitter, node->operands[1]);
    emitter->jumps = outer;
    spirv_loop_step(emitter->spirv, &loop);
    if (node->kind == NODE_FOR)
        emit_statement(emitter, node->operands[2]);
    spirv_end_loop(emitter->spirv, &loop, node->kind == NODE_DO_WHILE ? emit_expression(emitter, condition) : 0);
}

/* Cases with no statement between them share a block. `labels` gets one for each operand of the switch. */
static void label_cases(struct emitter *emitter, const struct node *node, uint32_t *labels)
{
    for (uint32_t i = 1; i < node->operand_count; i++) {
        bool follows_empty = i > 1 && node->operands[i - 1]->operands[1]->operand_count == 0;
        labels[i] = follows_empty ? labels[i - 1] : spirv_new_id(emitter->spirv);
    }
}

static void emit_switch(struct emitter *emitter, const struct node *node)
{
    struct spirv_builder *spirv = emitter->spirv;
    uint32_t merge_label = spirv_new_id(spirv);
    uint32_t *labels = allocate_ids(emitter, node->operand_count);
    label_cases(emitter, node, labels);
    uint32_t *words = allocate_ids(emitter, 2 * node->operand_count);
    uint32_t count = 0;
    words[count++] = emit_expression(emitter, node->operands[0]);
    words[count++] = merge_label;
    for (uint32_t i = 1; i < node->operand_count; i++) {
        const struct node *constant = node->operands[i]->operands[0];
        if (constant)
            words[count++] = constant->value->bits;
        words[constant ? count++ : 1] = labels[i];
    }
    SPIRV_OP(spirv, SpvOpSelectionMerge, 0, merge_label, SpvSelectionControlMaskNone);
    spirv_end_block(spirv, SpvOpSwitch, words, count);

    struct jumps outer = emitter->jumps;
    emitter->jumps = (struct jumps){.break_label = merge_label, .continue_label = outer.continue_label};
    for (uint32_t i = 1; i < node->operand_count; i++) {
        if (labels[i] != labels[i - 1]) {
            spirv_branch(spirv, labels[i]);
            spirv_begin_block(spirv, labels[i]);
        }
        emit_statement(emitter, node->operands[i]->operands[1]);
    }
    bool goes_on = spirv->block || emitter->jumps.has_broken || words[1] == merge_label;
    emitter->jumps = outer;
    spirv_branch(spirv, merge_label);
    spirv_begin_block(spirv, merge_label);
    if (!goes_on)
        spirv_end_block(spirv, SpvOpUnreachable, NULL, 0);
}

static void emit_return(struct emitter *emitter, const struct node *value)
{
    if (value)
        spirv_end_block(emitter->spirv, SpvOpReturnValue, SPIRV_WORDS(emit_expression(emitter, value)));
    else
        spirv_end_block(emitter->spirv, SpvOpReturn, NULL, 0);
}

static void emit_statement(struct emitter *emitter, const struct node *node)
{
    check_progress(emitter);
    node = node_without_dead_branches(node);
    if (!node || !emitter->spirv->block)
        return;
    switch (node->kind) {
    case NODE_BLOCK:
        for (uint32_t i = 0; i < node->operand_count; i++)
            emit_statement(emitter, node->operands[i]);
        break;
    case NODE_IF:
        emit_if(emitter, node);
        break;
    case NODE_SWITCH:
        emit_switch(emitter, node);
        break;
    case NODE_FOR:
    case NODE_DO_WHILE:
        emit_loop(emitter, node);
        break;
    case NODE_BREAK:
        emitter->jumps.has_broken = true;
        spirv_branch(emitter->spirv, emitter->jumps.break_label);
        break;
    case NODE_CONTINUE:
        spirv_branch(emitter->spirv, emitter->jumps.continue_label);
        break;
    case NODE_DISCARD:
        spirv_end_block(emitter->spirv, SpvOpKill, NULL, 0);
        break;
    case NODE_RETURN:
        emit_return(emitter, node->operands[0]);
        break;
    default:
        if (node->has_effect)
            emit_expression(emitter, node);
        break;
    }
}

/* Returns the id of the first parameter. */
static uint32_t begin_function(struct emitter *emitter, const struct linked_function *linked)
{
    const struct function *function = linked->function;
    uint32_t *signature = allocate_ids(emitter, 1 + function->parameter_count);
    signature[0] = emit_type(emitter, function->result);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const struct variable *parameter = function->variables[i];
        uint32_t type = emit_type(emitter, parameter->type);
        signature[1 + i] =
            parameter->storage == STORAGE_IN ? type : spirv_pointer_type(emitter->spirv, SpvStorageClassFunction, type);
    }
    return spirv_begin_function(emitter->spirv, linked->id, signature, function->parameter_count);
}

/* Whatever GLSL leaves undefined starts as zero: games were tested on drivers where it happened to be. */
static uint32_t emit_variable(struct emitter *emitter, const struct variable *variable, uint32_t parameter)
{
    if (variable->storage == STORAGE_INOUT || parameter_is_value(variable))
        return parameter;
    struct access access = {
        .kind = ACCESS_POINTER, .type = variable->type, .id = parameter, .storage = SpvStorageClassFunction};
    if (variable->storage != STORAGE_OUT)
        access = access_to_local(emitter, variable->type);
    if (variable->storage == STORAGE_IN)
        access_store(emitter, access, parameter);
    else if (!variable->initialized)
        access_clear(emitter, access);
    return access.id;
}

void emit_function(struct emitter *emitter, const struct linked_function *linked)
{
    const struct function *function = linked->function;
    emitter->unit = linked->unit;
    emitter->variable_ids = allocate_ids(emitter, function->variable_count);
    uint32_t first_parameter = begin_function(emitter, linked);
    for (uint32_t i = 0; i < function->variable_count; i++)
        emitter->variable_ids[i] = emit_variable(emitter, function->variables[i], first_parameter + i);
    emit_statement(emitter, function->body);
    spirv_end_function(emitter->spirv, emit_type(emitter, function->result));
}
