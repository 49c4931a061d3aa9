#include "core/math/parameter_info.h"

#include "core/math/error.h"
#include "core/math/spelling.h"

#include <fmt/format.h>

#include <charconv>
#include <optional>

namespace camelback {
namespace {

template <typename... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

constexpr std::size_t mostRampPoints = 100;
/// Points closer than this share of a ramp's width would make it a step.
constexpr double leastRampGap = 1e-9;

void validateNumber(const ParameterInfo& info, double value) {
    if (!info.hard.contains(value)) {
        throw Error("{} must be from {} to {}{}{}, not {}", info.key, info.hard.from, info.hard.to,
                    info.unit == Unit::None ? "" : " ", symbolOf(info.unit), value);
    }
}

void validateRamp(const ParameterInfo& info, const Ramp& ramp) {
    if (ramp.points.empty() || ramp.points.size() > mostRampPoints) {
        throw Error("{} must have from 1 to {} points", info.key, mostRampPoints);
    }
    double lowestX = info.slider.from;
    for (const RampPoint& point : ramp.points) {
        if (!Range{lowestX, info.slider.to}.contains(point.x)) {
            throw Error("the points of {} must be in rising order from {} to {}; {} is not",
                        info.key, info.slider.from, info.slider.to, point.x);
        }
        validateNumber(info, point.y);
        lowestX = point.x + leastRampGap * info.slider.size();
    }
}

void validateChoice(const ParameterInfo& info, Choice choice) {
    if (choice.index >= info.choices.size()) {
        throw Error("{} has no choice number {}", info.key, choice.index);
    }
}

void validateList(const ParameterInfo& info, const ChoiceList& list) {
    if (static_cast<double>(list.items.size()) > info.hard.to) {
        throw Error("{} takes at most {} names, not {}", info.key, info.hard.to, list.items.size());
    }
    for (const Choice item : list.items) {
        validateChoice(info, item);
    }
}

template <typename Number, typename... Base>
std::optional<Number> readWhole(std::string_view text, Base... base) {
    Number number{};
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number, base...);
    return error == std::errc{} && stop == end ? std::optional(number) : std::nullopt;
}

[[noreturn]] void refuseText(const ParameterInfo& info, std::string_view wanted,
                             std::string_view text) {
    throw Error("{} takes {}, not \"{:.60}\"", info.key, wanted, text);
}

double parseNumber(const ParameterInfo& info, std::string_view text) {
    const auto number = readWhole<double>(text.starts_with('+') ? text.substr(1) : text);
    if (!number) {
        refuseText(info, "a number such as 1.5", text);
    }
    return *number;
}

int parseInteger(const ParameterInfo& info, std::string_view text) {
    const auto number = readWhole<double>(text);
    if (!number || *number != std::floor(*number)) {
        refuseText(info, "a whole number", text);
    }
    validateNumber(info, *number);
    return static_cast<int>(*number);
}

bool parseSwitch(const ParameterInfo& info, std::string_view text) {
    const bool on = text == "true" || text == "on" || text == "1";
    if (!on && text != "false" && text != "off" && text != "0") {
        refuseText(info, "true or false", text);
    }
    return on;
}

Choice parseChoice(const ParameterInfo& info, std::string_view text) {
    const auto found = std::ranges::find(info.choices, text);
    if (found == info.choices.end()) {
        refuseText(info, fmt::format("one of {}", fmt::join(info.choices, ", ")), text);
    }
    return {static_cast<std::size_t>(found - info.choices.begin())};
}

std::string_view withoutOuterSpaces(std::string_view text) {
    constexpr std::string_view spaces = " \t";
    text.remove_prefix(std::min(text.find_first_not_of(spaces), text.size()));
    return text.substr(0, text.find_last_not_of(spaces) + 1);
}

Choice parseListItem(const ParameterInfo& info, std::string_view name) {
    if (name.empty()) {
        throw Error("{} has a comma with no name beside it", info.key);
    }
    if (std::ranges::find(info.choices, name) != info.choices.end()) {
        return parseChoice(info, name);
    }
    constexpr std::size_t longestName = 60;
    const std::string_view typed = name.substr(0, longestName);
    const auto nearest = std::ranges::min_element(
        info.choices, {}, [&](std::string_view choice) { return spellingDistance(typed, choice); });
    throw Error("{} has no kind called \"{}\"; the nearest is {}", info.key, typed, *nearest);
}

ChoiceList parseList(const ParameterInfo& info, std::string_view text) {
    ChoiceList list;
    text = withoutOuterSpaces(text);
    for (std::size_t start = 0; !text.empty() && start <= text.size();) {
        const std::string_view item = text.substr(start, text.find(',', start) - start);
        list.items.push_back(parseListItem(info, withoutOuterSpaces(item)));
        start += item.size() + 1;
    }
    return list;
}

std::string formatList(const ParameterInfo& info, const ChoiceList& list) {
    std::string text;
    for (const Choice item : list.items) {
        text.append(text.empty() ? "" : ",").append(info.choices[item.index]);
    }
    return text;
}

Colour parseColour(const ParameterInfo& info, std::string_view text) {
    const auto hex = text.size() == 7 && text.front() == '#'
                         ? readWhole<std::uint32_t>(text.substr(1), 16)
                         : std::nullopt;
    if (!hex) {
        refuseText(info, "a colour such as #d8392b", text);
    }
    return rgb(*hex);
}

Ramp parseRamp(const ParameterInfo& info, std::string_view text) {
    Ramp ramp;
    for (std::size_t start = 0; start <= text.size() && ramp.points.size() <= mostRampPoints;) {
        const std::string_view pair = text.substr(start, text.find(',', start) - start);
        const std::size_t colon = pair.find(':');
        if (colon == std::string_view::npos) {
            refuseText(info, "points such as 0:1,0.5:0.3", text);
        }
        ramp.points.push_back(
            {parseNumber(info, pair.substr(0, colon)), parseNumber(info, pair.substr(colon + 1))});
        start += pair.size() + 1;
    }
    return ramp;
}

std::string formatRamp(const Ramp& ramp) {
    std::string text;
    for (const RampPoint& point : ramp.points) {
        text += fmt::format("{}{}:{}", text.empty() ? "" : ",", point.x, point.y);
    }
    return text;
}

} // namespace

void validate(const ParameterInfo& info, const ParameterValue& value) {
    std::visit(Overloaded{[&](double number) { validateNumber(info, number); },
                          [&](int number) { validateNumber(info, number); },
                          [&](const Ramp& ramp) { validateRamp(info, ramp); },
                          [&](Choice choice) { validateChoice(info, choice); },
                          [&](const ChoiceList& list) { validateList(info, list); }, [](bool) {},
                          [](Colour) {}},
               value);
}

std::string formatValue(const ParameterInfo& info, const ParameterValue& value) {
    return std::visit(
        Overloaded{[](auto plain) { return fmt::to_string(plain); },
                   [&](Choice choice) { return std::string(info.choices[choice.index]); },
                   [](Colour colour) {
                       return fmt::format("#{:02x}{:02x}{:02x}", colour.red, colour.green,
                                          colour.blue);
                   },
                   [&](const ChoiceList& list) { return formatList(info, list); },
                   [](const Ramp& ramp) { return formatRamp(ramp); }},
        value);
}

ParameterValue parseValue(const ParameterInfo& info, const ParameterValue& like,
                          std::string_view text) {
    ParameterValue value = like;
    std::visit(Overloaded{[&](double& number) { number = parseNumber(info, text); },
                          [&](int& number) { number = parseInteger(info, text); },
                          [&](bool& on) { on = parseSwitch(info, text); },
                          [&](Choice& choice) { choice = parseChoice(info, text); },
                          [&](Colour& colour) { colour = parseColour(info, text); },
                          [&](ChoiceList& list) { list = parseList(info, text); },
                          [&](Ramp& ramp) { ramp = parseRamp(info, text); }},
               value);
    validate(info, value);
    return value;
}

} // namespace camelback
