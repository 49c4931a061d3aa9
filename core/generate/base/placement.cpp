#include "core/generate/base/placement.h"

#include "core/generate/base/base_shapes.h"
#include "core/generate/search/runway.h"
#include "core/generate/space/plot_routes.h"
#include "core/math/head.h"

namespace camelback {
namespace {

constexpr int placementTries = 500;
constexpr std::size_t placementsBuilt = 6;

/// The base keeps this far above the lowest that track may run. The ground may not put the station
/// on stilts taller than the second figure.
constexpr double baseClearance = 0.5;
constexpr double tallestStation = 12.0;
constexpr double liftTopTolerance = 0.05;

struct Placement {
    const BaseShape* shape = nullptr;
    const BaseStyle* style = nullptr;
    Vec2 station;
    Vec2 heading;
    double level = 0.0; ///< Of the station's heartline.
    double cost = 0.0;

    Vec2 turned(const Vec2& local) const { return heading * local.x + rightOf(heading) * local.y; }
    Vec2 placeOf(const Vec2& local) const { return station + turned(local); }
};

/// Mostly along or square to a side of the site; along an axis on an open one.
Vec2 drawHeading(const Polygon& boundary, Random& random) {
    if (boundary.empty()) {
        return inPlan(headingVector(0.5 * pi * random.below(4)));
    }
    const auto corner = static_cast<std::size_t>(random.below(static_cast<int>(boundary.size())));
    const Vec2 side = boundary[(corner + 1) % boundary.size()] - boundary[corner];
    const double skew = random.chance(0.25) ? random.uniform(-0.5, 0.5) : 0.0;
    return inPlan(headingVector(std::atan2(side.y, side.x) + 0.5 * pi * random.below(4) + skew));
}

/// Somewhere that keeps the base's box inside the field, and no farther from its middle than the
/// site makes it.
Vec2 drawStation(const Placement& placement, const SiteField& field, double spread,
                 Random& random) {
    PlanBox box;
    for (const Vec3& point : placement.shape->points) {
        box.takeIn(placement.turned(inPlan(point)));
    }
    const Vec2 play = glm::clamp(0.5 * (field.bounds().size() - box.size()) - 3.0, 0.0, spread);
    const double x = std::sin(random.uniform(-0.5 * pi, 0.5 * pi));
    const double z = std::sin(random.uniform(-0.5 * pi, 0.5 * pi));
    return field.bounds().centre() - box.centre() + play * Vec2{x, z};
}

/// The lowest height of the station's heartline that keeps the whole base off the floor; none if
/// the base leaves the site.
std::optional<double> levelFor(const Placement& placement, const SiteField& field) {
    double level = field.at(placement.station).floor + baseClearance + placement.style->stationRise;
    for (const Vec3& point : placement.shape->points) {
        const Headroom headroom = field.at(placement.placeOf(inPlan(point)));
        if (headroom.depth < 0.0) {
            return std::nullopt;
        }
        level = std::max(level, headroom.floor + baseClearance - point.y);
    }
    return level;
}

double stiltsUnder(const Placement& placement, const Brief& brief) {
    return placement.level - placement.style->stationRise -
           brief.site.terrain->heightAt(placement.station);
}

/// About 1 for each few metres by which the base strays from the line, on average.
double lineCostOf(const Placement& placement, const Polygon& line) {
    constexpr double metresAPoint = 4.0;
    constexpr std::size_t stride = 4;
    const std::vector<Vec3>& points = placement.shape->points;
    double sum = 0.0;
    for (std::size_t index = 0; index < points.size(); index += stride) {
        sum += std::abs(depthInside(line, placement.placeOf(inPlan(points[index]))));
    }
    for (const TurnAround& end : placement.shape->ends) {
        sum += 3.0 * std::abs(depthInside(line, placement.placeOf(end.place)));
    }
    return sum * stride / static_cast<double>(points.size()) / metresAPoint;
}

/// A ride spans a plot with arms best from the end of one.
double armCostOf(const Placement& placement, const Polygon& outline) {
    constexpr double pointsForTheWholePlot = 10.0;
    double farthest = 0.0;
    for (const Vec2& corner : outline) {
        farthest = std::max(farthest, distance(corner, placement.station));
    }
    return pointsForTheWholePlot * (1.0 - farthest / length(boundsOf(outline).size()));
}

/// How ill the way that the base is folded suits the plan's shape.
double planCostOf(const Placement& placement, const Brief& brief) {
    constexpr double crosswiseCost = 0.5;
    constexpr double wrongShapeCost = 4.0;
    // For each square metre, to a metre of lap, beyond what leaves the ride room.
    constexpr double sprawlCost = 0.5;
    constexpr double foldedBaseArea = 9.0;
    const BaseShape& shape = *placement.shape;
    // At 1 the ride comes back the way that it left, and at -1 from the other side.
    const double returning = dot(shape.ends[0].heading, shape.ends[1].heading);
    switch (brief.layout.plan) {
    case PlanShape::OutAndBack:
    case PlanShape::L:
        return wrongShapeCost * (1.0 - returning);
    case PlanShape::FigureEight:
        return wrongShapeCost * (std::abs(shape.outboundTurn) + std::abs(shape.homewardTurn));
    case PlanShape::Line:
        return lineCostOf(placement, brief.site.plot.guideLine) +
               wrongShapeCost * excessOver(returning, 0.5);
    case PlanShape::Any:
    case PlanShape::Twister:
        break;
    }
    // A base that runs one way makes a long, narrow ride, which folds best.
    return crosswiseCost * (1.0 - std::abs(returning)) +
           sprawlCost * excessOver(shape.leastFootprint / brief.layout.length, foldedBaseArea);
}

/// Near the start of the line, and facing along it.
void putOnLine(Placement& placement, const Guide& line, double patience, Random& random) {
    const double along =
        wrap(line.length() * (0.04 + 0.12 * patience) * random.uniform(-1.0, 1.0), line.length());
    const Vec2 ahead = line.at(wrap(along + random.uniform(5.0, 60.0), line.length()));
    placement.station = line.at(along);
    placement.heading = inPlan(unitOr(atHeight(ahead - placement.station, 0.0), Frame{}.front));
}

/// About 1 for each of: stilts a tenth as tall as the ride, slow track for an eighth of the lap,
/// and ground beyond either end that takes a twentieth of the drop.
double costOf(const Placement& placement, const Brief& brief, const SiteField& field) {
    constexpr double noRoomToTurnCost = 12.0;
    const BaseShape& shape = *placement.shape;
    const LayoutSettings& layout = brief.layout;
    double cost = stiltsUnder(placement, brief) / (0.1 * layout.height + 1.0) +
                  8.0 * shape.slowLength / layout.length;
    for (const TurnAround& end : shape.ends) {
        const Vec2 place = placement.placeOf(end.place);
        const double room =
            field.roomToTurn(place, placement.turned(end.heading), end.speed, layout.maxG);
        cost += noRoomToTurnCost * square(1.0 - room);
        cost += excessOver(field.at(place).floor, placement.level) / (0.05 * layout.height);
    }
    return cost + planCostOf(placement, brief);
}

/// Sets the placement's level and cost, and returns whether it fits at all.
bool appraise(Placement& placement, const Brief& brief, const SiteField& field) {
    const std::optional<double> level = levelFor(placement, field);
    if (!level) {
        return false;
    }
    placement.level = *level;
    placement.cost = costOf(placement, brief, field);
    return stiltsUnder(placement, brief) <
           std::min(tallestStation, 0.5 * brief.layout.height + 1.0);
}

std::optional<Base> build(const Placement& placement, const Brief& brief, const SiteField& field) {
    const Pose start =
        stationStart(brief, atHeight(placement.station, placement.level), placement.heading);
    const double top = brief.site.terrain->heightAt(placement.station) + brief.layout.height;
    Base base{drawOutbound(brief, *placement.style, start, placement.shape->outboundTurn, top)};
    base.homeward = drawHomeward(brief, *placement.style, base.outbound.zones, start,
                                 placement.shape->homewardTurn);
    const bool fits = std::ranges::all_of(base.outbound.poses, [&](const Pose& pose) {
        const Headroom headroom = field.at(inPlan(pose.position));
        return headroom.depth >= -0.2 &&
               Range{headroom.floor, headroom.ceiling}.contains(pose.position.y);
    });
    // A lift that is too low for its curves comes out higher.
    const bool isAsHigh = brief.layout.propulsion == Propulsion::Launch ||
                          base.outbound.top() < top + liftTopTolerance;
    return fits && isAsHigh ? std::optional(std::move(base)) : std::nullopt;
}

} // namespace

std::optional<Base> placeBase(const Brief& brief, const BaseStyle& style, const SiteField& field,
                              std::span<const WantedElement> wanted, double patience,
                              Random& random) {
    const StationPlacement& asked = brief.layout.station;
    const Polygon boundary = boundaryOf(brief.site.plot);
    const bool cramped = !boundary.empty() || !brief.site.plot.keepOuts.empty() ||
                         !brief.site.plot.lowKeepOuts.empty() || !brief.site.obstacles.empty();
    const double spread = brief.layout.length * (cramped ? 0.25 : 0.03 + 0.2 * patience);
    const std::vector<BaseShape> shapes = baseShapes(brief, style);
    const Guide line =
        brief.layout.plan == PlanShape::Line ? guideRound(brief.site.plot.guideLine) : Guide{};
    const bool spansArms = line.empty() && hasArms(boundary);
    // Each seed fancies some shapes, so that the cheapest does not always win.
    std::vector<double> fancies(shapes.size());
    std::ranges::generate(fancies, [&] { return random.uniform(0.0, 1.5 - patience); });

    std::vector<Placement> placements;
    for (int i = 0; i < placementTries; ++i) {
        const auto index = static_cast<std::size_t>(random.below(static_cast<int>(shapes.size())));
        Placement placement{&shapes[index], &style};
        if (line.empty()) {
            placement.heading = drawHeading(boundary, random);
        } else {
            putOnLine(placement, line, patience, random);
        }
        if (asked.fixedHeading) {
            placement.heading = inPlan(headingVector(radians(asked.headingDeg)));
        }
        if (asked.fixedPosition) {
            placement.station = {asked.x, asked.z};
        } else if (line.empty()) {
            placement.station = drawStation(placement, field, spread, random);
        }
        if (appraise(placement, brief, field)) {
            const TurnAround& foot = placement.shape->ends[0];
            placement.cost +=
                (spansArms ? armCostOf(placement, boundary) : 0.0) + fancies[index] +
                random.uniform(0.0, 0.3) +
                runwayCost(field, placement.placeOf(foot.place), placement.turned(foot.heading),
                           headOf(foot.speed), wanted);
            placements.push_back(placement);
        }
    }
    std::ranges::stable_sort(placements, {}, &Placement::cost);
    placements.resize(std::min(placements.size(), placementsBuilt));
    for (const Placement& placement : placements) {
        if (std::optional<Base> base = build(placement, brief, field)) {
            return base;
        }
    }
    return std::nullopt;
}

} // namespace camelback
