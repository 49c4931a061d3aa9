#include "core/structure/frame/envelopes.h"

#include <Eigen/Core>

namespace camelback {
namespace {

/// Axial force, torque, and at each end the bending that counts at each of the section's fibres.
using ForceComponents = Eigen::Array<double, 10, 1>;

ForceComponents componentsOf(const BeamForces& forces, const BeamSection& section) {
    ForceComponents components;
    components[0] = forces.axial;
    components[1] = forces.torque;
    Eigen::Index next = 2;
    for (const Vec2& fibre : section.fibres) {
        components[next++] = dot(fibre, forces.bending[0]);
        components[next++] = dot(fibre, forces.bending[1]);
    }
    return components;
}

BeamActions actionsOf(const ForceComponents& sizes) {
    return {sizes[0], sizes[1], sizes.tail<8>().maxCoeff()};
}

/// The least and the most that the train causes; it is also absent.
struct ComponentRange {
    ForceComponents least = ForceComponents::Zero();
    ForceComponents most = ForceComponents::Zero();
};

/// The order in which the cases without a train are solved.
enum StillCase : std::size_t { DeadCase, UseXCase, UseZCase, StormXCase, StormZCase, StillCases };

BeamDemand demandOf(std::span<const FrameResponse> still, std::size_t beam,
                    const BeamSection& section, const ComponentRange& train,
                    const StructureSettings& settings) {
    const auto under = [&](StillCase which) {
        return componentsOf(still[which].beams[beam], section);
    };
    const ForceComponents dead = under(DeadCase);
    const ForceComponents wind = (under(UseXCase).square() + under(UseZCase).square()).sqrt();
    const ForceComponents storm = (under(StormXCase).square() + under(StormZCase).square()).sqrt();
    const ForceComponents least = dead + settings.dynamicFactor() * train.least;
    const ForceComponents most = dead + settings.dynamicFactor() * train.most;
    return {.inUse = actionsOf(settings.loadFactor * (least.abs().max(most.abs()) + wind)),
            .inStorm = actionsOf(settings.loadFactor * (dead.abs() + storm)),
            .range = actionsOf(most - least),
            .compression =
                settings.loadFactor * std::max({wind[0] - least[0], storm[0] - dead[0], 0.0})};
}

double levelSquared(const Vec3& vector) {
    return square(vector.x) + square(vector.z);
}

/// The greatest level part of `first cos a + second sin a`, whatever the angle.
double mostLevel(const Vec3& first, const Vec3& second) {
    const double mean = 0.5 * (levelSquared(first) + levelSquared(second));
    return std::sqrt(mean +
                     length(Vec2(levelSquared(first) - mean, dot(inPlan(first), inPlan(second)))));
}

/// `still` has the greatest loads before the wind is added, and `mostUp` may be negative.
FooterLoads withWind(FooterLoads still, const FooterEnvelope::Winds& winds) {
    const double vertical = length(Vec2(winds[0].force.y, winds[1].force.y));
    still.mostDown += vertical;
    still.mostUp += vertical;
    still.mostShear += mostLevel(winds[0].force, winds[1].force);
    still.mostMoment += mostLevel(winds[0].moment, winds[1].moment);
    return still;
}

} // namespace

FooterEnvelope::FooterEnvelope(const Wrench& dead, const Winds& inUse, const Winds& storm)
    : m_dead(dead), m_inUse(inUse), m_storm(storm), m_down{-dead.force.y, -dead.force.y},
      m_shearSquared(levelSquared(dead.force)), m_momentSquared(levelSquared(dead.moment)) {}

void FooterEnvelope::addTrain(const Wrench& train, double factor) {
    const Vec3 force = m_dead.force + factor * train.force;
    m_down = {std::min(m_down.from, -force.y), std::max(m_down.to, -force.y)};
    m_shearSquared = std::max(m_shearSquared, levelSquared(force));
    m_momentSquared =
        std::max(m_momentSquared, levelSquared(m_dead.moment + factor * train.moment));
}

FooterLoads FooterEnvelope::loads() const {
    const double dead = -m_dead.force.y;
    const FooterLoads use = withWind(
        {dead, m_down.to, -m_down.from, std::sqrt(m_shearSquared), std::sqrt(m_momentSquared)},
        m_inUse);
    const FooterLoads storm = withWind(
        {dead, dead, -dead, length(inPlan(m_dead.force)), length(inPlan(m_dead.moment))}, m_storm);
    return {dead, std::max(use.mostDown, storm.mostDown), std::max({use.mostUp, storm.mostUp, 0.0}),
            std::max(use.mostShear, storm.mostShear), std::max(use.mostMoment, storm.mostMoment)};
}

FrameEnvelopes envelopesOf(const FrameModel& model, const FrameLoads& loads,
                           std::span<const LoadCase> train, const StructureSettings& settings,
                           const Progress& progress) {
    std::vector<LoadCase> cases{loads.dead, loads.windInUse[0], loads.windInUse[1], loads.storm[0],
                                loads.storm[1]};
    cases.insert(cases.end(), train.begin(), train.end());

    std::vector<FrameResponse> still;
    std::vector<FooterEnvelope> footers;
    std::vector<ComponentRange> ranges(model.beams.size());
    FrameEnvelopes envelopes{.deflections = std::vector<double>(model.nodes.size())};
    const auto addStill = [&](const FrameResponse& response) {
        still.push_back(response);
        for (std::size_t anchor = 0; still.size() == StillCases && anchor < model.anchors.size();
             ++anchor) {
            const auto under = [&](StillCase which) { return still[which].anchorLoads[anchor]; };
            footers.push_back({under(DeadCase),
                               {under(UseXCase), under(UseZCase)},
                               {under(StormXCase), under(StormZCase)}});
        }
    };
    const auto addTrain = [&](const FrameResponse& response) {
        for (std::size_t beam = 0; beam < ranges.size(); ++beam) {
            const ForceComponents components =
                componentsOf(response.beams[beam], model.sections[model.beams[beam].section]);
            ranges[beam].least = ranges[beam].least.min(components);
            ranges[beam].most = ranges[beam].most.max(components);
        }
        for (std::size_t anchor = 0; anchor < footers.size(); ++anchor) {
            footers[anchor].addTrain(response.anchorLoads[anchor], settings.dynamicFactor());
        }
        for (std::size_t node = 0; node < model.nodes.size(); ++node) {
            envelopes.deflections[node] =
                std::max(envelopes.deflections[node], length(response.movements[node]));
        }
    };
    FrameSolver(model).solveEach(cases, [&](const FrameResponse& response) {
        progress.check();
        still.size() < StillCases ? addStill(response) : addTrain(response);
    });

    for (std::size_t beam = 0; beam < ranges.size(); ++beam) {
        envelopes.beams.push_back(demandOf(still, beam, model.sections[model.beams[beam].section],
                                           ranges[beam], settings));
    }
    std::ranges::transform(footers, std::back_inserter(envelopes.anchors), &FooterEnvelope::loads);
    return envelopes;
}

} // namespace camelback
