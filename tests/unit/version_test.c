/* The versions that devices get. */
#include "frontend/core/version.h"
#include "tests/support/unit.h"

#include <string.h>

enum { ONE_OR_FOUR = VK_SAMPLE_COUNT_1_BIT | VK_SAMPLE_COUNT_4_BIT };

/* The least that Vulkan 1.0 lets a device have. */
static struct gpu_capabilities poorest_device(void)
{
    return (struct gpu_capabilities){.limits = {
                                         .maxImageDimension2D = 4096,
                                         .maxImageDimension3D = 256,
                                         .maxImageDimensionCube = 4096,
                                         .maxFramebufferWidth = 4096,
                                         .maxFramebufferHeight = 4096,
                                         .maxColorAttachments = 4,
                                         .maxVertexOutputComponents = 64,
                                         .maxFragmentInputComponents = 64,
                                         .maxImageArrayLayers = 256,
                                         .maxFramebufferLayers = 256,
                                         .maxUniformBufferRange = 16384,
                                         .maxPerStageDescriptorUniformBuffers = 12,
                                         .framebufferColorSampleCounts = ONE_OR_FOUR,
                                         .framebufferDepthSampleCounts = ONE_OR_FOUR,
                                         .framebufferStencilSampleCounts = ONE_OR_FOUR,
                                         .sampledImageColorSampleCounts = ONE_OR_FOUR,
                                         .sampledImageDepthSampleCounts = ONE_OR_FOUR,
                                         .sampledImageStencilSampleCounts = ONE_OR_FOUR,
                                         .subPixelPrecisionBits = 4,
                                     }};
}

static struct gpu_capabilities rich_device(void)
{
    struct gpu_capabilities device;
    memset(&device.limits, 0x7F, sizeof device.limits);
    memset(device.has, true, sizeof device.has);
    return device;
}

TEST(the_poorest_vulkan_device_gets_every_api)
{
    struct gpu_capabilities device = poorest_device();
    assert_string_equal(version_offered(API_COMPAT, &device, ANY_VERSION)->text,
                        "3.3 (Compatibility Profile) Scoria " SCORIA_VERSION);
    assert_string_equal(version_offered(API_ES1, &device, ANY_VERSION)->text,
                        "OpenGL ES-CM 1.1 Scoria " SCORIA_VERSION);
    assert_string_equal(version_offered(API_ES2, &device, ANY_VERSION)->name, "OpenGL ES 3.0");
    assert_string_equal(version_offered(API_CORE, &device, ANY_VERSION)->name, "OpenGL 3.3 core");
}

TEST(a_limit_holds_back_only_the_versions_that_need_it)
{
    struct gpu_capabilities device = poorest_device();
    device.limits.maxImageDimension3D = 8;
    assert_null(version_offered(API_COMPAT, &device, ANY_VERSION));
    assert_non_null(version_offered(API_ES2, &device, ANY_VERSION));
    device.limits.maxVertexOutputComponents = 32;
    assert_null(version_offered(API_ES2, &device, ANY_VERSION));
    assert_non_null(version_offered(API_ES1, &device, ANY_VERSION));
}

TEST(what_holds_a_version_back_is_named)
{
    char text[128];
    struct gpu_capabilities device = rich_device();
    assert_false(version_list_shortfalls(version_highest(API_CORE), &device, text, sizeof text));
    device.limits.maxImageDimension3D = 128;
    device.limits.maxFragmentInputComponents = 60;
    assert_true(version_list_shortfalls(version_highest(API_CORE), &device, text, sizeof text));
    assert_string_equal(text, "GL_MAX_3D_TEXTURE_SIZE, GL_MAX_VARYING_COMPONENTS");
    assert_string_equal(version_offered(API_COMPAT, &device, ANY_VERSION)->name, "OpenGL 2.1");
    assert_string_equal(version_offered(API_ES2, &device, ANY_VERSION)->name, "OpenGL ES 2.0");
}

TEST(a_cap_lowers_the_version_and_its_bits)
{
    struct gpu_capabilities device = rich_device();
    assert_int_equal(version_api(version_offered(API_CORE, &device, 31)), API_GL | API_CORE | API_GL30 | API_GL31);
    assert_int_equal(version_api(version_offered(API_COMPAT, &device, 21)), API_GL | API_COMPAT);
    assert_int_equal(version_api(version_offered(API_ES2, &device, 21)), API_ES2);
    assert_int_equal(version_api(version_offered(API_ES2, &device, 30)), API_ES2 | API_ES3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_poorest_vulkan_device_gets_every_api),
        cmocka_unit_test(a_limit_holds_back_only_the_versions_that_need_it),
        cmocka_unit_test(what_holds_a_version_back_is_named),
        cmocka_unit_test(a_cap_lowers_the_version_and_its_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
