#include "core/physics/drive_demand.h"

#include "core/physics/coasting.h"
#include "core/physics/drives.h"

namespace camelback {

std::vector<DriveDemand> driveDemands(const Ride& ride) {
    constexpr double kilowattsPerWatt = 1e-3;
    constexpr double hoursPerStep = rideStep / 3600.0;
    const std::vector<Zone>& zones = ride.path().track().zones;
    std::vector<DriveDemand> demands;
    for (std::size_t index = 0; index < zones.size(); ++index) {
        if (onlyPushes(zones[index].kind)) {
            demands.push_back({index});
        }
    }

    const CoastingTrain train(*ride.rails, ride.train);
    const Drives drives(*ride.rails, ride.train);
    for (const TrainState& state : ride.states) {
        const auto demand = std::ranges::find_if(demands, [&](const DriveDemand& each) {
            return drives.reaches(each.zone, state.rail);
        });
        if (demand == demands.end()) {
            continue;
        }
        const CoastingTrain::Accelerations coasting = train.at(state.rail, state.speed);
        const double gain = (state.acceleration - coasting.free) * state.speed +
                            coasting.losses * std::abs(state.speed);
        const double power =
            kilowattsPerWatt * ride.train.mass() * coasting.inertia * std::max(gain, 0.0);
        demand->peakPowerKw = std::max(demand->peakPowerKw, power);
        demand->energyKwh += power * hoursPerStep;
    }
    return demands;
}

} // namespace camelback
