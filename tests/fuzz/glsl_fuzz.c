/* The GLSL compiler from the preprocessor to SPIR-V. A shader that names gl_Position is taken as a vertex shader. */
#include "tests/fuzz/target.h"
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

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct device_limits limits = {.draw_buffers = 4, .varying_vectors = 16};
    struct glsl_options options = {.api = API_GL, .lenient = size % 2, .limits = &limits};
    enum gpu_stage stage = memmem(data, size, "gl_Position", 11) ? GPU_VERTEX_STAGE : GPU_FRAGMENT_STAGE;
    char *log = NULL;
    struct glsl_unit *unit = compiler->compile(&options, stage, (const char *)data, size, &log);
    REQUIRE(unit || log);
    free(log);
    if (!unit)
        return 0;

    const struct glsl_unit *units[] = {unit};
    struct glsl_executable *executable = compiler->link(&options, &(struct glsl_link_input){units, 1, NULL, 0}, &log);
    REQUIRE(executable || log);
    free(log);
    if (executable) {
        struct glsl_stage *linked = &executable->stages[stage];
        REQUIRE(compiler->assemble(stage, &linked->text, 1, &linked->code, &log) || log);
        free(log);
        compiler->free_executable(executable);
    }
    compiler->free_unit(unit);
    return 0;
}
