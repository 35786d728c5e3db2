/* The GLSL texts that go around a stage. A compiler joins, in this order:
 *
 *     "#version 450\n"
 *     VERTEX_PROLOGUE_TEXTS or FRAGMENT_PROLOGUE_TEXTS
 *     glsl_sampling, if the stage has samplers
 *     the stage, which defines `void stage_run()`
 *     VERTEX_MAIN_TEXTS or FRAGMENT_MAIN_TEXTS
 *
 * shaders/stage/vertex_prologue.glsl and fragment_prologue.glsl say what a stage may use. The wrapper's names begin
 * with "stage_" or are in capitals. A stage tells what it reads and writes in its struct shader_stage. */
#pragma once

#include "generated/shaders.h"

#define VERTEX_PROLOGUE_TEXTS glsl_switches, glsl_shared, glsl_vertex_prologue
#define VERTEX_MAIN_TEXTS glsl_expansion, glsl_vertex_main
#define FRAGMENT_PROLOGUE_TEXTS glsl_switches, glsl_shared, glsl_fragment_prologue
#define FRAGMENT_MAIN_TEXTS glsl_fragment_main
