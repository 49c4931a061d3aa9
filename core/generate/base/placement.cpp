#include "core/generate/base/placement.h"

#include "core/math/parallel.h"

namespace camelback {
namespace {

constexpr int placementTries = 500;
constexpr std::size_t placementsBuilt = 6;

/// The station's heartline stands this far above the lowest that track may run, and is not put on
/// stilts taller than the second figure above the ground.
constexpr double stationRise = 0.5;
constexpr double tallestStation = 12.0;

/// A place where the fast train must be able to turn round, facing away from the base.
struct TurnAround {
    Vec2 place;
    Vec2 heading;
    double speed = 0.0;
};

/// One folding of the base, with the station's middle at the origin and heading along +X.
struct BaseShape {
    double outboundTurn = 0.0;
    double homewardTurn = 0.0;
    std::vector<Vec3> points; ///< Every few metres; heights are above the station.
    std::array<TurnAround, 2> ends;
    double slowLength = 0.0;
};

struct Placement {
    const BaseShape* shape = nullptr;
    Vec2 station;
    Vec2 heading;
    double level = 0.0; ///< Of the station's heartline.
    double cost = 0.0;

    Vec2 turned(const Vec2& local) const {
        return heading * local.x + Vec2{-heading.y, heading.x} * local.y;
    }
    Vec2 placeOf(const Vec2& local) const { return station + turned(local); }
};

Pose stationStart(const Brief& brief, const Vec3& middle, const Vec2& heading) {
    const Vec3 front = atHeight(heading, 0.0);
    return {middle - front * (0.5 * stationLength(brief.train)), frameFacing(front)};
}

constexpr std::array turnsDeg{0.0, 90.0, -90.0, 180.0, -180.0};

/// The base with that turn before the lift, and each after the brakes that keeps it clear of
/// itself.
std::vector<BaseShape> shapesTurningOut(const Brief& brief, double outboundDeg) {
    const Pose start = stationStart(brief, {}, {1.0, 0.0});
    const double nominalTop = brief.layout.height - reachFromHeart(brief) - 1.0;
    std::vector<BaseShape> shapes;
    const Outbound outbound = drawOutbound(brief, start, radians(outboundDeg), nominalTop);
    const Motion& handover = outbound.handover;
    const Vec2 ahead = normalize(inPlan(handover.pose.frame.front));
    const double topSpeed = std::sqrt(2.0 * gravity * handover.head());
    const double dropRun =
        handover.pose.position.y * (0.55 + 0.5 / std::tan(radians(brief.layout.steepestDropDeg)));
    const TurnAround afterDrop{inPlan(handover.pose.position) + ahead * dropRun, ahead, topSpeed};

    for (const double homewardDeg : turnsDeg) {
        // Turning the same way at both ends of the station brings the brakes across the lift.
        if (outboundDeg * homewardDeg > 90.0 * 90.0) {
            continue;
        }
        const Homeward homeward = drawHomeward(start, radians(homewardDeg));
        const Gap gap = gapToBrakes(brief, outbound.poses, handover, homeward,
                                    {brief.layout.length, brief.layout.length});
        const double head = std::max(headAfter(Resistance::of(brief.train), handover.head(),
                                               brief.layout.length - handover.distance),
                                     2.0);
        const double speed = std::sqrt(2.0 * gravity * head);
        const Pose& brakeEnd = homeward.poses.front();
        const Vec3 entry =
            brakeEnd.position -
            brakeEnd.frame.front * (brakeRunLength(speed, brief.layout.brakeG) + 0.5 * speed);

        BaseShape shape{
            radians(outboundDeg),
            radians(homewardDeg),
            {entry},
            {afterDrop, {inPlan(entry), -normalize(inPlan(brakeEnd.frame.front)), speed}},
            outbound.zones[1].span.size() + homeward.length};
        for (const Chord& chord : gap.otherTrack) {
            if (chord.claim == Claim::Built) {
                shape.points.push_back(chord.to);
            }
        }
        shapes.push_back(std::move(shape));
    }
    return shapes;
}

std::vector<BaseShape> baseShapes(const Brief& brief) {
    std::array<std::vector<BaseShape>, turnsDeg.size()> byTurn;
    parallelFor(byTurn.size(),
                [&](std::size_t i) { byTurn[i] = shapesTurningOut(brief, turnsDeg[i]); });
    std::vector<BaseShape> shapes;
    for (std::vector<BaseShape>& some : byTurn) {
        std::ranges::move(some, std::back_inserter(shapes));
    }
    return shapes;
}

/// Mostly along a side of the site, the longer the likelier; along an axis on an open one.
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
        const Vec2 place = placement.turned(inPlan(point));
        box = {glm::min(box.min, place), glm::max(box.max, place)};
    }
    const Vec2 play = glm::clamp(0.5 * (field.bounds().size() - box.size()) - 3.0, 0.0, spread);
    const double x = std::sin(random.uniform(-0.5 * pi, 0.5 * pi));
    const double z = std::sin(random.uniform(-0.5 * pi, 0.5 * pi));
    return field.bounds().centre() - box.centre() + play * Vec2{x, z};
}

/// Sets the placement's level and cost, and returns whether it fits at all.
bool appraise(Placement& placement, const Brief& brief, const SiteField& field) {
    const BaseShape& shape = *placement.shape;
    Range levels{-farthestCoordinate, farthestCoordinate};
    for (const Vec3& point : shape.points) {
        const Headroom headroom = field.at(placement.placeOf(inPlan(point)));
        if (headroom.depth < 0.0) {
            return false;
        }
        levels = {std::max(levels.from, headroom.floor + stationRise - point.y),
                  std::min(levels.to, headroom.ceiling - point.y)};
    }
    const double stilts = levels.from - brief.site.terrain->heightAt(placement.station);
    placement.level = levels.from;
    placement.cost =
        stilts / (0.1 * brief.layout.height + 1.0) + 12.0 * shape.slowLength / brief.layout.length;
    for (const TurnAround& end : shape.ends) {
        const Vec2 place = placement.placeOf(end.place);
        placement.cost += 12.0 * square(1.0 - field.roomToTurn(place, placement.turned(end.heading),
                                                               end.speed, brief.layout.maxG));
        // Ground that stands above the station takes from the drop.
        placement.cost +=
            std::max(field.at(place).floor - placement.level, 0.0) / (0.05 * brief.layout.height);
    }
    // A base that runs one way makes a long, narrow ride, which folds best.
    placement.cost += 0.5 * (1.0 - std::abs(dot(shape.ends[0].heading, shape.ends[1].heading)));
    return stilts < std::min(tallestStation, 0.5 * brief.layout.height + 1.0);
}

std::optional<Base> build(const Placement& placement, const Brief& brief, const SiteField& field) {
    const Pose start =
        stationStart(brief, atHeight(placement.station, placement.level), placement.heading);
    const double top = brief.site.terrain->heightAt(placement.station) + brief.layout.height;
    Base base{drawOutbound(brief, start, placement.shape->outboundTurn, top),
              drawHomeward(start, placement.shape->homewardTurn)};
    const bool fits = std::ranges::all_of(base.outbound.poses, [&](const Pose& pose) {
        const Headroom headroom = field.at(inPlan(pose.position));
        return headroom.depth >= -0.2 &&
               Range{headroom.floor, headroom.ceiling}.contains(pose.position.y);
    });
    return fits ? std::optional(std::move(base)) : std::nullopt;
}

} // namespace

std::optional<Base> placeBase(const Brief& brief, const SiteField& field, double patience,
                              Random& random) {
    const StationPlacement& asked = brief.layout.station;
    const Polygon boundary = boundaryOf(brief.site.plot);
    const bool cramped =
        !boundary.empty() || !brief.site.plot.keepOuts.empty() || !brief.site.obstacles.empty();
    const double spread = brief.layout.length * (cramped ? 0.25 : 0.03 + 0.2 * patience);
    const std::vector<BaseShape> shapes = baseShapes(brief);
    // Each seed fancies some shapes, so that the cheapest does not always win.
    std::vector<double> fancies(shapes.size());
    std::ranges::generate(fancies, [&] { return random.uniform(0.0, 1.5 - patience); });

    std::vector<Placement> placements;
    for (int i = 0; i < placementTries; ++i) {
        const auto index = static_cast<std::size_t>(random.below(static_cast<int>(shapes.size())));
        Placement placement{&shapes[index]};
        placement.heading = asked.fixedHeading ? inPlan(headingVector(radians(asked.headingDeg)))
                                               : drawHeading(boundary, random);
        placement.station = asked.fixedPosition ? Vec2{asked.x, asked.z}
                                                : drawStation(placement, field, spread, random);
        if (appraise(placement, brief, field)) {
            placement.cost += fancies[index] + random.uniform(0.0, 0.3);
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

Vec2 smallestBaseSize(const Brief& brief) {
    Vec2 smallest(farthestCoordinate);
    for (const BaseShape& shape : baseShapes(brief)) {
        std::vector<Vec2> places{shape.ends[0].place};
        std::ranges::transform(shape.points, std::back_inserter(places), inPlan);
        const Vec2 size = boundsOf(places).size() + 2.0 * reachFromHeart(brief);
        const Vec2 lengthwise{std::max(size.x, size.y), std::min(size.x, size.y)};
        smallest = lengthwise.x + lengthwise.y < smallest.x + smallest.y ? lengthwise : smallest;
    }
    return smallest;
}

} // namespace camelback
