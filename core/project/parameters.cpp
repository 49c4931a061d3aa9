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
    addStructureParameters(table);
    return table;
}

const Parameter& parameterAssigned(std::string_view assignment) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string_view::npos) {
        throw Error("a setting is written KEY=VALUE, not \"{:.60}\"", assignment);
    }
    return parameterByKey(assignment.substr(0, equals));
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
    const Settings before = settings;
    parameter.store(settings, value);
    if (parameter.lead) {
        parameter.lead(settings, before);
    }
}

void applyAssignment(Settings& settings, std::string_view assignment) {
    const Parameter& parameter = parameterAssigned(assignment);
    setParameter(settings, parameter,
                 parseValue(parameter.info, parameter.defaultValue(),
                            assignment.substr(assignment.find('=') + 1)));
}

void applyAssignments(Settings& settings, std::vector<std::string> assignments) {
    std::ranges::stable_sort(assignments, {}, [](const std::string& assignment) {
        const Parameter& parameter = parameterAssigned(assignment);
        return std::pair(parameter.turn, parameter.lead ? &parameter - parameters().data()
                                                        : std::ssize(parameters()));
    });
    for (const std::string& assignment : assignments) {
        applyAssignment(settings, assignment);
    }
}

} // namespace camelback
