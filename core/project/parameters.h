#pragma once

#include "core/math/names.h"
#include "core/math/parameter_info.h"

#include <array>
#include <functional>
#include <vector>

namespace camelback {

struct Settings;

enum class Panel {
    Layout,
    Preferences,
    Site,
    Train,
    Checks,
    Style,
    Landscape,
    Park,
    Theming,
    Structure
};

constexpr std::array<Named<Panel>, 10> panelNames{{{Panel::Layout, "Layout"},
                                                   {Panel::Preferences, "Preferences"},
                                                   {Panel::Site, "Site"},
                                                   {Panel::Train, "Train"},
                                                   {Panel::Checks, "Checks"},
                                                   {Panel::Style, "Style"},
                                                   {Panel::Landscape, "Landscape"},
                                                   {Panel::Park, "Park"},
                                                   {Panel::Theming, "Theming"},
                                                   {Panel::Structure, "Structure"}}};

/// The heading of the rows that say never, may or more to each kind of element.
constexpr std::string_view likingsHeading = "Likings";

/// When a setting is applied among others that are given with it.
enum class Turn {
    Usual,
    Late, ///< Its `lead` reckons with the others.
    Last, ///< It overrules a late one's `lead`.
};

/// A row of the parameter table, bound to its field in `Settings`.
struct Parameter {
    ParameterInfo info;
    Panel panel = Panel::Layout;
    std::string_view heading; ///< The group that it stands in within its panel.
    std::function<ParameterValue(const Settings&)> get;
    /// Stores without checking; `setParameter` validates.
    std::function<void(Settings&, const ParameterValue&)> store;
    /// For a setting that takes others along when a designer changes it from what it was `before`.
    std::function<void(Settings&, const Settings& before)> lead;
    Turn turn = Turn::Usual;

    ParameterValue defaultValue() const;
};

/// Every setting, in the order that panels and the reference page show them.
const std::vector<Parameter>& parameters();

/// Throws `Error`, suggesting the nearest key, if there is no such parameter.
const Parameter& parameterByKey(std::string_view key);

/// Throws `Error` and changes nothing if the value is not allowed.
void setParameter(Settings& settings, const Parameter& parameter, const ParameterValue& value);

/// Applies "key=value", as `--set` takes it.
void applyAssignment(Settings& settings, std::string_view assignment);

/// Applies them all: first those that take other settings along, so that none undoes another,
/// each in its `Turn`.
void applyAssignments(Settings& settings, std::vector<std::string> assignments);

} // namespace camelback
