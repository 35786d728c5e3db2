/* What a use of a resource has to wait for, and the barriers that follow. */
#include "tests/support/unit.h"
#include "vk_backend/commands/barrier.h"
#include "vk_backend/device/state.h"

#define COLOR VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL
#define SAMPLED VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL

enum { TRANSFER = VK_PIPELINE_STAGE_TRANSFER_BIT, VERTEX_INPUT = VK_PIPELINE_STAGE_VERTEX_INPUT_BIT };

#define assert_awaits(hazards, use, changes_layout, wanted_stages, wanted_access)        \
    do {                                                                                 \
        struct resource_use awaited = hazards_to_await(&(hazards), use, changes_layout); \
        assert_int_equal(awaited.stages, wanted_stages);                                 \
        assert_int_equal(awaited.access, wanted_access);                                 \
    } while (0)

static struct hazards uploaded(void)
{
    struct hazards hazards = {0};
    hazards_note_write(&hazards, use_as_transfer_destination);
    return hazards;
}

TEST(an_untouched_resource_has_no_hazard)
{
    struct hazards hazards = {0};
    assert_awaits(hazards, use_as_transfer_destination, false, 0, 0);
    assert_awaits(hazards, use_of_layout(SAMPLED), true, 0, 0);
}

TEST(reads_do_not_wait_for_reads)
{
    struct hazards hazards = {0};
    hazards_note_ready(&hazards, use_as_vertices, false);
    assert_awaits(hazards, use_as_transfer_source, false, 0, 0);
}

TEST(each_kind_of_read_waits_for_a_write_once)
{
    struct hazards hazards = uploaded();
    assert_awaits(hazards, use_as_vertices, false, TRANSFER, VK_ACCESS_TRANSFER_WRITE_BIT);
    hazards_note_ready(&hazards, use_as_vertices, false);
    assert_awaits(hazards, use_as_vertices, false, 0, 0);
    assert_awaits(hazards, use_as_transfer_source, false, TRANSFER, VK_ACCESS_TRANSFER_WRITE_BIT);
}

TEST(a_write_waits_for_every_reader_but_the_host)
{
    struct hazards hazards = {0};
    hazards_note_ready(&hazards, use_as_vertices, false);
    hazards_note_ready(&hazards, use_as_transfer_source, false);
    hazards_note_ready(&hazards, use_by_host, false);
    assert_awaits(hazards, use_as_transfer_destination, false, VERTEX_INPUT | TRANSFER, 0);
}

TEST(a_write_waits_for_the_last_write_and_no_earlier_reader)
{
    struct hazards hazards = {0};
    hazards_note_ready(&hazards, use_of_layout(SAMPLED), false);
    hazards_note_write(&hazards, use_of_layout(COLOR));
    assert_awaits(hazards, use_of_layout(COLOR), false, VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
                  VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT);
}

TEST(a_change_of_layout_is_a_write_that_its_own_use_has_seen)
{
    struct hazards hazards = uploaded();
    hazards_note_ready(&hazards, use_of_layout(SAMPLED), true);
    assert_awaits(hazards, use_as_transfer_source, true, use_of_layout(SAMPLED).stages, 0);
    hazards_note_ready(&hazards, use_of_layout(COLOR), true);
    assert_awaits(hazards, use_of_layout(COLOR), false, 0, 0);
}

static uint32_t commands, global_barriers, buffer_barriers;

static void VKAPI_CALL count_barriers(VkCommandBuffer buffer, VkPipelineStageFlags earlier, VkPipelineStageFlags later,
                                      VkDependencyFlags flags, uint32_t global_count, const VkMemoryBarrier *globals,
                                      uint32_t buffer_count, const VkBufferMemoryBarrier *buffers, uint32_t image_count,
                                      const VkImageMemoryBarrier *images)
{
    (void)buffer, (void)flags, (void)globals, (void)buffers, (void)image_count, (void)images;
    assert_int_equal(earlier, TRANSFER);
    assert_int_equal(later, VERTEX_INPUT);
    commands++;
    global_barriers += global_count;
    buffer_barriers += buffer_count;
}

TEST(only_resources_with_a_hazard_get_a_barrier_and_they_share_commands)
{
    struct barriers barriers;
    static const struct gpu_device device = {.vk.CmdPipelineBarrier = count_barriers};
    barriers_begin(&barriers, &device, VK_NULL_HANDLE);
    for (int i = 0; i < MOST_BARRIERS + 1; i++) {
        struct hazards written = uploaded();
        barriers_add_buffer(&barriers, &written, VK_NULL_HANDLE, use_as_vertices);
        barriers_add_buffer(&barriers, &written, VK_NULL_HANDLE, use_as_vertices);
        barriers_add_buffer(&barriers, &(struct hazards){0}, VK_NULL_HANDLE, use_as_vertices);
    }
    barriers_record(&barriers);
    barriers_record(&barriers);
    assert_int_equal(commands, 2);
    assert_int_equal(buffer_barriers, MOST_BARRIERS + 1);
    assert_int_equal(global_barriers, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_untouched_resource_has_no_hazard),
        cmocka_unit_test(reads_do_not_wait_for_reads),
        cmocka_unit_test(each_kind_of_read_waits_for_a_write_once),
        cmocka_unit_test(a_write_waits_for_every_reader_but_the_host),
        cmocka_unit_test(a_write_waits_for_the_last_write_and_no_earlier_reader),
        cmocka_unit_test(a_change_of_layout_is_a_write_that_its_own_use_has_seen),
        cmocka_unit_test(only_resources_with_a_hazard_get_a_barrier_and_they_share_commands),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
