#include "vk_backend/pipeline/cache_format.h"

#include "base/arithmetic.h"
#include "base/table.h"

#include <string.h>

enum {
    /* Raise it when a payload's struct, or the descriptor sets that shaders may expect, change. */
    FORMAT_VERSION = 6,
    RECORD_ALIGNMENT = 8,
    SPIRV_MAGIC = 0x07230203,
    SPIRV_HEADER_BYTES = 20,
};

struct record_header {
    uint16_t version, kind;
    uint32_t size;
    uint64_t hash;
};

size_t cache_record_bytes(size_t payload_size)
{
    return sizeof(struct record_header) + (size_t)aligned_up(payload_size, RECORD_ALIGNMENT);
}

void cache_record_write(uint8_t *out, enum cache_record_kind kind, const void *payload, size_t size)
{
    struct record_header header = {FORMAT_VERSION, (uint16_t)kind, (uint32_t)size, hash_bytes(payload, size)};
    memset(out, 0, cache_record_bytes(size));
    memcpy(out, &header, sizeof header);
    memcpy(out + sizeof header, payload, size);
}

static bool is_vertex_description(const struct gpu_vertex_description *description)
{
    if (description->attribute_count > GPU_MAX_VERTEX_INPUTS)
        return false;
    for (uint32_t i = 0; i < description->attribute_count; i++) {
        const struct gpu_vertex_attribute *attribute = &description->attributes[i];
        if (attribute->binding >= GPU_MAX_VERTEX_INPUTS || (uint32_t)attribute->format >= VK_FORMAT_D16_UNORM)
            return false;
    }
    return true;
}

static bool is_pipeline_key(const struct pipeline_key *key)
{
    return __builtin_popcount(key->pass.samples) == 1 &&
           key->extended.topology <= VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP_WITH_ADJACENCY;
}

static bool fits_kind(const struct cache_record *record)
{
    switch (record->kind) {
    case CACHE_SHADER:
        return record->size >= SPIRV_HEADER_BYTES && record->size % sizeof(uint32_t) == 0 &&
               *(const uint32_t *)record->payload == SPIRV_MAGIC;
    case CACHE_VERTEX_LAYOUT:
        return record->size == sizeof(struct gpu_vertex_description) && is_vertex_description(record->payload);
    case CACHE_PIPELINE:
        return record->size == sizeof(struct pipeline_key) && is_pipeline_key(record->payload);
    case CACHE_RUN:
        return record->size == sizeof(uint64_t);
    default:
        return record->kind == CACHE_DRIVER_DATA;
    }
}

bool cache_record_read(const uint8_t *data, size_t size, size_t *offset, struct cache_record *record)
{
    struct record_header header;
    if (size - *offset < sizeof header)
        return false;
    memcpy(&header, data + *offset, sizeof header);
    if (header.version != FORMAT_VERSION || aligned_up(header.size, RECORD_ALIGNMENT) > size - *offset - sizeof header)
        return false;
    *record = (struct cache_record){header.kind, data + *offset + sizeof header, header.size, header.hash};
    if (hash_bytes(record->payload, record->size) != header.hash || !fits_kind(record))
        return false;
    *offset += cache_record_bytes(header.size);
    return true;
}
