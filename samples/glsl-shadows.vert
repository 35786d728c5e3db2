#version 120

uniform mat4 world_from_eye;

varying vec3 position, normal; /* in the world */

void main()
{
    position = vec3(world_from_eye * gl_ModelViewMatrix * gl_Vertex);
    normal = mat3(world_from_eye) * gl_NormalMatrix * gl_Normal;
    gl_FrontColor = gl_Color;
    gl_Position = ftransform();
}
