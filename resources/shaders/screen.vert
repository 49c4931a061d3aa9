// Covers the tile, behind everything else.

in vec3 vertexPosition;

out vec2 inPicture; // From -1 to 1 over the whole picture.

void main() {
    vec2 corner = vertexPosition.xy;
    inPicture = (corner - tileCrop.zw) / tileCrop.xy;
    gl_Position = vec4(corner, 1.0, 1.0);
}
