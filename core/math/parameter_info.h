#pragma once

#include "core/math/colour.h"
#include "core/math/ramp.h"
#include "core/math/scalar.h"
#include "core/math/units.h"

#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace camelback {

/// One of a parameter's `choices`.
struct Choice {
    std::size_t index = 0;

    bool operator==(const Choice&) const = default;
};

/// Any of a parameter's `choices`, in an order that matters; one may come more than once.
struct ChoiceList {
    std::vector<Choice> items;

    bool operator==(const ChoiceList&) const = default;
};

/// A parameter keeps to the alternative that its default has.
using ParameterValue = std::variant<double, int, bool, Choice, Colour, Ramp, ChoiceList>;

/// What panels, files, the command line and the reference page know of a setting.
struct ParameterInfo {
    std::string_view key;
    std::string_view label;
    Unit unit = Unit::None;
    Range slider; ///< For a ramp, the range of its x.
    Range hard;   ///< For a ramp, the range of its y; for a list, of its length.
    std::string_view help;
    std::string_view zeroMeans; ///< Shown for 0 where that switches something off.
    Unit rampXUnit = Unit::None;
    std::vector<std::string_view> choices;
};

/// Throws `Error`, naming the key and what it allows, if `value` is out of the hard range.
void validate(const ParameterInfo& info, const ParameterValue& value);

/// As `--set` takes it: 1.5, true, a choice's name, #rrggbb, a ramp's points as "0:1,0.5:0.3",
/// or a list's names with commas between.
std::string formatValue(const ParameterInfo& info, const ParameterValue& value);

/// Reads what `formatValue` writes, as the same alternative as `like`, and validates it.
ParameterValue parseValue(const ParameterInfo& info, const ParameterValue& like,
                          std::string_view text);

} // namespace camelback
