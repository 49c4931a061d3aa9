#pragma once

#include "core/io/analysis/recording.h"

namespace camelback {

class Table;

enum class LogAxes {
    Rider,  ///< Vertical, lateral and longitudinal.
    Sensor, ///< The sensor's own x, y and z.
    Unnamed ///< Without a header; taken as the sensor's.
};

/// Where a log keeps its figures, and the units that its headings state.
struct LogColumns {
    std::size_t time = 0;
    std::array<std::size_t, 3> forces{};
    LogAxes axes = LogAxes::Rider;
};

/// Whether the header names the three forces on a rider.
bool namesRiderForces(const Table& table);

/// Throws `Error`, saying which headings are understood, if the columns cannot be told.
LogColumns findLogColumns(const Table& table);

/// None if the heading has no unit. Both throw `Error` for a unit that they do not know.
std::optional<TimeUnit> statedTimeUnit(const Table& table, const LogColumns& columns);
std::optional<ForceUnit> statedForceUnit(const Table& table, const LogColumns& columns);

} // namespace camelback
