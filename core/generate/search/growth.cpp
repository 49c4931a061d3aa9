#include "core/generate/search/growth.h"

#include "core/generate/moves/moves.h"
#include "core/generate/search/landing.h"
#include "core/generate/search/move_menu.h"

#include <map>

namespace camelback {
namespace {

constexpr std::size_t keptPerStage = 3;
constexpr std::size_t keptArrivals = 2;

/// An approach that misses by more than this is not worth trying to land.
constexpr double widestMiss = 9.0;
constexpr double pointsPerMiss = 0.8;
/// One that misses by less than this is worth varying.
constexpr double widestPromisingMiss = 60.0;

/// A ride ends best with a rise onto its brakes; a descent of that many metres pays in full.
constexpr double descentToBrakesCost = 5.0;
constexpr double deepDescent = 3.0;
/// Nor should it end with more seconds than this in which nothing happens.
constexpr double longestSteadyEnding = 2.5;

constexpr int lookAheadSteps = 3;
constexpr double lookAheadStep = 0.25;
/// A move may end this much lower once it is traced finely.
constexpr double tracingError = 0.5;
constexpr double blockedCost = 8.0;
/// No ride with a greater cost of finishing has been seen to finish.
constexpr double hopelessCost = 80.0;

constexpr double hardExtraTries = 4.0;
constexpr int enoughHardMoves = 14;
/// A first drop with this much less style than the best is not kept, however easily it leads on.
constexpr double widestDropLag = 4.5;
constexpr int plungeTries = 4;
constexpr double goalExtraTries = 1.0;
/// The odds, by the last try, of varying a lead; free hills are better served by new throws.
constexpr double namedLeadOdds = 0.9;
constexpr double mostLeadOdds = 0.8;
constexpr double freeLeadOdds = 0.5;
constexpr double arrivalLeadOdds = 0.6;
/// How far a throw's numbers stray from those of its lead.
constexpr Range leadSpread{0.06, 0.4};
/// Promise is a rank for a move that is kept. Below any rank come a move that lives but is not what
/// was wanted, one whose first half is proven, and one that died.
constexpr double misfitPromise = -1000.0;
constexpr double provenPromise = 100.0;
constexpr double deadPromise = -2000.0;

/// The weights stray anew for about every move, and alike for all branches that are there.
PacedPreferences preferencesFor(const Course& course, const Branch& branch) {
    Random random(
        mixSeed(static_cast<std::uint64_t>(course.layout.seed), stageOf(course, branch.end) / 2));
    const Range& pacing = course.gap.pacing;
    return course.scorer.pacedAt(pacing.from + pacing.size() * course.progress(branch.end), random);
}

bool goalInReach(const Course& course, const Branch& branch) {
    constexpr double longestMoveTime = 8.0;
    const RideSoFar& soFar = branch.soFar;
    const WantedElement* wanted = soFar.nextWanted(course);
    const std::size_t movesOwed = course.gap.wanted.size() - soFar.wanted +
                                  static_cast<std::size_t>((soFar.spareInversions + 1) / 2);
    return course.lengthLeft(branch.end) <
               longestMoveTime * branch.end.speed + 0.5 * course.gap.goal.distance.size() &&
           movesOwed <= 1 && (wanted == nullptr || !isDrive(wanted->kind));
}

/// The best throw so far towards one end, which later throws vary.
struct Lead {
    MoveChoice choice;
    Throw thrown;
    double promise = std::numeric_limits<double>::lowest();

    bool exists() const { return thrown.count > 0; }
    void offer(const MoveChoice& tried, const Dice& dice, double itsPromise) {
        if (itsPromise >= promise) {
            *this = {tried, dice.thrown(), itsPromise};
        }
    }
};

/// Tries moves from one branch: first at random, then more and more near the most promising.
class Grower {
public:
    Grower(const Course& course, const BranchPointer& branch)
        : m_course(course), m_branch(branch), m_grid(gridFor(course, *branch)),
          m_paced(preferencesFor(course, *branch)), m_seeksGoal(goalInReach(course, *branch)),
          m_dice(branch->seed),
          m_menu(course, branch->soFar, branch->end, m_seeksGoal, m_dice.random()),
          m_candidate(course, m_grid, m_paced) {}

    /// Few moves come near the goal, and few plunges are as steep as asked, so these get more
    /// tries.
    int usualTries(int candidates) const {
        if (m_branch->soFar.awaitsFirstDrop(m_course) && m_course.layout.plunges()) {
            return plungeTries * candidates;
        }
        return static_cast<int>(candidates * (1.0 + (m_seeksGoal ? goalExtraTries : 0.0)));
    }

    /// Few inversions and wanted elements work out, so these are tried until some have.
    bool wantsMoreTries(int tries, int candidates) const {
        return m_hardMovesKept < enoughHardMoves &&
               tries < usualTries(candidates) + hardExtraTries * m_menu.hardShare() * candidates;
    }

    /// `share` is that of the usual tries that have gone by; beyond them, only hard moves are
    /// drawn.
    const Candidate& tryOne(double share) {
        const MoveChoice choice = throwDice(share);
        m_candidate.restart(m_branch->end, m_branch->exposure, m_seeksGoal);
        const bool lives = tryMove(m_candidate, choice, m_dice) &&
                           (!m_candidate.trespassed() || m_candidate.reject(Rejection::Track));
        const double promise = lives ? keepBranch(choice) : promiseOfDead();
        const WantedElement* wanted = m_branch->soFar.nextWanted(m_course);
        if (wanted != nullptr && wanted->kind == choice.kind) {
            ++m_growth.wantedRejections[m_candidate.rejection()];
        }
        m_leads[indexOf(choice.kind)].offer(choice, m_dice, promise);
        ++m_growth.rejections[m_candidate.rejection()];
        keepArrival(choice);
        return m_candidate;
    }

    Growth finish() && {
        for (auto& [stage, branches] : m_byStage) {
            for (Branch& kept : bestUnalike(m_course, std::move(branches), keptPerStage)) {
                kept.parent = m_branch;
                m_growth.branches.push_back(std::move(kept));
            }
        }
        if (m_branch->soFar.awaitsFirstDrop(m_course) && !m_growth.branches.empty()) {
            const auto styleOfDrop = [](const Branch& branch) { return branch.soFar.style; };
            const double best =
                styleOfDrop(*std::ranges::max_element(m_growth.branches, {}, styleOfDrop));
            std::erase_if(m_growth.branches, [&](const Branch& branch) {
                return styleOfDrop(branch) < best - widestDropLag;
            });
        }
        return std::move(m_growth);
    }

private:
    MoveChoice throwDice(double share) {
        Random& random = m_dice.random();
        MoveChoice choice = share < 1.0 ? m_menu.draw(random) : m_menu.drawHard(random);
        const bool seeksArrival =
            share < 1.0 && m_arrivalLead.exists() && random.chance(arrivalLeadOdds);
        const Lead* lead = seeksArrival ? &m_arrivalLead : &m_leads[indexOf(choice.kind)];
        const double leaning =
            seeksArrival || choice.kind != ElementKind::Hill ? namedLeadOdds : freeLeadOdds;
        if (lead->exists() && random.chance(std::min(leaning * share, mostLeadOdds))) {
            m_dice.throwNear(lead->thrown,
                             std::lerp(leadSpread.from, leadSpread.to, square(random.uniform())));
            return lead->choice;
        }
        m_dice.throwAfresh();
        return choice;
    }

    /// A move that got further is nearer to one that lives.
    double promiseOfDead() const {
        const double slope = std::abs(m_candidate.motion().pose.frame.front.y);
        const double nearlyOut =
            m_candidate.rejection() == Rejection::Ground && m_candidate.log().inversions() > 0
                ? 1.0 - slope
                : 0.0;
        const double nearlyOver = m_candidate.rejection() == Rejection::Speed ? 1.0 - slope : 0.0;
        return deadPromise + static_cast<double>(m_candidate.segments().size()) +
               3.0 * m_candidate.log().inversions() + 2.0 * nearlyOut + nearlyOver +
               (m_dice.thrown().proven > 0 ? provenPromise : 0.0);
    }

    /// Returns the move's promise.
    double keepBranch(const MoveChoice& choice) {
        const RideSoFar& before = m_branch->soFar;
        const Motion& end = m_candidate.motion();
        const CandidateLog& log = m_candidate.log();
        const MoveOutcome outcome = outcomeOf(m_course, before, choice.kind, log);
        const WantedElement* wanted = before.nextWanted(m_course);
        const bool misses = wanted != nullptr && wanted->kind == choice.kind && !outcome.isWanted();
        const double missPromise = misfitPromise - std::min(outcome.wantedMiss, provenPromise);
        if (!isAllowed(m_course, before, outcome, log) || m_course.lengthLeft(end) <= 0.0) {
            m_candidate.reject(Rejection::Shape);
            return missPromise;
        }
        const RideSoFar soFar =
            rideAfter(before, m_course, choice.passage, outcome, log, m_candidate.chords());
        const std::size_t stage = stageOf(m_course, end);
        const double length = (static_cast<double>(stage) + 0.5) * stageLength(m_course);
        const double cost = finishingCost(m_course, soFar, end) +
                            (isBlockedAhead(end, m_candidate.exposure()) ? blockedCost : 0.0);
        m_hardMovesKept += static_cast<int>(outcome.isWanted() || log.inversions() > 0);
        if (cost < hopelessCost) {
            m_byStage[stage].push_back(
                {nullptr, m_candidate.segments(), end, m_candidate.exposure(), soFar,
                 worthOf(m_course, soFar, length) - cost, m_dice.random().bits()});
        }
        // Moves that end in different stages are weighed here at one length.
        const double alike =
            m_branch->end.distance - m_course.gap.start.distance + 2.0 * stageLength(m_course);
        return misses ? missPromise
                      : std::max(worthOf(m_course, soFar, alike) - cost, misfitPromise);
    }

    void keepArrival(const MoveChoice& choice) {
        const Approach& approach = m_candidate.approach();
        if (approach.miss > widestPromisingMiss) {
            return;
        }
        CandidateLog log = approach.log;
        log.valley = 0.0;
        const RideSoFar& before = m_branch->soFar;
        const MoveOutcome outcome = outcomeOf(m_course, before, choice.kind, log);
        const RideSoFar soFar = rideAfter(before, m_course, choice.passage, outcome, log,
                                          std::span(m_candidate.chords()).first(approach.chords));
        const double descent = m_course.gap.goal.brakeG ? log.meter.shape().fall : 0.0;
        if (!isAllowed(m_course, before, outcome, log) || !soFar.isComplete(m_course) ||
            descent > m_course.gap.deepestDescent || log.steadyTime > longestSteadyEnding) {
            return;
        }
        m_arrivalLead.offer(choice, m_dice, -approach.miss);
        const double length = m_course.gap.goal.distance.middle() - m_course.gap.start.distance;
        const double rank = worthOf(m_course, soFar, length) - pointsPerMiss * approach.miss -
                            descentToBrakesCost * std::min(descent / deepDescent, 1.0);
        std::vector<Arrival>& arrivals = m_growth.arrivals;
        if (approach.miss <= widestMiss &&
            (arrivals.size() < keptArrivals || rank > arrivals.back().rank)) {
            arrivals.insert(
                std::ranges::upper_bound(arrivals, rank, std::greater{}, &Arrival::rank),
                {m_branch, settlingSegments(m_candidate), rank});
            arrivals.resize(std::min(arrivals.size(), keptArrivals));
        }
    }

    /// Whether any move that follows would meet other track or the site, or hold its force too
    /// long, before it could do otherwise.
    bool isBlockedAhead(Motion motion, Exposure exposure) const {
        const Segment onward{.to = motion.controls};
        for (int step = 0; step < lookAheadSteps; ++step) {
            const MotionStep ahead =
                m_course.dynamics.advance(motion, onward.to, onward, {1.0, 1.0 + lookAheadStep});
            if (step + 1 < lookAheadSteps && !m_course.rules.endure(ahead, exposure)) {
                return true;
            }
            const TrackGrid::Gaps gaps = m_grid.gapsFrom(motion.pose.position, motion.distance);
            const Headroom headroom = m_course.field.at(inPlan(motion.pose.position));
            if (gaps.built < m_course.rules.gapNeeded(0.0) || headroom.depth < 0.0 ||
                motion.pose.position.y <
                    headroom.floor -
                        m_course.rules.dipAllowed(motion.pose.frame.up.y,
                                                  motion.pose.frame.right().y) +
                        (step == 0 ? tracingError : 0.0)) {
                return true;
            }
        }
        return false;
    }

    const Course& m_course;
    const BranchPointer& m_branch;
    const TrackGrid m_grid;
    const PacedPreferences m_paced;
    const bool m_seeksGoal;
    Dice m_dice;
    const MoveMenu m_menu;
    Candidate m_candidate;
    std::array<Lead, elementKinds.size()> m_leads;
    Lead m_arrivalLead;
    int m_hardMovesKept = 0;
    Growth m_growth;
    std::map<std::size_t, std::vector<Branch>> m_byStage;
};

} // namespace

Growth grow(const Course& course, const BranchPointer& branch, int candidates) {
    Grower grower(course, branch);
    const int tries = grower.usualTries(candidates);
    for (int i = 0; i < tries || grower.wantsMoreTries(i, candidates); ++i) {
        grower.tryOne(static_cast<double>(i) / tries);
    }
    return std::move(grower).finish();
}

std::vector<RejectedCandidate> candidateFan(const Course& course, const BranchPointer& branch,
                                            int candidates) {
    Grower grower(course, branch);
    std::vector<RejectedCandidate> fan;
    for (int i = 0; i < candidates; ++i) {
        const Candidate& candidate = grower.tryOne(0.0);
        fan.push_back({candidate.rejection(), {branch->end.pose.position}});
        std::ranges::transform(candidate.chords(), std::back_inserter(fan.back().heartline),
                               &Chord::to);
    }
    return fan;
}

} // namespace camelback
