/* From GLSL 4.50 to SPIR-V. */
#include "translate/glsl/glslang/parser.hpp"

#include <glslang/MachineIndependent/Initialize.h>
#include <glslang/SPIRV/GlslangToSpv.h>

#include <algorithm>
#include <string_view>

using namespace glslang;

namespace
{

/* Nine in ten of glslang's built-in functions are for types and extensions that Vulkan 1.0 without features lacks,
 * or that no stage of ours uses. Each has one of these in its declaration. */
constexpr std::string_view unwanted_words[] = {
    "double", "dvec",     "dmat",     "16",        "8_t",   "8vec",  "64",      "mage",     "subgroup",  "subpass",
    "atomic", "isampler", "usampler", "sampler1D", "Array", "Rect",  "MS",      "Buffer",   "Offset",    "Gather",
    "Proj",   "ARB",      "AMD",      "NV",        "EXT",   "INTEL", "coopmat", "(texture", "(itexture", "(utexture",
};

bool is_wanted(std::string_view declaration)
{
    return std::none_of(std::begin(unwanted_words), std::end(unwanted_words),
                        [&](std::string_view word) { return declaration.find(word) != std::string_view::npos; });
}

std::string without_unwanted_functions(const TString &text)
{
    std::string kept;
    for (std::string_view rest(text.data(), text.size()); !rest.empty();) {
        std::string_view declaration = rest.substr(0, std::min(rest.find(';'), rest.size() - 1) + 1);
        rest.remove_prefix(declaration.size());
        bool is_function = declaration.size() > 2 && declaration[declaration.size() - 2] == ')' &&
                           declaration.find('=') == std::string_view::npos;
        if (!is_function || is_wanted(declaration))
            kept += declaration;
    }
    return kept;
}

Language vulkan_glsl(gpu_stage stage)
{
    Language language{450, ECoreProfile, {}, language_of_stage(stage)};
    language.target.spv = EShTargetSpv_1_0;
    language.target.vulkan = EShTargetVulkan_1_0;
    language.target.vulkanGlsl = 100;
    return language;
}

void declare(const Language &language, const TString &text, TSymbolTable &symbols)
{
    TIntermediate unused(language.stage, language.version, language.profile);
    TInfoSink sink;
    if (!Parser(language, symbols, unused, sink, true).parse({without_unwanted_functions(text).c_str()}))
        throw Failure{std::string("glslang refuses its own built-ins: ") + sink.info.c_str()};
}

/* Made once, and then shared by all threads. */
struct BuiltIns {
    Pool pool;
    TSymbolTable common, stages[GPU_STAGE_COUNT];

    BuiltIns()
    {
        Language language = vulkan_glsl(GPU_VERTEX_STAGE);
        TBuiltIns texts;
        texts.initialize(language.version, language.profile, language.target);
        declare(language, texts.getCommonString(), common);
        for (gpu_stage stage : {GPU_VERTEX_STAGE, GPU_FRAGMENT_STAGE}) {
            language = vulkan_glsl(stage);
            TSymbolTable &symbols = stages[stage];
            symbols.adoptLevels(common);
            declare(language, texts.getStageString(language.stage), symbols);
            texts.identifyBuiltIns(language.version, language.profile, language.target, language.stage, symbols);

            TBuiltIns limits;
            limits.initialize(resource_limits(), language.version, language.profile, language.target, language.stage);
            declare(language, limits.getCommonString(), symbols);
            limits.identifyBuiltIns(language.version, language.profile, language.target, language.stage, symbols,
                                    resource_limits());
        }
        for (TSymbolTable &symbols : stages)
            symbols.readOnly();
    }
};

std::vector<uint32_t> compile(gpu_stage stage, const std::vector<const char *> &texts)
{
    static BuiltIns *const built_ins = new BuiltIns;
    Pool pool;
    Language language = vulkan_glsl(stage);
    TIntermediate tree(language.stage, language.version, language.profile);
    tree.setSpv(language.target);
    tree.setOriginUpperLeft();
    TSymbolTable symbols;
    symbols.adoptLevels(built_ins->stages[stage]);

    TInfoSink sink;
    if (Parser(language, symbols, tree, sink, false).parse(texts) &&
        tree.postProcess(tree.getTreeRoot(), language.stage))
        tree.finalCheck(sink, false);
    if (*sink.info.c_str())
        throw Failure{std::string("Scoria made a shader that glslang refuses; please report this:\n") +
                      sink.info.c_str()};
    std::vector<uint32_t> spirv;
    spv::SpvBuildLogger logger;
    SpvOptions options;
    GlslangToSpv(tree, spirv, &logger, &options);
    return spirv;
}

} // namespace

bool glslang_assemble(job *job, gpu_stage stage, const char *const *texts, size_t count, shader_stage *code)
{
    return guarded(job, [&] {
        std::vector<uint32_t> spirv = compile(stage, {texts, texts + count});
        code->spirv = static_cast<uint32_t *>(malloc(spirv.size() * sizeof(uint32_t)));
        if (!code->spirv)
            throw std::bad_alloc();
        std::copy(spirv.begin(), spirv.end(), code->spirv);
        code->spirv_words = spirv.size();
        return true;
    });
}
