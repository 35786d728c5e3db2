/* How a stage reaches what is outside it: switches, attributes, varyings and uniforms. */
#pragma once

#include "translate/codegen/stage_writer.h"

/* Whether that switch is not 0. A branch on this costs nothing once the stage is specialised. */
uint32_t stage_switch_is_on(struct stage_writer *writer, const char *name, uint32_t number);

/* A pointer to an element of one of the wrapper's arrays of vec4. */
uint32_t stage_array_element(struct stage_writer *writer, const char *name, uint32_t index);

/* Declares an input or output of the stage's own. */
uint32_t stage_varying(struct stage_writer *writer, SpvStorageClass storage, uint32_t type, uint32_t location);

/* Has transform feedback write such an output. The last two count bytes. */
void stage_capture_output(struct stage_writer *writer, uint32_t output, uint32_t buffer, uint32_t stride,
                          uint32_t offset);

/* Makes that id a uniform block whose only member is an array of vec4. */
void stage_declare_block(struct stage_writer *writer, uint32_t id, uint32_t vectors, uint32_t set, uint32_t binding);

/* These two give a vec4. `slot` is the id of an int. */
uint32_t stage_attribute(struct stage_writer *writer, uint32_t location);
uint32_t stage_uniform(struct stage_writer *writer, uint32_t slot);

/* Gives four integers. `*variable` keeps the attribute's input from call to call, and is 0 before the first. */
uint32_t stage_integer_attribute(struct stage_writer *writer, uint32_t location, enum spirv_scalar scalar,
                                 uint32_t *variable);

/* What the wrapper's stage_hidden does, to so many floats, without the cost of a call. */
uint32_t stage_hidden(struct stage_writer *writer, uint32_t value, uint32_t components);
