#include "core/project/parameter_reference.h"

#include "core/project/parameters.h"

#include <fmt/format.h>

namespace camelback {
namespace {

constexpr std::string_view referenceIntroduction = R"(# Parameters

Every setting, by panel. `camelback-cli parameters` prints this page from the parameter table.

The key is what `--set KEY=VALUE` takes and what the project file holds, always in the unit given
here. A preset replaces some of the defaults. A slider covers the usual values, and anything
allowed can be typed. A curve is written as its points, `x:y,x:y`, and a colour as `#rrggbb`.
A list has commas between its names, and may be empty.
)";

std::string rangeText(const Range& range, Unit unit) {
    return fmt::format("{} to {}{}{}", range.from, range.to, unit == Unit::None ? "" : " ",
                       symbolOf(unit));
}

std::string allowedText(const ParameterInfo& info, const ParameterValue& like) {
    if (std::holds_alternative<Choice>(like)) {
        return fmt::format("`{}`", fmt::join(info.choices, "`, `"));
    }
    if (std::holds_alternative<ChoiceList>(like)) {
        return fmt::format("list: up to {} of `{}`", info.hard.to, fmt::join(info.choices, "`, `"));
    }
    if (std::holds_alternative<Ramp>(like)) {
        return fmt::format("curve: {} over {}", rangeText(info.hard, info.unit),
                           rangeText(info.slider, info.rampXUnit));
    }
    if (std::holds_alternative<bool>(like)) {
        return "`true`, `false`";
    }
    if (std::holds_alternative<Colour>(like)) {
        return "colour";
    }
    return rangeText(info.hard, info.unit) +
           (info.zeroMeans.empty() ? "" : fmt::format(" (0: {})", info.zeroMeans));
}

std::string defaultText(const ParameterInfo& info, const ParameterValue& value) {
    const std::string text = formatValue(info, value);
    return text.empty() ? "empty" : fmt::format("`{}`", text);
}

} // namespace

std::string parameterReference() {
    std::string page(referenceIntroduction);
    for (const Named<Panel>& panel : panelNames) {
        page += fmt::format("\n## {}\n\n| Key | In the panel | Default | Allowed | Meaning "
                            "|\n|---|---|---|---|---|\n",
                            panel.name);
        for (const Parameter& parameter : parameters()) {
            if (parameter.panel == panel.value) {
                const ParameterInfo& info = parameter.info;
                const ParameterValue value = parameter.defaultValue();
                page += fmt::format("| `{}` | {}: {} | {} | {} | {} |\n", info.key,
                                    parameter.heading, info.label, defaultText(info, value),
                                    allowedText(info, value), info.help);
            }
        }
    }
    return page;
}

} // namespace camelback
