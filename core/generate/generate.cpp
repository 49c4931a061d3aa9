#include "core/generate/generate.h"

#include "core/generate/acceptance.h"
#include "core/generate/base/placement.h"
#include "core/generate/refusal.h"
#include "core/generate/sketch.h"
#include <cstdio>

namespace camelback {
namespace {

/// The search gives up after this many candidates, which take two cores two or three seconds. A
/// count, unlike a clock, gives the same answer on every machine.
constexpr long candidateBudget = 700'000;
constexpr int leastAttempts = 3;
constexpr int mostAttempts = 60;
constexpr int mostFailedPlacements = 8;

/// Later attempts care more for closing, and less for variety and the exact length.
constexpr double attemptsToFullPatience = 4.0;
constexpr Range lengthTolerance{0.02, 0.042};

/// The brief with a random height resolved to the seed's own.
Brief withHeightChosen(Brief brief, Random& random) {
    LayoutSettings& layout = brief.layout;
    constexpr double lowestLift = 5.0;
    layout.height = random.uniform(std::max(layout.height - layout.heightSpread, lowestLift), layout.height + layout.heightSpread);
    return brief;
}

Course courseFrom(const Brief& brief, const SiteField& field, const Base& base, double patience) {
    const double slack = brief.layout.length * glm::mix(lengthTolerance.from, lengthTolerance.to, patience);
    Gap gap = gapToBrakes(brief, base.outbound.poses, base.outbound.handover, base.homeward,
                          {brief.layout.length - slack, brief.layout.length + slack});
    gap.opening = base.outbound.opening;
    gap.inversions = brief.layout.inversions;
    return {brief, field, std::move(gap)};
}

std::optional<Layout> layoutIfAcceptable(const Brief& brief, const Base& base, const Route& route, KeepRejected keepRejected) {
    std::vector<Pose> poses = base.outbound.poses;
    poses.insert(poses.end(), route.poses.begin() + 1, route.poses.end());
    Track track = closeThroughBrakes(std::move(poses), base.outbound.zones, base.homeward, brief.layout.brakeG);
    if (!isAcceptable(track, brief)) {
        return std::nullopt;
    }
    return Layout{std::move(track), route.moveBounds, keepRejected == KeepRejected::Yes ? route.rejected() : std::vector<RejectedCandidate>{}};
}

} // namespace

Layout generate(const Brief& asked, const Progress& progress, KeepRejected keepRejected) {
    Random random(static_cast<std::uint64_t>(asked.layout.seed));
    const Brief brief = withHeightChosen(asked, random);
    refuseTheImpossible(brief);
    const SiteField field(brief, middleOfSite(brief), 100.0 + 0.25 * brief.layout.length);

    SearchRecord record;
    int failedPlacements = 0;
    for (int attempt = 0; attempt < mostAttempts && (attempt < leastAttempts || record.candidates < candidateBudget); ++attempt) {
        const double patience = std::min(attempt / attemptsToFullPatience, 1.0);
        const std::optional<Base> base = placeBase(brief, field, patience, random);
        if (!base) {
            if (++failedPlacements == mostFailedPlacements && record.candidates == 0) {
                refuseTheSite(brief);
            }
            continue;
        }
        if (getenv("DBG")) printf("ATTEMPT %d\n", attempt);
        const Course course = courseFrom(brief, field, *base, patience);
        if (brief.layout.method == Method::Sketch) {
            return sketchLayout(brief, course, *base, random, progress, keepRejected);
        }
        std::optional<Layout> layout;
        const auto accept = [&](const Route& route) {
            layout = layoutIfAcceptable(brief, *base, route, keepRejected);
            return layout.has_value();
        };
        if (search(course, {random.bits(), brief.layout.effort * (1.0 + 2.0 * patience), accept}, progress, record)) {
            return *std::move(layout);
        }
    }
    refuseAfterSearch(brief, record);
}

} // namespace camelback
