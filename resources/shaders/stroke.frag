in vec2 fromMiddle;
flat in vec2 halfSize;
flat in vec4 ink;

uniform sampler2DMS sampledDepth;

out vec4 pixel;

void main() {
    if (gl_FragCoord.z > texelFetch(sampledDepth, ivec2(gl_FragCoord.xy) >> draft, 0).r) {
        discard;
    }
    vec2 fromAxis = vec2(max(abs(fromMiddle.x) - halfSize.x, 0.0), fromMiddle.y);
    float inside = halfSize.y - length(fromAxis);
    // A dot has a dark rim, to stand out against any ground.
    float rim = halfSize.x == 0.0 && halfSize.y > 3.0 ? clamp(1.8 - inside, 0.0, 1.0) : 0.0;
    pixel = vec4(ink.rgb * (1.0 - 0.75 * rim), ink.a * clamp(inside + 0.5, 0.0, 1.0));
}
