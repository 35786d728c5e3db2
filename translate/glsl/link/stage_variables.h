/* GLSL's built-in inputs and outputs, and the variables of the stage wrapper that they stand for. */
#pragma once

#include "translate/glsl/link/linker.h"

enum { NOT_A_VARYING = -1 };

struct stage_variable {
    const char *name;
    const char *in_wrapper;
    int varying; /* enum varying, of the first element; or NOT_A_VARYING */
};

/* For a symbol that is built in and is no attribute, no uniform and no member of gl_in. */
const struct stage_variable *stage_variable_of(const struct symbol *symbol);

/* Tells the stage's struct shader_stage which of them its code uses, and checks the rules about them. */
void note_stage_variables(struct linker *linker, const struct linked_stage *stage);
