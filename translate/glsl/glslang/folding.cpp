/* The constant expressions that glslang does not fold. It has no hook for them, so CMakeLists.txt has the linker
 * send two of its internal calls here. */
#include "translate/glsl/glslang/parser.hpp"

using namespace glslang;

#define ADD_CALL \
    "_ZN7glslang13TIntermediate22addBuiltInFunctionCallERKNS_10TSourceLocENS_9TOperatorEbP11TIntermNodeRKNS_5TTypeE"
#define ADD_COMMA "_ZN7glslang13TIntermediate8addCommaEPNS_12TIntermTypedES2_RKNS_10TSourceLocE"

using AddCall = TIntermTyped *(TIntermediate *, const TSourceLoc &, TOperator, bool, TIntermNode *, const TType &);
using AddComma = TIntermTyped *(TIntermediate *, TIntermTyped *, TIntermTyped *, const TSourceLoc &);
AddCall original_add_call __asm__("__real_" ADD_CALL);
AddCall add_call __asm__("__wrap_" ADD_CALL);
AddComma original_add_comma __asm__("__real_" ADD_COMMA);
AddComma add_comma __asm__("__wrap_" ADD_COMMA);

static TConstUnionArray transposed(const TIntermConstantUnion &matrix)
{
    int columns = matrix.getMatrixCols();
    int rows = matrix.getMatrixRows();
    TConstUnionArray result(columns * rows);
    for (int i = 0; i < columns * rows; i++)
        result[i % rows * columns + i / rows] = matrix.getConstArray()[i];
    return result;
}

TIntermTyped *add_call(TIntermediate *tree, const TSourceLoc &place, TOperator op, bool unary, TIntermNode *arguments,
                       const TType &result)
{
    if (op == EOpTranspose && arguments->getAsConstantUnion())
        return tree->addConstantUnion(transposed(*arguments->getAsConstantUnion()), result, place);
    if (op == EOpMul) { /* matrixCompMult */
        TIntermConstantUnion *left = arguments->getAsAggregate()->getSequence()[0]->getAsConstantUnion();
        TIntermConstantUnion *right = arguments->getAsAggregate()->getSequence()[1]->getAsConstantUnion();
        if (left && right)
            return left->fold(EOpMul, right);
    }
    return original_add_call(tree, place, op, unary, arguments, result);
}

/* Later versions rule that a sequence is never constant, and glslang applies that to all. */
TIntermTyped *add_comma(TIntermediate *tree, TIntermTyped *left, TIntermTyped *right, const TSourceLoc &place)
{
    if (left->getAsConstantUnion() && right->getAsConstantUnion())
        return right;
    return original_add_comma(tree, left, right, place);
}
