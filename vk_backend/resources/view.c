/* The views of an image. A Vulkan view is made for each storage when a draw first needs it. */
#include "vk_backend/device/state.h"
#include "vk_backend/resources/format.h"
#include "vk_backend/resources/image.h"

#include <stdlib.h>
#include <string.h>

static bool views_equal(const struct gpu_view_description *a, const struct gpu_view_description *b)
{
    return a->first_level == b->first_level && a->levels == b->levels && a->aspect == b->aspect && a->kind == b->kind &&
           a->first_layer == b->first_layer && view_layers(a) == view_layers(b) &&
           a->skips_decoding == b->skips_decoding && a->flips_sign == b->flips_sign &&
           memcmp(&a->swizzle, &b->swizzle, sizeof a->swizzle) == 0;
}

VkFormat image_sampled_format(const struct gpu_image *image, const struct gpu_view_description *description)
{
    VkFormat format = image->description.format;
    if (description->flips_sign && format == VK_FORMAT_A2B10G10R10_UINT_PACK32)
        return VK_FORMAT_R32_SINT;
    /* Each SINT format follows its UINT one. */
    if (description->flips_sign && vulkan_format_is_integer(format))
        return vulkan_format_is_signed_integer(format) ? format - 1 : format + 1;
    return description->skips_decoding ? vulkan_format_without_srgb(format) : format;
}

struct gpu_view *image_view(struct gpu_image *image, const struct gpu_view_description *description, VkFormat format)
{
    for (struct gpu_view *view = image->views; view; view = view->next) {
        if (view->format == format && views_equal(&view->description, description))
            return view;
    }
    struct gpu_view *view = malloc(sizeof *view);
    if (!view)
        return NULL;
    *view = (struct gpu_view){image->views, image, *description, format};
    image->views = view;
    return view;
}

VkFormat image_attachment_format(const struct gpu_image *image, bool encodes)
{
    if (!encodes)
        return image->attachment_format;
    return image->description.encodable ? VK_FORMAT_B8G8R8A8_SRGB : image->description.format;
}

struct gpu_view *image_attachment_view(const struct gpu_attachment *attachment, uint32_t layers, bool encodes)
{
    struct gpu_image *image = attachment->image;
    struct gpu_view_description description = {
        .kind = layers > 1 ? GPU_IMAGE_2D_ARRAY : GPU_IMAGE_2D,
        .first_level = attachment->level,
        .levels = 1,
        .first_layer = attachment->layer,
        .aspect = image->aspects,
        .layers = layers,
    };
    return image_view(image, &description, image_attachment_format(image, encodes));
}

static const struct storage_view *create_storage_view(const struct gpu_view *view)
{
    static const VkImageViewType types[] = {
        [GPU_IMAGE_2D] = VK_IMAGE_VIEW_TYPE_2D,
        [GPU_IMAGE_3D] = VK_IMAGE_VIEW_TYPE_3D,
        [GPU_IMAGE_CUBE] = VK_IMAGE_VIEW_TYPE_CUBE,
        [GPU_IMAGE_2D_ARRAY] = VK_IMAGE_VIEW_TYPE_2D_ARRAY,
        [GPU_IMAGE_CUBE_ARRAY] = VK_IMAGE_VIEW_TYPE_CUBE_ARRAY,
    };
    const struct gpu_image *image = view->image;
    const struct gpu_view_description *description = &view->description;
    VkImageViewCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = image->storage->handle,
        .viewType = types[description->kind],
        .format = view->format,
        .components = description->swizzle,
        .subresourceRange = {description->aspect, description->first_level, description->levels,
                             description->first_layer, view_layers(description)},
    };
    struct storage_view *made = malloc(sizeof *made);
    if (!made)
        return NULL;
    *made = (struct storage_view){.next = image->storage->views, .view = view, .id = gpu_unique_id()};
    if (image->device->vk.CreateImageView(image->device->handle, &info, NULL, &made->handle) != VK_SUCCESS) {
        free(made);
        return NULL;
    }
    image->storage->views = made;
    return made;
}

const struct storage_view *view_resolve(const struct gpu_view *view)
{
    for (const struct storage_view *made = view->image->storage->views; made; made = made->next) {
        if (made->view == view)
            return made;
    }
    return create_storage_view(view);
}
