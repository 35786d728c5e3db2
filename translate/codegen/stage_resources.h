/* How a stage reaches what is outside it: switches, attributes, varyings and uniforms. */
#pragma once

#include "translate/codegen/stage_writer.h"

/* Whether that switch is not 0. A branch on this costs nothing once the stage is specialised. */
uint32_t stage_switch_is_on(struct stage_writer *writer, const char *name, uint32_t number);

/* A pointer to an element of one of the wrapper's arrays of vec4. */
uint32_t stage_array_element(struct stage_writer *writer, const char *name, uint32_t index);

/* Declares an input or output of the stage's own. */
uint32_t stage_varying(struct stage_writer *writer, SpvStorageClass storage, uint32_t type, uint32_t location);

/* These two give a vec4. `slot` is the id of an int. */
uint32_t stage_attribute(struct stage_writer *writer, uint32_t location);
uint32_t stage_uniform(struct stage_writer *writer, uint32_t slot);

/* What the wrapper's stage_hidden does to a vec4, without the cost of a call. */
uint32_t stage_hidden(struct stage_writer *writer, uint32_t value);
