#include "ui/tools/marks.h"

namespace camelback {

namespace {

constexpr Colour markEdge{20, 22, 28, 220};
constexpr Colour heartlineMark{255, 255, 255, 150};
constexpr float edgePixels = 2.0F;
constexpr float plainHandlePixels = 9.0F;
constexpr float selectedHandlePixels = 11.0F;
constexpr float hoveredHandlePixels = 13.0F;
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
    overlay.lines.push_back({heartlineOver(path, {0.0, path.length()}), heartlineMark, 1.2F});
}

void markHandle(Overlay& overlay, const Vec3& position, Emphasis emphasis, Colour colour) {
    float diameter = plainHandlePixels;
    if (emphasis != Emphasis::Plain) {
        diameter = emphasis == Emphasis::Hovered ? hoveredHandlePixels : selectedHandlePixels;
        colour = emphasis == Emphasis::Hovered ? hoveredMark : selectedMark;
    }
    overlay.dots.push_back({position, markEdge, diameter + 1.5F * edgePixels});
    overlay.dots.push_back({position, colour, diameter});
}

} // namespace camelback
