#include "ui/analysis/marks/span_marks.h"

#include "ui/analysis/finding_colours.h"

namespace camelback {

OverlayLine lineOver(const TrackPath& path, Range span, Colour colour, float widthPixels) {
    constexpr double shortestMark = 2.0;
    constexpr double pointSpacing = 1.0;
    const double half = 0.5 * std::max(span.size(), shortestMark);
    OverlayLine line{.colour = colour, .widthPixels = widthPixels};
    for (const Pose& pose :
         path.poses({span.middle() - half, span.middle() + half}, pointSpacing)) {
        line.points.push_back(pose.position);
    }
    return line;
}

Overlay findingMarks(const TrackPath& path, const Findings& findings) {
    constexpr float markWidth = 4.0F;
    Overlay overlay;
    for (const Finding& finding : findings) {
        const Colour colour = colourOf(finding.severity);
        overlay.lines.push_back(lineOver(path, finding.span, colour, markWidth));
        overlay.dots.push_back({path.at(finding.place).position, colour});
    }
    return overlay;
}

} // namespace camelback
