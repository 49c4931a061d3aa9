#include "core/operations/capacity.h"

#include <algorithm>
#include <cmath>

namespace camelback {
namespace {

/// A lap takes this long for its station, lift and brakes, and runs at this speed otherwise.
constexpr double slowPartsTime = 47.0;
constexpr double runningSpeed = 20.5;
/// Laps differ, and a train that has waited in a block takes longer to come home.
constexpr double cycleAllowance = 1.1;
/// Seconds from one train's dispatch until the next stands in the station, at best.
constexpr double quickestChangeover = 20.0;
constexpr double anHour = 3600.0;

} // namespace

double usualLapTime(double length) {
    return slowPartsTime + length / runningSpeed;
}

int trainsNeeded(const OperationsSettings& settings, int seats, double lapTime) {
    const double dispatchRate = std::min(settings.ridersPerHour / (anHour * seats),
                                         1.0 / (settings.loadingTime + quickestChangeover));
    const double cycle = cycleAllowance * (lapTime + settings.loadingTime);
    return std::max(static_cast<int>(std::ceil(cycle * dispatchRate)), 1);
}

} // namespace camelback
