#pragma once

#include "core/math/error.h"
#include "core/math/names.h"
#include "core/math/scalar.h"

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace camelback {

/// The command line itself is wrong: exit status 2.
class UsageError : public Error {
public:
    using Error::Error;
};

/// The options that a command was given, each under its last name, such as "--output". A value
/// that is not allowed throws `UsageError`; an option that was not given is none.
class Arguments {
public:
    /// Holds every option of the command; one that was not given has no words.
    using Words = std::map<std::string, std::vector<std::string>, std::less<>>;

    explicit Arguments(Words words) : m_words(std::move(words)) {}

    /// Every value of a repeatable option, in order.
    const std::vector<std::string>& all(std::string_view option) const;
    bool has(std::string_view option) const { return !all(option).empty(); }
    std::optional<std::string> text(std::string_view option) const;
    std::optional<std::filesystem::path> path(std::string_view option) const;
    std::optional<double> number(std::string_view option, Range allowed) const;
    std::optional<int> integer(std::string_view option, Range allowed) const;

    /// The enum value that the option names in `table`.
    template <typename Table>
    auto choice(std::string_view option, const Table& table) const {
        const std::optional<std::string> name = text(option);
        return name ? std::make_optional(chosen(option, table, *name)) : std::nullopt;
    }

    /// The enum values that the option names, with commas between.
    template <typename Table>
    auto choices(std::string_view option, const Table& table) const {
        std::vector<decltype(table[0].value)> values;
        for (const std::string& name : list(option)) {
            values.push_back(chosen(option, table, name));
        }
        return values;
    }

private:
    std::vector<std::string> list(std::string_view option) const;

    template <typename Table>
    static auto chosen(std::string_view option, const Table& table, std::string_view name) {
        const auto value = valueNamed(table, name);
        if (!value) {
            throw UsageError("{} takes one of {}, not \"{}\"", option, listNames(table), name);
        }
        return *value;
    }

    Words m_words;
};

} // namespace camelback
