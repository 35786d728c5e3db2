/* The rules that glslang lacks or overdoes, and that its tree no longer shows. */
#include "translate/glsl/glslang/hook.hpp"
#include "translate/glsl/glslang/parser.hpp"

using namespace glslang;

HOOK("_ZN7glslang13TParseContext24handleFunctionDeclaratorERKNS_10TSourceLocERNS_9TFunctionEb", TFunction *,
     declare_function, TParseContext *parser, const TSourceLoc &where, TFunction &function, bool is_prototype)
{
    const char *name = function.getName().c_str();
    if (static_cast<Parser *>(parser)->strict && parser->version >= 120 && !parser->symbolTable.atGlobalLevel())
        parser->error(where, "a function cannot be declared inside another", name, "");
    const TSymbol *earlier = parser->symbolTable.find(function.getMangledName());
    if (static_cast<Parser *>(parser)->strict && earlier &&
        earlier->getType().getQualifier().precision != function.getType().getQualifier().precision)
        parser->error(where, "the result has another precision in an earlier declaration", name, "");
    return original_declare_function(parser, where, function, is_prototype);
}

static bool is_own_function(TSymbolTable &symbols, const TFunction &call)
{
    TVector<const TFunction *> candidates;
    bool built_in = false;
    symbols.findFunctionNameList(call.getMangledName(), candidates, built_in);
    return !candidates.empty() && !built_in;
}

/* In desktop GLSL, a shader's own function hides all the built-in ones of its name. */
HOOK("_ZN7glslang13TParseContext18handleFunctionCallERKNS_10TSourceLocEPNS_9TFunctionEP11TIntermNode", TIntermTyped *,
     call_function, TParseContext *parser, const TSourceLoc &where, TFunction *call, TIntermNode *arguments)
{
    bool built_in = false;
    if (static_cast<Parser *>(parser)->strict && !parser->isEsProfile() && call->getBuiltInOp() == EOpNull &&
        parser->symbolTable.find(call->getMangledName(), &built_in) && built_in &&
        is_own_function(parser->symbolTable, *call))
        parser->error(where, "the shader's own function hides this built-in one", call->getName().c_str(), "");
    return original_call_function(parser, where, call, arguments);
}

/* GLSL 1.10 cannot assign or compare arrays, but it can structures that have them. */
HOOK("_ZN7glslang13TParseContext16arrayObjectCheckERKNS_10TSourceLocERKNS_5TTypeEPKc", void, check_array_operand,
     TParseContext *parser, const TSourceLoc &where, const TType &type, const char *operation)
{
    if (type.isArray() || parser->isEsProfile())
        original_check_array_operand(parser, where, type, operation);
}
