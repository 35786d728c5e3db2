#version 330 core

layout(std140) uniform Scene {
    mat4 clip_from_world;
    vec3 eye, lamp_position, lamp_color, ambient;
};

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 place; /* of the instance: its position, and its turn about the y axis */
layout(location = 3) in vec4 look;  /* its colour, and its tilt about its own x axis */

out Surface {
    vec3 position, normal; /* in the world */
    flat vec3 color;
} surface;

void main()
{
    vec2 turn = vec2(cos(place.w), sin(place.w));
    vec2 tilt = vec2(cos(look.w), sin(look.w));
    mat3 rotation = mat3(turn.x, 0, -turn.y, 0, 1, 0, turn.y, 0, turn.x) *
                    mat3(1, 0, 0, 0, tilt.x, tilt.y, 0, -tilt.y, tilt.x);
    surface.position = rotation * position + place.xyz;
    surface.normal = rotation * normal;
    surface.color = look.rgb;
    gl_Position = clip_from_world * vec4(surface.position, 1);
}
