#version 120
/* The light of one lamp on one fragment. The stencil test has already taken out the shadows. */

uniform vec3 eye, lamp_position, lamp_color, ambient;
uniform bool paved;

varying vec3 position, normal;

float random(vec2 cell)
{
    return fract(dot(cell, vec2(0.7548, 0.5698)) + cell.x * cell.y * 0.137);
}

/* Six-sided tiles with bevelled edges, each of its own shade. */
void pave(inout vec3 color, inout vec3 facing)
{
    const vec2 PERIOD = vec2(1.0, 1.7320508);
    vec2 place = position.xz * 1.15;
    vec2 one = mod(place, PERIOD) - PERIOD / 2.0;
    vec2 other = mod(place + PERIOD / 2.0, PERIOD) - PERIOD / 2.0;
    vec2 offset = dot(one, one) < dot(other, other) ? one : other;

    vec2 outwards = abs(offset.x) > dot(abs(offset), PERIOD / 2.0) ? vec2(1.0, 0.0) : PERIOD / 2.0;
    float to_edge = 0.5 - dot(abs(offset), outwards);
    float blur = length(fwidth(place)) / 2.0;
    float bevel = 1.0 - smoothstep(0.05 - blur, 0.07 + blur, to_edge);
    facing.xz += 0.35 * bevel * outwards * sign(offset) + 0.07 * offset;

    color *= 0.7 + 0.3 * random(floor((place - offset) / PERIOD * 2.0 + 0.5));
    color *= 0.35 + 0.65 * smoothstep(0.012 - blur, 0.012 + blur, to_edge);
}

void main()
{
    vec3 color = gl_Color.rgb;
    vec3 facing = normal;
    if (paved)
        pave(color, facing);
    facing = normalize(facing);

    vec3 to_lamp = lamp_position - position;
    vec3 to_eye = normalize(eye - position);
    float diffuse = max(dot(facing, normalize(to_lamp)), 0.0);
    float specular = pow(max(dot(facing, normalize(normalize(to_lamp) + to_eye)), 0.0), 70.0) * min(8.0 * diffuse, 1.0);
    float rim = pow(1.0 - clamp(dot(facing, to_eye), 0.0, 1.0), 3.0);

    vec3 light = lamp_color * (color * diffuse + 0.6 * specular) / (1.0 + 0.12 * dot(to_lamp, to_lamp)) +
                 ambient * (color * (0.6 + 0.4 * facing.y) + rim);
    float fade = 1.0 - smoothstep(6.0, 15.0, length(position));
    gl_FragColor = vec4((1.0 - exp(-light)) * fade, 1.0);
}
