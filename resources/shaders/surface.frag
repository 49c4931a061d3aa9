// One of GROUND, ROCK, WOOD, FOLIAGE, CONCRETE and WATER may be defined, and PLAN_IMAGE beside
// GROUND. They are separate programs because a software renderer pays for both sides of a branch.

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 albedo;

uniform float roughness;
uniform float metallic;
uniform float clearDistance; // No haze lies nearer than this.
uniform vec4 land;           // In plan: its middle, and how far it reaches along X and Z.
uniform sampler2D noiseMap;  // Red is broad, green fine, and blue ridged.
uniform sampler2DShadow sceneryShadowMap;
uniform mat4 sceneryShadowMatrix;
uniform float sceneryShadowTexel; // In metres.
uniform sampler2DShadow trainShadowMap;
uniform mat4 trainShadowMatrix;
uniform float trainShadowTexel;
uniform float shadowStrength;
uniform sampler2D contactMap; // The share of the sky's light that reaches the ground.
uniform vec4 contactArea;     // In plan: its corner and its size.
uniform float seconds;
#ifdef PLAN_IMAGE
uniform sampler2D planMap;
uniform mat4 planMatrix;
uniform float planOpacity;
#endif

out vec4 pixel;

const float hazeDistance = 1900.0; // Halves the contrast.

// The share of the sun that one shadow map lets through. It fades out towards the map's edge.
float sunThrough(sampler2DShadow map, mat4 toMap, float texel, vec3 normal) {
    vec3 lifted = worldPosition + (1.3 * normal + towardsSun) * texel;
    vec3 place = (toMap * vec4(lifted, 1.0)).xyz;
    float inside = clamp(12.0 * (1.0 - max(abs(place.x), abs(place.y))), 0.0, 1.0);
    return mix(1.0, texture(map, min(0.5 * place + 0.5, 1.0)), inside * shadowStrength);
}

#if defined(ROCK) || defined(WOOD) || defined(FOLIAGE) || defined(CONCRETE)
// The noise map laid on from all three sides, repeating every `size` metres.
vec3 solidNoise(vec3 normal, vec3 size) {
    vec3 place = worldPosition / size;
    vec3 weights = normal * normal;
    return texture(noiseMap, place.zy).rgb * weights.x + texture(noiseMap, place.xz).rgb * weights.y +
           texture(noiseMap, place.xy).rgb * weights.z - 0.5;
}
#endif

// Varies the colour, and tilts the normal as bumps would.
void addDetail(inout vec3 colour, inout vec3 normal) {
#if defined(GROUND)
    vec3 broad = texture(noiseMap, worldPosition.xz / 173.0).rgb - 0.5;
    vec3 fine = texture(noiseMap, worldPosition.xz * mat2(0.8, 0.6, -0.6, 0.8) / 7.3).rgb - 0.5;
    // Paving and snow are evener than grass, which also dries out in patches.
    float grassy = clamp(8.0 * (colour.g - max(colour.r, colour.b)) + 0.25, 0.25, 1.0);
    colour *= 1.0 + grassy * (0.35 * broad.g + 0.30 * fine.r + 0.75 * fine.g);
    colour *= 1.0 + grassy * broad.r * vec3(0.75, 0.35, 0.2);
#elif defined(ROCK)
    // Leaning towards the triangle's own plane chisels the smooth mesh.
    normal = normalize(normal + 0.7 * normalize(cross(dFdx(worldPosition), dFdy(worldPosition))));
    vec3 grain = solidNoise(normal, vec3(17.0, 11.0, 17.0)) + 0.8 * solidNoise(normal, vec3(2.9));
    float bare = clamp(1.9 - 3.0 * colour.b, 0.3, 1.0); // Snow and ice are smoother.
    colour *= 1.0 + bare * (0.35 * grain.r + 0.6 * grain.g + 0.2 * grain.b);
    normal = normalize(normal + 0.7 * bare * grain.grg);
#elif defined(WOOD)
    vec3 grain = solidNoise(normal, vec3(1.1, 9.0, 1.1));
    colour *= 1.0 + 0.55 * grain.r + 0.7 * grain.g;
    colour = mix(colour, vec3(dot(colour, vec3(0.36))), clamp(0.1 + grain.r, 0.0, 0.4)); // Weathered grey.
#elif defined(CONCRETE)
    // Blotchy, sandy, and streaked by rain where it is upright.
    vec3 grain = solidNoise(normal, vec3(5.0, 14.0, 5.0));
    colour *= 1.0 + 0.3 * grain.r + 0.4 * grain.g + 0.06 * grain.b;
#elif defined(WATER)
    vec2 drift = vec2(0.006, 0.004) * seconds;
    vec2 ripples = texture(noiseMap, worldPosition.xz / 31.0 + drift).rg +
                   texture(noiseMap, worldPosition.zx / 19.0 - drift).gr - 1.0;
    normal = normalize(normal + 0.16 * vec3(ripples.x, 0.0, ripples.y));
#elif defined(FOLIAGE)
    vec3 leaves = solidNoise(normal, vec3(13.0));
    colour *= 1.0 + 0.4 * leaves.r + 1.1 * leaves.g;
    normal = normalize(normal + 1.1 * leaves.bgr);
#endif
#ifdef PLAN_IMAGE
    vec2 onPlan = (planMatrix * vec4(worldPosition, 1.0)).xz;
    vec4 plan = texture(planMap, 0.5 + 0.5 * onPlan);
    float covered = step(max(abs(onPlan.x), abs(onPlan.y)), 1.0) * plan.a * planOpacity;
    colour = mix(colour, 0.75 * plan.rgb * plan.rgb, covered);
#endif
}

// How open to the sky a surface is: less on the ground and on paving, close to what stands there.
float openness(vec3 normal) {
#if defined(GROUND) || defined(CONCRETE)
    float open = texture(contactMap, (worldPosition.xz - contactArea.xy) / contactArea.zw).r;
    return mix(1.0, open, shadowStrength * max(normal.y, 0.0));
#else
    return 1.0;
#endif
}

vec3 shaded(vec3 colour, vec3 normal, vec3 towardsEye, float range, float sun) {
    float facing = dot(normal, towardsSun);
#ifdef FOLIAGE
    facing = 0.7 * facing + 0.25; // Leaves let light through.
#endif
    float open = openness(normal);
    vec3 direct = sunLight * sun * max(facing, 0.0) * (0.3 + 0.7 * open);
    vec3 ambient = open * mix(groundLight, shadeLight, 0.5 + 0.5 * normal.y);
    // Surfaces that face the eye get more of it, which gives shape to whatever is in shadow.
    ambient *= 0.85 + 0.4 * abs(dot(normal, towardsEye));
#ifndef GROUND
    // Eyes adapt to the dark: shade that is close by, as in a cave or a room, is lifted.
    float nearness = 1.0 / (1.0 + range * range / 180.0);
    ambient += 1.9 * shadeLight.g * nearness * (1.0 - sun * clamp(3.0 * facing, 0.0, 1.0)) *
               abs(dot(normal, towardsEye));
#endif
    vec3 light = colour * (1.0 - 0.6 * metallic) * (direct + ambient);
#if !defined(GROUND) && !defined(FOLIAGE) && !defined(WOOD) && !defined(CONCRETE)
    float gloss = (1.0 - roughness) * (1.0 - roughness);
    float grazing = 1.0 - clamp(dot(normal, towardsEye), 0.0, 1.0);
    vec3 mirror = mix(vec3(0.04 + 0.3 * gloss * grazing * grazing * grazing), colour, metallic);
    float rise = reflect(-towardsEye, normal).y;
    #ifdef WATER
    // Towards the far bank it mirrors the trees, and above them the sky.
    vec3 mirrored = mix(0.5 * groundLight, skyLight(rise + 0.08), smoothstep(0.0, 0.12, rise));
    light = mix(light, mirrored, 0.12 + 0.6 * grazing * grazing * grazing);
#else
    light += (0.6 + 1.6 * gloss) * mirror * mix(groundLight, skyLight(rise), smoothstep(-0.2, 0.1, rise));
#endif
    float spread = max(roughness * roughness * roughness * roughness, 0.002);
    float aligned = max(dot(normal, normalize(towardsSun + towardsEye)), 0.0);
    float lobe = aligned * aligned * (spread - 1.0) + 1.0;
    light += direct * mirror * min(0.25 * spread / (lobe * lobe), 12.0);
#endif
    return light;
}

void main() {
    vec3 offset = eye - worldPosition;
    float range = length(offset);
    vec3 towardsEye = mix(offset / range, -sight, orthographic);
    vec3 normal = normalize(gl_FrontFacing ? worldNormal : -worldNormal);
    float sun = sunThrough(sceneryShadowMap, sceneryShadowMatrix, sceneryShadowTexel, normal) *
                sunThrough(trainShadowMap, trainShadowMatrix, trainShadowTexel, normal);

    vec3 colour = albedo;
    addDetail(colour, normal);
    vec3 light = shaded(max(colour, 0.0), normal, towardsEye, range, sun);

    float depth = max(range - clearDistance, 0.0) / hazeDistance;
    float inland = 1.0 - smoothstep(0.6, 1.0, length((worldPosition.xz - land.xy) / land.zw));
    float clearness = max(exp2(-depth) * inland, orthographic);
    pixel = vec4(displayed(mix(horizonLight, light, clearness)), 1.0);
}
