#include "core/scene/coaster/catwalks.h"

namespace camelback {
namespace {

constexpr double catwalkBay = 2.2;
constexpr double handrailRise = 1.05;
/// Nobody walks on track that leans further over than this; it is the rise of its up.
constexpr double leastUprightness = 0.15;
/// A walkway that climbs more steeply than this sine has steps.
constexpr double steepestRamp = 0.25;

/// A walkway's cross-section, in the rail line's axes, and what it is made of.
struct Walkway {
    Range across;
    double level = 0.0; ///< Of the deck, towards the riders.
    double up = 1.0;    ///< -1 where the train hangs, and the handrail rises towards the rails.
    double spineDrop = 0.0;
    Facing deck = Facing::Grating;
    Facing rail = Facing::Frame;
};

Walkway walkwayOf(const RideSpace& space) {
    const EnvelopeSize& envelope = space.envelopeSize();
    const bool wooden = space.design().isTimber();
    Walkway walkway{.across = {0.5 * space.gauge() + 0.3, envelope.halfWidth + 0.2},
                    .level = wooden ? -0.2 : -0.1,
                    .spineDrop = space.design().spineDrop,
                    .deck = wooden ? Facing::Timber : Facing::Grating};
    if (space.train().hung) {
        walkway.level = envelope.height + 0.15;
        walkway.up = -1.0;
    }
    return walkway;
}

void addSteps(Blocks& bay, const Vec3& from, const Vec3& to, double width) {
    constexpr int steps = 5;
    for (int step = 0; step < steps; ++step) {
        const Vec3 middle = mix(from, to, (step + 0.5) / steps);
        const Vec3 half = atHeight(inPlan(to - from), 0.0) * (0.5 / steps);
        bay.push_back({boxAlong(middle - half, middle + half, {width, 0.04}), Facing::Grating});
    }
}

Blocks walkwayBay(const Walkway& walkway, const Pose& start, const Pose& end, double side,
                  bool isFirst) {
    const auto at = [&](const Pose& pose, double rise, double across) {
        return placed(pose, {0.0, walkway.level + walkway.up * rise, side * across});
    };
    const Vec3& up = start.frame.up;
    const double outer = walkway.across.to;
    const Vec3 from = at(start, 0.0, walkway.across.middle());
    const Vec3 to = at(end, 0.0, walkway.across.middle());

    Blocks bay;
    if (walkway.deck == Facing::Grating && std::abs(start.frame.front.y) > steepestRamp) {
        addSteps(bay, from, to, walkway.across.size());
        bay.push_back(
            {boxAlong(at(start, 0.0, outer), at(end, 0.0, outer), {0.05, 0.24}, up), walkway.rail});
    } else {
        bay.push_back({boxAlong(from, to, {walkway.across.size(), 0.06}, up), walkway.deck});
    }
    bay.push_back(
        {boxAlong(at(start, handrailRise, outer), at(end, handrailRise, outer), {0.06, 0.08}, up),
         walkway.rail});

    const auto addPost = [&](const Pose& pose) {
        // Under a hung train the posts run on up to brackets above the envelope.
        const Vec3 bracket = walkway.up > 0.0
                                 ? at(pose, -0.08, outer)
                                 : placed(pose, {0.0, -walkway.spineDrop, side * outer});
        const Vec3 postEnd = at(pose, walkway.up > 0.0 ? handrailRise : 0.0, outer);
        const Vec3 spine = placed(pose, {0.0, -walkway.spineDrop, 0.0});
        bay.push_back({boxAlong(bracket, postEnd, {0.06, 0.06}, pose.frame.front), walkway.rail});
        bay.push_back({boxAlong(spine, bracket, {0.07, 0.09}, up), walkway.rail});
    };
    addPost(end);
    if (isFirst) {
        addPost(start);
    }
    return bay;
}

void addWalkway(Blocks& blocks, const RideSpace& space, Range span, double side,
                std::optional<Range> station) {
    const Walkway walkway = walkwayOf(space);
    const RailRun run = space.line().evenRun(span, catwalkBay);
    std::size_t lastBuilt = run.poses.size();
    for (std::size_t index = 1; index < run.poses.size(); ++index) {
        const double middle = 0.5 * (run.distances[index - 1] + run.distances[index]);
        const bool inStation =
            station && wrap(middle - station->from, space.path().length()) < station->size();
        if (inStation || walkway.up * run.poses[index].frame.up.y < leastUprightness) {
            continue;
        }
        const Blocks bay = walkwayBay(walkway, run.poses[index - 1], run.poses[index], side,
                                      index != lastBuilt + 1);
        if (std::ranges::all_of(
                bay, [&](const Block& block) { return space.clears(block.box, middle); })) {
            blocks.insert(blocks.end(), bay.begin(), bay.end());
            lastBuilt = index;
        }
    }
}

} // namespace

Blocks planCatwalks(const RideSpace& space, std::optional<Range> station) {
    Blocks blocks;
    if (space.design().isTimber() && !space.train().hung) {
        addWalkway(blocks, space, space.line().whole(), -1.0, station);
        addWalkway(blocks, space, space.line().whole(), 1.0, station);
        return blocks;
    }
    for (const Zone& zone : space.path().track().zones) {
        if (zone.kind == ZoneKind::Lift || zone.kind == ZoneKind::Brake) {
            addWalkway(blocks, space, zone.span, 1.0, station);
        }
    }
    return blocks;
}

} // namespace camelback
