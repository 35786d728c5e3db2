#include "translate/glsl/language/keywords.h"

const struct word_group keywords[] = {
    {"const uniform in out inout struct true false if else for while do break continue discard return ",
     SINCE(110, 100)},
    {"attribute varying ", DEPRECATED(110, 100)},
    {"invariant ", SINCE(120, 100)},
    {"centroid ", SINCE_OR(120, 300, WITH(GPU_SHADER4))},
    {"precision lowp mediump highp ", SINCE(130, 100)},
    {"switch case default smooth ", SINCE(130, 300)},
    {"flat ", SHADER_MODEL_4},
    {"noperspective ", SINCE_OR(130, NEVER, WITH(GPU_SHADER4))},
    {"layout ", SINCE_OR(140, 300,
                         WITH(UNIFORM_BUFFERS) | WITH_LOCATIONS | WITH(COORD_CONVENTIONS) | WITH(420PACK) |
                             WITH(UNIFORM_LOCATION) | WITH(CONSERVATIVE_DEPTH))},
    {"patch sample precise ", SINCE(400, 320)},
    {"subroutine ", SINCE(400, NEVER)},
    {"coherent volatile restrict readonly writeonly ", SINCE(420, 310)},
    {"buffer shared ", SINCE(430, 310)},
    {0},
};

const struct word_group reserved_words[] = {
    {"asm cast class default enum extern external goto inline input interface namespace noinline output public sizeof "
     "static switch template this typedef union using volatile double fixed half long short unsigned "
     "dvec2 dvec3 dvec4 fvec2 fvec3 fvec4 hvec2 hvec3 hvec4 "
     "sampler1D sampler3D sampler1DShadow sampler2DShadow sampler2DRect sampler2DRectShadow sampler3DRect ",
     SINCE(110, 100)},
    {"packed ", DEPRECATED(110, 100)},
    {"precision lowp mediump highp ", SINCE(120, 100)},
    {"flat superp ", SINCE(130, 100)},
    {"attribute varying noperspective common partition active filter samplerBuffer "
     "image1D image2D image3D imageCube image1DArray image2DArray imageBuffer "
     "iimage1D iimage2D iimage3D iimageCube iimage1DArray iimage2DArray iimageBuffer "
     "uimage1D uimage2D uimage3D uimageCube uimage1DArray uimage2DArray uimageBuffer ",
     SINCE(130, 300)},
    {"row_major image1DShadow image2DShadow image1DArrayShadow image2DArrayShadow ", SINCE(130, NEVER)},
    {"isampler1D usampler1D sampler1DArray isampler1DArray usampler1DArray sampler1DArrayShadow "
     "isampler2DRect usampler2DRect isamplerBuffer usamplerBuffer "
     "sampler2DMS isampler2DMS usampler2DMS sampler2DMSArray isampler2DMSArray usampler2DMSArray ",
     SINCE(NEVER, 300)},
    {"resource patch sample subroutine coherent restrict readonly writeonly atomic_uint ", SINCE(420, 300)},
    {0},
};
