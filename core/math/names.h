#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace camelback {

/// One row of the table that spells an enum in files, commands and menus.
template <typename Enum>
struct Named {
    Enum value;
    std::string_view name;
};

template <typename Table, typename Enum>
constexpr std::string_view nameOf(const Table& table, Enum value) {
    for (const auto& row : table) {
        if (row.value == value) {
            return row.name;
        }
    }
    return {};
}

template <typename Table>
constexpr auto valueNamed(const Table& table, std::string_view name)
    -> std::optional<decltype(table[0].value)> {
    for (const auto& row : table) {
        if (row.name == name) {
            return row.value;
        }
    }
    return std::nullopt;
}

/// The table's names with commas between, for messages.
template <typename Table>
std::string listNames(const Table& table) {
    std::string list;
    for (const auto& row : table) {
        list.append(list.empty() ? "" : ", ").append(row.name);
    }
    return list;
}

} // namespace camelback
