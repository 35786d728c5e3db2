/* Compiles glBegin, glEnd and the attribute calls into meshes. Every vertex of a mesh has the same attributes, so an
 * attribute that the list sets for the first time starts a new one. */
#include "frontend/legacy/list/builder.h"
#include "frontend/legacy/state/legacy_context.h"

#include <stdlib.h>
#include <string.h>

/* Keeps a mesh's indices far from overflow, and its arena chunk of a size that any device allocates. */
enum { FULL_MESH = 1 << 18 };

static void replay_mesh(struct legacy_context *ctx, const void *arguments)
{
    mesh_run(ctx, *(struct mesh *const *)arguments);
}

static bool primitive_is_whole(const struct mesh_primitive *primitive)
{
    return primitive->begins && primitive->ends && primitive_mode_is_valid(primitive->mode);
}

static void append_mesh(struct legacy_context *ctx, const struct mesh_primitive *primitives, uint32_t primitive_count,
                        uint32_t first_vertex, uint32_t vertex_count)
{
    struct list_builder *builder = ctx->lists.builder;
    const struct mesh_builder *geometry = &builder->geometry;
    attribute_mask attributes = geometry->known | ATTRIBUTE_BIT(ATTRIBUTE_POSITION);
    size_t width = (size_t)__builtin_popcount(attributes);
    size_t vectors = width * vertex_count;
    struct mesh *mesh = malloc(sizeof *mesh + (vectors + width) * sizeof(vec4) + primitive_count * sizeof *primitives);
    if (!mesh) {
        list_fail(ctx);
        return;
    }
    vec4 *vertices = mesh->last_values + width;
    struct mesh_primitive *copied = (struct mesh_primitive *)(vertices + vectors);
    *mesh = (struct mesh){.next = builder->list.meshes,
                          .attributes = attributes,
                          .vertex_count = vertex_count,
                          .primitive_count = primitive_count,
                          .primitives = copied,
                          .vertices = vertices,
                          .first_mode = primitive_count ? primitives[0].mode : GL_POINTS};
    builder->list.meshes = mesh;

    if (vectors)
        memcpy(vertices, geometry->store.vectors + width * first_vertex, vectors * sizeof(vec4));
    for (vec4 *value = mesh->last_values; attributes; value++)
        *value = geometry->values[attribute_take(&attributes)];
    for (uint32_t i = 0; i < primitive_count; i++) {
        copied[i] = primitives[i];
        mesh->index_count += (uint32_t)primitive_list_length(primitives[i].mode, primitives[i].count);
    }
    mesh->is_whole = mesh->index_count > 0 && primitive_is_whole(&primitives[0]);
    list_append_node(ctx, replay_mesh, &mesh, sizeof(struct mesh *));
}

/* Whether two primitives can be in one mesh: both whole and of one kind, or both for replaying. */
static bool belong_together(const struct mesh_primitive *a, const struct mesh_primitive *b)
{
    return primitive_is_whole(a) == primitive_is_whole(b) &&
           (!primitive_is_whole(a) || draw_kind_for_mode(a->mode) == draw_kind_for_mode(b->mode));
}

static void append_meshes(struct legacy_context *ctx)
{
    struct mesh_builder *geometry = &ctx->lists.builder->geometry;
    const struct mesh_primitive *primitives = geometry->primitives;
    if (geometry->primitive_count == 0 && geometry->attributes_pending)
        append_mesh(ctx, NULL, 0, 0, 0);
    for (uint32_t first = 0, first_vertex = 0; first < geometry->primitive_count;) {
        uint32_t end = first;
        uint32_t vertex_count = 0;
        while (end < geometry->primitive_count && belong_together(&primitives[first], &primitives[end]))
            vertex_count += primitives[end++].count;
        append_mesh(ctx, &primitives[first], end - first, first_vertex, vertex_count);
        first = end;
        first_vertex += vertex_count;
    }
    vertex_store_reset(&geometry->store, 0);
    geometry->primitive_count = 0;
    geometry->attributes_pending = geometry->open = false;
}

void list_flush_geometry(struct legacy_context *ctx)
{
    append_meshes(ctx);
    ctx->lists.builder->geometry.known = 0;
}

static bool start_primitive(struct legacy_context *ctx, struct mesh_primitive primitive)
{
    struct mesh_builder *geometry = &ctx->lists.builder->geometry;
    if (geometry->primitive_count == geometry->primitive_capacity) {
        size_t capacity = 2 * (size_t)geometry->primitive_capacity + 64;
        struct mesh_primitive *grown = reallocarray(geometry->primitives, capacity, sizeof *grown);
        if (!grown) {
            list_fail(ctx);
            return false;
        }
        geometry->primitives = grown;
        geometry->primitive_capacity = (uint32_t)capacity;
    }
    geometry->primitives[geometry->primitive_count++] = primitive;
    geometry->open = true;
    return true;
}

/* The primitive that the next vertex or glEnd belongs to, or NULL when out of memory. */
static struct mesh_primitive *open_primitive(struct legacy_context *ctx)
{
    struct mesh_builder *geometry = &ctx->lists.builder->geometry;
    if (!geometry->open && !start_primitive(ctx, (struct mesh_primitive){0}))
        return NULL;
    return &geometry->primitives[geometry->primitive_count - 1];
}

void list_begin(struct legacy_context *ctx, GLenum mode)
{
    struct mesh_builder *geometry = &ctx->lists.builder->geometry;
    if (geometry->store.count >= FULL_MESH)
        append_meshes(ctx);
    start_primitive(ctx, (struct mesh_primitive){.mode = mode, .begins = true});
    geometry->inside = geometry->inside || mode_set_has(modes_of_api(ctx->core.api), mode);
}

static void replay_misplaced_draw(struct legacy_context *ctx, const void *arguments)
{
    (void)arguments;
    core_error(&ctx->core, GL_INVALID_OPERATION, "the list draws from arrays between glBegin and glEnd");
}

bool list_begin_array_draw(struct legacy_context *ctx, GLenum mode)
{
    bool inside = ctx->lists.builder->geometry.inside;
    if (inside) {
        list_append(ctx, replay_misplaced_draw, &mode, sizeof mode);
        return false;
    }
    list_begin(ctx, mode);
    struct mesh_primitive *primitive = open_primitive(ctx);
    if (primitive)
        primitive->from_arrays = true;
    return true;
}

void list_end(struct legacy_context *ctx)
{
    struct mesh_primitive *primitive = open_primitive(ctx);
    if (primitive)
        primitive->ends = true;
    ctx->lists.builder->geometry.open = ctx->lists.builder->geometry.inside = false;
}

static void replay_restart(struct legacy_context *ctx, const void *arguments)
{
    (void)arguments;
    if (!ctx->immediate.inside) {
        core_error(&ctx->core, GL_INVALID_OPERATION, "the list restarts a primitive outside glBegin");
        return;
    }
    ctx->lists.calls->end();
    ctx->lists.calls->begin(ctx->immediate.mode);
}

void list_restart(struct legacy_context *ctx)
{
    const struct mesh_builder *geometry = &ctx->lists.builder->geometry;
    if (geometry->open && geometry->primitives[geometry->primitive_count - 1].begins) {
        GLenum mode = geometry->primitives[geometry->primitive_count - 1].mode;
        list_end(ctx);
        list_begin(ctx, mode);
    } else {
        list_append(ctx, replay_restart, &(char){0}, 1);
    }
}

static void add_vertex(struct legacy_context *ctx, vec4 position)
{
    struct mesh_builder *geometry = &ctx->lists.builder->geometry;
    struct mesh_primitive *primitive = open_primitive(ctx);
    if (!primitive || (vertex_store_is_full(&geometry->store) && !vertex_store_grow(&geometry->store))) {
        list_fail(ctx);
        return;
    }
    if (geometry->store.count == 0)
        vertex_store_reset(&geometry->store, geometry->known);
    vertex_store_add(&geometry->store, position, geometry->values);
    primitive->count++;
}

/* Ends the mesh before an attribute that its vertices lack. A block that has no vertex yet moves to the next whole. */
static void split_mesh(struct legacy_context *ctx)
{
    struct mesh_builder *geometry = &ctx->lists.builder->geometry;
    struct mesh_primitive last = geometry->primitives[geometry->primitive_count - 1];
    bool moves = geometry->open && last.count == 0;
    geometry->primitive_count -= moves;
    append_meshes(ctx);
    if (moves)
        start_primitive(ctx, last);
}

static void set_attribute(struct legacy_context *ctx, enum attribute slot, vec4 value)
{
    struct mesh_builder *geometry = &ctx->lists.builder->geometry;
    if (!(geometry->known & ATTRIBUTE_BIT(slot)) && geometry->store.count > 0)
        split_mesh(ctx);
    geometry->known |= ATTRIBUTE_BIT(slot);
    geometry->values[slot] = value;
    geometry->attributes_pending = true;
}

void list_attribute(struct legacy_context *ctx, enum attribute slot, vec4 value)
{
    if (slot == ATTRIBUTE_POSITION)
        add_vertex(ctx, value);
    else
        set_attribute(ctx, slot, value);
}
