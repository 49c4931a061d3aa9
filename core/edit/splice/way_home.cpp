#include "core/edit/splice/way_home.h"

#include "core/edit/draw/draw.h"
#include "core/edit/passing.h"
#include "core/generate/space/turning.h"
#include "core/math/head.h"

namespace camelback {
namespace {

/// Turns are first drawn to about this sideways force, and no tighter than this.
constexpr double homewardTurnG = 2.0;
constexpr double tightestHomewardTurn = 12.0;
/// The train is taken to keep this share of its head for the last turn.
constexpr double headKeptHome = 0.6;
constexpr double turnBetweenPoints = radians(70.0);

/// A circle in plan that is run round to the right if `radius` is positive, and else to the left.
struct TurningCircle {
    Vec2 centre;
    double radius = 0.0;

    TurningCircle(const Pose& on, double signedRadius)
        : centre(inPlan(on.position) + rightOf(planHeading(on.frame)) * signedRadius),
          radius(signedRadius) {}

    Vec2 placeHeading(double heading) const {
        return centre - rightOf(inPlan(headingVector(heading))) * radius;
    }

    /// Adds points between two headings, but not at either. Returns the length of the turn.
    double addPoints(Drawing& drawing, double from, double to) const {
        const double side = std::copysign(1.0, radius);
        // A slight turn the wrong way need not cost a full circle.
        constexpr double forgiven = 0.3;
        const double turn = wrap(side * (to - from) + forgiven, 2.0 * pi) - forgiven;
        const auto count = static_cast<int>(std::round(turn / turnBetweenPoints));
        for (int point = 0; point < count; ++point) {
            drawing.points.push_back({placeHeading(from + side * turn * (point + 0.5) / count)});
        }
        return std::abs(turn * radius);
    }
};

/// Dubins's path for one choice of sides, with its length; none if the circles overlap.
std::optional<std::pair<double, Drawing>> wayBetween(const Pose& from, double firstRadius,
                                                     const Pose& to, double lastRadius) {
    const TurningCircle first(from, firstRadius);
    const TurningCircle last(to, lastRadius);
    const Vec2 between = last.centre - first.centre;
    const double offset = last.radius - first.radius;
    if (length(between) <= std::abs(offset)) {
        return std::nullopt;
    }
    const double heading = headingOf(atHeight(between, 0.0)) - std::asin(offset / length(between));
    Drawing drawing{.closes = true};
    double size = first.addPoints(drawing, headingOf(from.frame.front), heading);
    size += last.addPoints(drawing, heading, headingOf(to.frame.front));
    return std::pair(size + distance(first.placeHeading(heading), last.placeHeading(heading)),
                     drawing);
}

} // namespace

std::vector<RoughEdit> roughClosings(const TrackPath& path, const Train& train,
                                     const Terrain& terrain, const BankingSettings& banking) {
    const Pose end = path.at(path.length()).pose();
    const Pose home = brakeRunEntry(path, train);
    const double head = headOf(passingSpeed(simulateThrough(path.track(), train), path.length())) +
                        excessOver(end.position.y, home.position.y);
    const auto radiusFor = [](double kinetic) {
        return std::max(2.0 * kinetic / homewardTurnG, tightestHomewardTurn);
    };

    std::vector<std::pair<double, Drawing>> ways;
    for (const double first : {-1.0, 1.0}) {
        for (const double last : {-1.0, 1.0}) {
            if (auto way = wayBetween(end, first * radiusFor(head), home,
                                      last * radiusFor(headKeptHome * head))) {
                ways.push_back(*std::move(way));
            }
        }
    }
    std::ranges::stable_sort(ways, {}, [](const auto& way) { return way.first; });

    std::vector<RoughEdit> closings;
    for (const auto& [size, drawing] : ways) {
        if (isGentle(drawnLine(path, drawing, train, terrain).poses)) {
            TrackEdit edit = drawOn(path, drawing, train, terrain);
            edit.track = bankAutomatically(edit.track, train, banking, edit.replaced->after);
            edit.chosenPoints.clear();
            // The last two zones are the new brakes and the tyres after them.
            const Range join{path.length(), edit.track.zones.rbegin()[1].span.from};
            closings.push_back({std::move(edit), {join}});
        }
    }
    return closings;
}

} // namespace camelback
