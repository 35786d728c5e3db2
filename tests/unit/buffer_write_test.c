/* Which way a write to a buffer object takes. */
#include "tests/support/unit.h"
#include "translate/vertex/buffer_write.h"

#define assert_method(expected, ...) assert_int_equal(buffer_write_method((struct buffer_write){__VA_ARGS__}), expected)

TEST(a_cache_or_idle_unified_storage_is_written_in_place)
{
    assert_method(WRITE_IN_PLACE, BUFFER_CACHED, .busy = true, .drawn_in_batch = true, .replaces_all = true);
    assert_method(WRITE_IN_PLACE, BUFFER_UNIFIED, .replaces_all = true);
}

TEST(busy_unified_storage_is_renamed_between_batches_and_cached_within_one)
{
    assert_method(WRITE_TO_NEW_STORAGE, BUFFER_UNIFIED, .busy = true, .replaces_all = true, .unsynchronized = true);
    assert_method(WRITE_TO_EMPTY_CACHE, BUFFER_UNIFIED, .busy = true, .drawn_in_batch = true, .replaces_all = true);
}

TEST(part_of_busy_unified_storage_is_written_in_place_only_if_unsynchronized)
{
    assert_method(WRITE_TO_FILLED_CACHE, BUFFER_UNIFIED, .busy = true, .overwrites = true);
    assert_method(WRITE_IN_PLACE, BUFFER_UNIFIED, .busy = true, .drawn_in_batch = true, .unsynchronized = true);
}

TEST(remote_storage_is_read_back_only_when_old_bytes_are_needed_on_the_host)
{
    assert_method(WRITE_TO_EMPTY_CACHE, BUFFER_REMOTE, .replaces_all = true);
    assert_method(WRITE_BY_UPLOAD, BUFFER_REMOTE, .busy = true, .overwrites = true);
    assert_method(WRITE_TO_FILLED_CACHE, BUFFER_REMOTE, .busy = true, .drawn_in_batch = true, .overwrites = true);
    assert_method(WRITE_TO_FILLED_CACHE, BUFFER_REMOTE, .unsynchronized = true);
}

TEST(persistent_storage_is_never_left)
{
    assert_method(WRITE_BY_UPLOAD, BUFFER_PERSISTENT, .busy = true, .overwrites = true, .replaces_all = true);
    assert_method(WRITE_AFTER_WAITING, BUFFER_PERSISTENT, .busy = true, .replaces_all = true);
    assert_method(WRITE_IN_PLACE, BUFFER_PERSISTENT, .busy = true, .unsynchronized = true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cache_or_idle_unified_storage_is_written_in_place),
        cmocka_unit_test(busy_unified_storage_is_renamed_between_batches_and_cached_within_one),
        cmocka_unit_test(part_of_busy_unified_storage_is_written_in_place_only_if_unsynchronized),
        cmocka_unit_test(remote_storage_is_read_back_only_when_old_bytes_are_needed_on_the_host),
        cmocka_unit_test(persistent_storage_is_never_left),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
