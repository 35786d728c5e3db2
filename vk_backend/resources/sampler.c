#include "vk_backend/resources/sampler.h"

#include "base/array.h"
#include "base/log.h"
#include "vk_backend/device/state.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

VkBorderColor nearest_standard_border(const float color[4])
{
    if (color[0] + color[1] + color[2] > 1.5F)
        return VK_BORDER_COLOR_FLOAT_OPAQUE_WHITE;
    return color[3] > 0.5F ? VK_BORDER_COLOR_FLOAT_OPAQUE_BLACK : VK_BORDER_COLOR_FLOAT_TRANSPARENT_BLACK;
}

static bool is_custom(VkBorderColor border)
{
    return border == VK_BORDER_COLOR_FLOAT_CUSTOM_EXT || border == VK_BORDER_COLOR_INT_CUSTOM_EXT;
}

static void destroy_sampler(struct gpu_object *object)
{
    struct gpu_sampler *sampler = (struct gpu_sampler *)object;
    struct gpu_device *device = sampler->device;
    device->vk.DestroySampler(device->handle, sampler->handle, NULL);
    pthread_mutex_lock(&device->samplers.lock);
    hash_table_remove(&device->samplers.table, &sampler->entry);
    device->samplers.count--;
    device->samplers.custom_border_count -= sampler->has_custom_border;
    pthread_mutex_unlock(&device->samplers.lock);
    free(sampler);
}

/* Brings the numbers within the device's limits, and clears what has no effect. */
static struct gpu_sampler_description canonical(const struct gpu_capabilities *capabilities,
                                                struct gpu_sampler_description description)
{
    float bias = capabilities->has[GPU_SAMPLER_LOD_BIAS] ? capabilities->limits.maxSamplerLodBias : 0;
    description.lod_bias = fminf(fmaxf(description.lod_bias, -bias), bias);
    description.min_lod = fmaxf(description.min_lod, -VK_LOD_CLAMP_NONE);
    description.max_lod = fmaxf(description.max_lod, description.min_lod);
    description.anisotropy = fminf(fmaxf(description.anisotropy, 1), capabilities->limits.maxSamplerAnisotropy);
    if (!description.compare)
        description.compare_op = VK_COMPARE_OP_NEVER;
    bool uses_border = false;
    for (size_t axis = 0; axis < LENGTH_OF(description.address); axis++)
        uses_border |= description.address[axis] == VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER;
    if (!uses_border)
        description.border = VK_BORDER_COLOR_FLOAT_TRANSPARENT_BLACK;
    if (!is_custom(description.border))
        memset(description.custom_border, 0, sizeof description.custom_border);
    return description;
}

static VkBorderColor available_border(const struct gpu_device *device,
                                      const struct gpu_sampler_description *description)
{
    static atomic_bool warned;
    const struct sampler_table *samplers = &device->samplers;
    if (!is_custom(description->border) || (device->capabilities.has[GPU_CUSTOM_BORDER_COLOR] &&
                                            samplers->custom_border_count < samplers->custom_border_limit))
        return description->border;
    if (!atomic_exchange(&warned, true))
        log_message(LOG_WARNING, "the device has run out of texture border colours, so some are black or white; "
                                 "SCORIA_DISABLE=custom_border_color computes them all in shaders");
    if (description->border == VK_BORDER_COLOR_INT_CUSTOM_EXT)
        return VK_BORDER_COLOR_INT_TRANSPARENT_BLACK;
    return nearest_standard_border(description->custom_border);
}

static VkResult create_handle(struct gpu_device *device, struct gpu_sampler *sampler)
{
    const struct gpu_sampler_description *description = &sampler->description;
    VkBorderColor border = available_border(device, description);
    sampler->has_custom_border = is_custom(border);
    VkSamplerCustomBorderColorCreateInfoEXT custom = {
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT};
    memcpy(custom.customBorderColor.float32, description->custom_border, sizeof description->custom_border);
    VkSamplerCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .pNext = sampler->has_custom_border ? &custom : NULL,
        .flags = device->capabilities.has[GPU_NON_SEAMLESS_CUBE_MAP] && !description->seamless
                     ? VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT
                     : 0,
        .magFilter = description->magnify,
        .minFilter = description->minify,
        .mipmapMode = description->mipmap,
        .addressModeU = description->address[0],
        .addressModeV = description->address[1],
        .addressModeW = description->address[2],
        .mipLodBias = description->lod_bias,
        .anisotropyEnable = description->anisotropy > 1,
        .maxAnisotropy = description->anisotropy,
        .compareEnable = description->compare,
        .compareOp = description->compare_op,
        .minLod = description->min_lod,
        .maxLod = description->max_lod,
        .borderColor = border,
    };
    return device->vk.CreateSampler(device->handle, &info, NULL, &sampler->handle);
}

/* Returns the sampler whose place it takes. Custom borders are too scarce to be kept. */
static struct gpu_sampler *keep(struct gpu_device *device, struct gpu_sampler *sampler)
{
    if (is_custom(sampler->description.border))
        return NULL;
    struct sampler_table *samplers = &device->samplers;
    struct gpu_sampler *oldest = samplers->kept[samplers->next_kept];
    gpu_object_retain(&sampler->object);
    samplers->kept[samplers->next_kept++] = sampler;
    if (samplers->next_kept == MOST_KEPT_SAMPLERS ||
        samplers->next_kept >= device->capabilities.limits.maxSamplerAllocationCount / 4)
        samplers->next_kept = 0;
    return oldest;
}

static struct gpu_sampler *find_or_create(struct gpu_device *device, const struct gpu_sampler_description *description,
                                          struct gpu_sampler **displaced)
{
    struct sampler_table *samplers = &device->samplers;
    struct hash_entry *entry = hash_table_find(&samplers->table, description, sizeof *description);
    if (entry && gpu_object_retain_if_alive(&ENTRY_OWNER(struct gpu_sampler, entry)->object))
        return ENTRY_OWNER(struct gpu_sampler, entry);
    if (samplers->count >= device->capabilities.limits.maxSamplerAllocationCount)
        return NULL;

    struct gpu_sampler *sampler = malloc(sizeof *sampler);
    if (!sampler)
        return NULL;
    *sampler = (struct gpu_sampler){.device = device, .description = *description};
    if (create_handle(device, sampler) != VK_SUCCESS) {
        free(sampler);
        return NULL;
    }
    gpu_object_init(&sampler->object, destroy_sampler);
    hash_table_insert(&samplers->table, &sampler->entry, &sampler->description, sizeof sampler->description);
    samplers->count++;
    samplers->custom_border_count += sampler->has_custom_border;
    *displaced = keep(device, sampler);
    return sampler;
}

struct gpu_sampler *sampler_intern(struct gpu_device *device, const struct gpu_sampler_description *description,
                                   bool *crowded)
{
    struct gpu_sampler_description key = canonical(&device->capabilities, *description);
    struct gpu_sampler *displaced = NULL;
    pthread_mutex_lock(&device->samplers.lock);
    struct gpu_sampler *sampler = find_or_create(device, &key, &displaced);
    *crowded = device->samplers.count > device->capabilities.limits.maxSamplerAllocationCount / 2;
    pthread_mutex_unlock(&device->samplers.lock);
    gpu_sampler_release(displaced);
    return sampler;
}

void samplers_release_kept(struct gpu_device *device)
{
    for (size_t i = 0; i < MOST_KEPT_SAMPLERS; i++)
        gpu_sampler_release(device->samplers.kept[i]);
}

void gpu_sampler_release(struct gpu_sampler *sampler)
{
    if (sampler)
        gpu_object_release(&sampler->object);
}
