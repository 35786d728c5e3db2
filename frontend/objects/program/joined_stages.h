/* The stages of a pipeline as they are drawn with. Varyings get their places in a link, so the sources of the separable
 * programs are linked together, once for each set. The uniforms keep their layout, and stay in those programs. */
#pragma once

#include "frontend/objects/program/pipeline.h"

struct joined_stages;

/* Finds the pipeline's set in the list, or adds it. The pipeline has stages and no obstacle. Returns NULL after an
 * error. */
struct executable *joined_stages_get(struct core_context *core, struct joined_stages **list,
                                     const struct program_pipeline *pipeline);
void joined_stages_free(struct joined_stages *list);
