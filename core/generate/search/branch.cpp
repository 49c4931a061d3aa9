#include "core/generate/search/branch.h"

#include "core/generate/search/landing.h"

#include <map>

namespace camelback {
namespace {

constexpr double stageTime = 2.2;
constexpr std::size_t keptPerStage = 3;
constexpr std::size_t keptArrivals = 2;

/// An approach that misses by more than this is not worth trying to land.
constexpr double widestMiss = 9.0;
constexpr double pointsPerMiss = 0.8;

double stageLength(const Course& course) {
    return stageTime * course.typicalSpeed;
}

/// The weights stray anew for about every move, and alike for all branches that are there.
PacedPreferences tasteFor(const Course& course, const Branch& branch) {
    Random random(
        mixSeed(static_cast<std::uint64_t>(course.layout.seed), stageOf(course, branch.end) / 2));
    const Range& pacing = course.gap.pacing;
    return course.scorer.pacedAt(pacing.from + pacing.size() * course.progress(branch.end), random);
}

bool goalInReach(const Course& course, const Branch& branch) {
    constexpr double longestMoveTime = 8.0;
    return course.lengthLeft(branch.end) <
               longestMoveTime * branch.end.speed + 0.5 * course.gap.goal.distance.size() &&
           branch.soFar.inversions + 1 >= course.gap.inversions;
}

void keepArrival(std::vector<Arrival>& arrivals, const Candidate& candidate,
                 const BranchPointer& branch) {
    const Course& course = candidate.course();
    const Approach& approach = candidate.approach();
    if (approach.miss > widestMiss ||
        branch->soFar.inversions + approach.log.inversions.count() != course.gap.inversions) {
        return;
    }
    CandidateLog log = approach.log;
    log.valley = 0.0;
    const RideSoFar soFar = tallyAfter(branch->soFar, course, log, {});
    const double length = course.gap.goal.distance.middle() - course.gap.start.distance;
    const double rank = merit(course, soFar, length) - pointsPerMiss * approach.miss;
    if (arrivals.size() == keptArrivals && rank <= arrivals.back().rank) {
        return;
    }
    arrivals.insert(std::ranges::upper_bound(arrivals, rank, std::greater{}, &Arrival::rank),
                    {branch, settlingSegments(candidate), soFar.inversions, rank});
    arrivals.resize(std::min(arrivals.size(), keptArrivals));
}

Branch branchFrom(const Candidate& candidate, const Branch& parent, std::uint64_t seed) {
    const Course& course = candidate.course();
    const RideSoFar soFar = tallyAfter(parent.soFar, course, candidate.log(), candidate.chords());
    const double length =
        (static_cast<double>(stageOf(course, candidate.motion())) + 0.5) * stageLength(course);
    const double rank = merit(course, soFar, length) - trouble(course, soFar, candidate.motion());
    return {nullptr, candidate.segments(), candidate.motion(), candidate.exposure(), soFar, rank, seed};
}

} // namespace

std::size_t stageOf(const Course& course, const Motion& motion) {
    return static_cast<std::size_t>((motion.distance - course.gap.start.distance) /
                                    stageLength(course));
}

BranchPointer trace(const Course& course, Branch branch) {
    if (branch.parent) {
        branch.end = branch.parent->end;
        branch.poses = {branch.end.pose};
        for (const Segment& segment : branch.segments) {
            course.dynamics.trace(branch.end, segment, branch.poses);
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

Growth grow(const Course& course, const BranchPointer& branch, int candidates) {
    const TrackGrid grid = gridFor(course, *branch);
    const PacedPreferences paced = tasteFor(course, *branch);
    const MoveOdds odds = oddsFor(course, branch->soFar, branch->end);
    const bool seekGoal = goalInReach(course, *branch);
    Random random(branch->seed);
    Candidate candidate(course, grid, paced);

    Growth growth;
    std::map<std::size_t, std::vector<Branch>> byStage;
    // Few inversions work out, and few moves come near the goal, so these get more tries.
    const auto tries =
        static_cast<int>(candidates * (1.0 + 2.5 * odds.inverting + (seekGoal ? 0.6 : 0.0)));
    for (int i = 0; i < tries; ++i) {
        candidate.restart(branch->end, branch->exposure, seekGoal);
        if (flyMove(candidate, odds, random) && !candidate.trespassed() &&
            course.lengthLeft(candidate.motion()) > 0.0) {
            byStage[stageOf(course, candidate.motion())].push_back(branchFrom(
                candidate, *branch, mixSeed(branch->seed, static_cast<std::uint64_t>(i) + 1)));
        }
        ++growth.rejections[candidate.rejection()];
        keepArrival(growth.arrivals, candidate, branch);
    }
    for (auto& [stage, branches] : byStage) {
        for (Branch& kept : bestUnalike(course, std::move(branches), keptPerStage)) {
            kept.parent = branch;
            growth.branches.push_back(std::move(kept));
        }
    }
    return growth;
}

std::vector<RejectedCandidate> candidateFan(const Course& course, const Branch& branch,
                                            int candidates) {
    const TrackGrid grid = gridFor(course, branch);
    const PacedPreferences paced = tasteFor(course, branch);
    Random random(branch.seed);
    Candidate candidate(course, grid, paced);

    std::vector<RejectedCandidate> fan;
    for (int i = 0; i < candidates; ++i) {
        candidate.restart(branch.end, branch.exposure);
        const bool lives = flyMove(candidate, oddsFor(course, branch.soFar, branch.end), random);
        fan.push_back({lives && candidate.trespassed() ? Rejection::Track : candidate.rejection(),
                       {branch.end.pose.position}});
        std::ranges::transform(candidate.chords(), std::back_inserter(fan.back().heartline),
                               &Chord::to);
    }
    return fan;
}

std::vector<Branch> bestUnalike(const Course& course, std::vector<Branch> branches,
                                std::size_t count) {
    std::vector<Branch*> ranked;
    std::ranges::transform(branches, std::back_inserter(ranked),
                           [](Branch& branch) { return &branch; });
    std::ranges::stable_sort(ranked, std::greater{},
                             [](const Branch* branch) { return branch->rank; });

    std::vector<Branch> best;
    for (Branch* branch : ranked) {
        const auto endsAlike = [&](const Branch& other) {
            const Pose& a = branch->end.pose;
            const Pose& b = other.end.pose;
            return distance(a.position, b.position) < 0.6 * course.typicalSpeed &&
                   dot(a.frame.front, b.frame.front) > 0.94 &&
                   branch->soFar.inversions == other.soFar.inversions;
        };
        if (best.size() < count && std::ranges::none_of(best, endsAlike)) {
            best.push_back(std::move(*branch));
        }
    }
    return best;
}

} // namespace camelback
