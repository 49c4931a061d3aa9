#include "core/io/analysis/log_columns.h"

#include "core/io/text/strings.h"
#include "core/io/text/table.h"
#include "core/math/error.h"

namespace camelback {
namespace {

using AxisColumns = std::array<std::optional<std::size_t>, 3>;

AxisColumns riderColumns(const Table& table) {
    return {table.find({"vertical", "gvertical", "verticalg", "vert", "normal", "normalforce"}),
            table.find({"lateral", "glateral", "lateralg", "lat", "lateralforce"}),
            table.find({"longitudinal", "glongitudinal", "longitudinalg", "long"})};
}

/// As loggers and phone apps call them; a bare letter may also be a position, so it comes last.
AxisColumns sensorColumns(const Table& table) {
    AxisColumns columns;
    for (std::size_t axis = 0; axis < columns.size(); ++axis) {
        const std::string x(1, "xyz"[axis]);
        columns[axis] =
            table.find({"acceleration" + x, x + "acceleration", "accelerometer" + x,
                        "accelerometeracceleration" + x, "accel" + x, x + "accel", "acc" + x,
                        x + "acc", "gf" + x, "gforce" + x, "a" + x, "g" + x, x + "axis", x});
    }
    return columns;
}

bool areAllFound(const AxisColumns& columns) {
    return std::ranges::all_of(columns, [](const auto& column) { return column.has_value(); });
}

std::optional<ForceUnit> forceUnitOf(const Heading& heading) {
    constexpr std::array<std::string_view, 8> metric{"m/s2", "m/s²", "m/s^2", "m/s/s",
                                                     "mps2", "ms2",  "ms-2",  "m s-2"};
    if (heading.unit.empty()) {
        return std::nullopt;
    }
    if (heading.unit == "g") {
        return ForceUnit::G;
    }
    if (std::ranges::find(metric, heading.unit) != metric.end()) {
        return ForceUnit::MetresPerSecondSquared;
    }
    throw Error("the column {} is not an acceleration in g or m/s²", excerpt(heading.text));
}

} // namespace

bool namesRiderForces(const Table& table) {
    return areAllFound(riderColumns(table));
}

LogColumns findLogColumns(const Table& table) {
    constexpr std::size_t bareColumns = 4;
    const auto time =
        table.find({"secondselapsed", "elapsed", "elapsedtime", "time", "t", "timestamp", "seconds",
                    "datetime", "loggingtime", "unixtime", "epoch"});
    for (const auto& [found, axes] : {std::pair(riderColumns(table), LogAxes::Rider),
                                      std::pair(sensorColumns(table), LogAxes::Sensor)}) {
        if (time && areAllFound(found)) {
            return {*time, {*found[0], *found[1], *found[2]}, axes};
        }
    }
    if (table.columnCount() == bareColumns && table.heading(0).text.empty() &&
        table.heading(1).text.empty()) {
        return {0, {1, 2, 3}, LogAxes::Unnamed};
    }
    throw Error("it has no {}; a log needs the headings time, and either vertical, lateral and "
                "longitudinal or x, y and z",
                time ? "three columns of acceleration" : "column of times");
}

std::optional<TimeUnit> statedTimeUnit(const Table& table, const LogColumns& columns) {
    const Heading& heading = table.heading(columns.time);
    if (heading.unit.empty()) {
        return std::nullopt;
    }
    if (heading.unit == "sec" || heading.unit == "seconds") {
        return TimeUnit::Seconds;
    }
    if (const auto unit = valueNamed(timeUnitNames, heading.unit == "µs" ? "us" : heading.unit)) {
        return unit;
    }
    throw Error("the column {} is not a time in {}", excerpt(heading.text),
                listNames(timeUnitNames));
}

std::optional<ForceUnit> statedForceUnit(const Table& table, const LogColumns& columns) {
    std::optional<ForceUnit> stated;
    for (const std::size_t column : columns.forces) {
        const std::optional<ForceUnit> unit = forceUnitOf(table.heading(column));
        if (unit && stated && unit != stated) {
            throw Error("its columns of acceleration are not all in the same unit");
        }
        stated = unit ? unit : stated;
    }
    return stated;
}

} // namespace camelback
