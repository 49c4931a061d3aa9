in vec2 inPicture;

// From the middle of the picture to its right and top edges, a metre in front of the eye.
uniform vec3 pictureRight;
uniform vec3 pictureUp;
uniform float groundLevel;
uniform sampler2D noiseMap;

out vec4 pixel;

vec3 withClouds(vec3 sky, vec3 direction) {
    vec2 overhead = direction.xz / (max(direction.y, 0.0) + 0.14);
    vec3 noise = texture(noiseMap, 0.11 * overhead + 0.37).rgb;
    float density = noise.r + 0.10 * (noise.g - 0.5);
    float cover = smoothstep(0.55, 0.72, density) * smoothstep(0.01, 0.16, direction.y);
    vec3 cloud = cloudLight * mix(vec3(1.0), vec3(0.67, 0.72, 0.82), smoothstep(0.66, 0.92, density));
    return mix(sky, cloud, 0.92 * cover);
}

void main() {
    vec3 aside = inPicture.x * pictureRight + inPicture.y * pictureUp;
    vec3 direction = normalize(sight + aside);
    float fromSun = 1.0 - dot(direction, towardsSun);
    float glare = 0.004 / (fromSun + 0.012) + 3.0 * (1.0 - smoothstep(0.0001, 0.0004, fromSun));
    vec3 sky = withClouds(skyLight(direction.y), direction) + sunLight * glare * clamp(5.0 * direction.y, 0.0, 0.7);

    // An elevation has a plain backdrop, with earth below the ground.
    float height = eye.y + aside.y - groundLevel;
    vec3 backdrop = height < 0.0 ? vec3(0.16, 0.13, 0.10) : skyLight(height / 900.0);
    pixel = vec4(displayed(mix(sky, backdrop, orthographic)), 1.0);
}
