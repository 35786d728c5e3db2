/* Writes the code that turns a stage's varyings and results into the vectors of results.h, and back. */
#pragma once

#include "translate/codegen/stage_writer.h"
#include "translate/computed/interface.h"

struct packer {
    struct stage_writer *writer;
    const struct stage_interface *interface;
    bool in_other_module;                  /* than the interface's, whose types it then declares again */
    uint32_t words[MOST_OWN_LOCATIONS][4]; /* the id of each component, as a uint; 0 for one that nothing has set */
};

uint32_t packer_type(struct packer *packer, uint32_t type);

/* Between the value of a varying of that type, and the packer's words. */
void packer_split_varying(struct packer *packer, const struct own_varying *varying, uint32_t value);
uint32_t packer_join_varying(struct packer *packer, const struct own_varying *varying, uint32_t type);

/* Between the packer's words, and a uvec4. */
uint32_t packer_join_location(struct packer *packer, uint32_t location);
void packer_split_location(struct packer *packer, uint32_t location, uint32_t vector);

/* From the wrapper's variables to a uvec4; and from a vec4 to those of a vertex stage. */
uint32_t result_load(struct stage_writer *writer, uint32_t result);
void result_store(struct stage_writer *writer, uint32_t result, uint32_t vector);
