#include "translate/vertex/vertex_layout.h"

/* Copying a wider stride would move mostly other data, and could cross pages that are not mapped. */
enum { WIDEST_STEP = 256 };

static void add_attribute(struct gpu_vertex_description *description, uint8_t location, uint32_t binding, size_t offset,
                          VkFormat format)
{
    description->attributes[description->attribute_count++] =
        (struct gpu_vertex_attribute){location, (uint8_t)binding, (uint16_t)offset, format};
}

static enum attribute_type input_type(const struct shader_inputs *shader, enum attribute slot)
{
    if (!((shader->ints | shader->uints) & ATTRIBUTE_BIT(slot)))
        return ATTRIBUTE_FLOATS;
    return shader->uints & ATTRIBUTE_BIT(slot) ? ATTRIBUTE_UINTS : ATTRIBUTE_INTS;
}

static void describe_vectors(attribute_mask stored, attribute_mask read, const struct shader_inputs *shader,
                             uint32_t binding, struct gpu_vertex_description *description)
{
    if (read)
        description->strides[binding] = (uint16_t)(sizeof(vec4) * __builtin_popcount(stored));
    while (read) {
        enum attribute slot = attribute_take(&read);
        add_attribute(description, shader->locations[slot], binding, sizeof(vec4) * attribute_rank(stored, slot),
                      vector_device_format(input_type(shader, slot)));
    }
}

static void describe_constants(attribute_mask constants, const struct shader_inputs *shader, uint32_t binding,
                               struct gpu_vertex_description *description)
{
    description->per_instance |= constants ? 1U << binding : 0;
    describe_vectors(constants, constants, shader, binding, description);
    if (constants)
        description->strides[binding] = 0; /* the same for every instance */
}

void describe_vertex_block(attribute_mask attributes, const struct shader_inputs *shader,
                           struct gpu_vertex_description *description)
{
    *description = (struct gpu_vertex_description){0};
    describe_vectors(attributes, attributes & shader->attributes, shader, 0, description);
    describe_constants(shader->attributes & ~attributes, shader, 1, description);
}

attribute_mask array_fed_slots(const struct vertex_array *arrays, attribute_mask enabled)
{
    attribute_mask fed = 0;
    for (attribute_mask rest = enabled; rest;) {
        enum attribute slot = attribute_take(&rest);
        if (slot == ATTRIBUTE_GENERIC_0)
            slot = ATTRIBUTE_POSITION;
        const struct vertex_array *array = array_for_slot(arrays, enabled, slot);
        if (array->buffer || pointer_is_address(array->pointer))
            fed |= ATTRIBUTE_BIT(slot);
    }
    return fed;
}

/* Vulkan wants each component aligned to its size, and portability devices want that of the stride. */
static VkFormat readable_format(const struct vertex_array *array, enum attribute_type type,
                                const struct gpu_capabilities *capabilities)
{
    uint32_t alignment = capabilities->vertex_stride_alignment > 4 ? capabilities->vertex_stride_alignment : 4;
    bool aligned = ((uintptr_t)array->pointer & (array_type_size(array->format.type) - 1)) == 0 &&
                   (array->step & (alignment - 1)) == 0;
    bool fits = array->step >= array_element_size(array->format) && array->step <= WIDEST_STEP;
    return aligned && fits ? array_device_format(array->format, type, capabilities) : VK_FORMAT_UNDEFINED;
}

/* A group starts at a multiple of 4, so that its members stay aligned wherever it is copied. */
static struct array_group group_of_one(const struct vertex_array *array, bool converted)
{
    uint32_t lead = converted ? 0 : (uintptr_t)array->pointer % 4;
    uint32_t width = lead + array_element_size(array->format);
    /* It may be an offset, and C allows no arithmetic on a null pointer. */
    const uint8_t *start = (const uint8_t *)((uintptr_t)array->pointer - lead);
    return (struct array_group){start, array->buffer, array->step, width, converted, array->format, array->divisor};
}

static bool merge_groups(struct array_group *group, const struct array_group *other)
{
    if (group->converted || other->converted || group->buffer != other->buffer || group->step != other->step ||
        group->divisor != other->divisor)
        return false;
    uintptr_t begins[] = {(uintptr_t)group->pointer, (uintptr_t)other->pointer};
    uintptr_t ends[] = {begins[0] + group->width, begins[1] + other->width};
    uintptr_t width = ends[ends[1] > ends[0]] - begins[begins[1] < begins[0]];
    if (width > group->step)
        return false;
    group->pointer = begins[1] < begins[0] ? other->pointer : group->pointer;
    group->width = (uint32_t)width;
    return true;
}

static uint32_t place_in_group(struct array_plan *plan, const struct array_group *wanted)
{
    for (uint32_t i = 0; i < plan->group_count; i++)
        if (merge_groups(&plan->groups[i], wanted))
            return i;
    plan->groups[plan->group_count] = *wanted;
    return plan->group_count++;
}

void plan_arrays(const struct vertex_array *arrays, attribute_mask enabled, const struct shader_inputs *shader,
                 const struct gpu_capabilities *capabilities, struct array_plan *plan,
                 struct gpu_vertex_description *description)
{
    attribute_mask fed = array_fed_slots(arrays, enabled) & shader->attributes;
    *description = (struct gpu_vertex_description){0};
    plan->group_count = 0;
    plan->constants = shader->attributes & ~fed;

    uint32_t count = 0;
    while (fed) {
        enum attribute slot = attribute_take(&fed);
        const struct vertex_array *array = array_for_slot(arrays, enabled, slot);
        enum attribute_type type = input_type(shader, slot);
        VkFormat format = readable_format(array, type, capabilities);
        struct array_group alone = group_of_one(array, format == VK_FORMAT_UNDEFINED);
        if (alone.width > alone.step)
            alone = group_of_one(array, true);
        uint32_t binding = place_in_group(plan, &alone);
        plan->sources[count] = array;
        plan->pointers[count++] = (uintptr_t)array->pointer;
        description->strides[binding] = (uint16_t)(alone.converted ? sizeof(vec4) : alone.step);
        add_attribute(description, shader->locations[slot], binding, 0,
                      alone.converted ? vector_device_format(type) : format);
        if (alone.divisor) {
            description->per_instance |= 1U << binding;
            description->divisors[binding] = capabilities->has[GPU_ATTRIBUTE_DIVISOR] ? alone.divisor : 1;
        }
    }
    /* Only now is the start of each group settled. */
    for (uint32_t i = 0; i < count; i++) {
        struct gpu_vertex_attribute *attribute = &description->attributes[i];
        attribute->offset = (uint16_t)(plan->pointers[i] - (uintptr_t)plan->groups[attribute->binding].pointer);
    }
    plan->source_count = count;
    describe_constants(plan->constants, shader, plan->group_count, description);
}

bool array_plan_follow(struct array_plan *plan)
{
    uintptr_t distance = plan->source_count ? (uintptr_t)plan->sources[0]->pointer - plan->pointers[0] : 0;
    if (distance % 4 != 0)
        return false;
    for (uint32_t i = 0; i < plan->source_count; i++) {
        plan->pointers[i] += distance;
        if (plan->pointers[i] != (uintptr_t)plan->sources[i]->pointer)
            return false;
    }
    for (uint32_t i = 0; i < plan->group_count; i++)
        plan->groups[i].pointer = (const uint8_t *)((uintptr_t)plan->groups[i].pointer + distance);
    return true;
}
