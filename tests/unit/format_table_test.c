/* The table of formats agrees with itself and with the backend, on a device with every format and on one with none. */
#include "tests/support/unit.h"
#include "translate/formats/blocks.h"
#include "translate/formats/image_format.h"
#include "vk_backend/resources/format.h"

#include <string.h>

enum { LAST_ENUMERANT = 0xffff };

static struct image_format chosen_on(GLenum name, int features)
{
    static struct gpu_capabilities device;
    memset(device.image_features, features, sizeof device.image_features);
    struct image_format format;
    assert_true(image_format_choose(&format, name, &device));
    return format;
}

static void assert_vulkan_agrees(struct image_format format)
{
    assert_int_equal(format.aspects, vulkan_format_aspects(format.vk_format));
    VkImageAspectFlags first_aspect = format.aspects & -format.aspects;
    assert_int_equal(vulkan_format_block_bytes(format.vk_format, first_aspect), image_format_stores_blocks(&format)
                                                                                    ? block_bytes(format.compression)
                                                                                    : pixel_format_size(format.texel));
}

TEST(every_storage_and_fallback_has_the_size_and_aspects_of_its_vulkan_format)
{
    for (GLenum name = 0; name <= LAST_ENUMERANT; name++) {
        if (!internal_format_find(name))
            continue;
        struct image_format best = chosen_on(name, 0xff);
        struct image_format least = chosen_on(name, 0);
        assert_vulkan_agrees(best);
        assert_vulkan_agrees(least);
        assert_false(image_format_stores_blocks(&least));
        assert_int_equal(least.aspects & best.aspects, best.aspects);
        assert_true(least.is_srgb == best.is_srgb && least.is_float == best.is_float);
    }
}

TEST(what_gl_allows_is_possible)
{
    for (GLenum name = 0; name <= LAST_ENUMERANT; name++) {
        struct format_rules rules = format_rules(name);
        assert_int_equal(internal_format_find(name) != NULL, rules.texture || rules.renderbuffer || rules.compressed);
        assert_int_equal(rules.listed & ~rules.compressed, 0);
        assert_true(!rules.renderbuffer || name == GL_RGB9_E5 || chosen_on(name, 0xff).renderable);
    }
}

TEST(each_api_lists_its_own_compressed_formats)
{
    assert_int_equal(format_listed_as_compressed(API_GL, 1), GL_COMPRESSED_RGBA_S3TC_DXT3_EXT);
    assert_int_equal(format_listed_as_compressed(API_GL, 5), GL_NONE);
    assert_int_equal(format_listed_as_compressed(API_ES2, 2), GL_ETC1_RGB8_OES);
    assert_int_equal(format_listed_as_compressed(API_ES2, 3), GL_NONE);
    assert_int_equal(format_listed_as_compressed(API_ES1, 12), GL_PALETTE8_RGB5_A1_OES);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_storage_and_fallback_has_the_size_and_aspects_of_its_vulkan_format),
        cmocka_unit_test(what_gl_allows_is_possible),
        cmocka_unit_test(each_api_lists_its_own_compressed_formats),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
