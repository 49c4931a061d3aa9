#include "core/generate/circuit_search.h"

#include "core/generate/base/placement.h"
#include "core/generate/element_plan.h"
#include "core/generate/estimates.h"
#include "core/generate/plan_guide.h"
#include "core/generate/sketch.h"

namespace camelback {

namespace {

constexpr int mostFailedPlacements = 8;
constexpr int mostShortfalls = 4;
/// After this many attempts a ride with a warning is better than none.
constexpr int attemptsWithoutWarnings = 7;
/// For these first attempts a ride must end with a rise, to within these metres.
constexpr int attemptsWithRisingEnd = 3;
/// Brakes that are raised less than this leave no room for one.
constexpr double leastRisingEnd = 1.0;
constexpr double levelEndTolerance = 1.5;
/// The share of its care for a small footprint that it has lost by the time it is most patient.
constexpr double lostTidiness = 0.85;
constexpr double inversionsThatHalveAGuide = 2.5;
/// Over these attempts it comes to count on less energy, and to lay plainer bases.
constexpr Range cautiousAttempts{1.0, 8.0};

/// How far the lap's length may miss, as a share, on the first and the last attempt.
constexpr Range lengthTolerance{0.02, 0.042};

SiteField fieldFor(const Brief& brief) {
    constexpr double margin = 100.0;
    const LayoutSettings& layout = brief.layout;
    if (layout.plan == PlanShape::Line) {
        const PlanBox box = boundsOf(brief.site.plot.guideLine);
        return {brief, box.centre(), margin + 0.5 * std::max(box.size().x, box.size().y)};
    }
    const bool folds = layout.plan == PlanShape::Any || layout.plan == PlanShape::Twister;
    return {brief, middleOfSite(brief), margin + (folds ? 0.25 : 0.4) * layout.length};
}

class CircuitSearcher {
public:
    CircuitSearcher(const Brief& brief, const Progress& progress, KeepRejected keepRejected)
        : m_brief(brief), m_progress(progress), m_keepRejected(keepRejected),
          m_field(fieldFor(brief)),
          m_random(mixSeed(static_cast<std::uint64_t>(brief.layout.seed), 1)),
          m_midCourseBlock(needsMidCourseBlock(brief)) {}

    CircuitSearch run(long candidateBudget) && {
        keepTrying(
            m_search.record,
            [this](const Attempt& attempt) {
                tryOnce(attempt);
                return m_search.layout || m_shortfalls >= mostShortfalls ||
                       (!m_search.placed && attempt.number + 1 >= mostFailedPlacements);
            },
            candidateBudget);
        return std::move(m_search);
    }

private:
    void tryOnce(const Attempt& attempt) {
        m_progress.check();
        const bool sketches = m_brief.layout.method == Method::Sketch;
        const double caution = std::clamp(
            (attempt.number - cautiousAttempts.from) / cautiousAttempts.size(), 0.0, 1.0);
        // Every other attempt grows bolder instead, in case energy is not what the others lack.
        const ElementPlan plan =
            planElements(m_brief, m_midCourseBlock, attempt.number % 2 == 1 ? caution : -caution);
        BaseStyle style = drawBaseStyle(
            m_brief, plan.spareHead * (1.0 - 0.6 * caution),
            (m_brief.layout.length - shortestLap(m_brief)) * (1.0 - caution), m_random);
        style.midCourseBlocks = sketches ? 0 : plan.blocks();
        const std::optional<Base> base =
            placeBase(m_brief, style, m_field, plan.wanted, attempt.patience, m_random);
        if (!base) {
            return;
        }
        m_search.placed = true;
        const Course course(m_brief, m_field,
                            gapFor(*base, style, sketches ? ElementPlan{} : plan, attempt));
        if (sketches) {
            m_search.layout =
                sketchLayout(m_brief, course, *base, m_random, m_progress, m_keepRejected);
            return;
        }
        SearchRecord& record = m_search.record;
        const double nearness = record.nearness;
        const auto accept = [&](const Route& route) { return accepts(*base, route, attempt); };
        search(course, {m_random.bits(), attempt.effort(m_brief.layout), accept}, m_progress,
               record);
        if (record.nearness > nearness) {
            m_search.nearest = base->outbound.poses;
            std::ranges::copy(record.nearest, std::back_inserter(m_search.nearest));
        }
    }

    Gap gapFor(const Base& base, const BaseStyle& style, const ElementPlan& plan,
               const Attempt& attempt) {
        const LayoutSettings& layout = m_brief.layout;
        const double slack =
            layout.length * glm::mix(lengthTolerance.from, lengthTolerance.to, attempt.patience);
        Gap gap = gapToBrakes(m_brief, base.outbound.poses, base.outbound.handover, base.homeward,
                              {layout.length - slack, layout.length + slack});
        gap.opening = base.outbound.opening;
        gap.inversions = layout.inversions;
        gap.wanted = plan.wanted;
        gap.boostHead = plan.boostHead;
        if (attempt.number < attemptsWithRisingEnd &&
            style.stationRise + style.brakeRise > leastRisingEnd) {
            gap.deepestDescent = levelEndTolerance;
        }
        gap.tidiness = 1.0 - lostTidiness * square(attempt.patience);
        gap.guide = guideFor(m_brief, m_field, gap, m_random);
        if (layout.plan == PlanShape::Any) {
            // Nobody asked for that line, so it gives way to the elements.
            gap.guideWeight =
                gap.tidiness / (1.0 + square(layout.inversions / inversionsThatHalveAGuide));
        }
        gap.rhythmSeed = m_random.bits();
        return gap;
    }

    bool accepts(const Base& base, const Route& route, const Attempt& attempt) {
        std::vector<Zone> zones = base.outbound.zones;
        std::ranges::copy(route.zones, std::back_inserter(zones));
        Track track = closeThroughBrakes(base.outbound.poses, route.poses, std::move(zones),
                                         base.homeward, m_brief.layout.brakeG);
        const Verdict verdict = verdictOn(
            track, m_brief,
            attempt.number < attemptsWithoutWarnings ? Severity::Warning : Severity::Error);
        if (verdict.shortfall) {
            noteShortfall(*verdict.shortfall);
        } else if (verdict.sound) {
            m_search.layout = {std::move(track), route.moveBounds,
                               m_keepRejected == KeepRejected::Yes
                                   ? route.rejected()
                                   : std::vector<RejectedCandidate>{}};
        }
        // Another ending to the same ride would carry no more.
        return verdict.sound;
    }

    void noteShortfall(const Shortfall& shortfall) {
        ++m_shortfalls;
        m_midCourseBlock = m_midCourseBlock || shortfall.inMidCourse;
        if (!m_search.shortfall || shortfall.ridersPerHour > m_search.shortfall->ridersPerHour) {
            m_search.shortfall = shortfall;
        }
    }

    const Brief& m_brief;
    const Progress& m_progress;
    const KeepRejected m_keepRejected;
    const SiteField m_field;
    Random m_random;
    bool m_midCourseBlock;
    int m_shortfalls = 0;
    CircuitSearch m_search;
};

} // namespace

Brief briefForSeed(Brief brief) {
    constexpr double lowestLift = 5.0;
    LayoutSettings& layout = brief.layout;
    Random random(static_cast<std::uint64_t>(layout.seed));
    layout.height = random.uniform(std::max(layout.height - layout.heightSpread, lowestLift),
                                   layout.height + layout.heightSpread);
    layout.inversions = std::max(layout.inversions, inversionsIn(layout.elements.order));
    return brief;
}

CircuitSearch searchCircuit(const Brief& asked, long candidateBudget, const Progress& progress,
                            KeepRejected keepRejected) {
    const Brief brief = briefForSeed(asked);
    return CircuitSearcher(brief, progress, keepRejected).run(candidateBudget);
}

} // namespace camelback
