#pragma once

#include "core/elements/element.h"
#include "core/math/progress.h"
#include "core/physics/statistics.h"
#include "core/project/project.h"
#include "core/safety/finding.h"
#include "core/scene/scene.h"

#include <memory>

namespace camelback {

struct ContactShade;
struct Operations;
struct PipelineMemory;
struct QueueHouse;
struct Structure;

/// How far to derive, quickest first. Each stage includes those before it.
enum class Stage {
    Ride,    ///< Site, simulation, statistics, rails and train: quick enough to follow a drag.
    Checks,  ///< Operations, and findings but for those against scenery.
    Scenery, ///< Ground, structure, station, park, theming, and the findings against them.
};

/// What follows from a project. Copies are cheap, and a part that has not changed keeps its
/// address.
struct Derived {
    Project project;
    Stage stage = Stage::Ride; ///< Later stages still hold what was derived before, if anything.
    Site site;                 ///< With the ground lowered for the track.
    /// Null without a track. A train that fails a hill is followed until it comes to rest.
    std::shared_ptr<const Ride> ride;
    RideStatistics statistics; ///< Up to any such failure, as are the findings.
    std::vector<RideElement> elements;
    /// Null until first checked, and unless the train gets back to its station.
    std::shared_ptr<const Operations> operations;
    std::shared_ptr<const Findings> findings; ///< Null until first checked.
    Scene trackScene;
    /// The train standing at dispatch, with its restraints closed.
    Scene trainScene;
    Scene scenery;
    std::shared_ptr<const ContactShade> contactShade; ///< Null until there is scenery.
    std::shared_ptr<const QueueHouse> queueHouse;     ///< Null without one.
    std::shared_ptr<const Structure> structure; ///< Null without a track, and before the scenery.
    /// What each step was last built from, which only `derive` reads.
    std::shared_ptr<const PipelineMemory> memory;

    /// All three scenes as one.
    Scene wholeScene() const;
};

/// Derives `project` as far as `stage`, reusing whatever of `previous` still holds.
Derived derive(const Project& project, Stage stage, const Derived& previous = {},
               const Progress& progress = {});

/// The structure of `derived`, without the cost of the park around it; null without a track.
std::shared_ptr<const Structure> structureOf(const Derived& derived, const Progress& progress = {});

} // namespace camelback
