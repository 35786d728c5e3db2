/* The forms that a program's vertex or geometry stage takes in a computed draw; see docs/computed.md. */
#pragma once

#include "translate/shader/specialise.h"
#include "translate/shader/stage.h"

/* shader_specialise, for the stage in the form that the key names. */
bool stage_specialise(struct specialised_shader *result, const struct shader_stage *code, const struct shader_key *key);
