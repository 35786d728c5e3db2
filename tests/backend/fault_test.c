/* Vulkan calls that fail, from each call number in turn. The device's table of functions is the place to cut in. */
#include "tests/backend/rig.h"

#include "vk_backend/device/state.h"
#include "vk_backend/query.h"

#include <limits.h>

#define CREATE(Type) \
    (VkDevice d, const Vk##Type##CreateInfo *i, const VkAllocationCallbacks *a, Vk##Type *o), (d, i, a, o)

/* Name, parameters, arguments. */
#define FALLIBLE(X)                                                                                                   \
    X(AllocateCommandBuffers, (VkDevice d, const VkCommandBufferAllocateInfo *i, VkCommandBuffer *o), (d, i, o))      \
    X(AllocateDescriptorSets, (VkDevice d, const VkDescriptorSetAllocateInfo *i, VkDescriptorSet *o), (d, i, o))      \
    X(AllocateMemory, (VkDevice d, const VkMemoryAllocateInfo *i, const VkAllocationCallbacks *a, VkDeviceMemory *o), \
      (d, i, a, o))                                                                                                   \
    X(BeginCommandBuffer, (VkCommandBuffer c, const VkCommandBufferBeginInfo *i), (c, i))                             \
    X(CreateBuffer, CREATE(Buffer))                                                                                   \
    X(CreateCommandPool, CREATE(CommandPool))                                                                         \
    X(CreateDescriptorPool, CREATE(DescriptorPool))                                                                   \
    X(CreateFence, CREATE(Fence))                                                                                     \
    X(CreateFramebuffer, CREATE(Framebuffer))                                                                         \
    X(CreateImage, CREATE(Image))                                                                                     \
    X(CreateImageView, CREATE(ImageView))                                                                             \
    X(CreateQueryPool, CREATE(QueryPool))                                                                             \
    X(CreateShaderModule, CREATE(ShaderModule))                                                                       \
    X(QueueSubmit, (VkQueue q, uint32_t n, const VkSubmitInfo *i, VkFence f), (q, n, i, f))

static struct vulkan_functions real;
static int calls_left = INT_MAX;

#define DEFINE_WITH(name, parameters, arguments)                                       \
    static VkResult failing_##name parameters                                          \
    {                                                                                  \
        return calls_left-- > 0 ? real.name arguments : VK_ERROR_OUT_OF_DEVICE_MEMORY; \
    }
#define DEFINE(...) DEFINE_WITH(__VA_ARGS__)
FALLIBLE(DEFINE)

static void install_faults(void)
{
    real = device->vk;
#define INSTALL(name, ...) device->vk.name = failing_##name;
    FALLIBLE(INSTALL)
}

static void upload_texel(struct gpu_image *image, uint32_t texel)
{
    struct gpu_region corner = box(image, 0, 0, 0, 1, 1);
    uint32_t *data = gpu_upload_image(gpu, &corner);
    if (data)
        *data = texel;
}

/* Uploads, draws, renames, draws again and reads. Returns 0 where a failure leaves nothing to read. */
static uint32_t run_frame(struct gpu_image *texture, struct gpu_image *target, struct gpu_query *query)
{
    draw_to((struct gpu_attachment){.image = target});
    use_texture(texture, false);
    gpu_set_queries(gpu, &(struct gpu_queries){{query}});
    upload_texel(texture, RED);
    gpu_draw(gpu, 0, 3);
    upload_texel(texture, GREEN);
    gpu_draw(gpu, 0, 3);
    struct gpu_region corner = box(target, 0, 0, 0, 1, 1);
    const uint32_t *texel = gpu_download_image(gpu, &corner);
    return texel ? *texel : 0;
}

TEST(out_of_memory_at_any_call_is_reported_and_work_resumes)
{
    install_faults();
    bool reached_the_end = false;
    for (int first_failure = 0; !reached_the_end; first_failure++) {
        assert_int_equal(open_recorder(NULL), 0);
        struct gpu_image *texture = make_texture();
        struct gpu_image *target = make_target();
        struct gpu_query *query = gpu_query_create(gpu);

        calls_left = first_failure;
        uint32_t texel = run_frame(texture, target, query);
        reached_the_end = calls_left >= 0;
        assert_true(texel == GREEN || failures[GPU_OUT_OF_MEMORY] > 0);

        calls_left = INT_MAX;
        failures[GPU_OUT_OF_MEMORY] = 0;
        assert_int_equal(run_frame(texture, target, query), GREEN);
        gpu_query_release(query);
        assert_int_equal(close_recorder(NULL), 0);
    }
    device->vk = real;
}

static VkResult lose_device(VkQueue queue, uint32_t count, const VkSubmitInfo *submits, VkFence fence)
{
    (void)queue;
    (void)count;
    (void)submits;
    (void)fence;
    return VK_ERROR_DEVICE_LOST;
}

TEST(a_lost_device_is_reported_and_no_wait_hangs)
{
    assert_int_equal(open_recorder(NULL), 0);
    struct gpu_image *texture = make_texture();
    struct gpu_image *target = make_target();
    struct gpu_query *query = gpu_query_create(gpu);
    assert_int_equal(run_frame(texture, target, query), GREEN);
    gpu_draw(gpu, 0, 3);
    gpu_flush(gpu);

    device->vk.QueueSubmit = lose_device;
    for (int frame = 0; frame < 10; frame++)
        assert_int_equal(run_frame(texture, target, query), 0);
    uint64_t samples;
    assert_true(gpu_query_result(gpu, query, false, &samples));
    assert_true(gpu_wait(gpu, gpu_batch_serial(gpu), UINT64_MAX));
    assert_true(failures[GPU_DEVICE_LOST] > 0);
    failures[GPU_DEVICE_LOST] = 0;
    gpu_query_release(query);
    assert_int_equal(close_recorder(NULL), 0);
}

int main(void)
{
    /* The device does not come back from the last. */
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(out_of_memory_at_any_call_is_reported_and_work_resumes),
        cmocka_unit_test(a_lost_device_is_reported_and_no_wait_hangs),
    };
    return cmocka_run_group_tests(tests, open_device, close_device);
}
