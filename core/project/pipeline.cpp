#include "core/project/pipeline.h"

#include "core/project/pipeline_memory.h"
#include "core/safety/check_ride.h"
#include "core/safety/check_shape.h"
#include "core/scene/coaster/track_model.h"
#include "core/scene/coaster/track_room.h"
#include "core/scene/coaster/train_model.h"
#include "core/scene/models.h"
#include "core/site/cutting.h"

namespace camelback {
namespace {

void deriveSite(Derived& derived, PipelineMemory& memory) {
    const Project& project = derived.project;
    derived.site = *memory.site.update(std::tie(project.settings.landscape, project.settings.plot,
                                                project.survey.terrain, project.survey.obstacles),
                                       [&] { return siteOf(project); });
}

void deriveRun(Derived& derived, PipelineMemory& memory) {
    const Project& project = derived.project;
    const Settings& settings = project.settings;
    const auto& rails =
        memory.rails.update(std::tuple(project.track, settings.train.railOffset()), [&] {
            return Rails(TrackPath(*project.track), settings.train.railOffset());
        });
    derived.ride = memory.ride.update(std::tie(rails, settings.train),
                                      [&] { return simulate(rails, settings.train); });

    Shared<Terrain>& terrain = derived.site.terrain;
    if (lowersGround(project)) {
        terrain = *memory.loweredTerrain.update(
            std::tie(terrain, rails, settings.train, settings.style.track,
                     settings.safety.envelope),
            [&] {
                return loweredBelow(terrain, pointsAroundRide(rails->path(), settings.train,
                                                              settings.style.track,
                                                              settings.safety.envelope));
            });
    }
    derived.statistics = *memory.statistics.update(
        std::tie(derived.ride, terrain), [&] { return measure(*derived.ride, *terrain); });
}

void deriveCoaster(Derived& derived, PipelineMemory& memory) {
    const Settings& settings = derived.project.settings;
    const Ride& ride = *derived.ride;
    derived.trackScene = *memory.trackModels.update(std::tie(ride.rails, settings.style), [&] {
        return buildTrackModels(RailLine(ride.path(), ride.train), settings.style);
    });
    const auto& train = memory.trainModels.update(
        std::tie(settings.train, settings.style, settings.safety.restraint), [&] {
            return buildTrainModels(settings.train, settings.style, settings.safety.restraint);
        });
    derived.trainScene = *memory.posedTrain.update(std::tie(train, derived.ride), [&] {
        return posedTrain(*train, ride, ride.states.front());
    });
}

/// `site` is as it was before any ground was lowered.
void deriveChecks(Derived& derived, const Site& site, PipelineMemory& memory) {
    const SafetySettings& safety = derived.project.settings.safety;
    const bool digs = lowersGround(derived.project);
    derived.findings =
        memory.rideFindings.update(std::tie(derived.ride, derived.site, site, safety, digs), [&] {
            if (!derived.ride) {
                return Findings{};
            }
            const Ride& ride = *derived.ride;
            Findings findings = checkRide(ride, derived.site, safety);
            if (digs) {
                std::ranges::move(checkCuttings(ride.path(), ride.train, *site.terrain, safety),
                                  std::back_inserter(findings));
                std::ranges::stable_sort(findings, {}, &Finding::place);
            }
            return findings;
        });
}

} // namespace

Scene Derived::wholeScene() const {
    Scene scene = trackScene;
    append(scene, trainScene);
    append(scene, scenery);
    return scene;
}

Derived derive(const Project& project, Stage stage, const Derived& previous,
               const Progress& progress) {
    PipelineMemory memory = previous.memory ? *previous.memory : PipelineMemory{};
    Derived derived{.project = project,
                    .stage = stage,
                    .findings = previous.findings,
                    .scenery = previous.scenery,
                    .queueHouse = previous.queueHouse};
    progress.check();
    deriveSite(derived, memory);
    const Site untouched = derived.site;
    if (project.track) {
        deriveRun(derived, memory);
        progress.check();
        deriveCoaster(derived, memory);
    }
    if (stage >= Stage::Checks) {
        progress.check();
        deriveChecks(derived, untouched, memory);
    }
    if (stage >= Stage::Scenery) {
        deriveScenery(derived, memory, progress);
    }
    derived.memory = std::make_shared<const PipelineMemory>(std::move(memory));
    return derived;
}

} // namespace camelback
