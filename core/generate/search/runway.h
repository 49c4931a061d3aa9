#pragma once

#include "core/generate/search/course.h"

namespace camelback {

/// What it costs, in the ranking's points, that a train with that head at `place` has too little
/// site ahead of it for the elements that are next, up to the first that turns it round.
double runwayCost(const SiteField& field, const Vec2& place, const Vec2& heading, double head,
                  std::span<const WantedElement> wanted);

} // namespace camelback
