// Put before every shader. Light is linear; colours are stored as its square root, which is close
// to sRGB and much cheaper for a software renderer.

uniform mat4 worldToClip;
uniform vec4 tileCrop; // Scale and offset from the whole picture to the tile being drawn.
uniform vec2 pictureSize;
uniform int draft; // 1 if the scene is drawn at half the size, or else 0.
uniform vec3 eye;
uniform vec3 sight;
uniform float orthographic; // 1 or 0.
uniform vec3 towardsSun;

// The time of day; see render/picture/daylight.h.
uniform vec3 sunLight;
uniform vec3 zenithLight;
uniform vec3 horizonLight;
uniform vec3 shadeLight;
uniform vec3 groundLight;
uniform vec3 cloudLight;

vec4 cropped(vec4 clip) {
    return vec4(clip.xy * tileCrop.xy + tileCrop.zw * clip.w, clip.zw);
}

// The clear sky, `rise` being the upward part of a unit direction.
vec3 skyLight(float rise) {
    float low = 1.0 - clamp(rise, 0.0, 1.0);
    low *= low;
    return mix(zenithLight, horizonLight, low * low * (0.5 + 0.5 * low));
}

// Rolls highlights off, so that sunlit white keeps its shape.
vec3 displayed(vec3 light) {
    vec3 excess = max(light - 0.7, 0.0);
    return sqrt(light - excess + excess / (1.0 + 3.0 * excess));
}
