#include "core/generate/search/search.h"

#include "core/generate/search/branch.h"
#include "core/generate/search/landing.h"
#include "core/math/parallel.h"

#include <map>
#include <numeric>

namespace camelback {
namespace {

// At an effort of 1. Effort is shared evenly between the first two.
constexpr double beamWidth = 8.0;
constexpr double candidatesPerBranch = 80.0;
constexpr double landingsPerStage = 8.0;

/// A refusal by the full checks is mostly for the shared early part, so more routes rarely help.
constexpr int mostRefusals = 3;

constexpr int fanSize = 40;
constexpr double pointsPerDistortion = 3.0;

/// An arrival that has been bent onto the goal.
struct Finish {
    BranchPointer parent;
    std::vector<Segment> segments;
    std::size_t lastMove = 0; ///< The segment at which the last move begins.
    double rank = 0.0;
};

/// The landing bends the move before the last as well, unless that is the first drop.
std::optional<Finish> finishFrom(const Course& course, const Arrival& arrival) {
    Finish finish{arrival.parent};
    if (finish.parent->parent && finish.parent->segments.front().role != Role::FirstDrop) {
        finish.segments = finish.parent->segments;
        finish.parent = finish.parent->parent;
    }
    finish.lastMove = finish.segments.size();
    finish.segments.insert(finish.segments.end(), arrival.segments.begin(), arrival.segments.end());

    const Branch& from = *finish.parent;
    const TrackGrid grid = gridFor(course, from);
    std::optional<Landing> landing = land(course, grid, from.end, std::move(finish.segments));
    if (!landing) {
        return std::nullopt;
    }
    const PacedPreferences paced;
    Candidate candidate(course, grid, paced);
    candidate.restart(from.end, from.exposure);
    const bool flies = std::ranges::all_of(
        landing->segments, [&](const Segment& segment) { return candidate.run(segment); });
    if (!flies || !candidate.clearsItself() ||
        from.soFar.inversions + candidate.log().inversions.count() != arrival.inversions) {
        return std::nullopt;
    }
    finish.segments = std::move(landing->segments);
    finish.rank = arrival.rank - pointsPerDistortion * landing->distortion;
    return finish;
}

std::vector<Finish> finishesFrom(const Course& course, std::vector<Arrival> arrivals,
                                 std::size_t count) {
    std::ranges::stable_sort(arrivals, std::greater{}, &Arrival::rank);
    std::vector<std::optional<Finish>> tries(std::min(arrivals.size(), count));
    parallelFor(tries.size(), [&](std::size_t i) { tries[i] = finishFrom(course, arrivals[i]); });

    std::vector<Finish> finishes;
    for (std::optional<Finish>& tried : tries) {
        if (tried) {
            finishes.push_back(*std::move(tried));
        }
    }
    std::ranges::stable_sort(finishes, std::greater{}, &Finish::rank);
    return finishes;
}

Route routeOf(const Course& course, const Finish& finish) {
    std::vector<const Branch*> chain;
    for (const Branch* link = finish.parent.get(); link != nullptr; link = link->parent.get()) {
        chain.insert(chain.begin(), link);
    }
    Route route{.poses = {course.gap.start.pose}, .end = finish.parent->end};
    for (const Branch* link : chain) {
        route.poses.insert(route.poses.end(), link->poses.begin() + (link->poses.empty() ? 0 : 1),
                           link->poses.end());
        route.moveBounds.push_back(link->end.distance);
    }
    for (std::size_t i = 0; i < finish.segments.size(); ++i) {
        course.dynamics.trace(route.end, finish.segments[i], route.poses);
        if (i + 1 == finish.lastMove || i + 1 == finish.segments.size()) {
            route.moveBounds.push_back(route.end.distance);
        }
    }
    route.rejected = [&course, chain] {
        std::vector<RejectedCandidate> fans;
        for (const Branch* link : chain) {
            std::ranges::move(candidateFan(course, *link, fanSize), std::back_inserter(fans));
        }
        return fans;
    };
    return route;
}

/// The branches that wait to grow, by stage.
class Beam {
public:
    Beam(const Course& course, const SearchPlan& plan)
        : m_course(course), m_width(static_cast<std::size_t>(beamWidth * std::sqrt(plan.effort))),
          m_candidates(static_cast<int>(candidatesPerBranch * std::sqrt(plan.effort))) {
        // Copies of the start, each with candidates of its own, fill the first stage.
        for (std::size_t i = 0; i < m_width / 2; ++i) {
            m_growing.push_back({.end = course.gap.start,
                                 .soFar = startingTally(course),
                                 .seed = mixSeed(plan.seed, i)});
        }
    }

    bool exhausted() const { return m_growing.empty(); }

    /// Grows the best branches of the earliest stage, and returns those moves that near the goal.
    std::vector<Arrival> advance(SearchRecord& record) {
        std::vector<Growth> growths(m_growing.size());
        for (const Branch& branch : m_growing) {
            record.farthestProgress =
                std::max(record.farthestProgress, m_course.progress(branch.end));
            record.mostInversions = std::max(record.mostInversions, branch.soFar.inversions);
        }
        parallelFor(growths.size(), [&](std::size_t i) {
            growths[i] = grow(m_course, trace(m_course, std::move(m_growing[i])), m_candidates);
        });

        std::vector<Arrival> arrivals;
        for (Growth& growth : growths) {
            for (Branch& branch : growth.branches) {
                m_waiting[std::max(stageOf(m_course, branch.end), m_stage + 1)].push_back(
                    std::move(branch));
            }
            std::ranges::move(growth.arrivals, std::back_inserter(arrivals));
            std::ranges::transform(record.rejections.values, growth.rejections.values,
                                   record.rejections.values.begin(), std::plus{});
            record.candidates += std::accumulate(growth.rejections.values.begin(),
                                                 growth.rejections.values.end(), 0);
        }
        chooseNextStage();
        return arrivals;
    }

private:
    void chooseNextStage() {
        m_growing.clear();
        if (!m_waiting.empty()) {
            auto stage = m_waiting.extract(m_waiting.begin());
            m_stage = stage.key();
            m_growing = bestUnalike(m_course, std::move(stage.mapped()), m_width);
        }
    }

    const Course& m_course;
    std::size_t m_width;
    int m_candidates;
    std::size_t m_stage = 0;
    std::vector<Branch> m_growing;
    std::map<std::size_t, std::vector<Branch>> m_waiting;
};

} // namespace

bool search(const Course& course, const SearchPlan& plan, const Progress& progress,
            SearchRecord& record) {
    const auto landings = static_cast<std::size_t>(landingsPerStage * std::sqrt(plan.effort));
    Beam beam(course, plan);
    for (int refusals = 0; !beam.exhausted();) {
        progress.advance(record.farthestProgress);
        for (const Finish& finish : finishesFrom(course, beam.advance(record), landings)) {
            if (plan.accept(routeOf(course, finish))) {
                return true;
            }
            ++record.routesRefused;
            if (++refusals == mostRefusals) {
                return false;
            }
        }
    }
    return false;
}

} // namespace camelback
