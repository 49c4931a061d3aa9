in vec3 vertexPosition;

uniform vec4 legendBox; // Left, bottom, width and height, in pixels.

out vec2 inLegend;

void main() {
    vec2 corner = vertexPosition.xy;
    inLegend = 0.5 + 0.5 * corner;
    vec2 place = legendBox.xy + legendBox.zw * inLegend;
    gl_Position = cropped(vec4(2.0 * place / pictureSize - 1.0, -1.0, 1.0));
}
