/* Has glslang check a program's shader. */
#include "translate/glsl/glslang/operators.hpp"
#include "translate/glsl/glslang/tree_builder.hpp"

#include <glslang/MachineIndependent/Scan.h>

#include <cstdarg>

using namespace glslang;

namespace
{

/* What the parsers of the built-ins and of the shader add to. */
struct Findings {
    const respelled &source;
    FILE *log;
    std::vector<const TVariable *> globals;
};

class ShaderParser : public Parser
{
  public:
    ShaderParser(const Language &dialect, TSymbolTable &symbols, TIntermediate &tree, TInfoSink &sink, bool built_in,
                 Findings &shared)
        : Parser(dialect, symbols, tree, sink, built_in), findings(shared)
    {
    }

    void error(const TSourceLoc &where, const char *reason, const char *token, const char *format, ...) override
    {
        va_list arguments;
        va_start(arguments, format);
        report(where, reason, token, format, arguments);
        va_end(arguments);
    }

    void ppError(const TSourceLoc &where, const char *reason, const char *token, const char *format, ...) override
    {
        va_list arguments;
        va_start(arguments, format);
        report(where, reason, token, format, arguments);
        va_end(arguments);
    }

    /* Our preprocessor has already decided whether the rectangle samplers are keywords. */
    bool extensionTurnedOn(const char *const name) override
    {
        return strcmp(name, E_GL_ARB_texture_rectangle) == 0;
    }

  protected:
    void trackLinkage(TSymbol &symbol) override
    {
        if (symbol.getAsVariable())
            findings.globals.push_back(symbol.getAsVariable());
    }

  private:
    /* Only the first error is logged: parsing stops there, and what glslang says after that is about the stop. */
    void report(const TSourceLoc &where, const char *reason, const char *token, const char *format, va_list arguments)
    {
        getScanner()->setEndOfInput();
        if (numErrors++ > 0)
            return;
        char detail[MaxTokenLength];
        (void)vsnprintf(detail, sizeof detail, format, arguments);
        std::string message = *token ? std::string("'") + token + "' : " : "";
        message += std::string(reason) + (*reason && *detail ? " " : "") + detail;
        place at = respelled_place(&findings.source, where.string == 0 ? where.line : INT32_MAX);
        (void)fprintf(findings.log, "ERROR: %d:%d: %s\n", at.file, at.line,
                      with_original_names(findings.source, message.c_str()).c_str());
    }

    Findings &findings;
};

/* GLSL has no qualifier for a fragment shader's outputs to be declared with. */
void mark_fragment_outputs(TSymbolTable &symbols)
{
    for (const char *name : {"gl_FragColor", "gl_FragData", "gl_FragDepth"}) {
        if (TSymbol *symbol = symbols.find(name))
            symbol->getWritableType().getQualifier().storage = EvqFragColor;
    }
}

bool parse(job *job, int version, const char *built_ins, const respelled &source, glsl_unit *unit)
{
    Pool pool;
    Language language{version, unit->dialect->es ? EEsProfile : ENoProfile, {}, language_of_stage(unit->stage)};
    Findings findings{source, job->log, {}};
    TInfoSink unused_sink;
    TSymbolTable symbols;
    TIntermediate unused_tree(language.stage, language.version, language.profile);
    if (!ShaderParser(language, symbols, unused_tree, unused_sink, true, findings).parse({built_ins}))
        return false;
    mark_fragment_outputs(symbols);
    /* In GLSL 1.10, a call is never a constant expression, and does not share its names with variables. */
    if (version != 110)
        relate_built_in_functions(symbols);
    if (unit->dialect->version == 110)
        symbols.setSeparateNameSpaces();
    /* glslang expects three levels of built-ins. */
    symbols.push();
    symbols.push();

    TIntermediate tree(language.stage, language.version, language.profile);
    if (!ShaderParser(language, symbols, tree, unused_sink, false, findings).parse({text_string(&source.text)}))
        return false;
    build_tree(job, source, findings.globals, tree.getTreeRoot(), unit);
    return true;
}

} // namespace

bool glslang_parse(job *job, int version, const char *built_ins, const respelled *source, glsl_unit *unit)
{
    return guarded(job, [&] { return parse(job, version, built_ins, *source, unit); });
}
