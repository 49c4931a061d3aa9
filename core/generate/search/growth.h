#pragma once

#include "core/generate/search/branch.h"

namespace camelback {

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

/// Tries `candidates` moves from the branch and keeps the best few, unlike each other.
Growth grow(const Course& course, const BranchPointer& branch, int candidates);

/// Candidates such as `grow` tries from the branch, and what became of each.
std::vector<RejectedCandidate> candidateFan(const Course& course, const BranchPointer& branch,
                                            int candidates);

} // namespace camelback
