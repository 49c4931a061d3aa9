#include "core/edit/splice/rough_edit.h"

#include "core/edit/refit/settle.h"
#include "core/edit/spans.h"
#include "core/edit/tune/kept_aims.h"
#include "core/math/error.h"

namespace camelback {
namespace {

/// New track has no place of its own to keep to.
constexpr double laidMobility = 40.0;
/// Metres of track on each side of a join that give readily.
constexpr double joinSurround = 15.0;

} // namespace

TrackEdit land(const RoughEdit& rough, const RefitSetting& setting, const Findings& known,
               const std::optional<LayoutSettings>& layout, const Progress& progress) {
    std::vector<Range> around;
    around.reserve(rough.joins.size());
    for (const Range& join : rough.joins) {
        around.push_back(widened(join, joinSurround));
    }
    Refit refit(TrackPath(rough.edit.track), setting, around);
    const auto within = [&](Range span) { return spotsWithin(refit.path(), refit.spots(), span); };
    const Range laid = rough.edit.replaced->after;

    Aims aims = keptAims(refit, layout);
    std::erase_if(aims.goals, [&](const SpotGoal& goal) {
        return covers(refit.path(), laid, refit.spots()[goal.spot].distance);
    });
    for (const std::size_t index : within(laid)) {
        aims.spots[index].mobility = laidMobility;
        Measures& ceilings = aims.spots[index].ceilings;
        const Measures kept = std::exchange(ceilings, refit.safeCeilings(index));
        for (const Measure measure : {Measure::Overturning, Measure::Righting}) {
            ceilings[measure] = kept[measure];
        }
    }
    for (std::size_t join = 0; join < around.size(); ++join) {
        for (const std::size_t index : within(around[join])) {
            SpotAim& aim = aims.spots[index];
            if (aim.hold != Hold::Rigid &&
                covers(refit.path(), rough.joins[join], refit.spots()[index].distance)) {
                aim = {.hold = Hold::Free, .mobility = laidMobility, .ceilings = aim.ceilings};
            } else if (aim.hold == Hold::Usual &&
                       !covers(refit.path(), laid, refit.spots()[index].distance)) {
                aim.hold = Hold::Supple;
            }
        }
    }
    // The track after a join has another speed, which only safety bounds.
    for (SpotAim& aim : aims.spots) {
        aim.ceilings[Measure::Slowness] = noCeiling;
    }

    Settled settled = settle(refit, aims, {.tolerated = known}, progress);
    if (!settled.isSound()) {
        throw Error("{}", obstacleTo(settled, refit, aims));
    }
    return followedBy(rough.edit, std::move(settled.edit));
}

} // namespace camelback
