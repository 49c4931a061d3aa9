#pragma once

#include "core/physics/drives.h"

namespace camelback {

/// A waiting train's nose is this far short of the end of its block.
constexpr double standingMargin = 0.5;

/// A stretch of track that holds one train at a time. It ends where a train can wait. Places along
/// the rails are those of the train's middle, counting on from its dispatch.
struct BlockSection {
    Range span; ///< Along the heartline; `to` may pass the lap's length.
    StoppingPlace stand;
    double entry = 0.0; ///< Where the train comes to the zone that stops it.
    double clear = 0.0; ///< Where it has left the block free for the next.
};

/// The blocks of a ride that ends in its station, in riding order: the station's is the last. A
/// lift or brake ends one unless the train swings back over it, or the next block could not then
/// hold a whole train.
std::vector<BlockSection> blocksOf(const Ride& ride);

/// One block must be free for any train to move; but one train alone needs no more than its own.
inline int mostTrainsOn(std::span<const BlockSection> blocks) {
    return std::max(static_cast<int>(blocks.size()) - 1, 1);
}

/// What ends the block: "lift", "block brake".
std::string_view titleOf(const BlockSection& block, const Track& track);

} // namespace camelback
