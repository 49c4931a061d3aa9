#include "core/io/imports/file_roll.h"

#include "core/io/imports/orientations.h"
#include "core/track/pose_fit.h"

namespace camelback {

bool hasRoll(const Polyline& line) {
    return !line.rights.empty() || !line.banks.empty() || !line.orientations.empty() ||
           std::ranges::any_of(line.ups, [](const Vec3& up) { return up != Vec3(); });
}

std::vector<RollMark> rollMarksOf(const Polyline& line, UpAxis up, LineDirection direction,
                                  const SurveyFit& fit, const TrackPath& path) {
    const double way = direction == LineDirection::Forward ? 1.0 : -1.0;
    const std::vector<Vec3> ups =
        line.orientations.empty() ? line.ups : upsOfOrientations(line, up);
    std::vector<RollMark> marks;
    double uprightness = 0.0;
    for (const FittedPoint& point : fit.fitted) {
        const auto frontInFile = [&] { return way * path.at(point.distance).frame.front; };
        Vec3 riderUp;
        if (!line.rights.empty()) {
            riderUp = cross(fromFileAxes(line.rights[point.index], up), frontInFile());
        } else if (!line.banks.empty()) {
            riderUp = rolled(frameFacing(frontInFile()), line.banks[point.index]).up;
        } else if (!ups.empty()) {
            riderUp = fromFileAxes(ups[point.index], up);
        }
        if (riderUp != Vec3()) {
            marks.push_back({point.distance, riderUp});
            uprightness += riderUp.y;
        }
    }
    // The surveyor's left was the rider's right.
    if (!line.rights.empty() && uprightness < 0.0) {
        for (RollMark& mark : marks) {
            mark.up = -mark.up;
        }
    }
    return marks;
}

Track heartlineOver(const Track& rails, double railOffset) {
    constexpr double poseSpacing = 0.25;
    constexpr int fewestSteps = 8;
    const TrackPath path(rails);
    const int steps = static_cast<int>(path.length() / poseSpacing) + fewestSteps;
    std::vector<Pose> poses;
    for (int step = 0; step <= steps; ++step) {
        const TrackPoint point = path.at(path.length() * step / steps);
        const Frame& frame = point.frame;
        const Vec3 upChange =
            frame.right() * point.twist - frame.front * dot(point.curvature, frame.up);
        poses.push_back({point.position - railOffset * frame.up,
                         frameFacing(frame.front - railOffset * upChange, frame.up)});
    }
    Track track = trackThrough(poses, rails.closed);
    track.entrySpeed = rails.entrySpeed;
    return track;
}

} // namespace camelback
