#pragma once

#include <string>
#include <string_view>

namespace camelback {

/// The unit that a figure is held in.
enum class Unit {
    None,
    Metres,
    SquareMetres,
    MetresPerSecond,
    Seconds,
    Kilograms,
    G,
    GPerSecond,
    Degrees,
    DegreesPerSecond,
    Celsius,
    DegreesPerSecondSquared,
    Kilowatts,
    Millimetres,
    CubicMetres,
    Tonnes,
    Kilonewtons,
    Kilopascals,
    Megapascals,
};

enum class UnitSystem { Metric, Imperial };

/// How figures held in some unit are shown to people.
struct DisplayUnit {
    std::string_view symbol;
    double factor = 1.0;
    double offset = 0.0;

    double shown(double held) const { return held * factor + offset; }
    double held(double shown) const { return (shown - offset) / factor; }
};

constexpr double metresPerFoot = 0.3048;

/// The symbol of the unit itself, as files and `--set` take it.
std::string_view symbolOf(Unit unit);

/// Speeds are shown in km/h or mph.
DisplayUnit displayUnit(Unit unit, UnitSystem system);

/// For example "65.0 m" or "213.3 ft".
std::string formatQuantity(double value, Unit unit, UnitSystem system, int decimals = 1);

} // namespace camelback
