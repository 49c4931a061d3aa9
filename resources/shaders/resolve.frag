// Averages each pixel's SAMPLES samples.

uniform sampler2DMS sampledPicture;

out vec4 pixel;

void main() {
    vec3 sum = vec3(0.0);
    for (int index = 0; index < SAMPLES; ++index) {
        sum += texelFetch(sampledPicture, ivec2(gl_FragCoord.xy), index).rgb;
    }
    pixel = vec4(sum / float(SAMPLES), 1.0);
}
