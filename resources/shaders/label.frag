in vec2 inSheet;

uniform sampler2D labelMap;

out vec4 pixel;

void main() {
    pixel = texture(labelMap, inSheet);
}
