#include "core/edit/splice/clip_placing.h"

#include "core/edit/draw/station_and_lift.h"
#include "core/edit/shape/bridge.h"
#include "core/edit/spans.h"
#include "core/edit/track_edit.h"
#include "core/generate/search/head_budget.h"
#include "core/math/bounds.h"
#include "core/math/error.h"
#include "core/track/pose_fit.h"

#include <glm/gtc/quaternion.hpp>

namespace camelback {
namespace {

/// The places that are tried: so many seconds ahead, turned by so many steps of a whole turn, and
/// lying to one side of the way there by these angles.
constexpr std::array leadTimes{1.0, 1.5, 2.0, 2.7, 3.5, 4.5};
constexpr int turnSteps = 36;
constexpr std::array sidewaysDeg{-40.0, -25.0, -12.0, 0.0, 12.0, 25.0, 40.0};
constexpr double slowestLeadSpeed = 10.0;
constexpr std::size_t placesKept = 4;
/// Two places are alike if their turns differ by less than this.
constexpr double alikeTurn = radians(25.0);

/// A second at this force, this much more track than is replaced, or a metre too little head, costs
/// as much as a second of bridge.
constexpr double strongForceG = 2.5;
constexpr double extraLengthPerSecond = 20.0;
/// No bridge is shorter than this many seconds, and than the roll at its ends takes at this rate.
constexpr double quickestBridge = 1.0;
constexpr double bridgeRollRate = radians(80.0);
constexpr double hasteCost = 100.0;
constexpr int strainSamples = 16;
constexpr double probeSpacing = 6.0;
/// The refit can take this share off a clip that stands too tall for the train.
constexpr double mostLowering = 0.15;

struct ClipPlace {
    Vec3 start;
    double turn = 0.0; ///< About the vertical.
    double cost = 0.0;
};

class ClipPlacer {
public:
    ClipPlacer(const TrackPath& clip, const ClipSlot& slot, const Train& train,
               const Terrain& terrain)
        : m_clip(clip), m_slot(slot), m_train(train), m_terrain(terrain), m_first(clip.at(0.0)),
          m_last(clip.at(clip.length())), m_probes(clip.poses({0.0, clip.length()}, probeSpacing)) {
    }

    /// Every place that is tried, the best first.
    std::vector<ClipPlace> places() const {
        std::vector<ClipPlace> found;
        for (const double leadTime : leadTimes) {
            for (int step = 0; step < turnSteps; ++step) {
                for (const double sideways : sidewaysDeg) {
                    found.push_back(placeFor(leadTime, wrapAngle(2.0 * pi * step / turnSteps),
                                             radians(sideways)));
                }
            }
        }
        std::ranges::stable_sort(found, {}, &ClipPlace::cost);
        return found;
    }

    PlacedClip lay(const ClipPlace& place) const {
        PlacedClip laid{bridgePoses({m_slot.from, placed(place, m_first)})};
        const double leadIn = distancesAlong(laid.poses).back();
        laid.clip = {leadIn, leadIn + m_clip.length()};
        std::vector<Pose> own = m_clip.poses({0.0, m_clip.length()}, editPoseSpacing);
        for (Pose& pose : own) {
            pose = placed(place, TrackPoint::straightAt(pose)).pose();
        }
        appendPoses(laid.poses, own);
        if (m_slot.to) {
            appendPoses(laid.poses, bridgePoses({placed(place, m_last), *m_slot.to}));
        }
        return laid;
    }

    void requireEnergy() const {
        const double tall = boundsAround(m_clip.track().nodes).size().y;
        const bool isDriven = std::ranges::any_of(m_clip.track().zones, onlyPushes, &Zone::kind);
        if (!isDriven &&
            (1.0 - mostLowering) * tall > headAt(0.0) - floorAt(m_slot.from.position)) {
            throw Error(
                "the train has too little energy left here for the copied span, which stands "
                "{:.0f} m tall; splice it in earlier, or copy a lower span",
                tall);
        }
    }

private:
    TrackPoint placed(const ClipPlace& place, const TrackPoint& point) const {
        const glm::dquat turn = glm::angleAxis(place.turn, worldUp);
        return {place.start + turn * (point.position - m_first.position),
                {turn * point.frame.front, turn * point.frame.up},
                turn * point.curvature,
                point.twist};
    }

    double floorAt(const Vec3& place) const {
        return m_terrain.heightAt(inPlan(place)) + groundHuggingHeight(m_train);
    }

    /// The energy, as a height, that the train can be expected to have that far into the slot.
    double headAt(double ridden) const {
        const double floor = floorAt(m_slot.from.position);
        const double entering = m_slot.from.position.y + headOf(m_slot.speed);
        return floor + headAfter(Resistance::of(m_train), entering - floor, ridden);
    }

    ClipPlace placeFor(double leadTime, double bend, double sideways) const {
        const double heading = headingOf(m_slot.from.frame.front);
        const double ahead = std::max(m_slot.speed, slowestLeadSpeed) * leadTime;
        ClipPlace place{m_slot.from.position +
                            headingVector(heading + 0.5 * bend + sideways) * ahead,
                        headingOf(m_first.frame.front) - heading - bend};
        place.start.y = headAt(ahead) - headOf(m_clip.track().entrySpeed);
        double buried = 0.0;
        for (const Pose& probe : m_probes) {
            const Vec3 at = placed(place, TrackPoint::straightAt(probe)).position;
            buried = std::max(buried, floorAt(at) - at.y);
        }
        place.start.y += buried;

        place.cost = buried + strainOf({m_slot.from, placed(place, m_first)}, headAt(0.0));
        if (m_slot.to) {
            const TrackPoint last = placed(place, m_last);
            const double ridden = ahead + m_clip.length();
            const double extra =
                ridden + distance(last.position, m_slot.to->position) - m_slot.length;
            place.cost += strainOf({last, *m_slot.to}, headAt(ridden)) +
                          square(std::max(extra, 0.0) / extraLengthPerSecond);
        }
        return place;
    }

    /// How long and how hard a bridge is for a train with that head; lower is better.
    double strainOf(const Bridge& bridge, double head) const {
        const QuinticPiece curve = bridgeCurve(bridge);
        double strain = 0.0;
        double seconds = 0.0;
        Pose last = bridge.from.pose();
        for (int step = 1; step <= strainSamples; ++step) {
            const double t = static_cast<double>(step) / strainSamples;
            const Pose next{curve.value(t), {unitOr(curve.slope(t), last.frame.front)}};
            const double run = std::max(distance(last.position, next.position), samePlace);
            const double kinetic = std::max(head - next.position.y, headOf(slowestLeadSpeed));
            // Curvature from the turn between samples, so that a cusp cannot hide between them.
            const double g =
                length(feltInBend((next.frame.front - last.frame.front) / run, kinetic));
            const double time = run / speedFrom(kinetic);
            const double astray = excessOver(floorAt(next.position), next.position.y) +
                                  excessOver(next.position.y, head);
            strain += time * (1.0 + square(square(g / strongForceG)) + astray);
            seconds += time;
            last = next;
        }
        const double needed =
            quickestBridge +
            std::abs(rollBetween(bridge.from.frame, bridge.to.frame)) / bridgeRollRate;
        return strain + hasteCost * square(excessOver(needed, seconds));
    }

    const TrackPath& m_clip;
    const ClipSlot& m_slot;
    const Train& m_train;
    const Terrain& m_terrain;
    TrackPoint m_first;
    TrackPoint m_last;
    std::vector<Pose> m_probes;
};

} // namespace

std::vector<PlacedClip> placeClip(const TrackPath& clip, const ClipSlot& slot, const Train& train,
                                  const Terrain& terrain) {
    const ClipPlacer placer(clip, slot, train, terrain);
    placer.requireEnergy();
    std::vector<PlacedClip> kept;
    std::vector<double> turns;
    for (const ClipPlace& place : placer.places()) {
        const auto isAlike = [&](double turn) {
            return std::abs(wrapAngle(turn - place.turn)) < alikeTurn;
        };
        if (kept.size() == placesKept || std::ranges::any_of(turns, isAlike)) {
            continue;
        }
        turns.push_back(place.turn);
        if (PlacedClip laid = placer.lay(place); isGentle(laid.poses)) {
            kept.push_back(std::move(laid));
        }
    }
    return kept;
}

} // namespace camelback
