#include "ui/site/site_overlay.h"

#include "core/site/site.h"
#include "ui/drawings/site_colours.h"

namespace camelback {
namespace {

/// High enough to clear the grass, and the drawn ground's small departures from the terrain.
constexpr double fenceHeight = 0.8;
constexpr double fenceStep = 4.0;
constexpr double mostFenceSteps = 1000.0;

OverlayLine fenceRound(const Polygon& polygon, const Terrain& terrain, Colour colour,
                       double height = fenceHeight) {
    OverlayLine fence{.colour = colour, .widthPixels = 2.5F};
    for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
        const Vec2& from = polygon[corner];
        const Vec2& to = polygon[(corner + 1) % polygon.size()];
        const int steps =
            static_cast<int>(std::clamp(distance(from, to) / fenceStep, 1.0, mostFenceSteps));
        for (int step = 0; step < steps; ++step) {
            const Vec2 place = mix(from, to, static_cast<double>(step) / steps);
            fence.points.push_back(atHeight(place, terrain.heightAt(place) + height));
        }
    }
    fence.points.push_back(fence.points.front());
    return fence;
}

/// Its foot, its top, and a post at each corner.
void addCage(Overlay& overlay, const LowKeepOut& area, const Terrain& terrain) {
    overlay.lines.push_back(
        fenceRound(area.outline, terrain, keepOutColour, std::min(fenceHeight, area.height)));
    overlay.lines.push_back(fenceRound(area.outline, terrain, keepOutColour, area.height));
    for (const Vec2& corner : area.outline) {
        const Vec3 foot = atHeight(corner, terrain.heightAt(corner));
        OverlayLine post{.colour = keepOutColour, .widthPixels = 1.5F};
        post.points = {foot, foot + area.height * worldUp};
        overlay.lines.push_back(std::move(post));
    }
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
    for (const LowKeepOut& area : site.plot.lowKeepOuts) {
        if (!area.isPond) { // The water shows where a pond is.
            addCage(overlay, area, *site.terrain);
        }
    }
    if (!site.plot.guideLine.empty()) {
        overlay.lines.push_back(fenceRound(site.plot.guideLine, *site.terrain, guideLineColour));
    }
    return overlay;
}

} // namespace camelback
