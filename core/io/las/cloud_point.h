#pragma once

#include "core/io/byte_cursor.h"

#include <glm/vec3.hpp>

#include <cstdint>

namespace camelback {

/// As much of a laser's point as ground needs.
struct CloudPoint {
    glm::ivec3 place{0};   ///< In steps of the file's scale.
    std::uint8_t kind = 0; ///< Its ASPRS class.
    bool isWithheld = false;

    bool operator==(const CloudPoint&) const = default;
};

/// The record formats of LAS up to 1.3, numbers 0 to 5, and those that 1.4 added.
enum class CloudRecord { Legacy, Extended };

/// `flags` is the byte of a legacy record that also holds the class.
inline CloudPoint legacyPoint(const glm::ivec3& place, std::uint32_t flags) {
    return {place, static_cast<std::uint8_t>(flags & 0x1fU), (flags & 0x80U) != 0};
}

inline CloudPoint extendedPoint(const glm::ivec3& place, std::uint32_t flags, std::uint32_t kind) {
    return {place, static_cast<std::uint8_t>(kind), (flags & 0x04U) != 0};
}

// Where a record of either kind keeps them.
constexpr std::size_t cloudReturnsByte = 14;
constexpr std::size_t cloudFlagsByte = 15;

inline CloudPoint pointOfRecord(std::string_view record, CloudRecord kind) {
    ByteCursor cursor(record);
    const glm::ivec3 place{cursor.take<std::int32_t>(), cursor.take<std::int32_t>(),
                           cursor.take<std::int32_t>()};
    const auto flags = numberAt<std::uint8_t>(record, cloudFlagsByte);
    return kind == CloudRecord::Legacy
               ? legacyPoint(place, flags)
               : extendedPoint(place, flags, numberAt<std::uint8_t>(record, cloudFlagsByte + 1));
}

} // namespace camelback
