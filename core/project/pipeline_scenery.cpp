#include "core/project/car_plan.h"
#include "core/project/pipeline_memory.h"
#include "core/project/site_waters.h"
#include "core/safety/merge_findings.h"
#include "core/scene/coaster/catwalks.h"
#include "core/scene/coaster/station_models.h"
#include "core/scene/coaster/track_room.h"
#include "core/scene/land/contact_shade.h"
#include "core/scene/land/ground_model.h"
#include "core/scene/land/water_model.h"
#include "core/scene/models.h"
#include "core/scene/park/obstacle_models.h"
#include "core/scene/queue/plan_queue_house.h"
#include "core/scene/queue/queue_models.h"
#include "core/scene/scenery_findings.h"
#include "core/scene/supports/support_models.h"
#include "core/scene/theming/overgrowth.h"
#include "core/scene/theming/rockwork.h"
#include "core/site/cutting.h"
#include "core/structure/design.h"
#include "core/structure/structure_findings.h"

namespace camelback {
namespace {

/// Supports may reach over a roof at this height above it.
constexpr double roofBerth = 0.5;
/// Of the progress shown, that which is made once the structure stands.
constexpr double structureShare = 0.6;

/// The level that clears a low keep-out area everywhere.
double topOf(const LowKeepOut& area, const Terrain& terrain) {
    constexpr int steps = 32;
    const PlanBox box = boundsOf(area.outline);
    double ground = allHeights.from;
    for (const Vec2& corner : area.outline) {
        ground = std::max(ground, terrain.heightAt(corner));
    }
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column) {
            const Vec2 place = box.min + box.size() * Vec2(column, row) / double{steps};
            if (depthInside(area.outline, place) >= 0.0) {
                ground = std::max(ground, terrain.heightAt(place));
            }
        }
    }
    return ground + area.height;
}

/// Plans each thing in the room that those before it leave, then draws them all. Plans do not
/// depend on colours or growth, so changing those only redraws.
class SceneryDeriver {
public:
    SceneryDeriver(Derived& derived, PipelineMemory& memory, const Progress& progress)
        : m_derived(derived), m_memory(memory), m_progress(progress),
          m_settings(derived.project.settings), m_site(derived.site), m_ride(derived.ride),
          m_rails(m_ride ? m_ride->rails : nullptr) {}

    void planAsFarAsStructure() {
        takeSteps({&SceneryDeriver::planSpace, &SceneryDeriver::planGround,
                   &SceneryDeriver::planRock, &SceneryDeriver::planPlatforms,
                   &SceneryDeriver::planQueue, &SceneryDeriver::planStructure},
                  {0.0, structureShare});
    }

    void run() {
        planAsFarAsStructure();
        takeSteps({&SceneryDeriver::planShed, &SceneryDeriver::planPark, &SceneryDeriver::draw,
                   &SceneryDeriver::overgrow, &SceneryDeriver::check},
                  {structureShare, 1.0});
    }

private:
    using Step = void (SceneryDeriver::*)();

    void takeSteps(const std::vector<Step>& steps, Range share) {
        for (std::size_t step = 0; step < steps.size(); ++step) {
            m_progress.advance(share.from + share.size() * static_cast<double>(step) /
                                                static_cast<double>(steps.size()));
            (this->*steps[step])();
        }
    }

    void planSpace() {
        const StyleSettings& style = m_settings.style;
        m_space = m_memory.space.update(
            std::tie(m_rails, m_settings.train, style.track, style.gauge,
                     m_settings.safety.envelope),
            [&] {
                return m_rails
                           ? std::make_optional<RideSpace>(m_rails, m_settings.train, style.track,
                                                           style.gauge, m_settings.safety.envelope)
                           : std::nullopt;
            });
    }

    void planGround() {
        const ParkSettings& park = m_settings.park;
        const Waters waters = watersOf(m_derived);
        m_ground =
            m_memory.ground.update(std::tie(m_site.terrain, m_rails, park.margin, waters), [&] {
                const std::vector<Vec2> ride =
                    m_rails ? placesAlong(m_rails->path()) : std::vector<Vec2>{};
                return Ground(m_site.terrain, parkAround(ride, park.margin), ride, waters);
            });
        m_climate = {park.climate, m_ground->pointAt(m_ground->park().centre()),
                     static_cast<std::uint64_t>(park.seed)};
        m_siteClaims = m_memory.siteClaims.update(
            std::tie(m_ground, m_site.obstacles, m_site.plot.keepOuts, m_site.plot.lowKeepOuts),
            [&] {
                Claims claims(m_ground->park());
                for (const Obstacle& obstacle : m_site.obstacles) {
                    claims.add(*obstacle.mesh);
                }
                for (const Polygon& keepOut : m_site.plot.keepOuts) {
                    claims.add(keepOut);
                }
                for (const LowKeepOut& area : m_site.plot.lowKeepOuts) {
                    claims.add(area.outline, {allHeights.from, topOf(area, *m_site.terrain)});
                }
                return claims;
            });
    }

    ThemingSite themingSite() const { return {*m_ground, m_climate, m_space.get()}; }

    void planRock() {
        Theming shapes = m_derived.project.theming;
        shapes.ivy.clear();
        ThemingSettings settings = m_settings.theming;
        settings.ivyReach = settings.ivyBranching = settings.leafSize = {};
        m_rockwork =
            m_memory.rockwork.update(std::tie(shapes, settings, m_ground, m_climate, m_space), [&] {
                return buildRockwork(shapes, settings, themingSite(), m_progress);
            });
    }

    void planPlatforms() {
        m_station = m_memory.station.update(std::tie(m_space, m_ground), [&] {
            return m_space ? planStation(*m_space, *m_ground) : std::nullopt;
        });
        m_catwalks = m_memory.catwalks.update(std::tie(m_space, m_station), [&] {
            const auto station = m_station ? std::optional(m_station->span) : std::nullopt;
            return m_space ? planCatwalks(*m_space, station) : Blocks{};
        });
    }

    /// The site's claims, and the station's.
    Claims claimsWithStation() const {
        Claims claims = *m_siteClaims;
        for (const Polygon& outline : m_station ? m_station->outlines : std::vector<Polygon>{}) {
            claims.add(outline, {allHeights.from, m_station->top + roofBerth});
        }
        return claims;
    }

    /// Supports may stand in a lake, but nothing else may.
    Claims withWaters(Claims claims) const {
        for (const WaterBody& water : m_ground->waters()) {
            claims.add(water.outline);
        }
        return claims;
    }

    void planQueue() {
        QueueHouseSettings house = m_settings.park.queueHouse;
        house.wallColour = {};
        m_derived.queueHouse = m_memory.queueHouse.update(
            std::tie(house, m_space, m_station, m_siteClaims, m_rockwork->outlines), [&] {
                const Pose end = m_station ? m_station->entrance : Pose{m_climate.centre};
                Claims taken = withWaters(claimsWithStation());
                for (const Polygon& outline : m_rockwork->outlines) {
                    taken.add(outline);
                }
                return house.rooms > 0 ? planQueueHouse(house, end, *m_ground, std::move(taken),
                                                        m_space.get(), m_progress)
                                       : std::nullopt;
            });
    }

    std::vector<Polygon> queueOutlines() const {
        return m_derived.queueHouse ? outlinesOf(*m_derived.queueHouse) : std::vector<Polygon>{};
    }

    /// Hands `design` all that the structure is designed from.
    template <typename Design>
    Structure withStructureBrief(const TriangleTree* rock, Design design) {
        Claims buildings = claimsWithStation();
        for (const Polygon& outline : queueOutlines()) {
            buildings.add(outline);
        }
        claim(buildings, m_rockwork->routes, m_settings.theming.routeWidth);
        const SupportBrief place{*m_space,
                                 *m_ground,
                                 buildings,
                                 boundaryOf(m_site.plot),
                                 m_station ? m_station->bearings : std::vector<double>{},
                                 {m_rockwork->outlines, rock}};
        Structure structure = design(
            StructureBrief{*m_ride, place, m_settings.structure, m_settings.style.supportSpacing});
        structure.quantities.cuttings = volumeDug(*m_memory.site.value()->terrain, *m_site.terrain);
        return structure;
    }

    void planStructure() {
        if (!m_ride) {
            m_derived.structure = nullptr;
            return;
        }
        const auto& rock =
            m_memory.rockFaces.update(std::tie(m_rockwork), [&] { return facesOf(*m_rockwork); });
        const auto& automatic = m_memory.automaticStructure.update(
            std::tuple(m_ride, m_space, m_station, m_siteClaims, m_derived.queueHouse,
                       boundaryOf(m_site.plot), m_settings.style.supportSpacing,
                       m_settings.structure, rock, m_rockwork->routes,
                       m_settings.theming.routeWidth),
            [&] {
                return withStructureBrief(rock.get(), [&](const StructureBrief& brief) {
                    return designStructure(brief, m_progress);
                });
            });
        const SupportEdits& edits = m_derived.project.supportEdits;
        m_derived.structure =
            edits.empty()
                ? automatic
                : m_memory.editedStructure.update(std::tie(automatic, edits), [&] {
                      return withStructureBrief(rock.get(), [&](const StructureBrief& brief) {
                          return editedStructure(*automatic, edits, brief, m_progress);
                      });
                  });
    }

    std::span<const Support> supports() const {
        return m_derived.structure ? m_derived.structure->supports.all : std::span<const Support>();
    }

    /// The ground that buildings and rock cover.
    std::vector<Polygon> buildingOutlines() const {
        std::vector<Polygon> buildings = queueOutlines();
        std::ranges::copy(m_rockwork->outlines, std::back_inserter(buildings));
        if (m_station) {
            std::ranges::copy(m_station->outlines, std::back_inserter(buildings));
        }
        if (m_depot) {
            buildings.push_back(m_depot->outline);
        }
        return buildings;
    }

    void planShed() {
        const int spareTrains = m_settings.operations.trains - 1;
        m_depot = m_memory.depot.update(
            std::tie(m_derived.structure, m_siteClaims, spareTrains),
            [&]() -> std::optional<Depot> {
                if (!m_station) {
                    return std::nullopt;
                }
                Claims taken = withWaters(*m_siteClaims);
                for (const Polygon& outline : buildingOutlines()) {
                    taken.add(outline);
                }
                for (const Support& support : supports()) {
                    claim(taken, support);
                }
                claim(taken, m_rockwork->routes, m_settings.theming.routeWidth);
                return planDepot(
                    {*m_space, *m_ground, *m_station, taken, boundaryOf(m_site.plot), spareTrains});
            });
    }

    void planPark() {
        ParkSettings park = m_settings.park;
        park.growth = {};
        park.queueHouse = {};

        m_park = m_memory.park.update(
            std::tie(park, m_derived.structure, m_siteClaims, m_derived.queueHouse, m_depot,
                     m_rockwork->outlines),
            [&] {
                return buildPark({park, *m_ground, m_climate, withWaters(*m_siteClaims),
                                  buildingOutlines(), m_space.get(), supports(), m_station.get(),
                                  m_derived.queueHouse.get()},
                                 m_progress);
            });
    }

    template <typename Inputs, typename Build>
    void addModels(Memo<Scene>& memo, const Inputs& inputs, Build build) {
        append(m_derived.scenery, *memo.update(inputs, build));
    }

    void draw() {
        const StyleSettings& style = m_settings.style;
        const ParkSettings& park = m_settings.park;
        const auto& house = m_derived.queueHouse;
        m_derived.scenery.clear();
        addModels(m_memory.groundModels, std::tie(m_park), [&] {
            Scene land = buildGroundModels(*m_ground, m_park->soil);
            append(land, buildWaterModels(*m_ground, m_climate));
            return land;
        });
        addModels(m_memory.supportModels, std::tie(m_derived.structure, style),
                  [&] { return buildSupportModels(supports(), style); });
        addModels(m_memory.stationModels, std::tie(m_station, m_catwalks, m_climate, style), [&] {
            return buildStationModels(m_station.get(), *m_catwalks, m_climate, style);
        });
        const CarPlan car = carPlanOf(m_settings);
        addModels(m_memory.depotModels, std::tie(m_depot, m_climate, car),
                  [&] { return m_depot ? buildDepotModels(*m_depot, m_climate, car) : Scene{}; });
        addModels(m_memory.queueModels,
                  std::tie(house, m_climate, style, park.queueHouse.wallColour), [&] {
                      return house ? buildQueueModels(*house, *m_ground, m_climate, style,
                                                      park.queueHouse.wallColour)
                                   : Scene{};
                  });
        addModels(m_memory.obstacleModels, std::tie(m_site.obstacles),
                  [&] { return buildObstacleModels(m_site.obstacles); });
        append(m_derived.scenery, m_park->houseModels);
        append(m_derived.scenery, m_park->otherModels);
        append(m_derived.scenery, m_rockwork->scene);
        m_derived.contactShade = m_memory.contactShade.update(std::tie(m_park), [&] {
            return contactShadeOf(*m_ground, m_derived.scenery, buildingOutlines());
        });
    }

    /// Adds all that depends on the growth.
    void overgrow() {
        const ThemingSettings& settings = m_settings.theming;
        const std::vector<IvySeed>& seeds = m_derived.project.theming.ivy;
        const double growth = m_settings.park.growth;
        const auto& ivy =
            m_memory.ivy.update(std::tie(seeds, settings, m_derived.scenery, m_space), [&] {
                return growAllIvy(seeds, settings, themingSite(), m_derived.scenery,
                                  m_derived.queueHouse.get());
            });
        addModels(m_memory.coverModels, std::tie(m_park, growth),
                  [&] { return buildPlantModels(m_park->groundCover, growth); });
        addModels(m_memory.overgrowthModels, std::tie(ivy, m_rockwork, growth), [&] {
            return buildOvergrowth(*ivy, m_rockwork->plants, settings, themingSite(), growth);
        });
    }

    void check() {
        const auto rideFindings = m_derived.findings;
        const int rooms = m_settings.park.queueHouse.rooms;
        m_derived.findings =
            m_memory.allFindings.update(std::tie(rideFindings, m_park, rooms), [&] {
                Findings findings = *rideFindings;
                if (m_space) {
                    std::ranges::move(checkSupports(*m_space, m_derived.structure->supports),
                                      std::back_inserter(findings));
                    // Sizing tries only so many supports, so its own failure does not condemn a
                    // ride.
                    const Severity ofOveruse = m_derived.project.supportEdits.empty()
                                                   ? Severity::Warning
                                                   : Severity::Error;
                    std::ranges::move(checkStructure(*m_derived.structure, ofOveruse),
                                      std::back_inserter(findings));
                    std::ranges::move(checkBuildings(*m_space, *m_ground, m_station.get(),
                                                     m_derived.queueHouse.get(), *m_park),
                                      std::back_inserter(findings));
                }
                if (rooms > 0 && !m_derived.queueHouse) {
                    findings.push_back(
                        {.rule = Rule::BuildingClearance,
                         .severity = Severity::Warning,
                         .value = static_cast<double>(rooms),
                         .message = "There is no space for a queue house with so many rooms"});
                }
                return merged(std::move(findings));
            });
    }

    Derived& m_derived;
    PipelineMemory& m_memory;
    const Progress& m_progress;
    const Settings& m_settings;
    const Site& m_site;

    // Whatever the project lacks is null.
    std::shared_ptr<const Ride> m_ride;
    std::shared_ptr<const Rails> m_rails;
    std::shared_ptr<const RideSpace> m_space;
    std::shared_ptr<const Ground> m_ground;
    Climate m_climate;
    std::shared_ptr<const Claims> m_siteClaims;
    std::shared_ptr<const Rockwork> m_rockwork;
    std::shared_ptr<const Station> m_station;
    std::shared_ptr<const Blocks> m_catwalks;

    std::shared_ptr<const Depot> m_depot;
    std::shared_ptr<const Park> m_park;
};

} // namespace

void deriveScenery(Derived& derived, PipelineMemory& memory, const Progress& progress) {
    SceneryDeriver(derived, memory, progress).run();
}

std::shared_ptr<const Structure> structureOf(const Derived& derived, const Progress& progress) {
    Derived scratch = derived;
    PipelineMemory memory = *derived.memory;
    SceneryDeriver(scratch, memory, progress).planAsFarAsStructure();
    return scratch.structure;
}

} // namespace camelback
