#include "core/project/parameters.h"

#include "core/math/error.h"
#include "core/project/table/section.h"

#include <numeric>

namespace camelback {
namespace {

ParameterTable buildParameterTable() {
    ParameterTable table;
    addLayoutParameters(table);
    addPreferenceParameters(table);
    addSiteParameters(table);
    addTrainParameters(table);
    addBankingParameters(table);
    addCheckParameters(table);
    addStyleParameters(table);
    addLandscapeParameters(table);
    addThemingParameters(table);
    addParkParameters(table);
    return table;
}

/// Levenshtein's distance: the fewest letters to add, drop or change.
std::size_t spellingDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t changed = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, changed}));
        }
    }
    return row.back();
}

} // namespace

ParameterValue Parameter::defaultValue() const {
    static const Settings defaults;
    return get(defaults);
}

const std::vector<Parameter>& parameters() {
    static const ParameterTable table = buildParameterTable();
    return table;
}

const Parameter& parameterByKey(std::string_view key) {
    const auto keyOf = [](const Parameter& parameter) { return parameter.info.key; };
    const auto found = std::ranges::find(parameters(), key, keyOf);
    if (found != parameters().end()) {
        return *found;
    }
    constexpr std::size_t longestKey = 60;
    const std::string_view typed = key.substr(0, longestKey);
    const auto nearest =
        std::ranges::min_element(parameters(), {}, [&](const Parameter& parameter) {
            return spellingDistance(typed, keyOf(parameter));
        });
    throw Error("there is no setting called \"{}\"; the nearest is {}", typed, keyOf(*nearest));
}

void setParameter(Settings& settings, const Parameter& parameter, const ParameterValue& value) {
    if (value.index() != parameter.defaultValue().index()) {
        throw Error("{} was given a value of the wrong kind", parameter.info.key);
    }
    validate(parameter.info, value);
    parameter.store(settings, value);
}

void applyAssignment(Settings& settings, std::string_view assignment) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string_view::npos) {
        throw Error("a setting is written KEY=VALUE, not \"{:.60}\"", assignment);
    }
    const Parameter& parameter = parameterByKey(assignment.substr(0, equals));
    parameter.store(settings, parseValue(parameter.info, parameter.defaultValue(),
                                         assignment.substr(equals + 1)));
}

} // namespace camelback
