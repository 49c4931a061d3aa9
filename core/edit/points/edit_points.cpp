#include "core/edit/points/edit_points.h"

#include "core/edit/spans.h"
#include "core/math/error.h"

namespace camelback {

namespace {

constexpr double pointSearchStep = 1.0;
/// A right-angled turn earns a point, as a straight of the full spacing does.
constexpr double turnPerPoint = 0.5 * pi;
/// Chosen points keep this share of the spacing apart.
constexpr double crowdedShare = 0.2;
/// A rise and fall of less than this is not a hill.
constexpr double lowestHill = 1.0;

bool hasPointNear(const TrackPath& path, const std::vector<double>& points, double distance,
                  double reach) {
    return std::ranges::any_of(points, [&](double point) {
        return std::abs(lapNearest(path, point, distance) - distance) < reach;
    });
}

std::vector<double> crestsAndValleys(const std::vector<Pose>& poses, double step) {
    std::vector<double> found;
    std::size_t extreme = 0;
    double direction = 0.0;
    for (std::size_t index = 1; index < poses.size(); ++index) {
        const double rise = poses[index].position.y - poses[extreme].position.y;
        if (rise * direction > 0.0) {
            extreme = index;
        } else if (std::abs(rise) > lowestHill) {
            if (direction != 0.0) {
                found.push_back(static_cast<double>(extreme) * step);
            }
            direction = rise;
            extreme = index;
        }
    }
    return found;
}

/// Points that divide `gap` into parts of equal worth, none worth more than one point.
std::vector<double> fillersFor(const TrackPath& path, Range gap, double spacing) {
    const std::vector<Pose> poses = path.poses(gap, pointSearchStep);
    const double step = gap.size() / static_cast<double>(poses.size() - 1);
    const double turnEach = turnPerPoint * spacing / usualPointSpacing;
    std::vector<double> worth{0.0};
    for (std::size_t index = 1; index < poses.size(); ++index) {
        const double turn = distance(poses[index].frame.front, poses[index - 1].frame.front);
        worth.push_back(worth.back() + std::max(step / spacing, turn / turnEach));
    }
    const int parts = static_cast<int>(std::ceil(worth.back() - 0.25));
    std::vector<double> fillers;
    for (int part = 1; part < parts; ++part) {
        const auto reached = std::ranges::lower_bound(worth, worth.back() * part / parts);
        fillers.push_back(gap.from + static_cast<double>(reached - worth.begin()) * step);
    }
    return fillers;
}

std::vector<double> landmarksOf(const TrackPath& path) {
    std::vector<double> landmarks;
    for (const Zone& zone : path.track().zones) {
        if (zone.kind == ZoneKind::Station) {
            landmarks.insert(landmarks.end(), {zone.span.from, zone.span.to});
        }
    }
    const std::vector<Pose> poses = path.poses({0.0, path.length()}, pointSearchStep);
    const double step = path.length() / static_cast<double>(poses.size() - 1);
    std::ranges::copy(crestsAndValleys(poses, step), std::back_inserter(landmarks));
    for (const Zone& zone : path.track().zones) {
        landmarks.insert(landmarks.end(), {zone.span.from, zone.span.to});
    }
    landmarks.push_back(0.0);
    return landmarks;
}

} // namespace

std::vector<double> chooseEditPoints(const TrackPath& path, double spacing,
                                     const std::vector<double>& kept, std::optional<Range> within) {
    std::vector<double> points;
    const auto add = [&](double distance, double room) {
        if (!hasPointNear(path, points, distance, std::max(room, closestPoints))) {
            points.push_back(placeOn(path, distance));
        }
    };
    const auto offer = [&](double distance) {
        if (!within || covers(path, *within, distance)) {
            add(distance, crowdedShare * spacing);
        }
    };
    if (!path.closed()) {
        points = {0.0, path.length()};
    }
    for (const double distance : kept) {
        add(distance, 0.0);
    }
    std::ranges::for_each(landmarksOf(path), offer);

    std::ranges::sort(points);
    std::vector<double> bounds = points;
    if (path.closed() && !bounds.empty()) {
        bounds.push_back(bounds.front() + path.length());
    }
    for (std::size_t index = 1; index < bounds.size(); ++index) {
        std::ranges::for_each(fillersFor(path, {bounds[index - 1], bounds[index]}, spacing), offer);
    }
    std::ranges::sort(points);
    return points;
}

std::vector<double> movedEditPoints(const TrackPath& before, const std::vector<double>& points,
                                    const TrackEdit& edit) {
    std::vector<double> kept = edit.chosenPoints;
    for (const double point : points) {
        const Range gone = edit.replaced ? edit.replaced->before : Range{};
        if (!covers(before, {gone.from + samePlace, gone.to - samePlace}, point)) {
            kept.push_back(edit.moved(point));
        }
    }
    if (!edit.replaced) {
        std::ranges::sort(kept);
        return kept;
    }
    const Range nowhere{0.0, -1.0};
    return chooseEditPoints(TrackPath(edit.track), usualPointSpacing, kept,
                            edit.replaced->wantsPoints ? edit.replaced->after : nowhere);
}

std::size_t nearestPoint(const TrackPath& path, const std::vector<double>& points,
                         double distance) {
    const auto nearest = std::ranges::min_element(points, {}, [&](double point) {
        return std::abs(lapNearest(path, point, distance) - distance);
    });
    return static_cast<std::size_t>(nearest - points.begin());
}

std::size_t insertEditPoint(const TrackPath& path, std::vector<double>& points, double distance) {
    distance = placeOn(path, distance);
    if (hasPointNear(path, points, distance, closestPoints)) {
        throw Error("there is already a point within {:.0f} m of there", closestPoints);
    }
    const auto inserted = points.insert(std::ranges::lower_bound(points, distance), distance);
    return static_cast<std::size_t>(inserted - points.begin());
}

} // namespace camelback
