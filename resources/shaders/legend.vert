in vec2 corner;

uniform vec4 legendBox; // Left, bottom, width and height, in pixels.

out vec2 inLegend;

void main() {
    inLegend = 0.5 + 0.5 * corner;
    vec2 place = legendBox.xy + legendBox.zw * inLegend;
    gl_Position = cropped(vec4(2.0 * place / pictureSize - 1.0, -1.0, 1.0));
}
