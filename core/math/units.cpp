#include "core/math/units.h"

#include <fmt/core.h>

#include <cmath>

namespace camelback {

std::string_view symbolOf(Unit unit) {
    switch (unit) {
    case Unit::None:
        return "";
    case Unit::Metres:
        return "m";
    case Unit::SquareMetres:
        return "m²";
    case Unit::MetresPerSecond:
        return "m/s";
    case Unit::Seconds:
        return "s";
    case Unit::Kilograms:
        return "kg";
    case Unit::G:
        return "g";
    case Unit::GPerSecond:
        return "g/s";
    case Unit::Degrees:
        return "°";
    case Unit::DegreesPerSecond:
        return "°/s";
    case Unit::Celsius:
        return "°C";
    case Unit::DegreesPerSecondSquared:
        return "°/s²";
    case Unit::Kilowatts:
        return "kW";
    case Unit::Millimetres:
        return "mm";
    case Unit::CubicMetres:
        return "m³";
    case Unit::Tonnes:
        return "t";
    case Unit::Kilonewtons:
        return "kN";
    case Unit::Kilopascals:
        return "kPa";
    case Unit::Megapascals:
        return "MPa";
    }
    return "";
}

DisplayUnit displayUnit(Unit unit, UnitSystem system) {
    if (system == UnitSystem::Metric) {
        return unit == Unit::MetresPerSecond ? DisplayUnit{"km/h", 3.6}
                                             : DisplayUnit{symbolOf(unit)};
    }
    switch (unit) {
    case Unit::Metres:
        return {"ft", 1.0 / metresPerFoot};
    case Unit::SquareMetres:
        return {"ft²", 1.0 / (metresPerFoot * metresPerFoot)};
    case Unit::MetresPerSecond:
        return {"mph", 1.0 / 0.44704};
    case Unit::Kilograms:
        return {"lb", 1.0 / 0.45359237};
    case Unit::Millimetres:
        return {"in", 1.0 / 25.4};
    case Unit::CubicMetres:
        return {"yd³", 1.0 / 0.764554858};
    case Unit::Tonnes:
        return {"tons", 1.0 / 0.90718474};
    case Unit::Kilonewtons:
        return {"kip", 1.0 / 4.448221615};
    case Unit::Kilopascals:
        return {"psf", 1.0 / 0.047880259};
    case Unit::Megapascals:
        return {"ksi", 1.0 / 6.894757293};
    case Unit::Celsius:
        return {"°F", 1.8, 32.0};
    default:
        return {symbolOf(unit)};
    }
}

std::string formatQuantity(double value, Unit unit, UnitSystem system, int decimals) {
    const DisplayUnit display = displayUnit(unit, system);
    const double shown = display.shown(value);
    const bool roundsToZero = std::abs(shown) < 0.5 * std::pow(10.0, -decimals); // No "-0.0".
    const bool spaced = unit != Unit::None && unit != Unit::Degrees;
    return fmt::format("{:.{}f}{}{}", roundsToZero ? 0.0 : shown, decimals, spaced ? " " : "",
                       display.symbol);
}

} // namespace camelback
