#include "core/edit/draw/draw.h"

#include "core/edit/draw/height_profile.h"
#include "core/edit/draw/station_and_lift.h"
#include "core/edit/shape/bridge.h"
#include "core/math/error.h"
#include "core/math/head.h"
#include "core/track/pose_fit.h"

#include <utility>

namespace camelback {

namespace {

constexpr double steepestDrawnEnd = radians(70.0);
/// Even a short lap on a hot day loses the rest of its head to friction and drag.
constexpr double mostHeadLeft = 0.7;
/// Tyres between the brakes and the station.
constexpr double tyreLength = 6.0;
/// Drawn track eases out of the bank at its ends over this length.
constexpr double levellingLength = 25.0;
/// Points taken from a guide are no farther apart than this length or this turn.
constexpr double longestGuideGap = 40.0;
constexpr double shortestGuideGap = 12.0;
constexpr double sharpestGuideTurn = radians(40.0);

Vec3 onPlan(const Vec3& point) {
    return atHeight(inPlan(point), 0.0);
}
Vec3 heightOnly(const Vec3& point) {
    return point.y * worldUp;
}

/// Existing track as a knot, for a parameter that runs as fast as distance in plan.
FairKnot knotOn(const TrackPoint& point) {
    const Vec3& front = point.frame.front;
    const double flat = length(inPlan(front));
    if (flat < std::cos(steepestDrawnEnd)) {
        throw Error("the track's end is too steep to draw from in plan; design it on by forces, or "
                    "cut it back");
    }
    const Vec3 slope = front / flat;
    const Vec3 bend = point.curvature / square(flat);
    return {0.0, point.position, slope, bend - slope * dot(inPlan(bend), inPlan(slope))};
}

FairKnot partOf(FairKnot knot, Vec3 (*part)(const Vec3&)) {
    knot.value = part(knot.value);
    knot.slope = part(*knot.slope);
    knot.bend = part(*knot.bend);
    return knot;
}

/// The plan's knots, with `x` brought near to the distance along the curve through them.
std::vector<FairKnot> planKnots(const FairKnot& start, const Drawing& drawing,
                                const std::optional<FairKnot>& end) {
    constexpr int rounds = 2;
    constexpr int stepsPerPiece = 12;
    std::vector<FairKnot> knots{partOf(start, onPlan)};
    for (const DrawnPoint& point : drawing.points) {
        knots.push_back({0.0, atHeight(point.place, 0.0), {}, {}});
    }
    if (end) {
        knots.push_back(partOf(*end, onPlan));
    } else {
        knots.back().bend = Vec3(0.0);
    }
    for (std::size_t index = 1; index < knots.size(); ++index) {
        const double chord = distance(knots[index].value, knots[index - 1].value);
        knots[index].x = knots[index - 1].x + chord;
        if (!(chord >= closestDrawnPoints && knots[index].x < longestTrack)) {
            throw Error(
                "drawn points must be at least {:.0f} m apart, and the track no longer than "
                "{:.0f} km",
                closestDrawnPoints, longestTrack / 1000.0);
        }
    }
    for (int round = 0; round < rounds; ++round) {
        const FairCurve curve(knots);
        double from = 0.0;
        for (std::size_t index = 1; index < knots.size(); ++index) {
            const double step = (knots[index].x - from) / stepsPerPiece;
            double size = 0.0;
            for (int part = 0; part < stepsPerPiece; ++part) {
                size += step * length(curve.at(from + (part + 0.5) * step).slope);
            }
            from = std::exchange(knots[index].x, knots[index - 1].x + size);
        }
    }
    return knots;
}

/// Rolls upright poses so that they start at `bank`.
void easeOutOfBank(std::vector<Pose>& poses, double bank) {
    const std::vector<double> distances = distancesAlong(poses);
    const double fade = std::min(levellingLength, distances.back());
    for (std::size_t index = 0; distances[index] < fade; ++index) {
        const double share = easeGently(1.0 - distances[index] / fade);
        poses[index].frame = rolled(poses[index].frame, bank * share);
    }
}

TrackEdit closedThrough(const TrackPath& path, const std::vector<Pose>& drawn, const Train& train) {
    std::vector<Pose> poses = path.poses({0.0, path.length()}, editPoseSpacing);
    appendPoses(poses, drawn);
    const double brakesFrom = distancesAlong(poses).back();
    appendPoses(poses, bridgePoses({TrackPoint::straightAt(drawn.back()), path.at(0.0)}));
    poses.back() = poses.front();

    Track track = trackThrough(poses, true);
    track.entrySpeed = path.track().entrySpeed;
    const TrackPath circuit(track);
    track.zones = path.track().zones;
    // The brakes wait for most of the train to be on the level; tyres then carry it home.
    const double tyresFrom = circuit.length() - tyreLength;
    track.zones.push_back(
        typicalZone(ZoneKind::Brake, {brakesFrom + 0.5 * train.length(), tyresFrom}));
    track.zones.back().holds = true;
    track.zones.push_back(typicalZone(ZoneKind::Transport, {tyresFrom, circuit.length()}));
    return withCircuit(path, std::move(track));
}

} // namespace

Pose brakeRunEntry(const TrackPath& path, const Train& train) {
    const Pose start = path.at(0.0).pose();
    double head = 0.0;
    for (const Vec3& node : path.track().nodes) {
        head = std::max(head, node.y - start.position.y);
    }
    for (const Zone& zone : path.track().zones) {
        if (zone.kind == ZoneKind::Launch) {
            head = std::max(head, headOf(zone.speed));
        }
    }
    const double stopping = mostHeadLeft * head / typicalZone(ZoneKind::Brake, {}).accelerationG;
    const double size = train.length() + stopping + tyreLength;
    const Vec3 ahead = headingVector(headingOf(start.frame.front));
    return {start.position - size * ahead, frameFacing(ahead)};
}

DrawnLine drawnLine(const TrackPath& path, const Drawing& drawing, const Train& train,
                    const Terrain& terrain) {
    if (path.closed()) {
        throw Error("the circuit is closed; cut it open to draw on from there");
    }
    if (drawing.points.empty() && !drawing.closes) {
        throw Error("the drawing has no points");
    }
    const TrackPoint start = path.at(path.length());
    std::optional<FairKnot> end;
    if (drawing.closes) {
        const Pose entry = brakeRunEntry(path, train);
        end = FairKnot{0.0, entry.position, entry.frame.front, Vec3(0.0)};
    }
    const std::vector<FairKnot> knots = planKnots(knotOn(start), drawing, end);
    const FairCurve plan(knots);

    HeightProfile profile(plan, knots.back().x, terrain, groundHuggingHeight(train),
                          partOf(knotOn(start), heightOnly));
    for (std::size_t index = 0; index < drawing.points.size(); ++index) {
        const DrawnPoint& point = drawing.points[index];
        if (point.height) {
            const double height = terrain.heightAt(point.place) + *point.height;
            profile.add({knots[index + 1].x, height * worldUp, {}, {}});
        } else {
            profile.touchGround();
        }
    }
    if (end) {
        end->x = knots.back().x;
        profile.add(partOf(*end, heightOnly));
    }
    const FairCurve heights = profile.finish();

    DrawnLine line;
    const auto layAt = [&](double x) {
        const CurveState flat = plan.at(x);
        const CurveState high = heights.at(x);
        const Vec3 front = unitOr(flat.slope + high.slope, start.frame.front);
        line.poses.push_back({flat.value + high.value, frameFacing(front)});
    };
    layAt(0.0);
    for (std::size_t index = 1; index < knots.size(); ++index) {
        const Range piece{knots[index - 1].x, knots[index].x};
        // Half the usual spacing in plan leaves enough for steep slopes.
        const int steps = static_cast<int>(std::ceil(2.0 * piece.size() / editPoseSpacing));
        for (int step = 1; step <= steps; ++step) {
            layAt(piece.from + piece.size() * step / steps);
        }
        line.poseOfPoint.push_back(line.poses.size() - 1);
    }
    line.poseOfPoint.resize(drawing.points.size());
    easeOutOfBank(line.poses, bankOf(start.frame));
    return line;
}

TrackEdit drawOn(const TrackPath& path, const Drawing& drawing, const Train& train,
                 const Terrain& terrain) {
    const DrawnLine line = drawnLine(path, drawing, train, terrain);
    requireGentle(line.poses);
    TrackEdit edit = drawing.closes ? closedThrough(path, line.poses, train)
                                    : withPoses(path, {path.length(), path.length()}, line.poses);
    const std::vector<double> distances = distancesAlong(line.poses);
    for (const std::size_t pose : line.poseOfPoint) {
        edit.chosenPoints.push_back(path.length() + distances[pose]);
    }
    return edit;
}

std::vector<DrawnPoint> pointsAlong(const std::vector<Vec2>& guide, const TrackPath& path) {
    const TrackPoint end = path.at(path.length());
    Vec2 last = inPlan(end.position);
    Vec2 direction = inPlan(headingVector(headingOf(end.frame.front)));
    std::vector<DrawnPoint> points;
    const auto away = [&](const Vec2& place) { return distance(place, last); };
    for (auto place = std::ranges::min_element(guide, {}, away); place != guide.end(); ++place) {
        const double gap = away(*place);
        const bool strays = dot(*place - last, direction) < gap * std::cos(sharpestGuideTurn);
        if (gap > longestGuideGap || (gap > shortestGuideGap && strays)) {
            direction = (*place - last) / gap;
            last = *place;
            points.push_back({last, std::nullopt});
        }
    }
    return points;
}

} // namespace camelback
