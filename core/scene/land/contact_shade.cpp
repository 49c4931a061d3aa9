#include "core/scene/land/contact_shade.h"

#include "core/scene/geometry.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

constexpr int contactMapSide = 1024;
/// A thing whose underside is higher above the ground than this leaves it alone.
constexpr double contactGap = 0.5;
/// Shade reaches this share of a thing's height beyond it, within a range.
constexpr double reachPerHeight = 0.45;
constexpr Range shadeReaches{0.6, 3.0};
/// The share of the light that is lost under a solid thing, a small one, and a tree's crown.
constexpr double solidShade = 0.62;
constexpr double slightShade = 0.35;
constexpr double crownShade = 0.42;
/// A thing that is narrower than this, such as a person, is a small one.
constexpr double slightWidth = 0.7;

/// Darkens the map within `box`, by what `shadeAt` gives for each place.
template <typename ShadeAt>
void darken(ContactShade& map, const PlanBox& box, ShadeAt shadeAt) {
    const Vec2 texel = map.area.size() / static_cast<double>(map.side);
    const glm::ivec2 first(clamp((box.min - map.area.min) / texel, 1.0, map.side - 1.0));
    const glm::ivec2 end(clamp((box.max - map.area.min) / texel + 1.0, 1.0, map.side - 1.0));
    for (int row = first.y; row < end.y; ++row) {
        for (int column = first.x; column < end.x; ++column) {
            const double shade = shadeAt(map.area.min + texel * Vec2(column + 0.5, row + 0.5));
            std::uint8_t& light =
                map.light[static_cast<std::size_t>(row) * contactMapSide + column];
            light = std::min(light, static_cast<std::uint8_t>(ContactShade::open * (1.0 - shade)));
        }
    }
}

/// From 1 at a thing's edge to 0 at `reach` beyond it.
double fadingShade(double gap, double reach) {
    return square(1.0 - std::clamp(gap / reach, 0.0, 1.0));
}

/// The box round a mesh.
struct MeshBox {
    glm::vec3 low;
    glm::vec3 high;
};

MeshBox boxRound(const Mesh& mesh) {
    MeshBox box{mesh.vertices.front().position, mesh.vertices.front().position};
    for (const Vertex& vertex : mesh.vertices) {
        box = {min(box.low, vertex.position), max(box.high, vertex.position)};
    }
    return box;
}

void addShadeOf(ContactShade& map, const Instance& copy, const MeshBox& box, Finish finish,
                const Ground& ground) {
    constexpr double leastUprightness = 0.99;
    const glm::vec3 middle = 0.5F * (box.low + box.high);
    const Vec3 foot = placed(copy, {middle.x, box.low.y, middle.z});
    const Vec2 centre = inPlan(foot);
    if (copy.yAxis.y < leastUprightness * length(copy.yAxis) ||
        distanceOutside(map.area, centre) > 0.0 || foot.y > ground.heightAt(centre) + contactGap) {
        return;
    }
    const Vec3 size = (box.high - box.low) *
                      glm::vec3(length(copy.xAxis), length(copy.yAxis), length(copy.zAxis));
    const Vec2 half = 0.5 * inPlan(size);
    const Vec2 front = normalize(inPlan(copy.xAxis));
    const bool isSlight = std::min(size.x, size.z) < slightWidth;
    const double reach =
        isSlight ? shadeReaches.from
                 : std::clamp(reachPerHeight * size.y, 2.0 * shadeReaches.from, shadeReaches.to);
    const double radius = length(half) + reach;
    darken(map, {centre - radius, centre + radius}, [&](const Vec2& place) {
        const Vec2 offset = place - centre;
        if (finish == Finish::Foliage) {
            return crownShade * (1.0 - ease(length(offset) / radius));
        }
        const Vec2 beyond = abs(Vec2(dot(offset, front), dot(offset, rightOf(front)))) - half;
        return (isSlight ? slightShade : solidShade) * fadingShade(length(max(beyond, 0.0)), reach);
    });
}

} // namespace

ContactShade contactShadeOf(const Ground& ground, const Scene& scenery,
                            std::span<const Polygon> buildings) {
    ContactShade map{ground.park(), contactMapSide,
                     std::vector(std::size_t{contactMapSide} * contactMapSide, ContactShade::open)};
    for (const auto& model : scenery) {
        // A model that stands once, at the origin, is a mesh of many things in the world's own
        // axes.
        if (model->castsShadow && model->instances.front().position != glm::vec3(0.0F)) {
            const MeshBox box = boxRound(*model->mesh);
            for (const Instance& copy : model->instances) {
                addShadeOf(map, copy, box, model->material.finish, ground);
            }
        }
    }
    for (const Polygon& outline : buildings) {
        const PlanBox box = boundsOf(outline);
        darken(map, {box.min - shadeReaches.to, box.max + shadeReaches.to}, [&](const Vec2& place) {
            return slightShade * fadingShade(-depthInside(outline, place), shadeReaches.to);
        });
    }
    return map;
}

} // namespace camelback
