#include "core/structure/timber.h"

#include "core/scene/geometry.h"
#include "core/structure/still_loads.h"

#include <map>

namespace camelback {
namespace {

/// Of sawn timber, and the share of it that is not sheltered by other timber.
constexpr double timberDrag = 2.0;
constexpr double exposedShare = 0.6;
constexpr double woodenTrackDragWidth = 1.2;
/// Footers nearer than this to their middle cannot take a moment by a couple.
constexpr double leastFooterSpread = 0.1;

double areaWithin(const Outline& outline) {
    double twice = 0.0;
    for (std::size_t corner = 0; corner < outline.points.size(); ++corner) {
        twice += crossInPlane(outline.points[corner],
                              outline.points[(corner + 1) % outline.points.size()]);
    }
    return 0.5 * std::abs(twice);
}

/// What each foundation gets from one load case.
using FoundationLoads = std::map<std::size_t, Wrench>;

/// Hands loads down from the track and the bents to the foundations.
class LoadPaths {
public:
    LoadPaths(const Structure& structure, const SupportBrief& brief)
        : m_structure(structure), m_lap(brief.space.path().length()) {
        auto bearing = brief.bearings.begin();
        for (std::size_t index = 0; index < structure.foundations.size(); ++index) {
            const std::vector<std::size_t>& supports = structure.foundations[index].supports;
            if (supports.empty()) {
                m_feet[wrap(*bearing++, m_lap)].push_back(index);
            }
            for (const std::size_t support : supports) {
                m_feet[structure.supports.all[support].distance].push_back(index);
            }
        }
        m_closed = brief.space.path().closed();
    }

    /// Vertical loads go by the lever rule across the bent; lengthwise bracing takes what would tip
    /// it along the track.
    void addToBent(FoundationLoads& loads, double bent, const Vec3& point,
                   const Vec3& force) const {
        const std::vector<std::size_t>& feet = m_feet.at(bent);
        const auto topOf = [&](std::size_t foot) {
            return m_structure.foundations[foot].pier.top();
        };
        const auto count = static_cast<double>(feet.size());
        Vec3 middle;
        for (const std::size_t foot : feet) {
            middle += topOf(foot) / count;
        }
        const Vec3 line = unitOr(across(topOf(feet.back()) - topOf(feet.front()), worldUp), {});
        const Vec3 axis = cross(line, worldUp);
        const Vec3 moment = cross(point - middle, force);
        double spread = 0.0;
        for (const std::size_t foot : feet) {
            spread += square(dot(topOf(foot) - middle, line));
        }
        for (const std::size_t foot : feet) {
            loads[foot].force += force / count;
            if (spread > square(leastFooterSpread)) {
                loads[foot].force.y += dot(moment, axis) * dot(topOf(foot) - middle, line) / spread;
            } else {
                loads[foot].moment += moment / count;
            }
        }
    }

    void addToTrack(FoundationLoads& loads, double distance, const Vec3& point,
                    const Vec3& force) const {
        const auto next = m_feet.upper_bound(distance);
        const double first = m_feet.begin()->first;
        const double last = m_feet.rbegin()->first;
        if (!m_closed && (next == m_feet.begin() || next == m_feet.end())) {
            return addToBent(loads, next == m_feet.begin() ? first : last, point, force);
        }
        const double before = next == m_feet.begin() ? last : std::prev(next)->first;
        const double after = next == m_feet.end() ? first : next->first;
        const double share =
            before == after ? 0.0 : wrap(distance - before, m_lap) / wrap(after - before, m_lap);
        addToBent(loads, before, point, (1.0 - share) * force);
        addToBent(loads, after, point, share * force);
    }

private:
    const Structure& m_structure;
    double m_lap;
    bool m_closed = false;
    std::map<double, std::vector<std::size_t>> m_feet; ///< By the distance of a bent or a bearing.
};

struct StillTimberLoads {
    FoundationLoads dead;
    std::array<FoundationLoads, 2> inUse;
    std::array<FoundationLoads, 2> storm;

    /// Hands `add` the weight of a bar and the wind on it. `dragWidths` are in use and in a storm.
    template <typename Add>
    void addBar(const Vec3& run, double mass, const Vec2& dragWidths,
                const StructureSettings& settings, Add add) {
        add(dead, -gravity * mass * worldUp);
        for (std::size_t wind = 0; wind < windDirections.size(); ++wind) {
            const Vec3 crossFlow = length(run) * across(windDirections[wind], unitOr(run, worldUp));
            add(inUse[wind], windPressureInUse(settings) * dragWidths.x * crossFlow);
            add(storm[wind], stormPressure(settings) * dragWidths.y * crossFlow);
        }
    }
};

void addBents(Structure& structure, StillTimberLoads& still, const LoadPaths& paths,
              const StructureSettings& settings) {
    for (const Support& support : structure.supports.all) {
        for (const auto& member : support.members) {
            const Capsule& bar = member.shape;
            const double volume = timberVolumeOf(member);
            structure.quantities.timber += volume;
            still.addBar(bar.to - bar.from, volume * settings.timberDensity,
                         Vec2(timberDrag * exposedShare * postSides.x * bar.radius), settings,
                         [&](FoundationLoads& loads, const Vec3& force) {
                             paths.addToBent(loads, support.distance, 0.5 * (bar.from + bar.to),
                                             force);
                         });
        }
    }
}

void addWoodenTrack(Structure& structure, StillTimberLoads& still, const LoadPaths& paths,
                    const StructureBrief& brief) {
    const RideSpace& space = brief.place.space;
    const WoodenTrackLoad track = woodenTrackLoad(space.design(), space.gauge(), brief.settings);
    const RailRun run = space.line().evenRun(space.line().whole(), 1.0);
    for (std::size_t end = 1; end < run.poses.size(); ++end) {
        const Vec3 piece = run.poses[end].position - run.poses[end - 1].position;
        structure.quantities.timber += length(piece) * track.timber;
        structure.quantities.trackSteel += length(piece) * track.steel;
        still.addBar(piece, length(piece) * track.mass,
                     {woodenTrackDragWidth + trainDragWidth, woodenTrackDragWidth}, brief.settings,
                     [&](FoundationLoads& loads, const Vec3& force) {
                         paths.addToTrack(loads,
                                          0.5 * (run.distances[end - 1] + run.distances[end]),
                                          run.poses[end].position - 0.5 * piece, force);
                     });
    }
}

} // namespace

double timberVolumeOf(const Member& member) {
    const Vec2 sides =
        member.shape.radius * (member.role == MemberRole::Brace ? boardSides : postSides);
    return sides.x * sides.y * distance(member.shape.from, member.shape.to);
}

WoodenTrackLoad woodenTrackLoad(const TrackDesign& design, double gauge,
                                const StructureSettings& settings) {
    double timber = design.tieVolume * gauge / design.tieSpacing;
    for (const Outline& stack : design.spines(gauge)) {
        timber += areaWithin(stack);
    }
    const double steel = 2.0 * areaWithin(design.rail(0.0)) * settings.steelDensity;
    return {timber, steel, timber * settings.timberDensity + steel};
}

void loadTimber(Structure& structure, std::span<const TrainLoad> loads,
                const StructureBrief& brief) {
    const LoadPaths paths(structure, brief.place);
    StillTimberLoads still;
    addBents(structure, still, paths, brief.settings);
    addWoodenTrack(structure, still, paths, brief);

    std::vector<FooterEnvelope> footers;
    for (std::size_t index = 0; index < structure.foundations.size(); ++index) {
        footers.push_back({still.dead[index],
                           {still.inUse[0][index], still.inUse[1][index]},
                           {still.storm[0][index], still.storm[1][index]}});
    }
    for (const TrainLoad& train : loads) {
        FoundationLoads passing;
        for (const CarLoad& car : train) {
            paths.addToTrack(passing, car.distance, car.heart, car.force);
        }
        for (const auto& [index, wrench] : passing) {
            footers[index].addTrain(wrench, brief.settings.dynamicFactor());
        }
    }
    for (std::size_t index = 0; index < footers.size(); ++index) {
        structure.foundations[index].loads = footers[index].loads();
    }
}

} // namespace camelback
