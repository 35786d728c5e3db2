#include "frontend/draw/vertices/vertex_input.h"

#include "frontend/draw/state/draw_context.h"
#include "frontend/objects/buffer/storage.h"

#include <string.h>

/* Bounds the part of the ring that an array leaves unused so that its vertices keep their numbers. */
enum { MOST_SKIPPED_VERTICES = 1 << 22 };

/* A draw that would copy more of one array is gathered, and so made in pieces. */
enum { LARGEST_COPY = 256 << 20 };

static bool constants_are_current(const struct draw_context *ctx, attribute_mask attributes)
{
    const struct constant_inputs *constants = &ctx->input.constants;
    if (constants->attributes != attributes || constants->batch != gpu_batch_serial(ctx->core.gpu))
        return false;
    for (const vec4 *value = constants->values; attributes; value++)
        if (!vec4_same_bits(value, &ctx->current[attribute_take(&attributes)]))
            return false;
    return true;
}

static bool upload_constants(struct draw_context *ctx, attribute_mask attributes)
{
    struct constant_inputs *constants = &ctx->input.constants;
    size_t count = 0;
    for (attribute_mask rest = attributes; rest; count++)
        constants->values[count] = ctx->current[attribute_take(&rest)];

    constants->attributes = 0;
    if (!gpu_reserve_vertices(ctx->core.gpu, count * sizeof(vec4), sizeof(vec4), &constants->span))
        return false;
    memcpy(constants->span.data, constants->values, count * sizeof(vec4));
    gpu_commit_vertices(ctx->core.gpu, &constants->span, count * sizeof(vec4));
    constants->attributes = attributes;
    constants->batch = gpu_batch_serial(ctx->core.gpu);
    return true;
}

static bool bind_constants(struct draw_context *ctx, attribute_mask attributes, uint32_t binding)
{
    if (!attributes)
        return true;
    if (!constants_are_current(ctx, attributes) && !upload_constants(ctx, attributes))
        return false;
    const struct gpu_span *span = &ctx->input.constants.span;
    gpu_set_vertex_buffer(ctx->core.gpu, binding, span->buffer, span->offset);
    return true;
}

bool vertex_input_bind_block(struct draw_context *ctx, attribute_mask attributes, struct gpu_buffer *buffer)
{
    struct vertex_input *input = &ctx->input;
    if (!input->block_layout || input->block_attributes != attributes) {
        struct gpu_vertex_description description;
        describe_vertex_block(attributes, &input->shader, &description);
        input->block_attributes = attributes;
        input->block_layout = gpu_vertex_layout_get(ctx->core.gpu, &description);
        if (!input->block_layout)
            return false;
    }
    gpu_set_vertex_layout(ctx->core.gpu, input->block_layout);
    gpu_set_vertex_buffer(ctx->core.gpu, 0, buffer, 0);
    return bind_constants(ctx, input->shader.attributes & ~attributes, 1);
}

attribute_mask vertex_input_needed_arrays(const struct draw_context *ctx)
{
    const struct vertex_array_object *object = ctx->arrays.bound;
    attribute_mask needed = object->enabled & ~ctx->prepared.replaced;
    for (unsigned unit = 0; unit < MAX_TEXTURE_COORDS && ctx->prepared.generated >> 4 * unit; unit++) {
        uint32_t given = (1U << object->arrays[ATTRIBUTE_TEX_COORD_0 + unit].format.size) - 1;
        if (!(given & ~(ctx->prepared.generated >> 4 * unit)))
            needed &= ~ATTRIBUTE_BIT(ATTRIBUTE_TEX_COORD_0 + unit);
    }
    return needed;
}

bool vertex_input_is_too_long(const struct draw_context *ctx, const struct array_draw *draw)
{
    bool needs_list = draw->mode == GL_LINE_LOOP || draw->mode > GL_TRIANGLES || draw->indices.size == 1 ||
                      (draw->indices.size && !draw->elements);
    bool reaches_far = !ctx->core.capabilities->has[GPU_FULL_INDEX_RANGE] && ctx->prepared.route == ROUTE_DEVICE &&
                       draw->bias + draw->indices.count > SAFE_VERTICES;
    return reaches_far || (needs_list && draw->indices.count > SAFE_VERTICES);
}

bool vertex_input_reads_captures(const struct draw_context *ctx)
{
    const struct vertex_array_object *object = ctx->arrays.bound;
    for (attribute_mask rest = object->enabled; rest;) {
        const struct buffer_object *buffer = object->arrays[attribute_take(&rest)].buffer;
        if (buffer && buffer->was_captured && !buffer->host)
            return true;
    }
    return false;
}

static bool make_plan(struct draw_context *ctx)
{
    struct vertex_input *input = &ctx->input;
    const struct vertex_array_object *object = ctx->arrays.bound;
    struct gpu_vertex_description description;
    plan_arrays(object->arrays, vertex_input_needed_arrays(ctx), &input->shader, ctx->core.capabilities, &input->plan,
                &description);
    if (!input->described_layout || memcmp(&description, &input->described, sizeof description) != 0) {
        input->described = description;
        input->described_layout = gpu_vertex_layout_get(ctx->core.gpu, &description);
    }
    return input->described_layout != NULL;
}

static bool update_plan(struct draw_context *ctx)
{
    struct vertex_input *input = &ctx->input;
    bool followed = input->only_moved && array_plan_follow(&input->plan);
    input->only_moved = false;
    if (followed || make_plan(ctx))
        input->array_layout = input->described_layout;
    return input->array_layout != NULL;
}

/* The vertices that a draw copies. */
struct vertex_range {
    uint64_t first, count;
};

static uint32_t device_step(const struct array_group *group)
{
    return group->converted ? sizeof(vec4) : group->step;
}

static bool range_is_readable(const struct array_group *group, struct vertex_range range)
{
    uint64_t last = (range.first + range.count - 1) * group->step;
    if (!group->buffer)
        return last < PTRDIFF_MAX;
    size_t size = group->buffer->size;
    return (uintptr_t)group->pointer < size && (uintptr_t)group->pointer + last + group->width <= size;
}

/* Without GPU_ATTRIBUTE_DIVISOR, each instance gets an element of its own. */
static bool needs_repeating(const struct draw_context *ctx, const struct array_group *group)
{
    return group->divisor > 1 && !ctx->core.capabilities->has[GPU_ATTRIBUTE_DIVISOR];
}

static void repeat_elements(uint8_t *to, const struct array_group *group, const uint8_t *from, uint64_t instances)
{
    for (uint64_t instance = 0; instance < instances; instance++, to += device_step(group)) {
        const uint8_t *element = from + instance / group->divisor * group->step;
        if (group->converted)
            array_convert(group->format, element, group->step, 1, to, 1);
        else
            memcpy(to, element, group->width);
    }
}

/* Before the copy, the ring's chunk has room for `skipped` more elements. */
static bool copy_group(struct draw_context *ctx, const struct array_group *group, struct vertex_range range,
                       uint64_t skipped, struct gpu_span *span)
{
    const uint8_t *from = group->pointer;
    if (group->buffer) {
        const uint8_t *contents = buffer_read(&ctx->core, group->buffer);
        if (!contents)
            return false;
        from = contents + (uintptr_t)group->pointer;
    }
    uint64_t size = range.count * device_step(group);
    size_t wanted = size < SIZE_MAX / 2 ? (size_t)size : SIZE_MAX / 2;
    if (!gpu_reserve_vertices(ctx->core.gpu, wanted, device_step(group), span))
        return false;
    size_t lead = (size_t)skipped * device_step(group);
    if (span->offset < lead) {
        if (!gpu_reserve_vertices(ctx->core.gpu, wanted + lead, device_step(group), span))
            return false;
        lead = span->offset < lead ? lead - span->offset : 0;
        span->data += lead;
        span->offset += lead;
    }
    from += range.first * group->step;
    if (needs_repeating(ctx, group))
        repeat_elements(span->data, group, from, range.count);
    else if (group->converted)
        array_convert(group->format, from, group->step, range.count, span->data, 1);
    else
        memcpy(span->data, from, size - group->step + group->width);
    gpu_commit_vertices(ctx->core.gpu, span, size);
    return true;
}

static struct vertex_range instance_range(const struct array_group *group, const struct array_draw *draw)
{
    return (struct vertex_range){0, (uint64_t)draw->more_instances / group->divisor + 1};
}

/* Finds the vertices that the draw uses, and whether they are worth copying as one range. */
static enum array_binding find_range(struct draw_context *ctx, const struct array_draw *draw,
                                     struct vertex_range *range)
{
    struct index_source indices = array_draw_indices(&ctx->core, draw);
    if (indices.count == 0)
        return ARRAYS_FAILED;
    struct index_range used =
        draw->restart.enabled ? restart_scan_range(indices, draw->restart) : index_range_scan(indices);
    if (used.lowest > used.highest)
        return ARRAYS_FAILED;
    *range = (struct vertex_range){used.lowest + draw->bias, (uint64_t)used.highest - used.lowest + 1};
    /* Gathered vertices get new numbers, and each instance and each restart is a draw of its own. */
    uint64_t slack = ctx->prepared.rules.any || draw->more_instances ? 1 << 20 : 1024;
    bool dense = range->count <= 16 * (uint64_t)indices.count + slack;
    bool in_reach = (used.highest < SAFE_VERTICES && range->count < SAFE_VERTICES) ||
                    ctx->core.capabilities->has[GPU_FULL_INDEX_RANGE];
    return used.lowest + draw->bias >= 0 && dense && in_reach ? ARRAYS_BOUND : ARRAYS_NEED_GATHERING;
}

static enum array_binding stream_groups(struct draw_context *ctx, struct gpu_buffer *const *resident,
                                        const struct array_draw *draw, int64_t *bias)
{
    const struct array_plan *plan = &ctx->input.plan;
    bool copies_vertices = false;
    for (uint32_t i = 0; i < plan->group_count; i++)
        copies_vertices |= !resident[i] && !plan->groups[i].divisor;
    struct vertex_range range = {0, 1};
    enum array_binding found = copies_vertices ? find_range(ctx, draw, &range) : ARRAYS_BOUND;
    if (found != ARRAYS_BOUND)
        return found;
    for (uint32_t i = 0; i < plan->group_count; i++) {
        const struct array_group *group = &plan->groups[i];
        uint64_t copied = group->divisor ? draw->more_instances : range.count;
        if (!range_is_readable(group, group->divisor ? instance_range(group, draw) : range) ||
            (!resident[i] && copied * device_step(group) > LARGEST_COPY))
            return ARRAYS_NEED_GATHERING;
    }

    /* gl_VertexID is the device's number of the vertex, so the bindings then begin where vertex 0 would be. */
    bool keeps_numbers = ctx->prepared.rules.keeps_vertex_ids && range.first <= MOST_SKIPPED_VERTICES;
    uint64_t skipped = keeps_numbers ? range.first : 0;
    *bias -= (int64_t)(range.first - skipped);
    for (uint32_t i = 0; i < plan->group_count; i++) {
        const struct array_group *group = &plan->groups[i];
        struct vertex_range used = group->divisor ? instance_range(group, draw) : range;
        if (needs_repeating(ctx, group))
            used.count = (uint64_t)draw->more_instances + 1;
        uint64_t before = group->divisor ? 0 : skipped;
        struct gpu_span span = {.buffer = resident[i], .offset = (uintptr_t)group->pointer + used.first * group->step};
        if (!resident[i] && !copy_group(ctx, group, used, before, &span))
            return ARRAYS_FAILED;
        span.offset -= (size_t)before * device_step(group);
        /* With the whole ring bound, the next draw like this one changes no state, and the two merge. */
        if (plan->group_count == 1 && !group->divisor && !keeps_numbers) {
            *bias += (uint32_t)span.offset / device_step(group);
            span.offset = 0;
        }
        gpu_set_vertex_buffer(ctx->core.gpu, i, span.buffer, span.offset);
    }
    return ARRAYS_BOUND;
}

/* Such a buffer is copied, which finds the draws whose indices are too large. */
static bool has_unsafe_vertices(const struct draw_context *ctx, const struct array_group *group)
{
    return !ctx->core.capabilities->has[GPU_FULL_INDEX_RANGE] && !group->divisor &&
           group->buffer->size / SAFE_VERTICES >= group->step;
}

/* Gives each group's storage, or NULL for one that must be copied. If there is no such group, binds them all. */
static inline __attribute__((always_inline)) bool bind_if_resident(struct draw_context *ctx,
                                                                   struct gpu_buffer **resident)
{
    const struct array_plan *plan = &ctx->input.plan;
    bool all_resident = true;
    for (uint32_t i = 0; i < plan->group_count; i++) {
        const struct array_group *group = &plan->groups[i];
        bool usable = group->buffer && !group->converted && (uintptr_t)group->pointer < group->buffer->size &&
                      !needs_repeating(ctx, group) && !has_unsafe_vertices(ctx, group);
        resident[i] = usable ? buffer_storage(&ctx->core, group->buffer) : NULL;
        all_resident = all_resident && resident[i];
    }
    for (uint32_t i = 0; all_resident && i < plan->group_count; i++)
        gpu_set_vertex_buffer(ctx->core.gpu, i, resident[i], (uintptr_t)plan->groups[i].pointer);
    return all_resident;
}

static inline bool bind_layout(struct draw_context *ctx)
{
    gpu_set_vertex_layout(ctx->core.gpu, ctx->input.array_layout);
    return bind_constants(ctx, ctx->input.plan.constants, ctx->input.plan.group_count);
}

enum array_binding vertex_input_bind_arrays(struct draw_context *ctx, const struct array_draw *draw, int64_t *bias)
{
    if (!ctx->input.array_layout && !update_plan(ctx))
        return ARRAYS_FAILED;
    /* The device keeps reads of its own buffers in bounds, so their indices need no scan. */
    struct gpu_buffer *resident[GPU_MAX_VERTEX_INPUTS];
    enum array_binding result =
        bind_if_resident(ctx, resident) ? ARRAYS_BOUND : stream_groups(ctx, resident, draw, bias);
    if (result != ARRAYS_BOUND)
        return result;
    return bind_layout(ctx) ? ARRAYS_BOUND : ARRAYS_FAILED;
}

bool vertex_input_bind_resident_arrays(struct draw_context *ctx)
{
    struct gpu_buffer *resident[GPU_MAX_VERTEX_INPUTS];
    return (ctx->input.array_layout || update_plan(ctx)) && bind_if_resident(ctx, resident) && bind_layout(ctx);
}
