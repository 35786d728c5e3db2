/* GLSL shader and program objects: their shared namespace, and how long they live. */
#pragma once

#include "frontend/core/share_group.h"
#include "frontend/objects/program/executable.h"

struct core_context;

/* The name holds one reference until it is deleted. Attachment and use hold the others, and the name stays valid
 * while any is left. */
struct glsl_object {
    struct gl_object object;
    bool is_program;
    bool delete_pending;
    char *log; /* or NULL */
};

struct glsl_shader {
    struct glsl_object base;
    enum gpu_stage stage;
    char *source; /* or NULL */
    size_t source_length;
    struct glsl_unit *unit; /* NULL unless the last compilation succeeded */
};

struct glsl_program {
    struct glsl_object base;
    /* From the last link that succeeded, since a program in use keeps running after one that fails. */
    struct executable executable;
    bool linked, validated;
    struct glsl_shader **shaders;
    size_t shader_count;
    struct glsl_requests requests;
    /* GL_PROGRAM_BINARY_RETRIEVABLE_HINT, as set and as of the last link. Every program's binary can be had. */
    bool next_binary_hint, binary_hint;
    uint32_t feedback_users; /* the active transform feedback objects that began with it, which forbid a new link */
};

/* Under a new name in the share group. Each returns NULL after GL_OUT_OF_MEMORY. */
struct glsl_shader *glsl_shader_create(struct core_context *core, enum gpu_stage stage);
struct glsl_program *glsl_program_create(struct core_context *core);

/* Drops the name's reference, once. */
void glsl_object_delete(struct share_group *group, struct glsl_object *object);
void glsl_object_release(struct share_group *group, struct glsl_object *object);
void glsl_objects_free_shared(struct share_group *group);

/* Takes over `log`. */
void glsl_object_set_log(struct glsl_object *object, char *log);

struct glsl_options glsl_options_for(const struct core_context *core);
