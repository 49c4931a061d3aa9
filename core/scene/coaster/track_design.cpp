#include "core/scene/coaster/track_design.h"

namespace camelback {

TrackDesign designOf(const StyleSettings& style) {
    const std::array<TrackDesign, trackStyleNames.size()> designs{
        boxSpineDesign(style.gauge), roundSpineDesign(), trussDesign(), woodenDesign()};
    return designs.at(static_cast<std::size_t>(style.track));
}

Outline steelRail(double side) {
    constexpr int railSides = 6;
    return circleOutline(railRadius, railSides, {side, 0.0});
}

} // namespace camelback
