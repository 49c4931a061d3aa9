#include "core/project/setting_labels.h"

#include "core/project/parameters.h"

#include <fmt/core.h>

namespace camelback {
namespace {

constexpr std::string_view keyLetters = "abcdefghijklmnopqrstuvwxyz0123456789_.-";

std::string labelFor(std::string_view word) {
    const auto found =
        std::ranges::find(parameters(), word, [](const Parameter& each) { return each.info.key; });
    // Keys such as "seed" are plain words already.
    if (found == parameters().end() || word.find_first_of("_.") == std::string_view::npos) {
        return std::string(word);
    }
    return labelOf(*found);
}

} // namespace

std::string labelOf(const Parameter& parameter) {
    const std::string_view label = parameter.info.label;
    if (parameter.heading == likingsHeading) {
        return fmt::format("{} > {}", likingsHeading, label);
    }
    if (parameter.panel == Panel::Layout) {
        return std::string(label);
    }
    // Each liked force has a target and a falloff, under a heading of its own.
    const bool isShared = std::ranges::count_if(parameters(), [&](const Parameter& other) {
                              return other.panel == parameter.panel && other.info.label == label;
                          }) > 1;
    return fmt::format("{} > {}",
                       isShared ? parameter.heading : nameOf(panelNames, parameter.panel), label);
}

std::string withSettingLabels(std::string_view message) {
    std::string text;
    while (!message.empty()) {
        std::string_view word = message.substr(0, message.find_first_not_of(keyLetters));
        word = word.substr(0, word.find_last_not_of('.') + 1);
        text += word.empty() ? std::string(1, message.front()) : labelFor(word);
        message.remove_prefix(std::max<std::size_t>(word.size(), 1));
    }
    return text;
}

} // namespace camelback
