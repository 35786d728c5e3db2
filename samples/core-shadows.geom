#version 330 core
/* A lit triangle caps the volume at both ends, and each edge where the lit triangles stop makes a side. */

layout(triangles_adjacency) in;
layout(triangle_strip, max_vertices = 18) out;

layout(std140) uniform Scene {
    mat4 clip_from_world;
    vec3 eye, lamp_position, lamp_color, ambient;
};

in Surface {
    vec3 position, normal;
    flat vec3 color;
} corners[];

/* A volume starts this far inside its object, so that the facets of a smooth surface do not shade each other. */
const float INSET = 0.012;

bool faces_lamp(int a, int b, int c)
{
    vec3 first = corners[a].position;
    return dot(cross(corners[b].position - first, corners[c].position - first), lamp_position - first) > 0.0;
}

/* In its place, or thrown from the lamp to infinity. */
void emit(int corner, bool thrown)
{
    vec3 position = corners[corner].position - INSET * corners[corner].normal;
    gl_Position = clip_from_world * (thrown ? vec4(position - lamp_position, 0) : vec4(position, 1));
    EmitVertex();
}

void main()
{
    if (!faces_lamp(0, 2, 4))
        return;
    for (int corner = 0; corner < 6; corner += 2)
        emit(corner, false);
    EndPrimitive();
    for (int corner = 4; corner >= 0; corner -= 2)
        emit(corner, true);
    EndPrimitive();

    for (int from = 0; from < 6; from += 2) {
        int to = (from + 2) % 6;
        if (faces_lamp(from, from + 1, to))
            continue;
        emit(to, false);
        emit(from, false);
        emit(to, true);
        emit(from, true);
        EndPrimitive();
    }
}
