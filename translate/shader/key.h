/* What a stage is specialised for: the value of each specialisation constant, by its id. The shaders' own lists name
 * the words. A key is canonical: a switch that cannot change the picture is zero. */
#pragma once

#include <stdint.h>

#define SWITCH(id, name) SWITCH_##name = (id),
#define CONSTANT(name, value) name = (value),
enum {
#include "shaders/stage/switches.glsl"

#include "shaders/fixed/fragment_switches.glsl"
#include "shaders/fixed/vertex_switches.glsl"
};
#undef SWITCH
#undef CONSTANT

enum { KEY_WORDS = 82 };

/* A computed draw runs a stage as a kernel, and shows what that made by its replay; see translate/computed/. */
enum stage_form { FORM_DRAWN, FORM_KERNEL, FORM_REPLAY };

/* Where a fragment's gl_PrimitiveID comes from. Vulkan's own needs GPU_GEOMETRY_SHADERS. */
enum primitive_id_source { PRIMITIVE_ID_BUILT_IN, PRIMITIVE_ID_VARYING, PRIMITIVE_ID_ZERO };

struct shader_key {
    uint32_t words[KEY_WORDS];

    /* What no specialisation constant can change. */
    uint32_t results; /* that a kernel stores, or a replay loads; see translate/computed/results.h */
    uint8_t form;     /* enum stage_form */
    uint8_t primitive_id, primitive_id_location;
    uint8_t without_capture; /* the device has no transform feedback, so the module may not mention it */
};
