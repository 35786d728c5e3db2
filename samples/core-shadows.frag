#version 330 core
/* The light of one lamp on one fragment. The stencil test has already taken out the shadows. */

layout(std140) uniform Scene {
    mat4 clip_from_world;
    vec3 eye, lamp_position, lamp_color, ambient;
};

in Surface {
    vec3 position, normal;
    flat vec3 color;
} surface;

out vec4 result;

void main()
{
    vec3 normal = normalize(surface.normal);
    vec3 to_lamp = lamp_position - surface.position;
    vec3 halfway = normalize(normalize(to_lamp) + normalize(eye - surface.position));
    float diffuse = max(dot(normal, normalize(to_lamp)), 0.0);
    float specular = pow(max(dot(normal, halfway), 0.0), 60.0) * min(8.0 * diffuse, 1.0);
    vec3 light = lamp_color * (surface.color * diffuse + 0.3 * specular) / (1.0 + 0.3 * dot(to_lamp, to_lamp)) +
                 ambient * surface.color;
    result = vec4((1.0 - exp(-light)) * (1.0 - smoothstep(6.0, 13.0, length(surface.position))), 1);
}
