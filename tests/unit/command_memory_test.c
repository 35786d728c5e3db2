/* The allocator that command pools are given. */
#include "tests/support/unit.h"
#include "vk_backend/memory/command_memory.h"

#include <string.h>

struct block {
    uint8_t *bytes;
    size_t size;
};

static void assert_filled(const uint8_t *bytes, size_t size, uint8_t value)
{
    for (size_t i = 0; i < size; i++)
        assert_int_equal(bytes[i], value);
}

TEST(blocks_are_aligned_and_keep_their_contents)
{
    enum { BLOCKS = 250 };
    struct block blocks[BLOCKS] = {0};
    struct command_memory memory;
    assert_true(command_memory_init(&memory));
    VkAllocationCallbacks host = command_memory_callbacks(&memory);
    uint64_t seed = 1;
    for (int round = 0; round < 10000; round++) {
        uint8_t i = (uint8_t)random_below(&seed, BLOCKS);
        size_t size = random_below(&seed, 4) ? random_below(&seed, 1U << random_below(&seed, 16)) : 0;
        size_t alignment = (size_t)1 << i % 9;
        assert_filled(blocks[i].bytes, blocks[i].size, i);
        uint8_t *bytes = host.pfnReallocation(host.pUserData, blocks[i].bytes, size, alignment, 0);
        assert_int_equal(bytes != NULL, size > 0);
        assert_int_equal((uintptr_t)bytes % alignment, 0);
        if (bytes) {
            assert_filled(bytes, size < blocks[i].size ? size : blocks[i].size, i);
            memset(bytes, i, size);
        }
        blocks[i] = (struct block){bytes, size};
    }
    for (int i = 0; i < BLOCKS; i++)
        host.pfnFree(host.pUserData, blocks[i].bytes);
    command_memory_free(&memory);
}

TEST(a_frame_like_the_last_takes_no_new_page)
{
    enum { COMMANDS = 5000 };
    static void *commands[COMMANDS];
    struct command_memory memory;
    assert_true(command_memory_init(&memory));
    VkAllocationCallbacks host = command_memory_callbacks(&memory);
    size_t reserve = memory.spare_count;
    size_t pages[3];
    for (int frame = 0; frame < 3; frame++) {
        for (int i = 0; i < COMMANDS; i++)
            commands[i] = host.pfnAllocation(host.pUserData, 100, 8, 0);
        for (int i = 0; i < COMMANDS; i++)
            host.pfnFree(host.pUserData, commands[i]);
        pages[frame] = memory.spare_count;
    }
    assert_true(pages[0] > reserve);
    assert_int_equal(pages[2], pages[0]);
    command_memory_free(&memory);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blocks_are_aligned_and_keep_their_contents),
        cmocka_unit_test(a_frame_like_the_last_takes_no_new_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
