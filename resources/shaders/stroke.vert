// One instance is a straight stroke with round ends, of a width in pixels. A dot has no length.

in vec3 vertexPosition;
in vec3 strokeFrom;
in vec3 strokeTo;
in vec4 strokeColour;
in vec2 strokeStyle; // Its width, and 1 if it shows through the scene.

uniform float pixelRatio;

out vec2 fromMiddle; // In pixels, along and across.
flat out vec2 halfSize;
flat out vec4 ink;

// A stroke is drawn this share of its distance nearer, so that a surface it lies on cannot hide it.
const float nearerBy = 0.004;

vec4 clipOf(vec3 point) {
    vec3 pull = mix(nearerBy * (eye - point), -0.3 * sight, orthographic);
    return worldToClip * vec4(point + pull, 1.0);
}

// `end`, moved along the stroke if that brings it in front of the near plane.
vec4 inFront(vec4 end, vec4 other) {
    float depth = end.z + end.w;
    return depth < 0.0 ? mix(end, other, depth / (depth - other.z - other.w)) : end;
}

void main() {
    vec2 corner = vertexPosition.xy;
    vec4 from = clipOf(strokeFrom);
    vec4 to = clipOf(strokeTo);
    ink = strokeColour;
    if (from.z < -from.w && to.z < -to.w) {
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
        return;
    }
    vec4 start = inFront(from, to);
    vec4 end = inFront(to, from);
    vec2 span = 0.5 * pictureSize * (end.xy / end.w - start.xy / start.w);
    vec2 along = length(span) > 0.001 ? normalize(span) : vec2(1.0, 0.0);
    halfSize = 0.5 * vec2(length(span), strokeStyle.x * pixelRatio);

    vec2 margin = corner * (halfSize.y + 1.0);
    fromMiddle = margin + vec2(corner.x * halfSize.x, 0.0);
    vec3 tip = corner.x < 0.0 ? start.xyz / start.w : end.xyz / end.w;
    vec2 shift = along * margin.x + vec2(-along.y, along.x) * margin.y;
    float depth = mix(max(tip.z, -1.0), -1.0, strokeStyle.y);
    gl_Position = cropped(vec4(tip.xy + 2.0 * shift / pictureSize, depth, 1.0));
}
