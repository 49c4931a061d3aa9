#include "core/edit/points/delete_points.h"

#include "core/edit/shape/bridge.h"
#include "core/edit/shape/cut.h"
#include "core/edit/spans.h"
#include "core/math/error.h"

namespace camelback {

TrackEdit deleteRun(const TrackPath& path, const std::vector<double>& points, PointRun run) {
    const std::size_t count = points.size();
    const std::size_t first = run.first;
    const std::size_t last = (first + run.count - 1) % count;
    const std::size_t fewest = path.closed() ? 3 : 2;
    if (count < run.count + fewest) {
        throw Error("the track needs at least {} points", fewest);
    }
    const double before = points.at((first + count - 1) % count);
    const double after = points.at((last + 1) % count);
    if (!path.closed() && first == 0) {
        return keepSpan(path, {after, path.length()});
    }
    if (!path.closed() && last + 1 == count) {
        return keepSpan(path, {0.0, before});
    }
    const Range span{before, before + placeOn(path, after - before)};
    TrackEdit edit = withPoses(path, span, bridgePoses(bridgeOver(path, span)));
    edit.replaced->wantsPoints = false;
    return edit;
}

} // namespace camelback
