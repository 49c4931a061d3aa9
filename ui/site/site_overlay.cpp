#include "ui/site/site_overlay.h"

#include "core/site/site.h"
#include "ui/drawings/site_colours.h"

namespace camelback {
namespace {

/// High enough to clear the grass, and the drawn ground's small departures from the terrain.
constexpr double fenceHeight = 0.8;
constexpr double fenceStep = 4.0;
constexpr double mostFenceSteps = 1000.0;

OverlayLine fenceRound(const Polygon& polygon, const Terrain& terrain, Colour colour) {
    OverlayLine fence{.colour = colour, .widthPixels = 2.5F};
    for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
        const Vec2& from = polygon[corner];
        const Vec2& to = polygon[(corner + 1) % polygon.size()];
        const int steps =
            static_cast<int>(std::clamp(distance(from, to) / fenceStep, 1.0, mostFenceSteps));
        for (int step = 0; step < steps; ++step) {
            const Vec2 place = mix(from, to, static_cast<double>(step) / steps);
            fence.points.push_back(atHeight(place, terrain.heightAt(place) + fenceHeight));
        }
    }
    fence.points.push_back(fence.points.front());
    return fence;
}

} // namespace

Overlay siteOverlay(const Site& site) {
    Overlay overlay;
    if (const Polygon boundary = boundaryOf(site.plot); !boundary.empty()) {
        overlay.lines.push_back(fenceRound(boundary, *site.terrain, boundaryColour));
    }
    for (const Polygon& area : site.plot.keepOuts) {
        overlay.lines.push_back(fenceRound(area, *site.terrain, keepOutColour));
    }
    return overlay;
}

} // namespace camelback
