in vec2 inLegend;

uniform sampler2D legendMap;

out vec4 pixel;

void main() {
    pixel = texture(legendMap, vec2(inLegend.x, 1.0 - inLegend.y));
}
