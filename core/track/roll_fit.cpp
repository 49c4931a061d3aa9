#include "core/track/roll_fit.h"

#include "core/math/quintic_fit.h"
#include "core/math/ramp.h"

namespace camelback {
namespace {

/// Close enough to carry a frame round the tightest bend, and to give every span two samples.
constexpr double rollSampleSpacing = 0.5;

/// A frame that does not twist, carried along from the first mark.
struct CarriedFrame {
    double distance = 0.0;
    Frame frame;
};

/// Up vectors at the marks and between them.
std::vector<FitSample> rollSamples(const TrackPath& path, std::span<const RollMark> marks) {
    const RollMark& first = marks.front();
    std::vector<CarriedFrame> frames{
        {first.distance, frameFacing(path.at(first.distance).frame.front, first.up)}};
    Ramp roll{{{first.distance, 0.0}}};
    for (const RollMark& mark : marks) {
        const RampPoint last = roll.points.back();
        if (mark.distance <= last.x) {
            continue;
        }
        const int steps = static_cast<int>(std::ceil((mark.distance - last.x) / rollSampleSpacing));
        for (int step = 1; step <= steps; ++step) {
            const double distance = glm::mix(last.x, mark.distance, 1.0 * step / steps);
            frames.push_back(
                {distance, carried(frames.back().frame, path.at(distance).frame.front)});
        }
        const Frame& untwisted = frames.back().frame;
        const double angle = rollBetween(untwisted, frameFacing(untwisted.front, mark.up));
        roll.points.push_back({mark.distance, last.y + wrapAngle(angle - last.y)});
    }

    std::vector<FitSample> samples(frames.size());
    for (std::size_t i = 0; i < frames.size(); ++i) {
        const auto& [distance, frame] = frames[i];
        samples[i] = {path.parameterAt(distance), rolled(frame, roll(distance)).up};
    }
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const std::size_t next = std::min(i + 1, samples.size() - 1);
        samples[i].weight = 0.5 * (samples[next].u - samples[i > 0 ? i - 1 : 0].u);
    }
    return samples;
}

/// `marks` with what it takes to reach over the whole track.
std::vector<RollMark> marksFromEndToEnd(const TrackPath& path, std::span<const RollMark> marks) {
    std::vector<RollMark> whole(marks.begin(), marks.end());
    if (path.closed()) {
        whole.push_back({marks.front().distance + path.length(), marks.front().up});
        return whole;
    }
    const auto carriedTo = [&path](const RollMark& mark, double end) {
        Frame frame = frameFacing(path.at(mark.distance).frame.front, mark.up);
        for (const Pose& pose : path.poses({mark.distance, end}, rollSampleSpacing)) {
            frame = carried(frame, pose.frame.front);
        }
        return RollMark{end, frame.up};
    };
    if (marks.front().distance > 0.0) {
        whole.insert(whole.begin(), carriedTo(marks.front(), 0.0));
    }
    whole.push_back(carriedTo(marks.back(), path.length()));
    return whole;
}

} // namespace

Track withRoll(const TrackPath& path, std::span<const RollMark> marks, double smoothing) {
    Track track = path.track();
    track.ups =
        fitQuintic(track.layout(), rollSamples(path, marksFromEndToEnd(path, marks)), smoothing);
    return track;
}

Track withRollBetween(const TrackPath& path, std::span<const RollMark> marks, double smoothing) {
    Track track = path.track();
    const std::vector<FitSample> samples = rollSamples(path, marks);

    // A node shapes three spans on each side, so those nearer the marks' ends are left alone,
    // except at an open end of the track.
    constexpr double nodeReach = 3.0;
    const bool fromOpenEnd = !track.closed && marks.front().distance <= 0.0;
    const bool toOpenEnd = !track.closed && marks.back().distance >= path.length();
    const NodeRun free =
        nodesWithin(track.layout(), {samples.front().u + (fromOpenEnd ? -nodeReach : nodeReach),
                                     samples.back().u + (toOpenEnd ? nodeReach : -nodeReach)});
    if (free.count > 0) {
        refitQuintic(track.ups, track.closed, free, samples, smoothing);
    }
    return track;
}

} // namespace camelback
