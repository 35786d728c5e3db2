#include "frontend/objects/lifetime.h"

#include "frontend/objects/buffer/buffer.h"
#include "frontend/objects/framebuffer/framebuffer_object.h"
#include "frontend/objects/program/assembly_program.h"
#include "frontend/objects/program/ati_shader_object.h"
#include "frontend/objects/program/objects.h"
#include "frontend/objects/query/sync.h"
#include "frontend/objects/texture/sampler_object.h"

void objects_free_shared(struct share_group *group)
{
    syncs_free_shared(group);
    glsl_objects_free_shared(group);
    assembly_programs_free_shared(group);
    ati_shaders_free_shared(group);
    framebuffers_free_shared(group);
    renderbuffers_free_shared(group);
    textures_free_shared(group);
    samplers_free_shared(group);
    buffers_free_shared(group);
}
