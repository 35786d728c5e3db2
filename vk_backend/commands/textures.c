/* A shader cannot read an image that rests in an attachment layout, nor a level that the pass is drawing to. It reads
 * the image's mirror instead.
 *
 * The mirror of an attached image is out of date after every draw, and copying each time would end a render pass for
 * each. So it is copied when texture and target meet, and kept while they stay together. `mirror_round` tells that:
 * it rises by one each time the textures are resolved, and by more when something else intervenes. */
#include "vk_backend/commands/textures.h"

#include "vk_backend/commands/ordered_transfer.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/commands/shader_buffers.h"
#include "vk_backend/resources/sampler.h"

void textures_outdate_mirrors(struct gpu_recorder *recorder)
{
    recorder->descriptors.mirror_round += 2;
    if (recorder->descriptors.reads_mirror)
        recorder->changed |= CHANGED_TEXTURES;
}

void gpu_texture_barrier(struct gpu_recorder *recorder)
{
    textures_outdate_mirrors(recorder);
}

static bool is_attached(const struct gpu_target *target, const struct gpu_view *view)
{
    const struct gpu_view_description *seen = &view->description;
    for (uint32_t slot = 0; slot < ATTACHMENT_SLOTS; slot++) {
        const struct gpu_attachment *attachment = target_attachment(target, slot);
        if (!attachment->image || attachment->image->storage != view->image->storage ||
            attachment->level - seen->first_level >= seen->levels)
            continue;
        if (seen->kind == GPU_IMAGE_3D || (attachment->layer < seen->first_layer + view_layers(seen) &&
                                           seen->first_layer < attachment->layer + target_layers(target)))
            return true;
    }
    return false;
}

static bool copy_to_mirror(struct gpu_recorder *recorder, struct gpu_image *image)
{
    if (!image->mirror) {
        struct gpu_image_description description = image->description;
        description.mostly_attached = false;
        image->mirror = gpu_image_create(recorder, &description);
        if (!image->mirror)
            return false;
    }
    /* These copies are no reason to copy any other image again. */
    uint64_t round = recorder->descriptors.mirror_round;
    for (uint32_t level = 0; level < image->description.levels; level++) {
        struct gpu_region from = {image, image->aspects, level, .extent = gpu_image_level_extent(image, level)};
        struct gpu_region to = from;
        to.image = image->mirror;
        transfer_copy(recorder, &to, &from);
    }
    recorder->descriptors.mirror_round = round;
    image->mirror_version = image->version;
    return true;
}

static const struct gpu_view *readable_view(struct gpu_recorder *recorder, const struct gpu_view *view)
{
    struct gpu_image *image = view->image;
    bool attached = (image->was_attached || image->description.viewable) && is_attached(&recorder->wanted.target, view);
    if (!attached && image->resting_layout == VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL)
        return view;

    struct descriptors *descriptors = &recorder->descriptors;
    bool current =
        attached ? image->mirror_round + 1 >= descriptors->mirror_round : image->mirror_version == image->version;
    if ((!image->mirror || !current) && !copy_to_mirror(recorder, image))
        return NULL;
    image->mirror_round = attached ? descriptors->mirror_round : 0;
    descriptors->reads_mirror = true;
    return gpu_image_view(recorder, image->mirror, &view->description);
}

/* Each adds two words to the key. */
static bool describe_image(struct gpu_recorder *recorder, const struct gpu_texture *texture, struct set_key *key,
                           union descriptor *descriptor)
{
    const struct gpu_view *view =
        texture->view->image && texture->sampler ? readable_view(recorder, texture->view) : NULL;
    if (!view || !transfer_use_image(recorder, view->image, false))
        return false;
    const struct storage_view *resolved = view_resolve(view);
    if (!resolved)
        return recorder_check(recorder, VK_ERROR_OUT_OF_HOST_MEMORY);
    key->words[key->length++] = resolved->id;
    key->words[key->length++] = texture->sampler->object.id;
    descriptor->image =
        (VkDescriptorImageInfo){texture->sampler->handle, resolved->handle, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
    return true;
}

static bool describe_texels(struct gpu_recorder *recorder, const struct gpu_texture *texture, struct set_key *key,
                            union descriptor *descriptor)
{
    if (texture->view->image)
        return false;
    const struct buffer_view *view = as_buffer_view(texture->view);
    key->words[key->length++] = view->id;
    key->words[key->length++] = 0;
    descriptor->texels = view->handle;
    return shader_buffer_use(recorder, view->range.buffer);
}

VkDescriptorSet textures_find_set(struct gpu_recorder *recorder, const struct set_layout *layout)
{
    struct set_key key;
    key.words[0] = layout->index;
    key.length = 1;
    union descriptor descriptors[MOST_SET_BINDINGS];
    for (uint32_t i = 0; i < layout->binding_count; i++) {
        const struct gpu_texture *texture = &recorder->wanted.textures[layout->bindings[i]];
        if (!texture->view)
            return VK_NULL_HANDLE;
        bool described = layout->texel_buffers >> i & 1 ? describe_texels(recorder, texture, &key, &descriptors[i])
                                                        : describe_image(recorder, texture, &key, &descriptors[i]);
        if (!described)
            return VK_NULL_HANDLE;
    }
    return descriptor_cache_get(recorder, layout, &key, descriptors);
}

bool textures_resolve(struct gpu_recorder *recorder)
{
    const struct set_layout *layout = recorder->pipeline->layout->sets[SET_TEXTURES];
    struct descriptors *descriptors = &recorder->descriptors;
    descriptors->mirror_round++;
    descriptors->reads_mirror = false;
    if (!layout)
        return true;
    descriptors->sets[SET_TEXTURES] = textures_find_set(recorder, layout);
    return descriptors->sets[SET_TEXTURES] != VK_NULL_HANDLE;
}
