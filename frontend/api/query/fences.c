#include "frontend/api/query/fences.h"

#include "frontend/api/context/checks.h"
#include "frontend/objects/query/sync.h"

#include <stdlib.h>

static void free_visited(void *fence, __attribute__((unused)) void *user)
{
    free(fence);
}

void fences_free(struct name_table *fences)
{
    names_visit(fences, free_visited, NULL);
    names_free(fences);
}

void gl_gen_fences_nv(struct gl_context *ctx, GLsizei n, GLuint *fences)
{
    generate_names(ctx, &ctx->fences, n, fences);
}

void gl_delete_fences_nv(struct gl_context *ctx, GLsizei n, const GLuint *fences)
{
    if (!check_count(ctx, n))
        return;
    for (GLsizei i = 0; fences && i < n; i++) {
        free(names_find(&ctx->fences, fences[i]));
        names_remove(&ctx->fences, fences[i]);
    }
}

GLboolean gl_is_fence_nv(struct gl_context *ctx, GLuint fence)
{
    return names_find(&ctx->fences, fence) != NULL;
}

void gl_set_fence_nv(struct gl_context *ctx, GLuint fence, GLenum condition)
{
    if (!check_enum(ctx, condition == GL_ALL_COMPLETED_NV, "condition", condition))
        return;
    if (!fence) {
        gl_error(ctx, GL_INVALID_OPERATION, "0 cannot name a fence");
        return;
    }
    struct sync_object *sync = names_find(&ctx->fences, fence);
    if (!sync) {
        sync = malloc(sizeof *sync);
        if (!sync || !names_insert(&ctx->fences, fence, sync)) {
            free(sync);
            gl_error_out_of_memory(ctx);
            return;
        }
    }
    *sync = sync_after_work(&ctx->core, fence);
}

static struct sync_object *require_fence(struct gl_context *ctx, GLuint name)
{
    struct sync_object *sync = names_find(&ctx->fences, name);
    if (!sync)
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a fence that was set", name);
    return sync;
}

GLboolean gl_test_fence_nv(struct gl_context *ctx, GLuint fence)
{
    struct sync_object *sync = require_fence(ctx, fence);
    return !sync || sync_wait(&ctx->core, sync, 0);
}

void gl_finish_fence_nv(struct gl_context *ctx, GLuint fence)
{
    struct sync_object *sync = require_fence(ctx, fence);
    if (sync)
        sync_wait(&ctx->core, sync, UINT64_MAX);
}

void gl_get_fenceiv_nv(struct gl_context *ctx, GLuint fence, GLenum pname, GLint *params)
{
    struct sync_object *sync = require_fence(ctx, fence);
    bool status = pname == GL_FENCE_STATUS_NV;
    if (sync && check_enum(ctx, status || pname == GL_FENCE_CONDITION_NV, "parameter", pname) && params)
        *params = status ? sync_wait(&ctx->core, sync, 0) : GL_ALL_COMPLETED_NV;
}
