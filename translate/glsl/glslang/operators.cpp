#include "translate/glsl/glslang/operators.hpp"

using namespace glslang;

static const Spelling operators[] = {
    {EOpNegative, NODE_PREFIX, "-"},
    {EOpLogicalNot, NODE_PREFIX, "!"},
    {EOpPreIncrement, NODE_PREFIX, "++"},
    {EOpPreDecrement, NODE_PREFIX, "--"},
    {EOpPostIncrement, NODE_POSTFIX, "++"},
    {EOpPostDecrement, NODE_POSTFIX, "--"},
    {EOpAdd, NODE_INFIX, "+"},
    {EOpSub, NODE_INFIX, "-"},
    {EOpMul, NODE_INFIX, "*"},
    {EOpDiv, NODE_INFIX, "/"},
    {EOpVectorTimesScalar, NODE_INFIX, "*"},
    {EOpVectorTimesMatrix, NODE_INFIX, "*"},
    {EOpMatrixTimesVector, NODE_INFIX, "*"},
    {EOpMatrixTimesScalar, NODE_INFIX, "*"},
    {EOpMatrixTimesMatrix, NODE_INFIX, "*"},
    {EOpEqual, NODE_INFIX, "=="},
    {EOpNotEqual, NODE_INFIX, "!="},
    {EOpLessThan, NODE_INFIX, "<"},
    {EOpGreaterThan, NODE_INFIX, ">"},
    {EOpLessThanEqual, NODE_INFIX, "<="},
    {EOpGreaterThanEqual, NODE_INFIX, ">="},
    {EOpLogicalOr, NODE_INFIX, "||"},
    {EOpLogicalXor, NODE_INFIX, "^^"},
    {EOpLogicalAnd, NODE_INFIX, "&&"},

    {EOpAssign, NODE_INFIX, "="},
    {EOpAddAssign, NODE_INFIX, "+="},
    {EOpSubAssign, NODE_INFIX, "-="},
    {EOpMulAssign, NODE_INFIX, "*="},
    {EOpDivAssign, NODE_INFIX, "/="},
    {EOpVectorTimesMatrixAssign, NODE_INFIX, "*="},
    {EOpVectorTimesScalarAssign, NODE_INFIX, "*="},
    {EOpMatrixTimesScalarAssign, NODE_INFIX, "*="},
    {EOpMatrixTimesMatrixAssign, NODE_INFIX, "*="},
    {EOpConvIntToBool, NODE_CONSTRUCT, ""},
    {EOpConvFloatToBool, NODE_CONSTRUCT, ""},
    {EOpConvBoolToInt, NODE_CONSTRUCT, ""},
    {EOpConvFloatToInt, NODE_CONSTRUCT, ""},
    {EOpConvBoolToFloat, NODE_CONSTRUCT, ""},
    {EOpConvIntToFloat, NODE_CONSTRUCT, ""},
    {EOpKill, NODE_JUMP, "discard"},
    {EOpReturn, NODE_JUMP, "return"},
    {EOpBreak, NODE_JUMP, "break"},
    {EOpContinue, NODE_JUMP, "continue"},
};

/* The other built-in functions stay calls. */
static const Spelling functions[] = {
    {EOpRadians, NODE_BUILT_IN, "radians"},
    {EOpDegrees, NODE_BUILT_IN, "degrees"},
    {EOpSin, NODE_BUILT_IN, "sin"},
    {EOpCos, NODE_BUILT_IN, "cos"},
    {EOpTan, NODE_BUILT_IN, "tan"},
    {EOpAsin, NODE_BUILT_IN, "asin"},
    {EOpAcos, NODE_BUILT_IN, "acos"},
    {EOpAtan, NODE_BUILT_IN, "atan"},
    {EOpPow, NODE_BUILT_IN, "pow"},
    {EOpExp, NODE_BUILT_IN, "exp"},
    {EOpLog, NODE_BUILT_IN, "log"},
    {EOpExp2, NODE_BUILT_IN, "exp2"},
    {EOpLog2, NODE_BUILT_IN, "log2"},
    {EOpSqrt, NODE_BUILT_IN, "sqrt"},
    {EOpInverseSqrt, NODE_BUILT_IN, "inversesqrt"},
    {EOpAbs, NODE_BUILT_IN, "abs"},
    {EOpSign, NODE_BUILT_IN, "sign"},
    {EOpFloor, NODE_BUILT_IN, "floor"},
    {EOpCeil, NODE_BUILT_IN, "ceil"},
    {EOpFract, NODE_BUILT_IN, "fract"},
    {EOpMod, NODE_BUILT_IN, "mod"},
    {EOpMin, NODE_BUILT_IN, "min"},
    {EOpMax, NODE_BUILT_IN, "max"},
    {EOpClamp, NODE_BUILT_IN, "clamp"},
    {EOpMix, NODE_BUILT_IN, "mix"},
    {EOpStep, NODE_BUILT_IN, "step"},
    {EOpSmoothStep, NODE_BUILT_IN, "smoothstep"},
    {EOpLength, NODE_BUILT_IN, "length"},
    {EOpDistance, NODE_BUILT_IN, "distance"},
    {EOpDot, NODE_BUILT_IN, "dot"},
    {EOpCross, NODE_BUILT_IN, "cross"},
    {EOpNormalize, NODE_BUILT_IN, "normalize"},
    {EOpFaceForward, NODE_BUILT_IN, "faceforward"},
    {EOpReflect, NODE_BUILT_IN, "reflect"},
    {EOpRefract, NODE_BUILT_IN, "refract"},
    {EOpMul, NODE_BUILT_IN, "matrixCompMult"},
    {EOpOuterProduct, NODE_BUILT_IN, "outerProduct"},
    {EOpTranspose, NODE_BUILT_IN, "transpose"},
    {EOpLessThan, NODE_BUILT_IN, "lessThan"},
    {EOpLessThanEqual, NODE_BUILT_IN, "lessThanEqual"},
    {EOpGreaterThan, NODE_BUILT_IN, "greaterThan"},
    {EOpGreaterThanEqual, NODE_BUILT_IN, "greaterThanEqual"},
    {EOpVectorEqual, NODE_BUILT_IN, "equal"},
    {EOpVectorNotEqual, NODE_BUILT_IN, "notEqual"},
    {EOpAny, NODE_BUILT_IN, "any"},
    {EOpAll, NODE_BUILT_IN, "all"},
    {EOpVectorLogicalNot, NODE_BUILT_IN, "not"},
    {EOpDPdx, NODE_BUILT_IN, "dFdx"},
    {EOpDPdy, NODE_BUILT_IN, "dFdy"},
    {EOpFwidth, NODE_BUILT_IN, "fwidth"},
};

const Spelling *spelling_of(TIntermNode &node, TOperator op)
{
    /* Where an operator and a function share a TOperator, the function is the one whose node is not binary. */
    if (!node.getAsBinaryNode()) {
        for (const Spelling &spelling : functions) {
            if (spelling.op == op)
                return &spelling;
        }
    }
    for (const Spelling &spelling : operators) {
        if (spelling.op == op)
            return &spelling;
    }
    return nullptr;
}

void relate_built_in_functions(TSymbolTable &symbols)
{
    for (const Spelling &spelling : functions)
        symbols.relateToOperator(spelling.text, spelling.op);
}
