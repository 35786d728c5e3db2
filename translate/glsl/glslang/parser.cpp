#include "translate/glsl/glslang/parser.hpp"

#include <glslang/Include/InitializeGlobals.h>
#include <glslang/MachineIndependent/Scan.h>
#include <glslang/MachineIndependent/ScanContext.h>
#include <glslang/MachineIndependent/preprocessor/PpContext.h>
#include <glslang/Public/ResourceLimits.h>

using namespace glslang;

static bool start_glslang()
{
    TScanContext::fillInKeywordMap();
    return InitializePoolIndex();
}

Pool::Pool()
{
    static const bool started = start_glslang();
    if (!started)
        throw Failure{"the compiler cannot start: the process has no thread-local keys left"};
    SetThreadPoolAllocator(&allocator);
}

EShLanguage language_of_stage(gpu_stage stage)
{
    return stage == GPU_VERTEX_STAGE ? EShLangVertex : EShLangFragment;
}

/* Scoria checks GL's limits itself, so these only have to be no lower. */
const TBuiltInResource &resource_limits()
{
    return *GetDefaultResources();
}

Parser::Parser(const Language &dialect, TSymbolTable &symbols, TIntermediate &tree, TInfoSink &sink, bool built_in)
    : TParseContext(symbols, tree, built_in, dialect.version, dialect.profile, dialect.target, dialect.stage, sink,
                    false, EShMsgSuppressWarnings)
{
    tree.setSource(EShSourceGlsl);
    tree.setEntryPointName("main");
    TParseContext::setLimits(resource_limits());
    if (!built_in)
        TParseContext::initializeExtensionBehavior();
}

bool Parser::parse(std::vector<const char *> texts)
{
    texts.insert(texts.begin(), language == EShLangFragment ? "#define GL_FRAGMENT_SHADER 1\n" : "\n");
    texts.push_back("\n int;"); /* the grammar refuses an empty text */
    std::vector<size_t> lengths;
    lengths.reserve(texts.size());
    for (const char *text : texts)
        lengths.push_back(strlen(text));

    TShader::ForbidIncluder includer;
    TPpContext preprocessor(*this, "", includer);
    TScanContext scanner(*this);
    setPpContext(&preprocessor);
    setScanContext(&scanner);
    TInputScanner input(static_cast<int>(texts.size()), texts.data(), lengths.data(), nullptr, 1, 1);
    symbolTable.push();
    return parseShaderStrings(preprocessor, input);
}
