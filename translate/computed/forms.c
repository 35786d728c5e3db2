#include "translate/computed/forms.h"

#include "translate/computed/kernel.h"
#include "translate/computed/replay.h"

#include <stdlib.h>

bool stage_specialise(struct specialised_shader *result, const struct shader_stage *code, const struct shader_key *key)
{
    if (key->form == FORM_DRAWN)
        return shader_specialise(result, code->spirv, code->spirv_words, key);
    struct arena arena = {0};
    struct stage_interface interface;
    struct shader_stage derived = {0};
    bool done = stage_interface_read(&interface, code, &arena) &&
                (key->form == FORM_KERNEL ? kernel_write(&derived, code, &interface, key, &arena)
                                          : replay_write(&derived, &interface, key, &arena)) &&
                shader_specialise(result, derived.spirv, derived.spirv_words, key);
    free(derived.spirv);
    arena_free(arena);
    return done;
}
