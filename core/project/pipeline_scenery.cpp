#include "core/project/pipeline_memory.h"
#include "core/scene/coaster/track_room.h"
#include "core/scene/land/ground_model.h"

namespace camelback {

void deriveScenery(Derived& derived, PipelineMemory& memory, const Progress& progress) {
    const ParkSettings& park = derived.project.settings.park;
    const auto rails = derived.ride ? derived.ride->rails : nullptr;
    const auto& ground =
        memory.ground.update(std::tie(derived.site.terrain, rails, park.margin), [&] {
            const std::vector<Vec2> ride = rails ? placesAlong(rails->path()) : std::vector<Vec2>{};
            const PlanBox core = rails ? boundsOf(ride) : PlanBox{};
            return Ground(*derived.site.terrain, {core.min - park.margin, core.max + park.margin},
                          ride);
        });
    progress.check();
    derived.scenery = *memory.groundModels.update(std::tie(ground, park), [&] {
        const Climate climate{park.climate, ground->pointAt(ground->park().centre()),
                              static_cast<std::uint64_t>(park.seed)};
        return buildGroundModels(*ground, {climate, Claims(ground->park())});
    });
}

} // namespace camelback
