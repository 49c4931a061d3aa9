#include "core/structure/still_loads.h"

namespace camelback {

double windPressureInUse(const StructureSettings& settings) {
    return 0.5 * Train{}.airDensity * square(settings.windInUse);
}

double stormPressure(const StructureSettings& settings) {
    return settings.stormPressureKpa * pascalsPerKpa;
}

double massPerMetre(const BeamSection& section, const StructureSettings& settings) {
    return section.steelArea * settings.steelDensity * (1.0 + settings.fittingsShare);
}

FrameLoads stillLoadsOf(const SteelFrame& frame, const StructureSettings& settings) {
    const FrameModel& model = frame.model;
    LoadCase unloaded(model.nodes.size());
    for (std::size_t node = 0; node < unloaded.size(); ++node) {
        unloaded[node].node = node;
    }
    FrameLoads loads{unloaded, {unloaded, unloaded}, {unloaded, unloaded}};
    for (const Beam& beam : model.beams) {
        const double span = model.lengthOf(beam);
        const auto spread = [&](LoadCase& onto, const Vec3& perMetre) {
            onto[beam.from].wrench.force += 0.5 * span * perMetre;
            onto[beam.to].wrench.force += 0.5 * span * perMetre;
        };
        const BeamSection& section = model.sections[beam.section];
        spread(loads.dead, -gravity * massPerMetre(section, settings) * worldUp);
        // The train may be anywhere, so the wind in use meets it everywhere.
        const double widthInUse =
            section.dragWidth + (frame.parts[beam.section].place ? 0.0 : trainDragWidth);
        for (std::size_t wind = 0; wind < windDirections.size(); ++wind) {
            const Vec3 crossFlow = across(windDirections[wind],
                                          (model.nodes[beam.to] - model.nodes[beam.from]) / span);
            spread(loads.windInUse[wind], windPressureInUse(settings) * widthInUse * crossFlow);
            spread(loads.storm[wind], stormPressure(settings) * section.dragWidth * crossFlow);
        }
    }
    return loads;
}

} // namespace camelback
