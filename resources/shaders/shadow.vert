in vec3 position;
in vec3 origin;
in vec3 xAxis;
in vec3 yAxis;
in vec3 zAxis;

uniform mat4 worldToSun;

void main() {
    gl_Position = worldToSun * vec4(origin + mat3(xAxis, yAxis, zAxis) * position, 1.0);
}
