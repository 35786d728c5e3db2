/* The constant expressions that glslang does not fold, or folds wrongly. */
#include "translate/glsl/glslang/hook.hpp"
#include "translate/glsl/glslang/parser.hpp"

using namespace glslang;

/* glslang folds in double precision, which gives other results than the same expression does when it runs. */
static TIntermTyped *rounded(TIntermediate *tree, TIntermTyped *node)
{
    if (!node || !node->getAsConstantUnion() || node->getBasicType() != EbtFloat)
        return node;
    const TConstUnionArray &exact = node->getAsConstantUnion()->getConstArray();
    TConstUnionArray result(exact.size());
    for (int i = 0; i < exact.size(); i++)
        result[i].setDConst(static_cast<float>(exact[i].getDConst()));
    return tree->addConstantUnion(result, node->getType(), node->getLoc());
}

static TConstUnionArray transposed(const TIntermConstantUnion &matrix)
{
    int columns = matrix.getMatrixCols();
    int rows = matrix.getMatrixRows();
    TConstUnionArray result(columns * rows);
    for (int i = 0; i < columns * rows; i++)
        result[i % rows * columns + i / rows] = matrix.getConstArray()[i];
    return result;
}

HOOK("_ZN7glslang13TIntermediate22addBuiltInFunctionCallERKNS_10TSourceLocENS_9TOperatorEbP11TIntermNodeRKNS_5TTypeE",
     TIntermTyped *, add_call, TIntermediate *tree, const TSourceLoc &where, TOperator op, bool unary,
     TIntermNode *arguments, const TType &result)
{
    if (op == EOpTranspose && arguments->getAsConstantUnion())
        return tree->addConstantUnion(transposed(*arguments->getAsConstantUnion()), result, where);
    if (op == EOpMul) { /* matrixCompMult */
        TIntermConstantUnion *left = arguments->getAsAggregate()->getSequence()[0]->getAsConstantUnion();
        TIntermConstantUnion *right = arguments->getAsAggregate()->getSequence()[1]->getAsConstantUnion();
        if (left && right)
            return rounded(tree, left->fold(EOpMul, right));
    }
    return rounded(tree, original_add_call(tree, where, op, unary, arguments, result));
}

/* A comparison of two vectors folds to a boolean with as many values as they have, which then equals no other. */
HOOK("_ZN7glslang13TIntermediate13addBinaryMathENS_9TOperatorEPNS_12TIntermTypedES3_RKNS_10TSourceLocE", TIntermTyped *,
     add_binary, TIntermediate *tree, TOperator op, TIntermTyped *left, TIntermTyped *right, const TSourceLoc &where)
{
    TIntermTyped *result = original_add_binary(tree, op, left, right, where);
    if (result && result->getAsConstantUnion() && (op == EOpEqual || op == EOpNotEqual))
        return tree->addConstantUnion(result->getAsConstantUnion()->getConstArray()[0].getBConst(), where);
    return rounded(tree, result);
}

static thread_local const TIntermTyped *last_folded_sequence;

/* Later versions rule that a sequence is never constant, and glslang applies that to all. */
HOOK("_ZN7glslang13TIntermediate8addCommaEPNS_12TIntermTypedES2_RKNS_10TSourceLocE", TIntermTyped *, add_comma,
     TIntermediate *tree, TIntermTyped *left, TIntermTyped *right, const TSourceLoc &where)
{
    if (left->getAsConstantUnion() && right->getAsConstantUnion()) {
        last_folded_sequence = right;
        return right;
    }
    return original_add_comma(tree, left, right, where);
}

HOOK("_ZN7glslang13TParseContext14arraySizeCheckERKNS_10TSourceLocEPNS_12TIntermTypedERNS_10TArraySizeEPKc", void,
     check_array_size, TParseContext *parser, const TSourceLoc &where, TIntermTyped *size, TArraySize &result,
     const char *what)
{
    if (!size->isScalar() || (size == last_folded_sequence && parser->version == 120))
        parser->error(where, "must be a constant integer expression", what, "");
    original_check_array_size(parser, where, size, result, what);
}
