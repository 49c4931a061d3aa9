#pragma once

#include "core/generate/base/base.h"

namespace camelback {

/// Chooses where the station stands, which way it faces, and how the track turns before the lift
/// and after the brakes, so that the first drop and the way home both have room. `patience`, from
/// 0 to 1, trades variety for the most room. None if the base fits nowhere that was tried.
std::optional<Base> placeBase(const Brief& brief, const BaseStyle& style, const SiteField& field,
                              std::span<const WantedElement> wanted, double patience,
                              Random& random);

} // namespace camelback
