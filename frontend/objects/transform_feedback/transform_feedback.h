/* Transform feedback objects: the buffers that take the vertices of draws, and how far they are filled. */
#pragma once

#include "frontend/objects/buffer/range.h"
#include "translate/shader/glsl_limits.h"
#include "vk_backend/resource.h"

struct glsl_program;
struct gpu_capture;

struct transform_feedback {
    struct gl_object object;
    struct buffer_range buffers[MAX_FEEDBACK_BUFFERS];
    bool active, paused;
    bool has_ended;
    GLenum mode;                  /* GL_POINTS, GL_LINES or GL_TRIANGLES */
    struct glsl_program *program; /* counted; NULL unless active */
    uint64_t room;                /* the vertices that still fit; only OpenGL ES counts it down */

    /* Each is made by the first draw that needs it. glDrawTransformFeedback reads that of the run that ended last,
     * while it may fill the other. */
    struct gpu_capture *capture, *ended_capture;
    uint32_t ended_stride; /* in the first buffer */
    /* The host does not know how many vertices a run wrote, but it was no more than these. */
    uint32_t most_written, ended_most_written;
};

/* The program captures something, and each buffer that it needs is bound. */
void transform_feedback_begin(struct core_context *core, struct transform_feedback *object,
                              struct glsl_program *program, GLenum mode);
void transform_feedback_end(struct share_group *group, struct transform_feedback *object);

/* The buffers that an active object writes are the first so many. */
uint32_t transform_feedback_buffer_count(const struct transform_feedback *object);

/* For each draw that captures: readies the capture and the buffers, none of which is mapped. Returns whether anything
 * can be written. The ranges that are not in use have no buffer. */
bool transform_feedback_find_ranges(struct core_context *core, struct transform_feedback *object,
                                    struct gpu_buffer_range ranges[MAX_FEEDBACK_BUFFERS]);

/* The same, for the device's own transform feedback: hands them over to the recorder. */
void transform_feedback_prepare(struct core_context *core, struct transform_feedback *object);

/* A draw has written at most so many more vertices, to buffers with that much room in all. */
void transform_feedback_note_written(struct transform_feedback *object, uint64_t vertices, uint64_t room);

/* Releases all that it holds, but not the object itself. */
void transform_feedback_clear(struct share_group *group, struct transform_feedback *object);
