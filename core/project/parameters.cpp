#include "core/project/parameters.h"

#include "core/math/error.h"
#include "core/math/spelling.h"
#include "core/project/table/section.h"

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
