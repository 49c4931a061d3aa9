#include "core/generate/search/branch.h"

#include "core/track/pose_fit.h"

namespace camelback {
namespace {

constexpr double stageTime = 2.2;
/// Two branches end alike within these seconds of travel, and this cosine of heading.
constexpr double alikeTime = 0.6;
constexpr double alikeCosine = 0.94;

/// Lays the branch's zone under the driven segment that it has just traced, from the distance
/// `from`.
void extendZone(Branch& branch, const SegmentDrive& drive, double from) {
    if (!branch.zone) {
        branch.zone = typicalZone(drive.kind, {from, from});
        branch.zone->speed = drive.speed;
        branch.zone->holds = drive.kind == ZoneKind::Brake;
    }
    branch.zone->span.to = branch.end.distance - drive.trail;
    if (drive.kind == ZoneKind::Lift) {
        const auto top = std::ranges::max_element(branch.poses, {},
                                                  [](const Pose& pose) { return pose.position.y; });
        branch.zone->span.to -= distancesAlong({top, branch.poses.end()}).back();
    } else {
        branch.zone->accelerationG = drive.accelerationG;
    }
}

} // namespace

double stageLength(const Course& course) {
    return stageTime * course.typicalSpeed;
}

std::size_t stageOf(const Course& course, const Motion& motion) {
    return static_cast<std::size_t>((motion.distance - course.gap.start.distance) /
                                    stageLength(course));
}

BranchPointer trace(const Course& course, Branch branch) {
    if (branch.parent) {
        branch.end = branch.parent->end;
        branch.poses = {branch.end.pose};
        branch.exposure.last.reset();
        for (const Segment& segment : branch.segments) {
            const double from = branch.end.distance;
            course.dynamics.trace(branch.end, segment, branch.poses);
            if (segment.drive) {
                extendZone(branch, *segment.drive, from);
            }
        }
        appendChords(branch.chords, branch.poses, branch.parent->end.distance);
    }
    return std::make_shared<const Branch>(std::move(branch));
}

TrackGrid gridFor(const Course& course, const Branch& branch) {
    std::vector<Chord> chords = course.gap.otherTrack;
    for (const Branch* link = &branch; link != nullptr; link = link->parent.get()) {
        chords.insert(chords.end(), link->chords.begin(), link->chords.end());
    }
    return {std::move(chords), course.trackReach};
}

std::vector<Branch> bestUnalike(const Course& course, std::vector<Branch> branches,
                                std::size_t count) {
    std::vector<Branch*> ranked;
    std::ranges::transform(branches, std::back_inserter(ranked),
                           [](Branch& branch) { return &branch; });
    std::ranges::stable_sort(ranked, std::greater{},
                             [](const Branch* branch) { return branch->rank; });

    // A few places go to those that have done most of what is asked, which only gets harder.
    const auto done = [](const Branch* branch) {
        return branch->soFar.inversions + static_cast<int>(branch->soFar.wanted);
    };
    const int most = ranked.empty() ? 0 : done(std::ranges::max(ranked, {}, done));
    std::size_t reserved = (count + 1) / 3;
    std::vector<Branch*> queue;
    std::ranges::copy_if(ranked, std::back_inserter(queue), [&](const Branch* branch) {
        return done(branch) == most && reserved > 0 && reserved-- > 0;
    });
    std::ranges::copy_if(ranked, std::back_inserter(queue), [first = queue](const Branch* branch) {
        return std::ranges::find(first, branch) == first.end();
    });

    std::vector<Branch> best;
    for (Branch* branch : queue) {
        const auto endsAlike = [&](const Branch& other) {
            const Pose& a = branch->end.pose;
            const Pose& b = other.end.pose;
            return distance(a.position, b.position) < alikeTime * course.typicalSpeed &&
                   dot(a.frame.front, b.frame.front) > alikeCosine && done(branch) == done(&other);
        };
        if (best.size() < count && std::ranges::none_of(best, endsAlike)) {
            best.push_back(std::move(*branch));
        }
    }
    return best;
}

} // namespace camelback
