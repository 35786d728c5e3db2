#include "translate/assembly/program.h"

#include <string.h>

/* The functions that begin with arb_ are in shaders/stage/assembly.glsl. */
static const struct opcode opcodes[] = {
    {"ABS", IN_BOTH, 1, FORM_VECTOR, "abs(@)"},
    {"ADD", IN_BOTH, 2, FORM_VECTOR, "@ + @"},
    {"ARL", IN_VERTEX, 1, FORM_ADDRESS, "int(floor(@))"},
    {"CMP", IN_FRAGMENT, 3, FORM_VECTOR, "arb_cmp(@, @, @)"},
    {"COS", IN_FRAGMENT, 1, FORM_SCALAR, "vec4(cos(@))"},
    {"DP3", IN_BOTH, 2, FORM_VECTOR, "vec4(dot(vec3(@), vec3(@)))"},
    {"DP4", IN_BOTH, 2, FORM_VECTOR, "vec4(dot(@, @))"},
    {"DPH", IN_BOTH, 2, FORM_VECTOR, "vec4(dot(vec4(vec3(@), 1), @))"},
    {"DST", IN_BOTH, 2, FORM_VECTOR, "arb_dst(@, @)"},
    {"EX2", IN_BOTH, 1, FORM_SCALAR, "vec4(exp2(@))"},
    {"EXP", IN_VERTEX, 1, FORM_SCALAR, "arb_exp(@)"},
    {"FLR", IN_BOTH, 1, FORM_VECTOR, "floor(@)"},
    {"FRC", IN_BOTH, 1, FORM_VECTOR, "fract(@)"},
    {"KIL", IN_FRAGMENT, 1, FORM_KILL, "any(lessThan(@, vec4(0)))"},
    {"LG2", IN_BOTH, 1, FORM_SCALAR, "vec4(arb_lg2(@))"},
    {"LIT", IN_BOTH, 1, FORM_VECTOR, "arb_lit(@)"},
    {"LOG", IN_VERTEX, 1, FORM_SCALAR, "arb_log(@)"},
    {"LRP", IN_FRAGMENT, 3, FORM_VECTOR, "arb_lrp(@, @, @)"},
    {"MAD", IN_BOTH, 3, FORM_VECTOR, "@ * @ + @"},
    {"MAX", IN_BOTH, 2, FORM_VECTOR, "max(@, @)"},
    {"MIN", IN_BOTH, 2, FORM_VECTOR, "min(@, @)"},
    {"MOV", IN_BOTH, 1, FORM_VECTOR, "@"},
    {"MUL", IN_BOTH, 2, FORM_VECTOR, "@ * @"},
    {"POW", IN_BOTH, 2, FORM_SCALAR, "vec4(arb_pow(@, @))"},
    {"RCP", IN_BOTH, 1, FORM_SCALAR, "vec4(arb_rcp(@))"},
    {"RSQ", IN_BOTH, 1, FORM_SCALAR, "vec4(arb_rsq(@))"},
    {"SCS", IN_FRAGMENT, 1, FORM_SCALAR, "arb_scs(@)"},
    {"SGE", IN_BOTH, 2, FORM_VECTOR, "vec4(greaterThanEqual(@, @))"},
    {"SIN", IN_FRAGMENT, 1, FORM_SCALAR, "vec4(sin(@))"},
    {"SLT", IN_BOTH, 2, FORM_VECTOR, "vec4(lessThan(@, @))"},
    {"SUB", IN_BOTH, 2, FORM_VECTOR, "@ - @"},
    {"SWZ", IN_BOTH, 1, FORM_SWIZZLE, "@"},
    /* These give the coordinates of the lookup, and its bias in w. */
    {"TEX", IN_FRAGMENT, 1, FORM_SAMPLE, "vec4(vec3(@), 0)"},
    {"TXB", IN_FRAGMENT, 1, FORM_SAMPLE, "@"},
    {"TXP", IN_FRAGMENT, 1, FORM_SAMPLE, "arb_project(@)"},
    {"XPD", IN_BOTH, 2, FORM_VECTOR, "vec4(cross(vec3(@), vec3(@)), 1)"},
};

const struct opcode *opcode_find(enum gpu_stage stage, const char *name, size_t length, bool *saturates)
{
    *saturates = stage == GPU_FRAGMENT_STAGE && length == 7 && memcmp(name + 3, "_SAT", 4) == 0;
    if (length != 3 && !*saturates)
        return NULL;
    for (const struct opcode *opcode = opcodes; opcode < opcodes + COUNT_OF(opcodes); opcode++)
        if (memcmp(opcode->name, name, 3) == 0 && (opcode->stages & (1 << stage)))
            return *saturates && opcode->form == FORM_KILL ? NULL : opcode;
    return NULL;
}
