/* Turns the coordinates of GLSL's lookup functions into the vec3 that stage/sampling.glsl takes. */

vec3 lookup_widened(float at) { return vec3(at, 0, 0); }
vec3 lookup_widened(vec2 at) { return vec3(at, 0); }
vec3 lookup_widened(vec3 at) { return at; }

vec3 lookup_projected(vec2 at) { return vec3(at.x / at.y, 0, 0); }
vec3 lookup_projected(vec3 at) { return vec3(at.xy / at.z, 0); }
vec3 lookup_projected(vec4 at) { return at.xyz / at.w; }
