#include "render/picture/surroundings.h"

#include "core/math/noise.h"
#include "core/math/polygon.h"
#include "core/math/scalar.h"

namespace camelback {
namespace {

constexpr std::uint32_t spokeCount = 160;
constexpr std::uint32_t ringCount = 20;
constexpr double hillHeight = 190.0;
constexpr double hillSize = 1500.0;
/// Hills, and the woods on them, take over gradually within this distance of the terrain.
constexpr double hillsFrom = 2600.0;
constexpr double woodsFrom = 500.0;
constexpr Colour woodShade = rgb(0x2f4a2c);

/// The terrain's outermost vertex in each of `spokeCount` directions.
std::vector<Vertex> edgeVertices(const Mesh& mesh, const Vec2& centre) {
    std::vector<Vertex> edge(spokeCount, {glm::vec3(atHeight(centre, 0.0))});
    for (const Vertex& vertex : mesh.vertices) {
        const Vec2 offset = inPlan(Vec3(vertex.position)) - centre;
        const double turns = wrap(std::atan2(offset.y, offset.x) / (2.0 * pi), 1.0);
        Vertex& outermost = edge[static_cast<std::size_t>(turns * spokeCount) % spokeCount];
        if (length(offset) > distance(inPlan(Vec3(outermost.position)), centre)) {
            outermost = vertex;
        }
    }
    std::erase_if(edge, [&](const Vertex& vertex) {
        return distance(inPlan(Vec3(vertex.position)), centre) < 1e-3;
    });
    return edge;
}

Vertex beyond(const Vertex& edge, const Vec2& centre, double gap) {
    const Vec2 start = inPlan(Vec3(edge.position));
    const Vec2 place = start + normalize(start - centre) * gap;
    const auto riseAt = [&](const Vec2& at) {
        return hillHeight * ease(gap / hillsFrom) * (0.35 + layeredNoise(1, at / hillSize, 3));
    };
    constexpr double probe = 40.0;
    const double rise = riseAt(place);
    const Vec3 normal(rise - riseAt(place + Vec2(probe, 0.0)), probe,
                      rise - riseAt(place + Vec2(0.0, probe)));
    const double wooded = ease(gap / woodsFrom) * ease(0.45 + 2.5 * noise(2, place / 420.0));
    // Inside the terrain's edge it dives, so that no crack opens between the two.
    const double tuck = 0.2 * std::min(gap, 0.0);
    return {glm::vec3(atHeight(place, edge.position.y + rise + tuck)), glm::vec3(normalize(normal)),
            blend(edge.colour, woodShade, 0.7 * wooded)};
}

double gapOfRing(std::uint32_t ring) {
    constexpr double overlap = 30.0;
    const double share = (ring - 1.0) / (ringCount - 2.0);
    return ring == 0 ? -overlap : surroundingsReach * share * share * (0.25 + 0.75 * share);
}

} // namespace

Model surroundingsOf(const Model& terrain) {
    std::vector<Vec2> places;
    places.reserve(terrain.mesh->vertices.size());
    for (const Vertex& vertex : terrain.mesh->vertices) {
        places.push_back(inPlan(Vec3(vertex.position)));
    }
    const Vec2 centre = boundsOf(places).centre();
    const std::vector<Vertex> edge = edgeVertices(*terrain.mesh, centre);
    const auto spokes = static_cast<std::uint32_t>(edge.size());

    Mesh mesh;
    for (std::uint32_t ring = 0; ring < ringCount; ++ring) {
        for (std::uint32_t spoke = 0; spoke < spokes; ++spoke) {
            mesh.vertices.push_back(beyond(edge[spoke], centre, gapOfRing(ring)));
            const std::uint32_t here = ring * spokes + spoke;
            const std::uint32_t next = ring * spokes + (spoke + 1) % spokes;
            if (ring + 1 < ringCount) {
                mesh.indices.insert(mesh.indices.end(),
                                    {here, next, next + spokes, here, next + spokes, here + spokes});
            }
        }
    }
    return {.name = "surroundings",
            .part = Part::Terrain,
            .material = terrain.material,
            .mesh = std::make_shared<const Mesh>(std::move(mesh)),
            .castsShadow = false};
}

} // namespace camelback
