#pragma once

#include "core/scene/supports/support_site.h"

namespace camelback {

/// A wooden coaster's frame: a ledger under the track on two posts, with raking posts if it is
/// tall, and a beam and a diagonal in each storey. None if the track is not upright enough, or a
/// post cannot reach the ground.
std::optional<Support> timberBent(const SupportSite& site);

/// Whether a bay has only level boards, or diagonals too.
enum class Bracing { Level, Diagonal };

/// Adds to `bent` the boards that tie its posts to those of the bent before it, if both are bents
/// and near enough.
void tieBents(Support& bent, const Support& before, Bracing bracing, const SupportSite& site);

} // namespace camelback
