in vec3 vertexPosition;
in vec3 normal;
in vec4 colour;
in vec3 origin;
in vec3 xAxis;
in vec3 yAxis;
in vec3 zAxis;
in vec4 tint;

uniform vec3 materialColour;

out vec3 worldPosition;
out vec3 worldNormal;
out vec3 albedo;

void main() {
    mat3 axes = mat3(xAxis, yAxis, zAxis);
    vec3 squaredScales = vec3(dot(xAxis, xAxis), dot(yAxis, yAxis), dot(zAxis, zAxis));
    vec3 stored = materialColour * colour.rgb * tint.rgb;
    worldPosition = origin + axes * vertexPosition;
    worldNormal = normalize(axes * (normal / squaredScales));
    albedo = stored * stored;
    gl_Position = cropped(worldToClip * vec4(worldPosition, 1.0));
}
