/* Has glslang check a program's shader. */
#include "translate/glsl/glslang/operators.hpp"
#include "translate/glsl/glslang/tree_builder.hpp"

#include <glslang/MachineIndependent/Scan.h>

#include <algorithm>
#include <cstdarg>

using namespace glslang;

namespace
{

/* What the parsers of the built-ins and of the shader add to. */
struct Findings {
    const respelled &source;
    FILE *log;
    bool lenient;
    std::vector<Declaration> globals;
};

/* What glslang refuses although a version has it, or every driver takes it. */
bool is_allowed(int version, const std::string &message)
{
    static const struct {
        int version; /* or 0 for all */
        const char *start;
    } allowed[] = {
        {110, "cannot nest a structure definition"},
        {100, "'arrayed type'"},
        {0, "'extraneous semicolon'"},
        /* A qualifier may stand before a structure that declares no variable. rules.c checks the variables. */
        {0, "'vertex-shader struct output'"},
        {0, "'fragment-shader struct input'"},
        {0, "'in' : cannot be a structure"},
    };
    return std::any_of(std::begin(allowed), std::end(allowed), [&](const auto &entry) {
        return (entry.version == 0 || entry.version == version) && message.rfind(entry.start, 0) == 0;
    });
}

class ShaderParser : public Parser
{
  public:
    ShaderParser(const Language &dialect, TSymbolTable &symbols, TIntermediate &tree, TInfoSink &sink, bool built_in,
                 Findings &shared)
        : Parser(dialect, symbols, tree, sink, built_in), findings(shared)
    {
        strict = !built_in && !findings.lenient;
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

    void warn(const TSourceLoc &where, const char *reason, const char *token, const char *, ...) override
    {
        if (strict && strstr(reason, "type conversion on return values"))
            error(where, "the value must have the type that the function returns", token, "");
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
            findings.globals.push_back({symbol.getAsVariable(), getCurrentLoc().line});
    }

  private:
    /* Only the first error is logged: parsing stops there, and what glslang says after that is about the stop. */
    void report(const TSourceLoc &where, const char *reason, const char *token, const char *format, va_list arguments)
    {
        char detail[MaxTokenLength];
        (void)vsnprintf(detail, sizeof detail, format, arguments);
        std::string message = *token ? std::string("'") + token + "' : " : "";
        message += std::string(reason) + (*reason && *detail ? " " : "") + detail;
        if (is_allowed(findings.lenient && version == 120 ? 110 : version, message))
            return;
        getScanner()->setEndOfInput();
        if (numErrors++ > 0)
            return;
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

bool parse(job *job, bool lenient, const char *built_ins, const respelled &source, glsl_unit *unit)
{
    Pool pool;
    int version = lenient ? unit->dialect->lenient_version : unit->dialect->version;
    Language language{version, unit->dialect->es ? EEsProfile : ENoProfile, {}, language_of_stage(unit->stage)};
    Findings findings{source, job->log, lenient, {}};
    TInfoSink unused_sink;
    TSymbolTable symbols;
    TIntermediate unused_tree(language.stage, language.version, language.profile);
    if (!ShaderParser(language, symbols, unused_tree, unused_sink, true, findings).parse({built_ins}))
        return false;
    mark_fragment_outputs(symbols);
    /* In GLSL 1.10, a call is never a constant expression. */
    if (version != 110)
        relate_built_in_functions(symbols);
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

bool glslang_parse(job *job, bool lenient, const char *built_ins, const respelled *source, glsl_unit *unit)
{
    return guarded(job, [&] { return parse(job, lenient, built_ins, *source, unit); });
}
