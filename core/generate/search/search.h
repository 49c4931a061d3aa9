#pragma once

#include "core/generate/search/course.h"
#include "core/math/progress.h"

#include <functional>

namespace camelback {

/// One way of filling a gap.
struct Route {
    std::vector<Pose> poses;        ///< From the gap's start to the goal's entry.
    std::vector<double> moveBounds; ///< The distance at which each move begins, then the end.
    std::vector<Zone> zones;        ///< Of the drives in mid-course.
    Motion end;
    /// What else was tried along the way; costly, so only made on request.
    std::function<std::vector<RejectedCandidate>()> rejected;
};

/// How searches have gone, to say why a request cannot be met.
struct SearchRecord {
    long candidates = 0;
    ByRejection<long> rejections;
    double farthestProgress = 0.0;
    int mostInversions = 0;
    std::size_t mostWanted = 0; ///< Of the wanted elements that any ride has had.
    /// The next of them, and what stopped the tries at it.
    std::optional<ElementKind> missing;
    ByRejection<long> missingRejections;
    int routesRefused = 0;
    /// The free ride that got farthest with the most of what was asked, and by what measure.
    std::vector<Pose> nearest;
    double nearness = -1.0;
};

struct SearchPlan {
    std::uint64_t seed = 0;
    double effort = 1.0;
    /// Has the last word on a route, which is only valid during the call.
    std::function<bool(const Route&)> accept;
};

/// A beam search over moves. Returns whether a route was accepted.
bool search(const Course& course, const SearchPlan& plan, const Progress& progress,
            SearchRecord& record);

} // namespace camelback
