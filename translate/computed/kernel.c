#include "translate/computed/kernel.h"

#include "base/arithmetic.h"
#include "translate/computed/compute_module.h"
#include "translate/computed/packing.h"
#include "translate/computed/scratch.h"

struct kernel {
    struct compute_module module;
    struct spirv_builder *spirv;
    const struct stage_interface *interface;
    const struct shader_key *key;
    struct stage_geometry geometry;
    uint32_t word; /* the type */

    /* The variables of a geometry stage. */
    uint32_t first_output, first_end;
    uint32_t emitted, strip_length, yield;
};

/* ---- Arithmetic on words ---- */

static uint32_t number(struct kernel *kernel, uint32_t value)
{
    return spirv_uint(kernel->spirv, value);
}

static uint32_t load(struct kernel *kernel, uint32_t pointer)
{
    return SPIRV_OP(kernel->spirv, SpvOpLoad, kernel->word, pointer);
}

static void store(struct kernel *kernel, uint32_t pointer, uint32_t value)
{
    SPIRV_OP(kernel->spirv, SpvOpStore, 0, pointer, value);
}

static uint32_t add(struct kernel *kernel, uint32_t a, uint32_t b)
{
    return SPIRV_OP(kernel->spirv, SpvOpIAdd, kernel->word, a, b);
}

/* `step` is a constant. */
static uint32_t advance(struct kernel *kernel, uint32_t start, uint32_t count, uint32_t step)
{
    return add(kernel, start, SPIRV_OP(kernel->spirv, SpvOpIMul, kernel->word, count, number(kernel, step)));
}

/* Returns its value before. */
static uint32_t increment(struct kernel *kernel, uint32_t variable)
{
    uint32_t value = load(kernel, variable);
    store(kernel, variable, add(kernel, value, number(kernel, 1)));
    return value;
}

static uint32_t header(struct kernel *kernel, enum scratch_word word)
{
    return load(kernel, compute_module_word(&kernel->module, number(kernel, word)));
}

static uint32_t vector_at(struct kernel *kernel, uint32_t start, uint32_t index)
{
    return compute_module_vector(&kernel->module, add(kernel, start, number(kernel, index)));
}

static struct spirv_selection if_below(struct kernel *kernel, uint32_t a, uint32_t b)
{
    uint32_t type = spirv_vector_type(kernel->spirv, SPIRV_BOOL, 1);
    return spirv_if(kernel->spirv, SPIRV_OP(kernel->spirv, SpvOpULessThan, type, a, b));
}

static void end_if(struct kernel *kernel, struct spirv_selection *selection)
{
    spirv_else(kernel->spirv, selection, 0);
    spirv_end_if(kernel->spirv, selection, 0, 0);
}

/* ---- What both stages do ---- */

static uint32_t global(struct kernel *kernel, const char *name)
{
    return wrapper_global(&kernel->module.writer, name, 0);
}

static void call(struct kernel *kernel, const char *name)
{
    SPIRV_OP(kernel->spirv, SpvOpFunctionCall, spirv_void_type(kernel->spirv), global(kernel, name));
}

static void set_integer(struct kernel *kernel, const char *name, uint32_t word)
{
    uint32_t type = spirv_vector_type(kernel->spirv, SPIRV_INT, 1);
    store(kernel, global(kernel, name), SPIRV_OP(kernel->spirv, SpvOpBitcast, type, word));
}

static uint32_t invocation(struct kernel *kernel)
{
    uint32_t type = spirv_vector_type(kernel->spirv, SPIRV_UINT, 3);
    uint32_t id = SPIRV_OP(kernel->spirv, SpvOpLoad, type, kernel->module.invocation_id);
    return SPIRV_OP(kernel->spirv, SpvOpCompositeExtract, kernel->word, id, 0);
}

static uint32_t output_vectors(const struct kernel *kernel)
{
    return (uint32_t)(__builtin_popcount(kernel->interface->output_locations) +
                      __builtin_popcount(kernel->key->results));
}

static void store_output(struct kernel *kernel, uint32_t place)
{
    struct packer packer = {.writer = &kernel->module.writer, .interface = kernel->interface};
    for (uint32_t i = 0; i < kernel->interface->count; i++) {
        const struct own_varying *varying = &kernel->interface->varyings[i];
        if (varying->is_output)
            packer_split_varying(&packer, varying, SPIRV_OP(kernel->spirv, SpvOpLoad, varying->type, varying->id));
    }
    uint32_t index = 0;
    for (uint32_t left = kernel->interface->output_locations; left; index++) {
        uint32_t vector = packer_join_location(&packer, take_lowest_bit(&left));
        store(kernel, vector_at(kernel, place, index), vector);
    }
    for (uint32_t left = kernel->key->results; left; index++) {
        uint32_t vector = result_load(&kernel->module.writer, take_lowest_bit(&left));
        store(kernel, vector_at(kernel, place, index), vector);
    }
}

static void end_function(struct kernel *kernel)
{
    spirv_end_function(kernel->spirv, spirv_void_type(kernel->spirv));
}

/* ---- The vertex stage ---- */

/* Its inputs are laid out as on the expanded route, so the wrapper reads them by itself. */
static void write_vertex_main(struct kernel *kernel)
{
    const uint32_t *switches = kernel->key->words;
    uint32_t input_vectors = (uint32_t)__builtin_popcount(switches[SWITCH_LOCATIONS]) + switches[SWITCH_NUMBERED];
    compute_module_replace(&kernel->module, "main");
    uint32_t slot = invocation(kernel);
    uint32_t primitives = header(kernel, SCRATCH_PRIMITIVES);
    uint32_t slots =
        SPIRV_OP(kernel->spirv, SpvOpIMul, kernel->word, primitives, header(kernel, SCRATCH_INPUT_CORNERS));
    struct spirv_selection exists = if_below(kernel, slot, slots);
    uint32_t input = advance(kernel, header(kernel, SCRATCH_INPUTS), slot, input_vectors);
    store(kernel, global(kernel, "stage_fetched"), spirv_splat(kernel->spirv, SPIRV_UINT, 2, input));
    set_integer(kernel, "gl_VertexIndex", slot);
    call(kernel, "stage_run_vertex");
    store_output(kernel, advance(kernel, header(kernel, SCRATCH_VERTICES), slot, output_vectors(kernel)));
    end_if(kernel, &exists);
    end_function(kernel);
}

/* ---- The geometry stage ---- */

static void load_input(struct kernel *kernel, uint32_t place, uint32_t corner)
{
    struct spirv_builder *spirv = kernel->spirv;
    struct packer packer = {.writer = &kernel->module.writer, .interface = kernel->interface};
    uint32_t locations = kernel->key->words[SWITCH_LOCATIONS];
    for (uint32_t index = corner * (uint32_t)__builtin_popcount(locations); locations; index++) {
        uint32_t pointer = vector_at(kernel, place, index);
        uint32_t vector = SPIRV_OP(spirv, SpvOpLoad, spirv_vector_type(spirv, SPIRV_UINT, 4), pointer);
        packer_split_location(&packer, take_lowest_bit(&locations), vector);
    }
    for (uint32_t i = 0; i < kernel->interface->count; i++) {
        const struct own_varying *varying = &kernel->interface->varyings[i];
        if (varying->is_output)
            continue;
        uint32_t type = interface_definition(kernel->interface, varying->type)[2];
        uint32_t value = packer_join_varying(&packer, varying, type);
        uint32_t pointer_type = spirv_pointer_type(spirv, SpvStorageClassPrivate, type);
        store(kernel, SPIRV_OP(spirv, SpvOpAccessChain, pointer_type, varying->id, number(kernel, corner)), value);
    }
}

static void write_emit_vertex(struct kernel *kernel)
{
    compute_module_replace(&kernel->module, "stage_emit_vertex");
    struct spirv_selection has_room =
        if_below(kernel, load(kernel, kernel->emitted), number(kernel, kernel->geometry.max_vertices));
    uint32_t vertex = increment(kernel, kernel->emitted);
    store_output(kernel, advance(kernel, load(kernel, kernel->first_output), vertex, output_vectors(kernel)));

    increment(kernel, kernel->strip_length);
    uint32_t length = load(kernel, kernel->strip_length);
    uint32_t corners = geometry_output_corners(kernel->geometry);
    struct spirv_selection ends_primitive = if_below(kernel, number(kernel, corners - 1), length);
    uint32_t first_end = load(kernel, kernel->first_end);
    uint32_t end = compute_module_word(&kernel->module, add(kernel, first_end, increment(kernel, kernel->yield)));
    store(kernel, end, advance(kernel, vertex, length, 1U << END_STRIP_SHIFT));
    end_if(kernel, &ends_primitive);
    end_if(kernel, &has_room);
    end_function(kernel);
}

static void write_end_primitive(struct kernel *kernel)
{
    compute_module_replace(&kernel->module, "stage_end_primitive");
    store(kernel, kernel->strip_length, number(kernel, 0));
    end_function(kernel);
}

static void number_primitive(struct kernel *kernel, uint32_t primitive)
{
    uint32_t counted = add(kernel, header(kernel, SCRATCH_FIRST_PRIMITIVE), primitive);
    uint32_t id =
        SPIRV_OP(kernel->spirv, SpvOpUMod, kernel->word, counted, header(kernel, SCRATCH_INSTANCE_PRIMITIVES));
    set_integer(kernel, "gl_PrimitiveIDIn", id);
    set_integer(kernel, "stage_primitive_id_in", id);
    set_integer(kernel, "stage_primitive_id", id);
    set_integer(kernel, "stage_layer", number(kernel, 0));
}

static void write_geometry_main(struct kernel *kernel)
{
    uint32_t corners = kernel->geometry.input_vertices;
    uint32_t room = kernel->geometry.max_vertices;
    uint32_t input_vectors = (uint32_t)__builtin_popcount(kernel->key->words[SWITCH_LOCATIONS]);
    compute_module_replace(&kernel->module, "main");
    uint32_t primitive = invocation(kernel);
    struct spirv_selection exists = if_below(kernel, primitive, header(kernel, SCRATCH_PRIMITIVES));
    uint32_t inputs = advance(kernel, header(kernel, SCRATCH_VERTICES), primitive, corners * input_vectors);
    for (uint32_t corner = 0; corner < corners; corner++)
        load_input(kernel, inputs, corner);
    number_primitive(kernel, primitive);
    store(kernel, kernel->first_output,
          advance(kernel, header(kernel, SCRATCH_OUTPUTS), primitive, room * output_vectors(kernel)));
    store(kernel, kernel->first_end, advance(kernel, header(kernel, SCRATCH_ENDS), primitive, room));
    call(kernel, "stage_reset_results");
    call(kernel, "stage_run");
    uint32_t yield =
        compute_module_word(&kernel->module, advance(kernel, header(kernel, SCRATCH_YIELDS), primitive, 2));
    store(kernel, yield, load(kernel, kernel->yield));
    end_if(kernel, &exists);
    end_function(kernel);
}

static void write_geometry(struct kernel *kernel)
{
    uint32_t *variables[] = {&kernel->first_output, &kernel->first_end, &kernel->emitted, &kernel->strip_length,
                             &kernel->yield};
    for (size_t i = 0; i < COUNT_OF(variables); i++)
        *variables[i] = spirv_variable(kernel->spirv, SpvStorageClassPrivate, kernel->word, number(kernel, 0));
    write_emit_vertex(kernel);
    write_end_primitive(kernel);
    write_geometry_main(kernel);
}

bool kernel_write(struct shader_stage *kernel, const struct shader_stage *source,
                  const struct stage_interface *interface, const struct shader_key *key, struct arena *arena)
{
    struct kernel work = {.interface = interface, .key = key, .geometry = source->geometry};
    compute_module_start(&work.module, source, interface, arena);
    work.spirv = &work.module.writer.spirv;
    work.word = spirv_vector_type(work.spirv, SPIRV_UINT, 1);
    if (source->geometry.input_vertices)
        write_geometry(&work);
    else
        write_vertex_main(&work);
    return compute_module_finish(&work.module, kernel);
}
