/* Points and lines as pairs of triangles, with no geometry shader. Each invocation runs the stage for every vertex
 * of its primitive, and then for the one whose corner it is. The quads keep their polygon's winding, so the device
 * culls them and picks their stencil face. */

/* First a struct expansion_record of translate/shader/expansion.h for each primitive, then the vertices. */
layout(set = SET_STORAGE, binding = GPU_STORAGE_VERTICES, std430) readonly buffer stage_vertex_block {
    uvec4 stage_storage[];
};

/* The vertex to run lies this far from the first to the second: a line's ends may have to move along it. */
uvec2 stage_fetched;
float stage_fetch_weight;

#define RANK_OF(location) uint(bitCount(SWITCH_LOCATIONS & ((1u << location) - 1u)))

vec4 stage_fetch(uint location)
{
    uint rank = RANK_OF(location);
    vec4 value = uintBitsToFloat(stage_storage[stage_fetched.x + rank]);
    if (SWITCH_SHAPE == SHAPE_LINE && stage_fetch_weight != 0.0)
        value += (uintBitsToFloat(stage_storage[stage_fetched.y + rank]) - value) * stage_fetch_weight;
    return value;
}

#ifdef STAGE_OF_PROGRAM
bool stage_runs_provoking;

uvec4 stage_fetch_bits(uint location)
{
    return stage_storage[stage_fetched.x + RANK_OF(location)];
}

/* Whether this run is the one that stores the stage's flat varyings. */
bool stage_provokes()
{
    return SWITCH_FLAT_OUTPUTS == 0u || stage_runs_provoking;
}

/* The numbers of an expanded vertex follow its attributes. */
void stage_number_vertex()
{
    stage_vertex_id = SWITCH_EXPANDED != 0u ? 0 : gl_VertexIndex;
    stage_instance_id = SWITCH_EXPANDED != 0u ? 0 : gl_InstanceIndex;
    if (SWITCH_NUMBERED != 0u) {
        uvec4 numbers = stage_storage[stage_fetched.x + uint(bitCount(SWITCH_LOCATIONS))];
        stage_vertex_id = int(numbers.x);
        stage_instance_id = int(numbers.y);
    }
}
#endif

void stage_run_vertex()
{
    stage_reset_results();
#ifdef STAGE_OF_PROGRAM
    stage_number_vertex();
#endif
    stage_run();
    if (SWITCH_CLIP_VERTEX == 0u)
        stage_clip_vertex = stage_position;
}

/* Returns the corner's offset in pixels. `corner` is -1 or 1 on each axis. */
vec2 stage_point_corner(vec2 corner)
{
    float size = stage_rasterised_point_size();
    vec2 offset = corner * 0.5 * (SWITCH_EDGES == EDGES_SMOOTH ? size + 1.0 : size);
    stage_primitive.xy = offset / size + 0.5;
    /* A point whose centre is clipped vanishes whole. */
    return all(lessThanEqual(abs(stage_position.xy), stage_position.ww)) ? offset : vec2(0);
}

/* A plain line draws a pixel if it leaves the diamond round its centre (GL 2.1, section 3.4.1), and a quad does if it
 * covers the centre. They differ where an end lies in a diamond and past its centre, or level with the centre. Returns
 * how many pixels back such an end must move. */
float stage_step_back(vec4 end, vec2 along)
{
    const float margin = 1.0 / 16.0;
    vec2 at = (end.xy / end.w + 1.0) * stage_raster.half_viewport;
    vec2 from_centre = fract(at - abs(along.yx) * 0.5 * (stage_raster.line_width - 1.0)) - 0.5;
    float past = dot(from_centre, along);
    bool in_diamond = abs(from_centre.x) + abs(from_centre.y) < 0.5 - 1.0 / 256.0;
    return in_diamond || past < margin ? max(past + margin, 0.0) : 0.0;
}

/* The same for a line: corner.x picks the end, and corner.y the side. z is the share of the line by which that end
 * must also move back. */
vec3 stage_line_corner(vec2 corner, vec4 start, vec4 end, vec2 span, float counter)
{
    float major = max(abs(span.x), abs(span.y));
    if (major == 0.0)
        return vec3(0);
    float reach = 0.5 * (SWITCH_EDGES == EDGES_SMOOTH ? stage_raster.line_width + 1.0 : stage_raster.line_width);
    stage_primitive.xy = vec2(corner.x > 0.0 ? counter + major : counter, corner.y * reach);
    if (SWITCH_EDGES != EDGES_ALIASED)
        return vec3(normalize(vec2(-span.y, span.x)) * corner.y * reach, 0);

    vec2 along = abs(span.x) >= abs(span.y) ? vec2(sign(span.x), 0) : vec2(0, sign(span.y));
    vec2 back = vec2(stage_step_back(start, along), stage_step_back(end, along));
    if (corner.x > 0.0)
        stage_primitive.x += back.x - back.y;
    return vec3(vec2(-along.y, along.x) * corner.y * reach, (corner.x > 0.0 ? back.y : back.x) / major);
}

/* Runs the stage for one end of a line, and returns the corner's offset in pixels. */
vec2 stage_run_line_end(vec2 corner, uvec2 vertices, vec4 first, vec4 second, float counter)
{
    /* Only an end behind the eye needs cutting here: the device clips the rest. */
    vec2 w = vec2(first.w, second.w);
    float cut = (w.x - max(w.x, w.y) / 1024.0) / (w.x - w.y);
    vec4 crossing = mix(first, second, cut);
    vec4 start = w.x > 0.0 ? first : crossing, end = w.y > 0.0 ? second : crossing;
    vec4 position = corner.x > 0.0 ? end : start;
    stage_fetched = uvec2(corner.x > 0.0 && w.y > 0.0 ? vertices.y : vertices.x, vertices.y);
    stage_fetch_weight = (corner.x > 0.0 ? w.y : w.x) > 0.0 ? 0.0 : cut;

    vec2 span = (end.xy / end.w - start.xy / start.w) * stage_raster.half_viewport;
    vec3 offset = max(w.x, w.y) > 0.0 ? stage_line_corner(corner, start, end, span, counter) : vec3(0);

    /* An end that moves takes the attributes of its new place, unless that would stretch them far. */
    float on_screen = max(corner.x, 0.0) - offset.z;
    float nearness = mix(1.0 / w.x, 1.0 / w.y, on_screen);
    if (offset.z > 0.0 && offset.z < 0.25 && min(w.x, w.y) > 0.0 && abs(nearness * position.w - 1.0) < 0.5) {
        stage_fetched = vertices;
        stage_fetch_weight = on_screen / (w.y * nearness);
        position = first + (second - first) * stage_fetch_weight;
        offset.z = 0.0;
    }
    stage_run_vertex();
    stage_position = position;
    return offset.z > 0.0 ? offset.xy - span * offset.z : offset.xy;
}

/* What polygon offset adds to z in normalised device coordinates. The columns of `xyw` are the vertices. */
float stage_polygon_offset(mat3 xyw, vec3 z)
{
    vec2 slope = determinant(xyw) != 0.0 ? abs((z * inverse(xyw)).xy) / stage_raster.half_viewport : vec2(0);
    float offset = max(slope.x, slope.y) * stage_raster.offset_factor + stage_raster.offset_constant;
    return clamp(offset, stage_raster.offset_bounds.x, stage_raster.offset_bounds.y);
}

/* If the shaders clamp depth, a primitive that leaves the range moves to its middle, where nothing clips it. One
 * that stays inside keeps the very depths that it has without clamping. */
void stage_avoid_depth_clipping(vec3 z, vec3 w)
{
    stage_primitive.z = STAGE_DEPTH_IN_RANGE;
    if (any(greaterThan(abs(z), w))) {
        stage_primitive.z = stage_position.z / stage_position.w;
        stage_position.z = 0.0;
    }
}

void stage_expand()
{
    uint corners = SWITCH_SHAPE == SHAPE_FILL ? 3u : 6u;
    uint record = uint(gl_VertexIndex) / corners * 2u, index = uint(gl_VertexIndex) % corners;
    uvec4 vertices = stage_storage[record];

    /* The fourth vertex is the provoking one. */
    mat4 positions = mat4(0);
    stage_fetch_weight = 0.0;
    for (uint i = 0u; i < 4u; i++) {
        bool wanted = i == 3u ? (SWITCH_FLAT | SWITCH_FLAT_OUTPUTS) != 0u
                              : SWITCH_FROM_POLYGON != 0u || SWITCH_DEPTH_CLAMP != 0u ||
                                    (SWITCH_SHAPE == SHAPE_LINE && i < 2u);
        if (wanted) {
            stage_fetched.x = vertices[i];
#ifdef STAGE_OF_PROGRAM
            stage_runs_provoking = i == 3u;
#endif
            stage_run_vertex();
            positions[i] = stage_position;
        }
    }
#ifdef STAGE_OF_PROGRAM
    stage_runs_provoking = false;
#endif
    mat4 provoking = mat4(stage_front_color, stage_front_secondary_color, stage_back_color, stage_back_secondary_color);
    mat3 xyw = mat3(positions[0].xyw, positions[1].xyw, positions[2].xyw);
    vec3 z = vec3(positions[0].z, positions[1].z, positions[2].z);

    /* Two counter-clockwise triangles; swapping the sides reverses them. */
    vec2 corner = vec2(HAS_BIT(0x16u, index) ? 1 : -1, HAS_BIT(0x34u, index) ? 1 : -1);
    if (SWITCH_FROM_POLYGON != 0u && determinant(xyw) < 0.0)
        corner.y = -corner.y;

    vec2 offset = vec2(0);
    if (SWITCH_SHAPE == SHAPE_LINE) {
        float counter = uintBitsToFloat(stage_storage[record + 1u].x);
        offset = stage_run_line_end(corner, vertices.xy, positions[0], positions[1], counter);
    } else {
        stage_fetched.x = vertices[SWITCH_SHAPE == SHAPE_FILL ? index : 0u];
        stage_run_vertex();
    }
    if (SWITCH_SHAPE == SHAPE_POINT) {
        stage_snap_point();
        offset = stage_point_corner(corner);
    }
    if (SWITCH_SHAPE != SHAPE_FILL)
        stage_position.xy += offset / stage_raster.half_viewport * stage_position.w;
    if (SWITCH_FROM_POLYGON != 0u)
        stage_position.z += stage_polygon_offset(xyw, z) * stage_position.w;
    if (SWITCH_DEPTH_CLAMP != 0u)
        stage_avoid_depth_clipping(z, vec3(positions[0].w, positions[1].w, positions[2].w));
    if (HAS_BIT(SWITCH_FLAT, VARYING_FRONT_COLOR)) {
        stage_front_color = provoking[0];
        stage_back_color = provoking[2];
    }
    if (HAS_BIT(SWITCH_FLAT, VARYING_FRONT_SECONDARY_COLOR)) {
        stage_front_secondary_color = provoking[1];
        stage_back_secondary_color = provoking[3];
    }
}
