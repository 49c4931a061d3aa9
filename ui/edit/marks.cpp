#include "ui/edit/marks.h"

namespace camelback {

namespace {

constexpr Colour markEdge{20, 22, 28, 220};
constexpr float edgePixels = 2.0F;
constexpr double markSpacing = 1.5;

std::vector<Vec3> heartlineOver(const TrackPath& path, Range span) {
    std::vector<Vec3> points;
    for (const Pose& pose : path.poses(span, markSpacing)) {
        points.push_back(pose.position);
    }
    return points;
}

} // namespace

void markLine(Overlay& overlay, std::vector<Vec3> points, Colour colour, float widthPixels) {
    overlay.lines.push_back({points, markEdge, widthPixels + edgePixels});
    overlay.lines.push_back({std::move(points), colour, widthPixels});
}

void markSpan(Overlay& overlay, const TrackPath& path, Range span, Colour colour,
              float widthPixels) {
    markLine(overlay, heartlineOver(path, span), colour, widthPixels);
}

void markHeartline(Overlay& overlay, const TrackPath& path) {
    overlay.lines.push_back(
        {heartlineOver(path, {0.0, path.length()}), {255, 255, 255, 150}, 1.2F});
}

void markHandle(Overlay& overlay, const Vec3& position, Emphasis emphasis, Colour colour) {
    float diameter = 9.0F;
    if (emphasis != Emphasis::Plain) {
        diameter = emphasis == Emphasis::Hovered ? 13.0F : 11.0F;
        colour = emphasis == Emphasis::Hovered ? hoveredMark : selectedMark;
    }
    overlay.dots.push_back({position, markEdge, diameter + 1.5F * edgePixels});
    overlay.dots.push_back({position, colour, diameter});
}

} // namespace camelback
