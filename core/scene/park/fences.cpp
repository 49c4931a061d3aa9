#include "core/scene/park/fences.h"

#include "core/scene/blocks.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"

#include <set>

namespace camelback {
namespace {

constexpr double safetyFenceHeight = 1.5;
/// Track is low if the room that it takes comes this near to the ground.
constexpr double reachableHeight = 2.2;
/// A fence stands this far outside that room, and this far outside the ground that it closes.
constexpr double closedMargin = 0.2;
constexpr double fenceSetback = 1.8;
/// Panels run from side to side of the squares of this grid.
constexpr double fenceGrid = 2.5;
constexpr double shortestPanel = 0.05;
constexpr Colour fenceGreen = rgb(0x3c5247);
constexpr Colour fenceTimber = rgb(0x9a7c58);

/// Where the fence crosses the sides of one square of the grid: in none, two or four places.
std::vector<Vec2> fenceCrossings(const Claims& closed, const Vec2& corner) {
    const Polygon corners = cornersOf(PlanBox{corner, corner + fenceGrid});
    std::array<double, 4> beyond{};
    std::ranges::transform(corners, beyond.begin(), [&](const Vec2& place) {
        return closed.gapAt(place, fenceSetback + fenceGrid) - fenceSetback;
    });
    std::vector<Vec2> crossings;
    for (std::size_t from = 0; from < corners.size(); ++from) {
        const std::size_t to = (from + 1) % corners.size();
        if ((beyond[from] < 0.0) != (beyond[to] < 0.0)) {
            crossings.push_back(
                mix(corners[from], corners[to], beyond[from] / (beyond[from] - beyond[to])));
        }
    }
    return crossings;
}

bool fitsPanel(const FencePanel& panel, const Claims& taken, const RideSpace& space) {
    constexpr double halfThickness = 0.1;
    const Vec3 lift = 0.5 * safetyFenceHeight * worldUp;
    const double step = std::abs(panel.to.y - panel.from.y);
    return distance(inPlan(panel.from), inPlan(panel.to)) > shortestPanel &&
           taken.isFree(Capsule{panel.from + lift, panel.to + lift, halfThickness}) &&
           space.clears(boxAlong(panel.from + lift, panel.to + lift,
                                 {4.0 * halfThickness, safetyFenceHeight + step + 0.5}));
}

/// From x = 0 to 1, with a post at its start: bars between two rails, or three boards.
Mesh fenceMesh(Construction construction) {
    constexpr int bars = 8;
    MeshBuilder mesh;
    const auto addStrip = [&mesh](Range along, Range heights) {
        mesh.addFace({{along.from, heights.from, 0.0},
                      {along.to, heights.from, 0.0},
                      {along.to, heights.to, 0.0},
                      {along.from, heights.to, 0.0}});
    };
    mesh.addTube(-0.3 * worldUp, (safetyFenceHeight + 0.08) * worldUp, 0.03, 4);
    if (construction == Construction::Timber) {
        for (const double top : {0.5, 0.95, 1.4}) {
            addStrip({0.0, 1.0}, {top - 0.16, top});
        }
        return mesh.take();
    }
    for (const double top : {0.25, safetyFenceHeight - 0.1}) {
        addStrip({0.0, 1.0}, {top - 0.06, top});
    }
    for (int bar = 1; bar <= bars; ++bar) {
        const double along = static_cast<double>(bar) / (bars + 1);
        addStrip({along - 0.007, along + 0.007}, {0.05, safetyFenceHeight});
    }
    return mesh.take();
}

} // namespace

Claims groundNearLowTrack(const RideSpace& space, const Ground& ground,
                          std::optional<Range> station) {
    const std::vector<Claim> pieces = space.claims(closedMargin);
    const double lap = space.path().length();
    Claims closed(ground.park());
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        const Claim& piece = pieces[index];
        const double distance =
            lap * static_cast<double>(index) / static_cast<double>(pieces.size() - 1);
        const bool inStation = station && wrap(distance - station->from, lap) < station->size();
        if (!inStation && piece.heights.from < ground.heightAt(piece.centre) + reachableHeight) {
            closed.add(Claim{piece.centre, piece.radius});
        }
    }
    return closed;
}

std::vector<FencePanel> planFences(const Claims& closed, const Claims& taken,
                                   const RideSpace& space, const Ground& ground) {
    // The squares near the track, each once. They belong to the world, so an edit moves no others.
    std::set<std::pair<int, int>> squares;
    for (const Claim& piece : space.claims(closedMargin + fenceSetback)) {
        const glm::ivec2 first(floor((piece.centre - piece.radius) / fenceGrid));
        const glm::ivec2 last(floor((piece.centre + piece.radius) / fenceGrid));
        for (int row = first.y; row <= last.y; ++row) {
            for (int column = first.x; column <= last.x; ++column) {
                squares.emplace(column, row);
            }
        }
    }
    std::vector<FencePanel> panels;
    for (const auto& [column, row] : squares) {
        const std::vector<Vec2> crossings = fenceCrossings(closed, fenceGrid * Vec2(column, row));
        for (std::size_t end = 1; end < crossings.size(); end += 2) {
            const FencePanel panel{ground.pointAt(crossings[end - 1]),
                                   ground.pointAt(crossings[end])};
            if (fitsPanel(panel, taken, space)) {
                panels.push_back(panel);
            }
        }
    }
    return panels;
}

Scene buildFenceModels(std::span<const FencePanel> panels, Construction construction) {
    std::vector<Instance> copies;
    for (const FencePanel& panel : panels) {
        copies.push_back(instanceAt({panel.from, frameFacing(panel.to - panel.from)},
                                    {distance(panel.from, panel.to), 1.0, 2.0}));
    }
    Material material = construction == Construction::Timber ? timber("fences", fenceTimber)
                                                             : paintedSteel("fences", fenceGreen);
    material.doubleSided = true;
    Scene scene;
    addModel(scene,
             {.name = "fences",
              .part = Part::Park,
              .detail = Detail::Decoration,
              .material = material,
              .instances = std::move(copies)},
             fenceMesh(construction));
    return scene;
}

} // namespace camelback
