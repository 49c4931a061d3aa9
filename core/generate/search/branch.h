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

double stageLength(const Course& course);

/// Branches compete with those that have come about as far: those in the same stage.
std::size_t stageOf(const Course& course, const Motion& motion);

/// Runs the branch's move again finely, so that what grows from it joins it exactly.
BranchPointer trace(const Course& course, Branch branch);

/// All the track that a move from `branch` must clear.
TrackGrid gridFor(const Course& course, const Branch& branch);

/// The best `count` of `branches`, passing over any that ends much as a better one does.
std::vector<Branch> bestUnalike(const Course& course, std::vector<Branch> branches,
                                std::size_t count);

} // namespace camelback
