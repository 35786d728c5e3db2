#include "vk_backend/resources/image.h"

#include "base/arithmetic.h"
#include "vk_backend/device/state.h"
#include "vk_backend/resources/format.h"

#include <stdlib.h>

enum { MOST_SPARE_BYTES = 96 << 20 };

static void destroy_storage(struct gpu_object *object)
{
    struct image_storage *storage = (struct image_storage *)object;
    struct gpu_device *device = storage->device;
    for (struct storage_view *view = storage->views, *next; view; view = next) {
        next = view->next;
        device->vk.DestroyImageView(device->handle, view->handle, NULL);
        free(view);
    }
    if (storage->memory.block)
        device->vk.DestroyImage(device->handle, storage->handle, NULL);
    memory_release(&device->memory, &storage->memory);
    free(storage);
}

static struct image_storage *new_storage(struct gpu_device *device, VkImage handle, struct memory_allocation memory)
{
    struct image_storage *storage = malloc(sizeof *storage);
    if (storage) {
        *storage = (struct image_storage){.device = device, .handle = handle, .memory = memory};
        gpu_object_init(&storage->object, destroy_storage);
    }
    return storage;
}

static VkImageUsageFlags usage_for(const struct gpu_device *device, VkFormat format)
{
    VkFormatFeatureFlags features = device->capabilities.image_features[format];
    VkImageUsageFlags usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
    if (features & VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT)
        usage |= VK_IMAGE_USAGE_SAMPLED_BIT;
    if (features & VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT)
        usage |= VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    if (features & VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT)
        usage |= VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    return usage;
}

static VkImageLayout choose_resting_layout(VkImageUsageFlags usage, bool mostly_attached)
{
    bool attached = mostly_attached || !(usage & VK_IMAGE_USAGE_SAMPLED_BIT);
    if (attached && (usage & VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT))
        return VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
    if (attached && (usage & VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT))
        return VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
    return usage & VK_IMAGE_USAGE_SAMPLED_BIT ? VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL : VK_IMAGE_LAYOUT_GENERAL;
}

static bool has_other_formats(const struct gpu_image_description *description)
{
    return (description->viewable && vulkan_format_aspects(description->format) == VK_IMAGE_ASPECT_COLOR_BIT) ||
           description->encodable || vulkan_format_without_srgb(description->format) != description->format ||
           (vulkan_format_is_integer(description->format) && !description->mostly_attached);
}

static bool has_faces(const struct gpu_image_description *description)
{
    bool could_have = description->kind != GPU_IMAGE_3D && description->width == description->height &&
                      description->layers >= gpu_layers_of_kind(GPU_IMAGE_CUBE) && description->samples == 1;
    return description->viewable ? could_have : gpu_layers_of_kind(description->kind) > 1;
}

static VkImageCreateInfo creation_info(const struct gpu_image *image)
{
    const struct gpu_image_description *description = &image->description;
    return (VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = (has_faces(description) ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0) |
                 (has_other_formats(description) ? VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT : 0),
        .imageType = description->kind == GPU_IMAGE_3D ? VK_IMAGE_TYPE_3D : VK_IMAGE_TYPE_2D,
        .format = description->format,
        .extent = {description->width, description->height, description->depth},
        .mipLevels = description->levels,
        .arrayLayers = image->description.layers,
        .samples = (VkSampleCountFlagBits)description->samples,
        .usage = usage_for(image->device, description->format),
    };
}

static bool is_within_limits(const struct gpu_image *image)
{
    const struct gpu_device *device = image->device;
    VkImageCreateInfo info = creation_info(image);
    VkImageFormatProperties limits;
    if (device->vk.GetPhysicalDeviceImageFormatProperties(device->physical, info.format, info.imageType, info.tiling,
                                                          info.usage, info.flags, &limits) != VK_SUCCESS)
        return false;
    uint64_t bytes =
        vulkan_format_box_bytes(info.format, image->aspects, info.extent) * image->description.layers * info.samples;
    return bytes > 0 && bytes < limits.maxResourceSize && info.extent.width <= limits.maxExtent.width &&
           info.extent.height <= limits.maxExtent.height && info.extent.depth <= limits.maxExtent.depth &&
           info.mipLevels <= limits.maxMipLevels && info.arrayLayers <= limits.maxArrayLayers &&
           (info.samples & limits.sampleCounts);
}

struct image_storage *image_storage_create(const struct gpu_image *image)
{
    struct gpu_device *device = image->device;
    VkImageCreateInfo info = creation_info(image);
    VkImage handle;
    if (device->vk.CreateImage(device->handle, &info, NULL, &handle) != VK_SUCCESS)
        return NULL;
    VkMemoryRequirements needs;
    device->vk.GetImageMemoryRequirements(device->handle, handle, &needs);
    struct memory_allocation memory = {0};
    struct image_storage *storage = NULL;
    if (memory_allocate(&device->memory, &needs, MEMORY_IMAGE, &memory) == VK_SUCCESS &&
        device->vk.BindImageMemory(device->handle, handle, memory.memory, memory.range.offset) == VK_SUCCESS)
        storage = new_storage(device, handle, memory);
    if (!storage) {
        device->vk.DestroyImage(device->handle, handle, NULL);
        memory_release(&device->memory, &memory);
    }
    return storage;
}

static struct image_storage *take_oldest_spare(struct gpu_image *image)
{
    struct image_storage *spare = image->oldest_spare;
    image->oldest_spare = spare->next_spare;
    image->device->spare_image_bytes -= spare->memory.range.size;
    spare->next_spare = NULL;
    return spare;
}

static void keep_as_spare(struct gpu_image *image, struct image_storage *storage)
{
    if (image->device->spare_image_bytes > MOST_SPARE_BYTES) {
        gpu_object_release(&storage->object);
        return;
    }
    image->device->spare_image_bytes += storage->memory.range.size;
    if (image->oldest_spare)
        image->newest_spare->next_spare = storage;
    else
        image->oldest_spare = storage;
    image->newest_spare = storage;
}

struct image_storage *image_take_idle_spare(struct gpu_image *image)
{
    return image->oldest_spare && gpu_object_is_idle(&image->oldest_spare->object) ? take_oldest_spare(image) : NULL;
}

void image_replace_storage(struct gpu_image *image, struct image_storage *storage)
{
    keep_as_spare(image, image->storage);
    storage->initialized = false;
    storage->hazards = (struct hazards){0};
    image->storage = storage;
}

/* An alias may go on using the storage, and a later view of its own may get the address of one of these. */
static void disown_views(const struct gpu_image *image)
{
    for (struct storage_view *made = image->storage->views; made; made = made->next) {
        if (made->view && made->view->image == image)
            made->view = NULL;
    }
}

static void destroy_image(struct gpu_object *object)
{
    struct gpu_image *image = (struct gpu_image *)object;
    if (image->next_alias || image->is_alias)
        disown_views(image);
    while (image->oldest_spare)
        gpu_object_release(&take_oldest_spare(image)->object);
    if (image->storage)
        gpu_object_release(&image->storage->object);
    for (struct gpu_view *view = image->views, *next; view; view = next) {
        next = view->next;
        free(view);
    }
    gpu_image_release(image->mirror);
    gpu_image_release(image->next_alias);
    free(image);
}

static struct gpu_image *new_image(struct gpu_device *device, const struct gpu_image_description *description)
{
    struct gpu_image *image = calloc(1, sizeof *image);
    if (!image)
        return NULL;
    gpu_object_init(&image->object, destroy_image);
    image->device = device;
    image->description = *description;
    image->description.depth = description->kind == GPU_IMAGE_3D ? description->depth : 1;
    image->description.levels = (uint32_t)larger_of(description->levels, 1);
    image->description.samples = (uint32_t)larger_of(description->samples, 1);
    image->aspects = vulkan_format_aspects(description->format);
    image->description.layers = (uint32_t)larger_of(description->layers, 1);
    image->resting_layout = choose_resting_layout(usage_for(device, description->format), description->mostly_attached);
    image->attachment_format =
        description->format == VK_FORMAT_R8G8B8A8_SRGB ? VK_FORMAT_R8G8B8A8_UNORM : description->format;
    image->version = image->history.version_without_stencil = 1;
    return image;
}

struct gpu_image *image_create_empty(struct gpu_device *device, const struct gpu_image_description *description)
{
    struct gpu_image *image = new_image(device, description);
    if (image && !is_within_limits(image)) {
        gpu_image_release(image);
        return NULL;
    }
    return image;
}

/* In Vulkan 1.0, a view's format must allow every use that the image has. */
bool gpu_image_can_alias(const struct gpu_image *image, VkFormat format)
{
    return usage_for(image->device, format) == usage_for(image->device, image->description.format);
}

struct gpu_image *image_alias(struct gpu_image *image, VkFormat format)
{
    struct gpu_image *last = image;
    while (last->description.format != format && last->next_alias)
        last = last->next_alias;
    if (last->description.format == format)
        return last;
    struct gpu_image_description description = image->description;
    description.format = format;
    struct gpu_image *alias = new_image(image->device, &description);
    if (!alias)
        return NULL;
    gpu_object_retain(&image->storage->object);
    alias->storage = image->storage;
    alias->is_alias = true;
    last->next_alias = alias;
    return alias;
}

uint64_t gpu_image_version(const struct gpu_image *image)
{
    uint64_t sum = 0;
    for (; image; image = image->next_alias)
        sum += image->version;
    return sum;
}

struct gpu_image *gpu_image_wrap(struct gpu_device *device, VkImage handle, VkFormat format, VkExtent2D extent)
{
    struct gpu_image_description description = {
        .format = format, .width = extent.width, .height = extent.height, .mostly_attached = true};
    struct gpu_image *image = new_image(device, &description);
    if (image)
        image->storage = new_storage(device, handle, (struct memory_allocation){0});
    if (!image || !image->storage) {
        gpu_image_release(image);
        return NULL;
    }
    image->attachment_format = format;
    image->storage->initialized = true;
    return image;
}

struct gpu_image *gpu_image_retain(struct gpu_image *image)
{
    if (image)
        gpu_object_retain(&image->object);
    return image;
}

void gpu_image_release(struct gpu_image *image)
{
    if (image)
        gpu_object_release(&image->object);
}

void gpu_image_share(struct gpu_image *image)
{
    image->is_shared = true;
}

bool gpu_image_is_shared(const struct gpu_image *image)
{
    return image->is_shared;
}

const struct gpu_image_description *gpu_image_describe(const struct gpu_image *image)
{
    return &image->description;
}

VkExtent3D gpu_image_level_extent(const struct gpu_image *image, uint32_t level)
{
    const struct gpu_image_description *description = &image->description;
    return (VkExtent3D){
        (uint32_t)larger_of(description->width >> level, 1),
        (uint32_t)larger_of(description->height >> level, 1),
        (uint32_t)larger_of(description->depth >> level, image->description.layers),
    };
}

struct image_part image_part(const struct gpu_image *image, uint32_t level, uint32_t first_layer, uint32_t layers)
{
    struct image_storage *storage = image->storage;
    return (struct image_part){&storage->hazards, storage->handle, {image->aspects, level, 1, first_layer, layers}};
}
