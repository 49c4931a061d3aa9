#include "app/cli/arguments.h"

#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"
#include "core/io/utf8_paths.h"

namespace camelback {

const std::vector<std::string>& Arguments::all(std::string_view option) const {
    const auto found = m_words.find(option);
    if (found == m_words.end()) {
        throw std::logic_error(fmt::format("the command declares no option {}", option));
    }
    return found->second;
}

std::optional<std::string> Arguments::text(std::string_view option) const {
    return has(option) ? std::optional(all(option).back()) : std::nullopt;
}

std::optional<std::filesystem::path> Arguments::path(std::string_view option) const {
    return has(option) ? std::optional(pathFromUtf8(all(option).back())) : std::nullopt;
}

std::optional<double> Arguments::number(std::string_view option, Range allowed) const {
    const std::optional<std::string> word = text(option);
    if (!word) {
        return std::nullopt;
    }
    const std::optional<double> value = parsePlainNumber(*word);
    if (!value || !allowed.contains(*value)) {
        throw UsageError("{} takes a number from {} to {}, not \"{}\"", option, allowed.from,
                         allowed.to, *word);
    }
    return value;
}

std::optional<int> Arguments::integer(std::string_view option, Range allowed) const {
    const std::optional<double> value = number(option, allowed);
    if (!value) {
        return std::nullopt;
    }
    if (*value != std::round(*value)) {
        throw UsageError("{} takes a whole number, not {}", option, *value);
    }
    return static_cast<int>(*value);
}

std::vector<std::string> Arguments::list(std::string_view option) const {
    std::vector<std::string> items;
    for (const std::string& word : all(option)) {
        const std::vector<std::string_view> pieces = splitWords(word, ", ");
        if (pieces.empty()) {
            throw UsageError("{} needs at least one name", option);
        }
        items.insert(items.end(), pieces.begin(), pieces.end());
    }
    return items;
}

} // namespace camelback
