/* The GLSL compiler from the preprocessor to valid SPIR-V. The input is a program's shaders, with an @ between them.
 * One that names EmitVertex is taken as a geometry shader, and any other that names gl_Position as a vertex shader. */
#include "tests/fuzz/target.h"
#include "tests/support/valid_spirv.h"
#include "translate/glsl/compiler.h"

#include <dlfcn.h>

static const struct glsl_compiler *compiler;

/* libFuzzer counts a module's coverage only if it is loaded before the first input. */
int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    (void)argc, (void)argv;
    void *module = dlopen(COMPILER_MODULE, RTLD_NOW);
    REQUIRE(module && (compiler = dlsym(module, GLSL_COMPILER_SYMBOL)));
    return 0;
}

static enum gpu_stage stage_of(struct input source)
{
    if (memmem(source.data, source.size, "EmitVertex", strlen("EmitVertex")))
        return GPU_GEOMETRY_STAGE;
    return memmem(source.data, source.size, "gl_Position", strlen("gl_Position")) ? GPU_VERTEX_STAGE
                                                                                  : GPU_FRAGMENT_STAGE;
}

static struct glsl_unit *compile(const struct glsl_options *options, struct input source)
{
    char *text = (char *)exact_copy(source, source.size);
    char *log = NULL;
    struct glsl_unit *unit = compiler->compile(options, stage_of(source), text, source.size, &log);
    REQUIRE(unit || (log && strstr(log, "error: ")));
    free(log);
    free(text);
    return unit;
}

static void link_and_validate(const struct glsl_options *options, const struct glsl_link_input *input)
{
    char *log = NULL;
    struct glsl_executable *executable = compiler->link(options, input, &log);
    REQUIRE(executable || (log && strstr(log, "error: ")));
    free(log);
    if (!executable)
        return;
    for (int i = 0; i < GPU_STAGE_COUNT; i++) {
        const struct shader_stage *code = &executable->stages[i].code;
        REQUIRE(!code->spirv || spirv_is_valid(code->spirv, code->spirv_words));
    }
    compiler->free_executable(executable);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    enum { MOST_SHADERS = 4 };
    static const struct device_limits limits = {.draw_buffers = 4,
                                                .varying_vectors = 16,
                                                .uniform_block_size = 16384,
                                                .min_texel_offset = -8,
                                                .max_texel_offset = 7};
    enum gl_api desktop = API_GL | API_COMPAT | API_COMPAT30 | API_GL30 | API_GL31 | API_GL32 | API_GL33 | API_DOUBLES;
    struct glsl_options options = {
        .api = size % 8 == 7 ? API_ES2 | API_ES3 : desktop, .lenient = size % 2, .limits = &limits};
    struct glsl_unit *units[MOST_SHADERS];
    size_t count = 0;
    for (size_t start = 0; start <= size && count < MOST_SHADERS;) {
        const uint8_t *end = memchr(data + start, '@', size - start);
        size_t length = end ? (size_t)(end - data) - start : size - start;
        units[count] = compile(&options, (struct input){data + start, length});
        count += units[count] != NULL;
        start += length + 1;
    }
    if (count)
        link_and_validate(
            &options, &(struct glsl_link_input){.units = (const struct glsl_unit *const *)units, .unit_count = count});
    while (count)
        compiler->free_unit(units[--count]);
    return 0;
}
