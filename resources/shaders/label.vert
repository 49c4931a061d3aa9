// One instance is a picture from the labels' sheet, standing on a place in the scene.

in vec3 vertexPosition;
in vec3 labelPlace;
in vec2 labelSize; // In logical pixels.
in vec4 labelCell; // Left, top, width and height, as shares of the sheet.

uniform float pixelRatio;

out vec2 inSheet;

void main() {
    vec2 corner = 0.5 + 0.5 * vertexPosition.xy;
    vec4 place = worldToClip * vec4(labelPlace, 1.0);
    inSheet = labelCell.xy + labelCell.zw * vec2(corner.x, 1.0 - corner.y);
    if (place.z < -place.w) {
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
        return;
    }
    vec2 size = labelSize * pixelRatio;
    // On whole pixels, the text stays sharp.
    vec2 origin = round((0.5 + 0.5 * place.xy / place.w) * pictureSize - vec2(0.5 * size.x, 0.0));
    gl_Position = cropped(vec4(2.0 * (origin + size * corner) / pictureSize - 1.0, -1.0, 1.0));
}
