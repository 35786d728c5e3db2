#include "frontend/objects/transform_feedback/transform_feedback.h"

#include "base/arithmetic.h"
#include "frontend/core/core_context.h"
#include "frontend/objects/buffer/storage.h"
#include "frontend/objects/program/objects.h"
#include "vk_backend/capture.h"

#include <stdlib.h>
#include <string.h>

uint32_t transform_feedback_buffer_count(const struct transform_feedback *object)
{
    return object->program->executable.linked->feedback.buffer_count;
}

void transform_feedback_begin(struct core_context *core, struct transform_feedback *object,
                              struct glsl_program *program, GLenum mode)
{
    const struct glsl_feedback *layout = &program->executable.linked->feedback;
    program->base.object.references++;
    program->feedback_users++;
    object->program = program;
    object->mode = mode;
    object->active = true;
    if (object->capture)
        gpu_capture_restart(core->gpu, object->capture);
    object->room = UINT64_MAX;
    for (uint32_t i = 0; i < layout->buffer_count; i++) {
        uint64_t room = buffer_range_bytes(&object->buffers[i]) / layout->strides[i];
        object->room = room < object->room ? room : object->room;
    }
}

void transform_feedback_end(struct share_group *group, struct transform_feedback *object)
{
    struct gpu_capture *spare = object->ended_capture;
    object->ended_capture = object->capture;
    object->capture = spare;
    object->ended_stride = object->program->executable.linked->feedback.strides[0];
    object->ended_most_written = object->most_written;
    object->most_written = 0;
    object->program->feedback_users--;
    glsl_object_release(group, &object->program->base);
    object->program = NULL;
    object->active = object->paused = false;
    object->has_ended = true;
}

bool transform_feedback_find_ranges(struct core_context *core, struct transform_feedback *object,
                                    struct gpu_buffer_range ranges[MAX_FEEDBACK_BUFFERS])
{
    memset(ranges, 0, MAX_FEEDBACK_BUFFERS * sizeof *ranges);
    bool has_room = object->capture || (object->capture = gpu_capture_create(core->gpu));
    for (uint32_t i = 0; i < transform_feedback_buffer_count(object); i++) {
        const struct buffer_range *range = &object->buffers[i];
        ranges[i] = (struct gpu_buffer_range){buffer_storage_for_writing(core, range->buffer), range->offset,
                                              buffer_range_bytes(range) & ~(size_t)3};
        has_room = has_room && ranges[i].buffer && ranges[i].size > 0;
    }
    return has_room;
}

void transform_feedback_prepare(struct core_context *core, struct transform_feedback *object)
{
    struct gpu_buffer_range ranges[MAX_FEEDBACK_BUFFERS];
    bool has_room = transform_feedback_find_ranges(core, object, ranges);
    gpu_set_capture(core->gpu, has_room ? object->capture : NULL, ranges);
    uint64_t room = ranges[0].size / object->program->executable.linked->feedback.strides[0];
    transform_feedback_note_written(object, room, room);
}

void transform_feedback_note_written(struct transform_feedback *object, uint64_t vertices, uint64_t room)
{
    object->most_written = (uint32_t)smaller_of(object->most_written + vertices, room);
}

void transform_feedback_clear(struct share_group *group, struct transform_feedback *object)
{
    if (object->active)
        transform_feedback_end(group, object);
    for (size_t i = 0; i < MAX_FEEDBACK_BUFFERS; i++)
        buffer_reference(&object->buffers[i].buffer, NULL);
    gpu_capture_release(object->capture);
    gpu_capture_release(object->ended_capture);
    free(object->object.label);
}
