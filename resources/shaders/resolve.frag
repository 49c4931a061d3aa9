// Averages each pixel's SAMPLES samples. In a draft, a pixel takes the one sample that lies in it.

uniform sampler2DMS sampledPicture;

out vec4 pixel;

void main() {
    ivec2 at = ivec2(gl_FragCoord.xy);
    int count = SAMPLES >> (2 * draft);
    int first = draft * ((at.x & 1) + 2 * (at.y & 1));
    vec3 sum = vec3(0.0);
    for (int index = first; index < first + count; ++index) {
        sum += texelFetch(sampledPicture, at >> draft, index).rgb;
    }
    pixel = vec4(sum / float(count), 1.0);
}
