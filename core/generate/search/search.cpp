#include "core/generate/search/search.h"

#include "core/generate/search/growth.h"
#include "core/generate/search/landing.h"
#include "core/math/parallel.h"

#include <map>
#include <numeric>

namespace camelback {
namespace {

// At an effort of 1. Effort is shared evenly between the first two.
constexpr double beamWidth = 8.0;
constexpr double candidatesPerBranch = 68.0;
constexpr double landingsPerStage = 8.0;

/// A refusal by the full checks is mostly for the shared early part, so more routes rarely help.
constexpr int mostRefusals = 2;

/// A beam that dies out owing no more than a few elements is grown again, the more often the more
/// were asked. Most do so for want of an ending alone, and go back to when these seconds were left.
constexpr std::size_t mostOwedForRegrowth = 2;
constexpr std::size_t mostRegrowths = 2;
constexpr std::size_t elementsARegrowth = 3;
constexpr Range regrowthTime{8.0, 17.0};

constexpr int fanSize = 40;
constexpr double pointsPerDistortion = 3.0;

/// An arrival that has been bent onto the goal.
struct Finish {
    BranchPointer parent;
    std::vector<Segment> segments;
    std::size_t lastMove = 0; ///< The segment at which the last move begins.
    double rank = 0.0;
};

/// Whether the segments, run from `from` as one or two moves, keep the rules and complete the ride.
bool completes(const Course& course, const TrackGrid& grid, const Finish& finish) {
    const Branch& from = *finish.parent;
    const PacedPreferences paced;
    Candidate candidate(course, grid, paced);
    candidate.restart(from.end, from.exposure);
    RideSoFar soFar = from.soFar;
    for (std::size_t index = 0; index < finish.segments.size(); ++index) {
        if (!candidate.run(finish.segments[index])) {
            return false;
        }
        if (index + 1 == finish.lastMove || index + 1 == finish.segments.size()) {
            const CandidateLog log = candidate.takeLog();
            const MoveOutcome outcome = outcomeOf(course, soFar, ElementKind::Hill, log);
            if (!isAllowed(course, soFar, outcome, log)) {
                return false;
            }
            soFar = rideAfter(soFar, course, Passage::Grand, outcome, log, {});
        }
    }
    return soFar.isComplete(course) && candidate.clearsItself();
}

/// The landing bends the move before the last as well, unless that is the first drop or a drive.
std::optional<Finish> finishFrom(const Course& course, const Arrival& arrival) {
    Finish finish{arrival.parent};
    const ElementKind before = finish.parent->soFar.last.kind;
    if (finish.parent->parent && before != ElementKind::FirstDrop && !isDrive(before)) {
        finish.segments = finish.parent->segments;
        finish.parent = finish.parent->parent;
    }
    finish.lastMove = finish.segments.size();
    finish.segments.insert(finish.segments.end(), arrival.segments.begin(), arrival.segments.end());

    const TrackGrid grid = gridFor(course, *finish.parent);
    std::optional<Landing> landing =
        land(course, grid, finish.parent->end, std::move(finish.segments));
    if (!landing) {
        return std::nullopt;
    }
    finish.segments = std::move(landing->segments);
    finish.rank = arrival.rank - pointsPerDistortion * landing->distortion;
    return completes(course, grid, finish) ? std::optional(std::move(finish)) : std::nullopt;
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

/// The branches from the gap's start to `last`.
std::vector<BranchPointer> chainTo(const BranchPointer& last) {
    std::vector<BranchPointer> chain;
    for (BranchPointer link = last; link; link = link->parent) {
        chain.insert(chain.begin(), link);
    }
    return chain;
}

Route routeAlong(const Course& course, std::span<const BranchPointer> chain) {
    Route route{.poses = {course.gap.start.pose}, .end = chain.back()->end};
    for (const BranchPointer& link : chain) {
        route.poses.insert(route.poses.end(), link->poses.begin() + (link->poses.empty() ? 0 : 1),
                           link->poses.end());
        route.moveBounds.push_back(link->end.distance);
        if (link->zone) {
            route.zones.push_back(*link->zone);
        }
    }
    return route;
}

Route routeOf(const Course& course, const Finish& finish) {
    const std::vector<BranchPointer> chain = chainTo(finish.parent);
    Route route = routeAlong(course, chain);
    for (std::size_t i = 0; i < finish.segments.size(); ++i) {
        course.dynamics.trace(route.end, finish.segments[i], route.poses);
        if (i + 1 == finish.lastMove || i + 1 == finish.segments.size()) {
            route.moveBounds.push_back(route.end.distance);
        }
    }
    route.rejected = [&course, chain] {
        std::vector<RejectedCandidate> fans;
        for (const BranchPointer& link : chain) {
            std::ranges::move(candidateFan(course, link, fanSize), std::back_inserter(fans));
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
                                 .soFar = rideAtStart(course),
                                 .seed = mixSeed(plan.seed, i)});
        }
    }

    bool exhausted() const { return m_growing.empty(); }

    /// Grows the best branches of the earliest stage, and returns those moves that near the goal.
    std::vector<Arrival> advance(SearchRecord& record) {
        std::vector<Growth> growths(m_growing.size());
        std::ranges::copy(m_growing, std::back_inserter(m_grown));
        std::vector<BranchPointer> grown(m_growing.size());
        parallelFor(growths.size(), [&](std::size_t i) {
            grown[i] = trace(m_course, std::move(m_growing[i]));
            growths[i] = grow(m_course, grown[i], m_candidates);
        });
        for (std::size_t i = 0; i < grown.size(); ++i) {
            note(grown[i], growths[i], record);
        }

        std::vector<Arrival> arrivals;
        for (Growth& growth : growths) {
            for (Branch& branch : growth.branches) {
                m_waiting[std::max(stageOf(m_course, branch.end), m_stage + 1)].push_back(
                    std::move(branch));
            }
            std::ranges::move(growth.arrivals, std::back_inserter(arrivals));
        }
        chooseNextStage();
        return arrivals;
    }

private:
    void note(const BranchPointer& branch, const Growth& growth, SearchRecord& record) const {
        const auto addTo = [](ByRejection<long>& sums, const ByRejection<int>& counts) {
            std::ranges::transform(sums.values, counts.values, sums.values.begin(), std::plus{});
        };
        addTo(record.rejections, growth.rejections);
        record.candidates +=
            std::accumulate(growth.rejections.values.begin(), growth.rejections.values.end(), 0);
        const RideSoFar& soFar = branch->soFar;
        const double progress = m_course.progress(branch->end);
        record.farthestProgress = std::max(record.farthestProgress, progress);
        record.mostInversions = std::max(record.mostInversions, soFar.inversions);
        if (soFar.wanted > record.mostWanted) {
            record.mostWanted = soFar.wanted;
            record.missingRejections = {};
        }
        if (soFar.wanted == record.mostWanted) {
            const WantedElement* next = soFar.nextWanted(m_course);
            record.missing = next != nullptr ? std::optional(next->kind) : std::nullopt;
            addTo(record.missingRejections, growth.wantedRejections);
        }
        const double nearness = progress + soFar.inversions + static_cast<double>(soFar.wanted);
        if (nearness > record.nearness) {
            record.nearness = nearness;
            record.nearest = routeAlong(m_course, chainTo(branch)).poses;
        }
    }

    /// Goes back to a little before the end, or before the last of what was asked that was had.
    void regrow() {
        const auto owed = [this](const Branch& branch) {
            return static_cast<std::size_t>(branch.soFar.spareInversions) +
                   m_course.gap.wanted.size() - branch.soFar.wanted;
        };
        const auto timeLeft = [this](const Branch& branch) {
            return m_course.lengthLeft(branch.end) / m_course.typicalSpeed;
        };
        const Branch& best = *std::ranges::min_element(m_grown, {}, [&](const Branch& branch) {
            return std::pair(owed(branch), -timeLeft(branch));
        });
        const Range window = owed(best) == 0
                                 ? regrowthTime
                                 : Range{timeLeft(best), timeLeft(best) + regrowthTime.size()};
        const std::size_t mostOwed =
            owed(best) + (owed(best) == 0 && timeLeft(best) > regrowthTime.middle() ? 0 : 1);
        if (owed(best) > mostOwedForRegrowth) {
            return;
        }
        for (const Branch& branch : m_grown) {
            if (owed(branch) <= mostOwed && window.contains(timeLeft(branch))) {
                m_waiting[stageOf(m_course, branch.end)].emplace_back(branch).seed =
                    mixSeed(branch.seed, m_regrowths);
            }
        }
    }

    void chooseNextStage() {
        m_growing.clear();
        if (m_waiting.empty() &&
            m_regrowths++ < mostRegrowths + m_course.gap.wanted.size() / elementsARegrowth) {
            regrow();
        }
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
    std::size_t m_regrowths = 0;
    std::vector<Branch> m_grown;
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
