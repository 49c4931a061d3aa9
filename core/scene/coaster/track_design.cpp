#include "core/scene/coaster/track_design.h"

namespace camelback {

const TrackDesign& designOf(TrackStyle style) {
    static const std::array<TrackDesign, trackStyleNames.size()> designs{
        boxSpineDesign(), roundSpineDesign(), trussDesign(), woodenDesign()};
    return designs.at(static_cast<std::size_t>(style));
}

Outline steelRail(double side) {
    constexpr int railSides = 6;
    return circleOutline(railRadius, railSides, {side, 0.0});
}

} // namespace camelback
