#pragma once

#include "core/project/json/base64.h"
#include "core/project/json/json_view.h"

#include <nlohmann/json.hpp>

#include <bit>
#include <cstring>
#include <vector>

namespace camelback {

// Heights, meshes, images and recordings are stored as the base64 of their bytes: exact, and a
// third of the size of digits.

static_assert(std::endian::native == std::endian::little, "projects hold little-endian arrays");

template <typename Item>
std::string packed(const std::vector<Item>& items) {
    return toBase64({reinterpret_cast<const char*>(items.data()), items.size() * sizeof(Item)});
}

inline std::string unpackedBytes(const JsonView& view) {
    std::optional<std::string> bytes = view.json().is_string()
                                           ? fromBase64(view.json().get_ref<const std::string&>())
                                           : std::nullopt;
    if (!bytes || bytes->empty()) {
        view.fail("must be base64, and not empty");
    }
    return std::move(*bytes);
}

template <typename Item>
std::vector<Item> unpacked(const JsonView& view) {
    const std::string bytes = unpackedBytes(view);
    if (bytes.size() % sizeof(Item) != 0) {
        view.fail("is cut short");
    }
    std::vector<Item> items(bytes.size() / sizeof(Item));
    std::memcpy(static_cast<void*>(items.data()), bytes.data(), bytes.size());
    return items;
}

} // namespace camelback
