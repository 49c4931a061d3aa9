in vec3 vertexPosition;
in vec3 origin;
in vec3 xAxis;
in vec3 yAxis;
in vec3 zAxis;

uniform mat4 worldToSun;

void main() {
    gl_Position = worldToSun * vec4(origin + mat3(xAxis, yAxis, zAxis) * vertexPosition, 1.0);
}
