#include "translate/glsl/glslang/tree_builder.hpp"

#include "translate/glsl/glslang/operators.hpp"
#include "translate/glsl/source/source_limits.h"

#include <map>

using namespace glslang;

std::string with_original_names(const respelled &source, const char *text)
{
    std::string result;
    while (*text) {
        if (const char *name = respelled_take_name(&source, &text))
            result += name;
        else
            result += *text++;
    }
    return result;
}

namespace
{

storage storage_of(const TQualifier &qualifier)
{
    static const std::map<TStorageQualifier, storage> storages = {
        {EvqTemporary, STORAGE_LOCAL}, {EvqIn, STORAGE_IN},           {EvqConstReadOnly, STORAGE_IN},
        {EvqOut, STORAGE_OUT},         {EvqInOut, STORAGE_INOUT},     {EvqGlobal, STORAGE_GLOBAL},
        {EvqConst, STORAGE_CONSTANT},  {EvqUniform, STORAGE_UNIFORM},
    };
    auto found = storages.find(qualifier.storage);
    return found != storages.end() ? found->second : STORAGE_VARYING;
}

texture_target target_of(const TSampler &sampler)
{
    static const std::map<TSamplerDim, texture_target> targets = {
        {Esd1D, TARGET_1D}, {Esd2D, TARGET_2D}, {Esd3D, TARGET_3D}, {EsdCube, TARGET_CUBE}, {EsdRect, TARGET_RECTANGLE},
    };
    return targets.at(sampler.dim);
}

/* Saturates just over the limit. */
uint32_t bounded_slots(uint64_t slots)
{
    return static_cast<uint32_t>(std::min<uint64_t>(slots, MOST_TYPE_VECTORS + 1));
}

class TreeBuilder
{
  public:
    TreeBuilder(job *owner, const respelled &text, glsl_unit *result) : memory(&owner->kept), source(text), unit(result)
    {
    }
    void declare_global(const TVariable &declared, int line);
    void build(TIntermNode *root);

  private:
    template <typename T> T *keep(size_t count);
    template <typename T> T *keep(const std::vector<T> &items);
    const char *keep_name(const TString &name);
    [[noreturn]] void fail(const TIntermNode &at, const std::string &message) const;

    const type *basic_type(const TType &from);
    const type *structure_type(const TType &from);
    const type *type_of(const TType &from);
    const scalar *value_of(const TConstUnionArray &from, const type *of);
    variable *new_variable(const TString &name, const TType &from);
    variable *variable_of(const TIntermSymbol &symbol);

    node *new_node(node_kind kind, const std::vector<const node *> &operands);
    node *constant(TIntermConstantUnion &from);
    node *saved_index(node *index);
    node *access(TIntermBinary &from, bool written);
    node *sequence(TIntermAggregate &from);
    node *call(TIntermAggregate &from);
    node *operation(TIntermOperator &from);
    node *expression(TIntermNode *from, bool written = false);
    node *statement(TIntermNode *from);
    function finish_function(const node *body, size_t parameter_count);
    function function_of(TIntermAggregate &from);

    arena *memory;
    const respelled &source;
    glsl_unit *unit;
    std::map<uint32_t, const type *> basic_types;
    std::map<const TTypeList *, const type *> structure_types;
    std::map<std::pair<const TConstUnion *, int>, variable *> constant_arrays;
    std::map<std::string, variable *> globals_by_name;
    std::vector<const variable *> globals;
    /* Of the function that is being built. */
    std::map<long long, variable *> locals_by_id;
    std::vector<const variable *> locals;
    std::vector<const char *> callees;
    std::vector<const node *> *saved_indices = nullptr; /* see sequence() */
};

template <typename T> T *TreeBuilder::keep(size_t count)
{
    void *items = arena_allocate(memory, count * sizeof(T)); // NOLINT(bugprone-sizeof-expression): T may be a pointer
    if (!items)
        throw std::bad_alloc();
    return static_cast<T *>(items);
}

template <typename T> T *TreeBuilder::keep(const std::vector<T> &items)
{
    T *copy = keep<T>(items.size());
    std::copy(items.begin(), items.end(), copy);
    return copy;
}

const char *TreeBuilder::keep_name(const TString &name)
{
    std::string original = with_original_names(source, name.c_str());
    return keep(std::vector<char>(original.c_str(), original.c_str() + original.size() + 1));
}

void TreeBuilder::fail(const TIntermNode &at, const std::string &message) const
{
    place where = respelled_place(&source, at.getLoc().line);
    throw Failure{std::to_string(where.file) + ":" + std::to_string(where.line) + ": " + message};
}

/* ---- Types and variables ---- */

const type *TreeBuilder::basic_type(const TType &from)
{
    static const std::map<TBasicType, type_kind> kinds = {
        {EbtVoid, TYPE_VOID}, {EbtFloat, TYPE_FLOAT},     {EbtInt, TYPE_INT},
        {EbtBool, TYPE_BOOL}, {EbtSampler, TYPE_SAMPLER},
    };
    type made{};
    made.kind = kinds.at(from.getBasicType());
    made.slots = made.columns = from.isMatrix() ? from.getMatrixCols() : 1;
    made.rows = from.isMatrix() ? from.getMatrixRows() : from.getVectorSize();
    made.scalars = made.columns * made.rows;
    if (made.kind == TYPE_SAMPLER)
        made.sampler = {static_cast<uint8_t>(target_of(from.getSampler())), from.getSampler().isShadow()};
    const type *&shared = basic_types[made.kind << 16 | made.columns << 12 | made.rows << 8 | made.sampler.target << 4 |
                                      made.sampler.shadow];
    return shared ? shared : shared = keep(std::vector{made});
}

const type *TreeBuilder::structure_type(const TType &from)
{
    const type *&shared = structure_types[from.getStruct()];
    if (shared)
        return shared;
    type made{};
    std::vector<member> members;
    for (const TTypeLoc &field : *from.getStruct()) {
        members.push_back({keep_name(field.type->getFieldName()), type_of(*field.type)});
        made.slots = bounded_slots(made.slots + members.back().type->slots);
        made.scalars += members.back().type->scalars;
    }
    made.kind = TYPE_STRUCT;
    made.name = keep_name(from.getTypeName());
    made.count = members.size();
    made.members = keep(members);
    return shared = keep(std::vector{made});
}

const type *TreeBuilder::type_of(const TType &from)
{
    const type *result = from.isStruct() ? structure_type(from) : basic_type(from);
    if (from.isArray()) {
        type *array = keep<type>(1);
        array->kind = TYPE_ARRAY;
        array->element = result;
        array->count = from.isSizedArray() ? from.getOuterArraySize() : std::max(from.getImplicitArraySize(), 1);
        array->slots = bounded_slots(uint64_t{array->count} * result->slots);
        array->scalars = array->count * result->scalars;
        result = array;
    }
    if (result->slots > MOST_TYPE_VECTORS)
        throw Failure{"an array or structure is over the limit of " + std::to_string(MOST_TYPE_VECTORS) + " vectors"};
    return result;
}

const scalar *TreeBuilder::value_of(const TConstUnionArray &from, const type *of)
{
    scalar *value = keep<scalar>(of->scalars);
    for (uint32_t i = 0; i < of->scalars && i < static_cast<uint32_t>(from.size()); i++) {
        if (from[i].getType() == EbtDouble)
            value[i].real = static_cast<float>(from[i].getDConst());
        else
            value[i].integer = from[i].getType() == EbtBool ? from[i].getBConst() : from[i].getIConst();
    }
    return value;
}

variable *TreeBuilder::new_variable(const TString &name, const TType &from)
{
    const TQualifier &qualifier = from.getQualifier();
    variable *made = keep<variable>(1);
    made->name = keep_name(name);
    made->type = type_of(from);
    made->storage = storage_of(qualifier);
    if (unit->stage == GPU_VERTEX_STAGE && qualifier.storage == EvqVaryingIn)
        made->storage = STORAGE_ATTRIBUTE;
    made->precision = qualifier.precision;
    made->built_in = name.compare(0, 3, "gl_") == 0;
    made->invariant = qualifier.invariant;
    made->centroid = qualifier.centroid;
    made->unsized = from.isUnsizedArray();
    return made;
}

void TreeBuilder::declare_global(const TVariable &declared, int line)
{
    variable *made = new_variable(declared.getName(), declared.getType());
    made->place = respelled_place(&source, line);
    if (!declared.getConstArray().empty())
        made->value = value_of(declared.getConstArray(), made->type);
    variable *&known = globals_by_name[declared.getName().c_str()];
    made->index = known ? known->index : globals.size();
    globals.resize(std::max<size_t>(globals.size(), made->index + 1));
    globals[made->index] = known = made;
}

variable *TreeBuilder::variable_of(const TIntermSymbol &symbol)
{
    /* glslang's own temporary for the result of a call is qualified as a global. */
    bool is_temporary = symbol.getName() == "tempReturn";
    if (storage_of(symbol.getQualifier()) >= STORAGE_GLOBAL && !is_temporary)
        return globals_by_name.at(symbol.getName().c_str());
    variable *&known = locals_by_id[symbol.getId()];
    /* Parameters without a name all have one id. */
    if (!known || symbol.getName().empty()) {
        known = new_variable(symbol.getName(), symbol.getType());
        known->storage = is_temporary ? STORAGE_LOCAL : known->storage;
        known->index = locals.size();
        locals.push_back(known);
    }
    return known;
}

/* ---- Expressions ---- */

node *TreeBuilder::new_node(node_kind kind, const std::vector<const node *> &operands)
{
    node *made = keep<node>(1);
    made->kind = kind;
    made->operand_count = operands.size();
    made->operands = keep(operands);
    return made;
}

/* glslang puts a constant's value wherever its name stood. An array becomes a variable again, to be stored once. */
node *TreeBuilder::constant(TIntermConstantUnion &from)
{
    const TConstUnionArray &value = from.getConstArray();
    node *made = new_node(from.isArray() ? NODE_VARIABLE : NODE_CONSTANT, {});
    if (made->kind == NODE_CONSTANT) {
        made->value = value_of(value, type_of(from.getType()));
        return made;
    }
    variable *&shared = constant_arrays[{&value[0], value.size()}];
    if (!shared) {
        shared = keep<variable>(1);
        shared->type = type_of(from.getType());
        shared->value = value_of(value, shared->type);
        shared->storage = STORAGE_CONSTANT;
        shared->index = globals.size();
        globals.push_back(shared);
    }
    made->variable = shared;
    return made;
}

int constant_integer(TIntermNode *node)
{
    return node->getAsConstantUnion()->getConstArray()[0].getIConst();
}

/* Adds an assignment of the index to a new local, and returns that local. */
node *TreeBuilder::saved_index(node *index)
{
    variable *local = keep<variable>(1);
    local->index = locals.size();
    locals.push_back(local);
    node *saved = new_node(NODE_VARIABLE, {});
    saved->variable = local;
    node *assignment = new_node(NODE_INFIX, {saved, index});
    assignment->text = "=";
    assignment->type = saved->type = local->type = index->type;
    saved_indices->push_back(assignment);
    return saved;
}

node *TreeBuilder::access(TIntermBinary &from, bool written)
{
    const node *base = expression(from.getLeft(), written);
    if (from.getOp() == EOpIndexDirect || from.getOp() == EOpIndexIndirect) {
        /* glslang checks an index only against the size that the array had at that point. */
        if (from.getOp() == EOpIndexDirect && base->type->kind == TYPE_ARRAY &&
            static_cast<uint32_t>(constant_integer(from.getRight())) >= base->type->count)
            fail(from, "'[' : the index is beyond the size that the array is declared with");
        node *index = expression(from.getRight());
        return new_node(NODE_INDEX,
                        {base, saved_indices && written && index->kind != NODE_CONSTANT ? saved_index(index) : index});
    }
    node *made = new_node(from.getOp() == EOpVectorSwizzle ? NODE_SWIZZLE : NODE_MEMBER, {base});
    if (made->kind == NODE_MEMBER) {
        made->member = constant_integer(from.getRight());
        return made;
    }
    TString letters;
    for (TIntermNode *component : from.getRight()->getAsAggregate()->getSequence())
        letters += "xyzw"[constant_integer(component)];
    made->text = keep_name(letters);
    return made;
}

node *TreeBuilder::call(TIntermAggregate &from)
{
    std::vector<const node *> arguments;
    for (size_t i = 0; i < from.getSequence().size(); i++) {
        TStorageQualifier direction = from.getQualifierList().at(i);
        arguments.push_back(expression(from.getSequence()[i], direction == EvqOut || direction == EvqInOut));
    }
    node *made = new_node(NODE_CALL, arguments);
    if (from.isUserDefined()) {
        callees.push_back(made->text = keep_name(from.getName()));
    } else {
        made->kind = !arguments.empty() && arguments[0]->type->kind == TYPE_SAMPLER ? NODE_LOOKUP : NODE_BUILT_IN;
        made->text = keep_name(from.getName().substr(0, from.getName().find('(')));
    }
    return made;
}

bool copies_converted_output(TIntermNode *node)
{
    TIntermTyped *value = node->getAsBinaryNode() ? node->getAsBinaryNode()->getRight() : nullptr;
    TIntermTyped *output = value && value->getAsUnaryNode() ? value->getAsUnaryNode()->getOperand() : nullptr;
    return output && output->getAsSymbolNode() && output->getAsSymbolNode()->getName() == "tempArg";
}

/* glslang turns a call whose output needs a conversion into a sequence that assigns to the argument afterwards.
 * The argument's indices must be evaluated before the call. */
node *TreeBuilder::sequence(TIntermAggregate &from)
{
    std::vector<const node *> *outer = saved_indices;
    std::vector<const node *> before;
    std::vector<const node *> operands;
    for (TIntermNode *operand : from.getSequence()) {
        saved_indices = copies_converted_output(operand) ? &before : nullptr;
        operands.push_back(expression(operand));
    }
    saved_indices = outer;
    operands.insert(operands.begin(), before.begin(), before.end());
    node *made = new_node(NODE_INFIX, operands);
    made->text = ",";
    return made;
}

node *TreeBuilder::operation(TIntermOperator &from)
{
    std::vector<const node *> operands;
    if (TIntermUnary *unary = from.getAsUnaryNode()) {
        operands = {expression(unary->getOperand(), from.modifiesState())};
    } else if (TIntermBinary *binary = from.getAsBinaryNode()) {
        operands = {expression(binary->getLeft(), from.modifiesState()), expression(binary->getRight())};
    } else {
        for (TIntermNode *operand : from.getAsAggregate()->getSequence())
            operands.push_back(expression(operand));
    }
    for (const node *operand : operands) {
        if (operand->kind == NODE_VARIABLE && operand->variable->unsized)
            fail(from, std::string("'") + operand->variable->name + "' : an array without a size can only be indexed");
    }
    if (from.isConstructor())
        return new_node(NODE_CONSTRUCT, operands);
    const Spelling *spelling = spelling_of(from, from.getOp());
    if (!spelling)
        fail(from, std::string("this operation is not part of ") + unit->dialect->name);
    node *made = new_node(spelling->kind, operands);
    made->text = spelling->text;
    return made;
}

node *TreeBuilder::expression(TIntermNode *from, bool written)
{
    node *made = nullptr;
    TOperator op = from->getAsOperator() ? from->getAsOperator()->getOp() : EOpNull;
    if (TIntermSymbol *symbol = from->getAsSymbolNode()) {
        variable *named = variable_of(*symbol);
        named->used = true;
        named->written |= written;
        made = new_node(NODE_VARIABLE, {});
        made->variable = named;
    } else if (from->getAsConstantUnion()) {
        made = constant(*from->getAsConstantUnion());
    } else if (TIntermSelection *choice = from->getAsSelectionNode()) {
        if (choice->isArray() && unit->dialect->version < 120)
            fail(*from, std::string("'?:' : cannot choose between arrays in ") + unit->dialect->name);
        made = new_node(NODE_CHOICE, {expression(choice->getCondition()), expression(choice->getTrueBlock()),
                                      expression(choice->getFalseBlock())});
    } else if (op == EOpIndexDirect || op == EOpIndexIndirect || op == EOpIndexDirectStruct || op == EOpVectorSwizzle) {
        made = access(*from->getAsBinaryNode(), written);
    } else if (op == EOpComma) {
        made = sequence(*from->getAsAggregate());
    } else if (op == EOpFunctionCall) {
        made = call(*from->getAsAggregate());
    } else if (from->getAsOperator()) {
        made = operation(*from->getAsOperator());
    } else {
        fail(*from, "a value is expected here");
    }
    made->type = made->kind == NODE_VARIABLE ? made->variable->type : type_of(from->getAsTyped()->getType());
    made->written = written;
    return made;
}

/* ---- Statements and functions ---- */

node *TreeBuilder::statement(TIntermNode *from)
{
    if (!from)
        return nullptr;
    if (TIntermSelection *choice = from->getAsSelectionNode())
        return new_node(NODE_IF, {expression(choice->getCondition()), statement(choice->getTrueBlock()),
                                  statement(choice->getFalseBlock())});
    if (TIntermLoop *loop = from->getAsLoopNode())
        return new_node(loop->testFirst() ? NODE_FOR : NODE_DO_WHILE,
                        {loop->getTest() ? expression(loop->getTest()) : nullptr, statement(loop->getBody()),
                         loop->getTerminal() ? expression(loop->getTerminal()) : nullptr});
    if (TIntermBranch *jump = from->getAsBranchNode()) {
        node *made = new_node(NODE_JUMP, {jump->getExpression() ? expression(jump->getExpression()) : nullptr});
        made->text = spelling_of(*from, jump->getFlowOp())->text;
        return made;
    }
    TIntermAggregate *block = from->getAsAggregate();
    if (!block || (block->getOp() != EOpSequence && block->getOp() != EOpScope && block->getOp() != EOpNull))
        return expression(from);
    std::vector<const node *> statements;
    for (TIntermNode *inner : block->getSequence())
        statements.push_back(statement(inner));
    return new_node(NODE_BLOCK, statements);
}

function TreeBuilder::finish_function(const node *body, size_t parameter_count)
{
    function made{};
    made.body = body;
    made.variables = keep(locals);
    made.variable_count = locals.size();
    made.parameter_count = parameter_count;
    made.callees = keep(callees);
    made.callee_count = callees.size();
    locals_by_id.clear();
    locals.clear();
    callees.clear();
    return made;
}

function TreeBuilder::function_of(TIntermAggregate &from)
{
    const TIntermSequence &parts = from.getSequence();
    const TIntermSequence &parameters = parts[0]->getAsAggregate()->getSequence();
    for (TIntermNode *parameter : parameters)
        variable_of(*parameter->getAsSymbolNode());
    function made = finish_function(parts.size() > 1 ? statement(parts[1]) : nullptr, parameters.size());
    made.name = keep_name(from.getName().substr(0, from.getName().find('(')));
    made.signature = keep_name(from.getName());
    made.result = type_of(from.getType());
    made.place = respelled_place(&source, from.getLoc().line);
    return made;
}

void TreeBuilder::build(TIntermNode *root)
{
    std::vector<function> functions;
    std::vector<TIntermNode *> assignments;
    for (TIntermNode *item : root->getAsAggregate()->getSequence()) {
        TIntermAggregate *group = item->getAsAggregate();
        if (group->getOp() == EOpFunction)
            functions.push_back(function_of(*group));
        else if (group->getOp() != EOpLinkerObjects)
            assignments.insert(assignments.end(), group->getSequence().begin(), group->getSequence().end());
    }
    std::vector<const node *> initializers;
    initializers.reserve(assignments.size());
    for (TIntermNode *assignment : assignments)
        initializers.push_back(expression(assignment));
    unit->initializers = finish_function(new_node(NODE_BLOCK, initializers), 0);
    unit->initializers.result = type_of(TType(EbtVoid));
    unit->functions = keep(functions);
    unit->function_count = functions.size();
    unit->globals = keep(globals);
    unit->global_count = globals.size();
}

} // namespace

void build_tree(job *job, const respelled &source, const std::vector<Declaration> &globals, TIntermNode *root,
                glsl_unit *unit)
{
    TreeBuilder builder(job, source, unit);
    for (const Declaration &global : globals)
        builder.declare_global(*global.variable, global.line);
    builder.build(root);
}
