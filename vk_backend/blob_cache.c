/* One file of records, each a header and its data. Opening reads only the headers, and a record's checksum is tested
 * when it is found. */
#include "vk_backend/blob_cache.h"

#include "vk_backend/base/array.h"
#include "vk_backend/pipeline/cache_files.h"

#include <fcntl.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

enum { LARGEST_FILE = 64 << 20, LARGEST_BLOB = 4 << 20, MOST_RECORDS = 8192, BLOB_ALIGNMENT = 16 };

struct record_header {
    struct blob_key key;
    uint64_t size, checksum;
};

struct record {
    struct record_header header;
    off_t data;
};

struct blob_cache {
    char *path;
    pthread_mutex_t lock; /* for the rest */
    GROWING_ARRAY(struct record) records;
    off_t listed_to; /* where in the file they end */
};

static uint64_t checksum(struct blob_key key, const void *data, size_t size)
{
    return XXH3_64bits_withSeed(data, size, key.halves[0] ^ key.halves[1]);
}

/* Lists the records that are new. Returns false if the file is full, or does not end with a whole record, so that
 * nothing appended would be found. */
static bool read_headers(struct blob_cache *cache, int file)
{
    struct stat status;
    if (fstat(file, &status) != 0 || status.st_size > LARGEST_FILE - LARGEST_BLOB)
        return false;
    while (cache->listed_to < status.st_size && cache->records.count < MOST_RECORDS) {
        struct record record = {.data = cache->listed_to + (off_t)sizeof record.header};
        if (pread(file, &record.header, sizeof record.header, cache->listed_to) != sizeof record.header ||
            record.header.size > LARGEST_BLOB || !ARRAY_RESERVE_ONE(&cache->records))
            return false;
        cache->records.items[cache->records.count++] = record;
        cache->listed_to = record.data + (off_t)record.header.size;
    }
    return cache->listed_to == status.st_size;
}

struct blob_cache *blob_cache_open(const char *program, uint64_t identity)
{
    struct blob_cache *cache = calloc(1, sizeof *cache);
    if (!cache || !(cache->path = cache_file_path(program, identity, "shaders"))) {
        free(cache);
        return NULL;
    }
    pthread_mutex_init(&cache->lock, NULL);
    int file = cache_file_open(cache->path);
    if (file < 0)
        return cache;
    if (!read_headers(cache, file)) {
        cache->records.count = 0;
        cache->listed_to = 0;
        unlink(cache->path);
    }
    close(file);
    return cache;
}

void blob_cache_close(struct blob_cache *cache)
{
    if (!cache)
        return;
    pthread_mutex_destroy(&cache->lock);
    free(cache->records.items);
    free(cache->path);
    free(cache);
}

static void *read_record(const char *path, const struct record *record)
{
    size_t size = (size_t)record->header.size;
    int file = cache_file_open(path);
    if (file < 0)
        return NULL;
    void *data = aligned_alloc(BLOB_ALIGNMENT, (size / BLOB_ALIGNMENT + 1) * BLOB_ALIGNMENT);
    bool whole = data && pread(file, data, size, record->data) == (ssize_t)size &&
                 checksum(record->header.key, data, size) == record->header.checksum;
    close(file);
    if (whole)
        return data;
    free(data);
    return NULL;
}

void *blob_cache_find(struct blob_cache *cache, struct blob_key key, size_t *size)
{
    if (!cache)
        return NULL;
    struct record found = {0};
    pthread_mutex_lock(&cache->lock);
    /* From the end, where a record that replaced a damaged one is. */
    for (size_t i = cache->records.count; !found.data && i-- > 0;) {
        if (memcmp(&cache->records.items[i].header.key, &key, sizeof key) == 0)
            found = cache->records.items[i];
    }
    pthread_mutex_unlock(&cache->lock);
    *size = (size_t)found.header.size;
    return found.data ? read_record(cache->path, &found) : NULL;
}

void blob_cache_add(struct blob_cache *cache, struct blob_key key, const void *data, size_t size)
{
    struct record_header *record = cache && size <= LARGEST_BLOB ? malloc(sizeof *record + size) : NULL;
    if (!record)
        return;
    *record = (struct record_header){key, size, checksum(key, data, size)};
    memcpy(record + 1, data, size);
    bool appended = cache_file_append(cache->path, record, sizeof *record + size, LARGEST_FILE);
    free(record);
    int file = appended ? cache_file_open(cache->path) : -1;
    if (file < 0)
        return;
    pthread_mutex_lock(&cache->lock);
    read_headers(cache, file);
    pthread_mutex_unlock(&cache->lock);
    close(file);
}
