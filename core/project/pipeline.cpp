#include "core/project/pipeline.h"

#include "core/project/car_plan.h"
#include "core/project/pipeline_memory.h"
#include "core/safety/check_blocks.h"
#include "core/safety/check_ride.h"
#include "core/safety/check_shape.h"
#include "core/scene/coaster/track_model.h"
#include "core/scene/coaster/track_room.h"
#include "core/scene/models.h"
#include "core/scene/train/train_model.h"
#include "core/scene/train/train_pose.h"
#include "core/site/cutting.h"

namespace camelback {
namespace {

void deriveSite(Derived& derived, PipelineMemory& memory) {
    const Project& project = derived.project;
    derived.site = *memory.site.update(std::tie(project.settings.landscape, project.settings.plot,
                                                project.survey.terrain, project.survey.obstacles),
                                       [&] { return siteOf(project); });
}

/// Returns the run as far as any failure.
std::shared_ptr<const Ride> deriveRun(Derived& derived, PipelineMemory& memory) {
    const Project& project = derived.project;
    const Settings& settings = project.settings;
    const auto& rails =
        memory.rails.update(std::tuple(project.track, settings.train.railOffset()), [&] {
            return Rails(TrackPath(*project.track), settings.train.railOffset());
        });
    const std::shared_ptr<const Ride> run = memory.ride.update(
        std::tie(rails, settings.train), [&] { return simulate(rails, settings.train); });
    derived.ride = run;
    if (run->outcome == Outcome::RollsBack) {
        derived.ride =
            memory.followedRide.update(std::tie(run), [&] { return followedToRest(*run); });
    }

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
    derived.statistics =
        *memory.statistics.update(std::tie(run, terrain), [&] { return measure(*run, *terrain); });
    derived.elements = *memory.elements.update(std::tie(run), [&] { return elementsOf(*run); });
    return run;
}

void deriveCoaster(Derived& derived, PipelineMemory& memory) {
    const Settings& settings = derived.project.settings;
    const Ride& ride = *derived.ride;
    derived.trackScene = *memory.trackModels.update(std::tie(ride.rails, settings.style), [&] {
        return buildTrackModels(RailLine(ride.path(), ride.train), settings.style);
    });
    const CarPlan car = carPlanOf(settings);
    const auto& train =
        memory.trainModels.update(std::tie(car), [&] { return buildTrainModels(car); });
    derived.trainScene = *memory.posedTrain.update(std::tie(train, derived.ride), [&] {
        return posedTrain(*train, {trainPoseAt(ride, ride.states.front()).cars});
    });
}

/// `site` is as it was before any ground was lowered.
void deriveChecks(Derived& derived, const std::shared_ptr<const Ride>& run, const Site& site,
                  PipelineMemory& memory, const Progress& progress) {
    const SafetySettings& safety = derived.project.settings.safety;
    const OperationsSettings& running = derived.project.settings.operations;
    derived.operations = memory.operations.update(std::tie(run, running), [&] {
        return run ? operationsOf(*run, running, progress) : std::nullopt;
    });

    const bool digs = lowersGround(derived.project);
    derived.findings =
        memory.rideFindings.update(std::tie(run, running, derived.site, site, safety, digs), [&] {
            if (!run) {
                return Findings{};
            }
            Findings findings = checkRide(*run, derived.site, safety);
            std::ranges::move(checkService(*run, running, derived.operations.get()),
                              std::back_inserter(findings));
            if (digs) {
                std::ranges::move(checkCuttings(run->path(), run->train, *site.terrain, safety),
                                  std::back_inserter(findings));
            }
            std::ranges::stable_sort(findings, {}, &Finding::place);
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
                    .operations = previous.operations,
                    .findings = previous.findings,
                    .scenery = previous.scenery,
                    .contactShade = previous.contactShade,
                    .queueHouse = previous.queueHouse,
                    .structure = previous.structure};
    progress.check();
    deriveSite(derived, memory);
    const Site untouched = derived.site;
    std::shared_ptr<const Ride> run;
    if (project.track) {
        run = deriveRun(derived, memory);
        progress.check();
        deriveCoaster(derived, memory);
    }
    if (stage >= Stage::Checks) {
        progress.check();
        deriveChecks(derived, run, untouched, memory, progress);
    }
    if (stage >= Stage::Scenery) {
        deriveScenery(derived, memory, progress);
    }
    derived.memory = std::make_shared<const PipelineMemory>(std::move(memory));
    return derived;
}

} // namespace camelback
