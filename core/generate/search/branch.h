#pragma once

#include "core/generate/search/ranking.h"

#include <memory>

namespace camelback {

/// A ride so far: one move, and the branch that it grew from.
struct Branch {
    std::shared_ptr<const Branch> parent; ///< Null at the gap's start, which has no move.
    std::vector<Segment> segments;
    Motion end;
    Exposure exposure;
    RideSoFar soFar;
    double rank = 0.0;
    std::uint64_t seed = 0; ///< Of the candidates that grow from it.

    // Set by `trace`, once the branch is chosen to grow.
    std::vector<Pose> poses;
    std::vector<Chord> chords;
    std::optional<Zone> zone; ///< Of its drive.
};

using BranchPointer = std::shared_ptr<const Branch>;

/// A last move that comes near the goal.
struct Arrival {
    BranchPointer parent;
    std::vector<Segment> segments;
    double rank = 0.0;
};

/// What grew from one branch.
struct Growth {
    std::vector<Branch> branches;
    std::vector<Arrival> arrivals;
    ByRejection<int> rejections;
    ByRejection<int> wantedRejections; ///< Of those, the tries at the next wanted element.
};

/// Branches compete with those that have come about as far: those in the same stage.
std::size_t stageOf(const Course& course, const Motion& motion);

/// Runs the branch's move again finely, so that what grows from it joins it exactly.
BranchPointer trace(const Course& course, Branch branch);

/// All the track that a move from `branch` must clear.
TrackGrid gridFor(const Course& course, const Branch& branch);

/// Tries `candidates` moves from the branch and keeps the best few, unlike each other.
Growth grow(const Course& course, const BranchPointer& branch, int candidates);

/// Candidates such as `grow` tries from the branch, and what became of each.
std::vector<RejectedCandidate> candidateFan(const Course& course, const BranchPointer& branch,
                                            int candidates);

/// The best `count` of `branches`, passing over any that ends much as a better one does.
std::vector<Branch> bestUnalike(const Course& course, std::vector<Branch> branches,
                                std::size_t count);

} // namespace camelback
