#include "core/project/setting_labels.h"

#include "core/project/parameters.h"

#include <fmt/core.h>

namespace camelback {
namespace {

constexpr std::string_view keyLetters = "abcdefghijklmnopqrstuvwxyz0123456789_.";

std::string labelFor(std::string_view word) {
    const auto found =
        std::ranges::find(parameters(), word, [](const Parameter& each) { return each.info.key; });
    // Keys such as "seed" are plain words already.
    if (found == parameters().end() || word.find_first_of("_.") == std::string_view::npos) {
        return std::string(word);
    }
    return found->panel == Panel::Layout
               ? std::string(found->info.label)
               : fmt::format("{} > {}", nameOf(panelNames, found->panel), found->info.label);
}

} // namespace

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
