#include "core/io/analysis/operations_text.h"

#include "core/physics/drive_demand.h"

#include <fmt/format.h>

namespace camelback {

std::vector<LabelledText> capacityLines(const Operations& operations) {
    const LabelledText trains{"Trains",
                              fmt::format("{} of {} seats", operations.trains, operations.seats)};
    if (operations.breakdown) {
        return {{"Riders an hour", "none: the service breaks down"}, trains};
    }
    return {{"Riders an hour", fmt::format("{:.0f}", operations.ridersPerHour())},
            {"Dispatch interval", fmt::format("{:.1f} s", operations.dispatchInterval)},
            trains,
            {"Bottleneck", operations.bottleneck
                               ? fmt::format("block {}", *operations.bottleneck + 1)
                               : "too few trains"}};
}

std::vector<LabelledText> blockLines(const Operations& operations, const Track& track,
                                     UnitSystem units) {
    std::vector<LabelledText> lines;
    for (std::size_t index = 0; index < operations.blocks.size(); ++index) {
        const BlockSection& block = operations.blocks[index];
        lines.push_back({fmt::format("Block {}", index + 1),
                         fmt::format("{:.1f} s, {} to the {}", operations.blockTimes[index],
                                     formatQuantity(block.span.size(), Unit::Metres, units, 0),
                                     titleOf(block, track))});
    }
    return lines;
}

std::vector<LabelledText> driveLines(const Ride& ride, UnitSystem units) {
    std::vector<LabelledText> lines;
    for (const DriveDemand& demand : driveDemands(ride)) {
        const Zone& zone = ride.path().track().zones[demand.zone];
        lines.push_back({fmt::format("{} at {}", zone.kind == ZoneKind::Lift ? "Lift" : "Launch",
                                     formatQuantity(zone.span.from, Unit::Metres, units, 0)),
                         fmt::format("{:.0f} kW at most, {:.2f} kWh a lap", demand.peakPowerKw,
                                     demand.energyKwh)});
    }
    return lines;
}

} // namespace camelback
