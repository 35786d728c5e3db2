/* An image, as the frontend knows it, and the Vulkan images that store it.
 *
 * Between commands, an image is always in its resting layout: each transfer and render pass puts it back. So no
 * layout is tracked, a draw needs no barrier, and any recorder can use any image. */
#pragma once

#include "vk_backend/draw_state.h"
#include "vk_backend/lifetime/object.h"
#include "vk_backend/memory/allocator.h"
#include "vk_backend/resources/hazards.h"
#include "vk_backend/resources/view.h"

/* A view of one storage. */
struct storage_view {
    struct storage_view *next;
    const struct gpu_view *view;
    VkImageView handle;
    uint64_t id;
};

/* Renaming gives an image another storage, while the draws recorded so far keep the old one. */
struct image_storage {
    struct gpu_object object;
    struct gpu_device *device;
    VkImage handle;
    struct memory_allocation memory; /* none for a swapchain's image, whose handle is not ours */
    struct storage_view *views;
    struct image_storage *next_spare;

    struct hazards hazards;
    bool initialized;                   /* has its contents and its resting layout, or the open batch sees to it */
    uint64_t used_stamp, written_stamp; /* the last batches whose rendering commands did so */
    uint64_t upload_stamp;              /* the last batch whose uploads touched it, */
    size_t upload_index;                /* and its place among their images */
};

/* What an image of depth and stencil remembers from pass to pass. */
struct depth_stencil_history {
    uint64_t version_without_stencil; /* while this is the image's version, nothing has used its stencil */
    uint64_t passes, depth_writes;    /* see gpu_depth_mark */
    int8_t frames_cleared[2];         /* in a row, that began by clearing depth and stencil; -1 once one did not */
    bool frame_ended;                 /* since the last pass */
};

struct gpu_image {
    struct gpu_object object;
    struct gpu_device *device;
    struct image_storage *storage;
    struct gpu_image_description description;
    VkImageAspectFlags aspects;
    VkImageLayout resting_layout;
    VkFormat attachment_format;
    struct gpu_view *views;
    struct gpu_image *next_alias; /* counted; the list starts at the image that made the storage */
    bool is_alias;                /* so the Vulkan image has another format than the description */

    uint64_t version; /* rises when the contents may change */
    bool was_attached, is_shared;
    struct depth_stencil_history history;
    struct image_storage *oldest_spare, *newest_spare;

    /* The copy that shaders read where they cannot read the image itself. */
    struct gpu_image *mirror;
    uint64_t mirror_version, mirror_round;
};

/* Each function that returns a pointer returns NULL when out of memory, and reports nothing. */

/* It has no storage yet. Also NULL if the device cannot have such an image. */
struct gpu_image *image_create_empty(struct gpu_device *device, const struct gpu_image_description *description);
struct image_storage *image_storage_create(const struct gpu_image *image);

/* gpu_image_alias. */
struct gpu_image *image_alias(struct gpu_image *image, VkFormat format);

/* A storage that the image had earlier and that no batch uses, if there is one. */
struct image_storage *image_take_idle_spare(struct gpu_image *image);

/* The contents are undefined afterwards. The old storage becomes a spare, or is released. */
void image_replace_storage(struct gpu_image *image, struct image_storage *storage);

/* Lets a recorder draw to a swapchain's image, which the caller keeps in the attachment layout meanwhile. */
struct gpu_image *gpu_image_wrap(struct gpu_device *device, VkImage handle, VkFormat format, VkExtent2D extent);

/* Unless the image is 3D, the depth counts layers. */
VkExtent3D gpu_image_level_extent(const struct gpu_image *image, uint32_t level);

/* One level of some layers, in every aspect: depth and stencil change their layout together. */
struct image_part image_part(const struct gpu_image *image, uint32_t level, uint32_t first_layer, uint32_t layers);

/* Equal arguments give the same view. */
struct gpu_view *image_view(struct gpu_image *image, const struct gpu_view_description *description, VkFormat format);
struct gpu_view *image_attachment_view(const struct gpu_attachment *attachment, uint32_t layers, bool encodes);

/* The format in which shaders see it. */
VkFormat image_sampled_format(const struct gpu_image *image, const struct gpu_view_description *description);

/* The format in which draws see it, with or without encoding to sRGB. */
VkFormat image_attachment_format(const struct gpu_image *image, bool encodes);

/* The Vulkan view of the image's present storage. */
const struct storage_view *view_resolve(const struct gpu_view *view);
