/* The compiler as the frontend uses it: behind a cache on disk. A shader that compiled in an earlier run is only noted,
 * and is compiled after all if its program turns out to be new. So a second run need not even load the module.
 * Only successes are kept. */
#include "base/blob_cache.h"
#include "frontend/objects/program/compiler_loader.h"
#include "frontend/objects/program/flat_executable.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

enum result_kind { RESULT_UNIT = 1, RESULT_PROGRAM, RESULT_STAGE };

/* What stands for a struct glsl_unit outside this file. */
struct cached_unit {
    struct blob_key key;
    struct glsl_unit *compiled; /* NULL until it is needed */
    enum gl_api api;
    enum gpu_stage stage;
    size_t length;
    char source[];
};

static struct blob_cache *cache;

static void add_to_key(struct blob_key *key, const void *data, size_t size)
{
    XXH128_hash_t hash = XXH3_128bits(data, size);
    const uint64_t both[] = {key->halves[0], key->halves[1], hash.low64, hash.high64};
    hash = XXH3_128bits(both, sizeof both);
    *key = (struct blob_key){{hash.low64, hash.high64}};
}

static struct blob_key start_key(enum result_kind kind, uint64_t detail, const struct glsl_options *options)
{
    struct blob_key key = {{kind, detail}};
    if (options) {
        add_to_key(&key, (uint32_t[]){options->api, options->lenient, options->default_version}, 3 * sizeof(uint32_t));
        add_to_key(&key, options->limits, sizeof *options->limits);
    }
    return key;
}

static char *copy_log(const char *log)
{
    return log && *log ? strdup(log) : NULL;
}

static const struct glsl_compiler *load_module(char **log)
{
    const struct glsl_compiler *module = compiler_module();
    *log = module ? NULL : strdup("error: Scoria's GLSL compiler did not load; the program's output says why\n");
    return module;
}

static bool compile_now(struct cached_unit *unit, struct glsl_options options, char **log)
{
    const struct glsl_compiler *module = load_module(log);
    options.api = unit->api;
    unit->compiled = module ? module->compile(&options, unit->stage, unit->source, unit->length, log) : NULL;
    return unit->compiled != NULL;
}

static struct glsl_unit *compile(const struct glsl_options *options, enum gpu_stage stage, const char *source,
                                 size_t length, char **log)
{
    *log = NULL;
    struct cached_unit *unit = malloc(sizeof *unit + length + 1);
    if (!unit)
        return NULL;
    *unit = (struct cached_unit){start_key(RESULT_UNIT, stage, options), NULL, options->api, stage, length};
    *(char *)mempcpy(unit->source, source, length) = '\0';
    add_to_key(&unit->key, source, length);

    size_t size = 0;
    char *known_log = blob_cache_find(cache, unit->key, &size);
    if (known_log) {
        *log = copy_log(known_log);
        free(known_log);
    } else if (compile_now(unit, *options, log)) {
        blob_cache_add(cache, unit->key, *log ? *log : "", *log ? strlen(*log) + 1 : 1);
    } else {
        free(unit);
        return NULL;
    }
    return (struct glsl_unit *)unit;
}

static void free_unit(struct glsl_unit *handle)
{
    struct cached_unit *unit = (struct cached_unit *)handle;
    if (unit->compiled)
        compiler_module()->free_unit(unit->compiled);
    free(unit);
}

static bool compile_units(const struct glsl_options *options, const struct glsl_link_input *input,
                          const struct glsl_unit **compiled, char **log)
{
    for (size_t i = 0; i < input->unit_count; i++) {
        struct cached_unit *unit = (struct cached_unit *)input->units[i];
        if (!unit->compiled && !compile_now(unit, *options, log))
            return false;
        free(*log);
        *log = NULL;
        compiled[i] = unit->compiled;
    }
    return true;
}

static void free_executable(struct glsl_executable *executable)
{
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        free(executable->stages[i].code.spirv);
    free(executable);
}

/* Programs often have a stage in common, so each stage's SPIR-V is kept apart, under a hash of itself. */
static struct blob_key keep_stage(const struct shader_stage *code)
{
    struct blob_key key = start_key(RESULT_STAGE, 0, NULL);
    size_t size = code->spirv_words * sizeof *code->spirv;
    if (!code->spirv)
        return key;
    add_to_key(&key, code->spirv, size);
    void *known = blob_cache_find(cache, key, &(size_t){0});
    if (!known)
        blob_cache_add(cache, key, code->spirv, size);
    free(known);
    return key;
}

/* Returns a copy that takes over the SPIR-V, or NULL when out of memory. */
static struct glsl_executable *keep_program(struct blob_key key, struct glsl_executable *linked, const char *log)
{
    struct flat_notes notes = {.log = log};
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        notes.stage_keys[i] = keep_stage(&linked->stages[i].code);
    size_t size = 0;
    void *flat = executable_flatten(linked, &notes, &size);
    if (!flat)
        return NULL;
    blob_cache_add(cache, key, flat, size);
    struct glsl_executable *executable = executable_unflatten(flat, &notes);
    for (int i = 0; i < GPU_STAGE_COUNT; i++) {
        executable->stages[i].code.spirv = linked->stages[i].code.spirv;
        linked->stages[i].code.spirv = NULL;
    }
    return executable;
}

/* Returns NULL unless the cache has the program and all its stages. */
static struct glsl_executable *find_program(struct blob_key key, char **log)
{
    size_t size = 0;
    void *flat = blob_cache_find(cache, key, &size);
    if (!flat)
        return NULL;
    struct flat_notes notes;
    struct glsl_executable *executable = executable_unflatten(flat, &notes);
    for (int i = 0; i < GPU_STAGE_COUNT; i++) {
        struct shader_stage *code = &executable->stages[i].code;
        code->spirv = code->spirv_words ? blob_cache_find(cache, notes.stage_keys[i], &size) : NULL;
        if (code->spirv_words && !code->spirv) {
            free_executable(executable);
            return NULL;
        }
    }
    *log = copy_log(notes.log);
    return executable;
}

/* Returns NULL when out of memory. */
static struct glsl_source *list_sources(const struct glsl_link_input *input)
{
    struct glsl_source *sources = calloc(input->unit_count + 1, sizeof *sources);
    for (size_t i = 0; sources && i < input->unit_count; i++) {
        const struct cached_unit *unit = (const struct cached_unit *)input->units[i];
        sources[i] = (struct glsl_source){unit->source, unit->stage, unit->api};
    }
    return sources;
}

static struct glsl_executable *link_now(struct blob_key key, const struct glsl_options *options,
                                        const struct glsl_link_input *input, char **log)
{
    const struct glsl_compiler *module = load_module(log);
    const struct glsl_unit **compiled =
        (const struct glsl_unit **)calloc(input->unit_count + 1, sizeof(struct glsl_unit *));
    struct glsl_link_input whole = *input;
    whole.units = compiled;
    bool ready = module && compiled && compile_units(options, input, compiled, log);
    struct glsl_executable *linked = ready ? module->link(options, &whole, log) : NULL;
    free((void *)compiled);
    if (!linked)
        return NULL;
    struct glsl_source *sources = linked->separable ? list_sources(input) : NULL;
    linked->sources = sources;
    linked->source_count = sources ? (uint32_t)input->unit_count : 0;
    struct glsl_executable *kept = sources || !linked->separable ? keep_program(key, linked, *log) : NULL;
    free(sources);
    module->free_executable(linked);
    if (!kept) {
        free(*log);
        *log = NULL;
    }
    return kept;
}

static void add_bindings_to_key(struct blob_key *key, struct glsl_bindings bindings)
{
    add_to_key(key, &bindings.count, sizeof bindings.count);
    for (const struct glsl_binding *binding = bindings.items; bindings.count-- > 0; binding++) {
        add_to_key(key, binding->name, strlen(binding->name));
        add_to_key(key, (GLuint[]){binding->location, binding->index}, 2 * sizeof(GLuint));
    }
}

static struct glsl_executable *link_program(const struct glsl_options *options, const struct glsl_link_input *input,
                                            char **log)
{
    struct blob_key key = start_key(RESULT_PROGRAM, input->unit_count, options);
    for (size_t i = 0; i < input->unit_count; i++)
        add_to_key(&key, &((const struct cached_unit *)input->units[i])->key, sizeof key);
    const struct glsl_requests *requests = &input->requests;
    add_bindings_to_key(&key, requests->attributes);
    add_bindings_to_key(&key, requests->outputs);
    add_to_key(&key, (bool[]){requests->captures_separately, requests->separable, input->joins}, 3 * sizeof(bool));
    add_to_key(&key, input->program_of, sizeof input->program_of);
    for (size_t i = 0; i < requests->captured_count; i++)
        add_to_key(&key, requests->captured[i], strlen(requests->captured[i]));
    struct glsl_executable *found = find_program(key, log);
    return found ? found : link_now(key, options, input, log);
}

static void open_cache(void)
{
    cache = blob_cache_open(program_invocation_short_name, compiler_module_identity(), "shaders");
}

const struct glsl_compiler *compiler_get(void)
{
    static const struct glsl_compiler cached = {compile, free_unit, link_program, free_executable};
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, open_cache);
    return &cached;
}
