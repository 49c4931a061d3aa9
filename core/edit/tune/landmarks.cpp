#include "core/edit/tune/landmarks.h"

#include "core/edit/spans.h"
#include "core/edit/zone_edits.h"
#include "core/math/error.h"
#include "core/physics/lap_start.h"

namespace camelback {
namespace {

constexpr double landmarkSearchStep = 1.0;
/// Track must rise or fall by this much on both sides of a landmark.
constexpr double leastProminence = 0.4;
/// A lift may end this far short of its crest.
constexpr double liftOverrun = 15.0;

/// The level place near `distance`.
double levelPlaceNear(const TrackPath& path, double distance) {
    const TrackPoint point = path.at(distance);
    const double shift = point.curvature.y == 0.0 ? 0.0 : -point.frame.front.y / point.curvature.y;
    return placeOn(path, distance + std::clamp(shift, -landmarkSearchStep, landmarkSearchStep));
}

} // namespace

std::vector<Landmark> landmarksOf(const TrackPath& path) {
    const double start = path.closed() ? lapStart(path) : 0.0;
    const auto steps = static_cast<int>(path.length() / landmarkSearchStep);
    std::vector<Landmark> found;
    // The highest and the lowest place since the last landmark, each as a height and a distance.
    std::pair highest(path.at(start).position.y, start);
    std::pair lowest = highest;
    std::optional<LandmarkKind> awaited;
    for (int step = 1; step <= steps; ++step) {
        const double distance = start + step * landmarkSearchStep;
        const std::pair here(path.at(distance).position.y, distance);
        highest = std::max(highest, here);
        lowest = std::min(lowest, here);
        const bool falls =
            awaited != LandmarkKind::Valley && here.first < highest.first - leastProminence;
        const bool rises =
            awaited != LandmarkKind::Crest && here.first > lowest.first + leastProminence;
        if (falls || rises) {
            if (awaited) {
                found.push_back(
                    {*awaited, levelPlaceNear(path, (falls ? highest : lowest).second)});
            }
            awaited = falls ? LandmarkKind::Valley : LandmarkKind::Crest;
            highest = lowest = here;
        }
    }
    std::erase_if(found, [&](const Landmark& landmark) {
        return zoneAt(path, landmark.distance) &&
               !(landmark.kind == LandmarkKind::Crest && liftToppedAt(path, landmark.distance));
    });
    return found;
}

Landmark landmarkNearest(const TrackPath& path, double distance) {
    const std::vector<Landmark> landmarks = landmarksOf(path);
    if (landmarks.empty()) {
        throw Error("the track has no crest or valley");
    }
    return std::ranges::min(landmarks, {}, [&](const Landmark& landmark) {
        return std::abs(lapNearest(path, landmark.distance, distance) - distance);
    });
}

std::optional<std::size_t> liftToppedAt(const TrackPath& path, double distance) {
    const std::vector<Zone>& zones = path.track().zones;
    for (std::size_t index = 0; index < zones.size(); ++index) {
        const Range& span = zones[index].span;
        if (zones[index].kind == ZoneKind::Lift &&
            covers(path, {span.middle(), span.to + liftOverrun}, distance)) {
            return index;
        }
    }
    return std::nullopt;
}

std::optional<Landmark> liftTopOf(const TrackPath& path) {
    std::optional<Landmark> top;
    for (const Landmark& landmark : landmarksOf(path)) {
        if (landmark.kind == LandmarkKind::Crest && liftToppedAt(path, landmark.distance) &&
            (!top || path.at(landmark.distance).position.y > path.at(top->distance).position.y)) {
            top = landmark;
        }
    }
    return top;
}

} // namespace camelback
