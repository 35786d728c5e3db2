#include "translate/glsl/language/layout_names.h"

#include "translate/glsl/language/tree.h"

#include <string.h>
#include <strings.h>

#define BLOCKS SINCE_OR(140, 300, WITH(UNIFORM_BUFFERS))
#define GEOMETRY SINCE(150, 320)
#define CONVENTIONS SINCE_OR(150, NEVER, WITH(COORD_CONVENTIONS))

static const struct layout_name names[] = {
    {"location", LAYOUT_LOCATION, TAKES_A_NUMBER, SINCE_OR(330, 300, WITH_LOCATIONS | WITH(UNIFORM_LOCATION))},
    {"index", LAYOUT_INDEX, TAKES_A_NUMBER, SINCE_OR(330, NEVER, WITH(EXPLICIT_LOCATION) | WITH(ES_DUAL_SOURCE))},
    {"binding", LAYOUT_BINDING, TAKES_A_NUMBER, COMMON_420PACK},
    {"shared", LAYOUT_PACKING, PACKING_SHARED, BLOCKS},
    {"packed", LAYOUT_PACKING, PACKING_PACKED, BLOCKS},
    {"std140", LAYOUT_PACKING, PACKING_STD140, BLOCKS},
    {"row_major", LAYOUT_ROW_MAJOR, true, BLOCKS},
    {"column_major", LAYOUT_ROW_MAJOR, false, BLOCKS},
    {"max_vertices", LAYOUT_MAX_VERTICES, TAKES_A_NUMBER, GEOMETRY},
    {"points", LAYOUT_PRIMITIVE, GL_POINTS, GEOMETRY},
    {"lines", LAYOUT_PRIMITIVE, GL_LINES, GEOMETRY},
    {"lines_adjacency", LAYOUT_PRIMITIVE, GL_LINES_ADJACENCY, GEOMETRY},
    {"triangles", LAYOUT_PRIMITIVE, GL_TRIANGLES, GEOMETRY},
    {"triangles_adjacency", LAYOUT_PRIMITIVE, GL_TRIANGLES_ADJACENCY, GEOMETRY},
    {"line_strip", LAYOUT_PRIMITIVE, GL_LINE_STRIP, GEOMETRY},
    {"triangle_strip", LAYOUT_PRIMITIVE, GL_TRIANGLE_STRIP, GEOMETRY},
    {"origin_upper_left", LAYOUT_UPPER_LEFT, true, CONVENTIONS},
    {"pixel_center_integer", LAYOUT_INTEGER_CENTER, true, CONVENTIONS},
    {"depth_any", LAYOUT_DEPTH, DEPTH_ANY, DEPTH_LAYOUTS},
    {"depth_greater", LAYOUT_DEPTH, DEPTH_GREATER, DEPTH_LAYOUTS},
    {"depth_less", LAYOUT_DEPTH, DEPTH_LESS, DEPTH_LAYOUTS},
    {"depth_unchanged", LAYOUT_DEPTH, DEPTH_UNCHANGED, DEPTH_LAYOUTS},
};

const struct layout_name *layout_name_find(const struct language *language, const char *text)
{
    for (const struct layout_name *name = names; name < names + COUNT_OF(names); name++) {
        if ((language->dialect->es ? strcmp : strcasecmp)(name->text, text) == 0)
            return language_has(language, name->availability) ? name : NULL;
    }
    return NULL;
}
