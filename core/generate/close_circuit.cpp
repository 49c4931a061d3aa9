#include "core/generate/base/base.h"
#include "core/generate/connect.h"
#include "core/generate/existing_ride.h"
#include "core/generate/search/attempts.h"
#include "core/generate/search/head_budget.h"
#include "core/generate/space/turning.h"
#include "core/math/error.h"
#include "core/math/head.h"
#include "core/track/pose_fit.h"

namespace camelback {
namespace {

constexpr double keptPoseSpacing = 0.4;

/// The track's start must be this near level and upright for brakes to lead into it.
constexpr double levelStartTolerance = radians(1.5);

/// How much the way home may differ from its planned length, on the first and the last attempt.
constexpr Range homeLengthTolerance{0.1, 0.3};

/// The track that there is, ready for a free ride to follow it.
struct OpenPart {
    std::vector<Pose> poses;
    std::vector<Zone> zones;
    Motion end;
    Opening opening = Opening::Midway;
};

/// A track that ends on its lift is first taken over the top.
OpenPart openPartOf(const ExistingRide& existing, const Brief& brief) {
    const TrackPath& path = existing.path();
    constexpr double justBeforeTheEnd = 1e-3;
    const std::optional<Motion> end = existing.motionAt(path.length() - justBeforeTheEnd);
    if (!end) {
        throw Error("the train stops at {:.0f} m, before the open end; give it more energy first",
                    existing.ride().endDistance());
    }
    OpenPart part{path.poses({0.0, end->distance}, keptPoseSpacing), path.track().zones, *end};
    const Frame& frame = end->pose.frame;
    const bool hauled = existing.ride().states.back().drive == ZoneKind::Lift;
    if (hauled && frame.front.y > -0.05 && std::abs(bankOf(frame)) < levelStartTolerance) {
        Zone& lift =
            *std::ranges::find(part.zones.rbegin(), part.zones.rend(), ZoneKind::Lift, &Zone::kind);
        Pen pen(end->pose.position, headingOf(frame.front), pitchOf(frame.front));
        const Crest crest = drawCrest(pen, brief, lift.speed);
        lift.span.to = end->distance + crest.top;
        part.end = crest.handover;
        part.end.distance += end->distance;
        part.opening = Opening::FirstDrop;
        part.poses.insert(part.poses.end(), pen.poses().begin() + 1, pen.poses().end());
    }
    return part;
}

/// The way into the station for this attempt; none if it would leave the site or meet the track.
std::optional<Homeward> homewardFor(const OpenPart& part, const Attempt& attempt,
                                    const Brief& brief, const SiteField& field) {
    constexpr std::array turnsDeg{0.0, 90.0, -90.0, 0.0, 180.0, -180.0};
    const double turn =
        radians(turnsDeg[static_cast<std::size_t>(attempt.number) % turnsDeg.size()]);
    Homeward homeward = drawHomeward(brief, {}, part.zones, part.poses.front(), turn);

    std::vector<Chord> chords;
    appendChords(chords, part.poses, 0.0);
    const double gap = Rules(brief).gapNeeded(0.0);
    const TrackGrid grid(std::move(chords), gap);
    const Pose& brakeEnd = homeward.poses.front();
    for (int metres = 0;
         metres < static_cast<int>(brakeRunLength(0.7 * part.end.speed, brief.layout.brakeG));
         ++metres) {
        const Vec3 point = brakeEnd.position - brakeEnd.frame.front * static_cast<double>(metres);
        if (field.at(inPlan(point)).depth < 0.0 ||
            grid.gapsFrom(point, -homeward.length - metres).built < gap) {
            return std::nullopt;
        }
    }
    return homeward;
}

/// As much as the designer's length leaves, but enough to get home and no more than the energy
/// lasts.
double plannedLength(const OpenPart& part, const Homeward& homeward, const Brief& brief) {
    const Pose& brakeEnd = homeward.poses.front();
    const double head = part.end.head() - brakeEnd.position.y;
    const double speed = speedFrom(std::max(head, 1.0));
    const double brakes = brakeRunLength(0.85 * speed, brief.layout.brakeG);
    const double wayHome =
        turningDistance(inPlan(part.end.pose.position), planHeading(part.end.pose.frame),
                        inPlan(brakeEnd.position - brakeEnd.frame.front * brakes),
                        planHeading(brakeEnd.frame), turningRadius(speed, brief.layout.maxG));
    const double least =
        std::max(1.2 * wayHome + part.end.pose.position.y - brakeEnd.position.y, 3.5 * speed) +
        brakes + homeward.length;

    const Resistance cold = Resistance::of(emptyOnAColdDay(brief.train));
    const double endHead = part.end.coldLoss + headOf(brief.layout.lowestSpeed) + 3.0;
    return std::max(
        least, std::min(brief.layout.length - part.end.distance, lengthUntil(cold, head, endHead)));
}

} // namespace

void requireClosable(const TrackPath& path) {
    if (path.closed()) {
        throw Error("the track is a closed circuit already");
    }
    if (findZone(path.track(), ZoneKind::Station) == nullptr) {
        throw Error("the track has no station to come home to; add a station zone near its start");
    }
    if (path.at(0.0).frame.up.y < std::cos(levelStartTolerance)) {
        throw Error("the track must start level and upright for brakes to lead into it; straighten "
                    "its start");
    }
}

Track closeCircuit(const Track& track, const Brief& brief, const Progress& progress) {
    const ExistingRide existing(track, brief);
    requireClosable(existing.path());
    const OpenPart part = openPartOf(existing, brief);
    const Vec2 start = inPlan(part.poses.front().position);
    const Vec2 end = inPlan(part.end.pose.position);
    const SiteField field(brief, 0.5 * (start + end),
                          150.0 + distance(start, end) + 0.15 * brief.layout.length);

    Random random(static_cast<std::uint64_t>(brief.layout.seed));
    SearchRecord record;
    std::optional<Track> result;
    keepTrying(record, [&](const Attempt& attempt) {
        const std::optional<Homeward> homeward = homewardFor(part, attempt, brief, field);
        if (!homeward) {
            return false;
        }
        const double planned = plannedLength(part, *homeward, brief) *
                               (1.0 + attempt.patience * random.uniform(-0.1, 0.4));
        const double slack =
            planned * glm::mix(homeLengthTolerance.from, homeLengthTolerance.to, attempt.patience);
        const double lap = part.end.distance + planned;
        Gap gap = gapToBrakes(brief, part.poses, part.end, *homeward, {lap - slack, lap + slack});
        gap.opening = part.opening;
        gap.pacing = {part.end.distance / lap, 1.0};
        const Course course(brief, field, std::move(gap));
        const auto accept = [&](const Route& route) {
            Track closed = closeThroughBrakes(part.poses, route.poses, part.zones, *homeward,
                                              brief.layout.brakeG);
            closed.entrySpeed = track.entrySpeed;
            const Ride ride = simulate(closed, brief.train);
            if (ride.outcome == Outcome::Completes &&
                existing.isImprovedBy(ride, {part.end.distance, route.end.distance}, 0)) {
                result = std::move(closed);
            }
            return result.has_value();
        };
        return search(course, {random.bits(), attempt.effort(brief.layout), accept}, progress,
                      record);
    });
    if (!result) {
        throw Error("no way home was found from the open end, where the train has {:.0f} m of "
                    "height and speed over the station; end the track "
                    "upright and nearer to the station, give the train more energy, or clear the "
                    "ground behind the station",
                    part.end.head() - part.poses.front().position.y);
    }
    return *std::move(result);
}

} // namespace camelback
