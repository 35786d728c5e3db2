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

enum { KEY_WORDS = 80 };

struct shader_key {
    uint32_t words[KEY_WORDS];
};
