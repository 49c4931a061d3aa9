#include "core/generate/generate.h"

#include "core/generate/acceptance.h"
#include "core/generate/base/placement.h"
#include "core/generate/refusal.h"
#include "core/generate/search/attempts.h"
#include "core/generate/sketch.h"

namespace camelback {
namespace {

constexpr int mostFailedPlacements = 8;
/// After this many attempts a ride with a warning is better than none.
constexpr int attemptsWithoutWarnings = 16;

/// How far the lap's length may miss, as a share, on the first and the last attempt.
constexpr Range lengthTolerance{0.02, 0.042};

/// The brief with a random height resolved to the seed's own.
Brief withHeightChosen(Brief brief, Random& random) {
    LayoutSettings& layout = brief.layout;
    constexpr double lowestLift = 5.0;
    layout.height = random.uniform(std::max(layout.height - layout.heightSpread, lowestLift),
                                   layout.height + layout.heightSpread);
    return brief;
}

Course courseFrom(const Brief& brief, const SiteField& field, const Base& base, double patience) {
    const double slack =
        brief.layout.length * glm::mix(lengthTolerance.from, lengthTolerance.to, patience);
    Gap gap = gapToBrakes(brief, base.outbound.poses, base.outbound.handover, base.homeward,
                          {brief.layout.length - slack, brief.layout.length + slack});
    gap.opening = base.outbound.opening;
    gap.inversions = brief.layout.inversions;
    return {brief, field, std::move(gap)};
}

std::optional<Layout> layoutIfAcceptable(const Brief& brief, const Base& base, const Route& route,
                                         const Attempt& attempt, KeepRejected keepRejected) {
    Track track = closeThroughBrakes(base.outbound.poses, route.poses, base.outbound.zones,
                                     base.homeward, brief.layout.brakeG);
    if (!isAcceptable(track, brief,
                      attempt.number < attemptsWithoutWarnings ? Severity::Warning
                                                               : Severity::Error)) {
        return std::nullopt;
    }
    return Layout{std::move(track), route.moveBounds,
                  keepRejected == KeepRejected::Yes ? route.rejected()
                                                    : std::vector<RejectedCandidate>{}};
}

} // namespace

Layout generate(const Brief& asked, const Progress& progress, KeepRejected keepRejected) {
    Random random(static_cast<std::uint64_t>(asked.layout.seed));
    const Brief brief = withHeightChosen(asked, random);
    refuseTheImpossible(brief);
    const SiteField field(brief, middleOfSite(brief), 100.0 + 0.25 * brief.layout.length);

    SearchRecord record;
    std::optional<Layout> layout;
    keepTrying(record, [&](const Attempt& attempt) {
        const std::optional<Base> base = placeBase(brief, field, attempt.patience, random);
        if (!base) {
            if (attempt.number + 1 >= mostFailedPlacements && record.candidates == 0) {
                refuseTheSite(brief);
            }
            return false;
        }
        const Course course = courseFrom(brief, field, *base, attempt.patience);
        if (brief.layout.method == Method::Sketch) {
            layout = sketchLayout(brief, course, *base, random, progress, keepRejected);
            return true;
        }
        const auto accept = [&](const Route& route) {
            layout = layoutIfAcceptable(brief, *base, route, attempt, keepRejected);
            return layout.has_value();
        };
        return search(course, {random.bits(), attempt.effort(brief.layout), accept}, progress,
                      record);
    });
    if (!layout) {
        refuseAfterSearch(brief, record);
    }
    return *std::move(layout);
}

} // namespace camelback
