#pragma once

#include "core/structure/structure.h"

namespace camelback {

/// A length of track that travels to the site in one piece.
struct TrackPiece {
    Range span; ///< Along the heartline.
    /// Its own axes: from the start of its rail line towards the end, with up towards the riders.
    Pose axes;
    Vec3 size;           ///< Of the box around it: along, up and across.
    double length = 0.0; ///< Along the line between the rails.
    double mass = 0.0;
};

/// Cuts the track into pieces that fit on a lorry, in order from its start.
std::vector<TrackPiece> trackPiecesOf(const Structure& structure, const RailLine& line,
                                      const StyleSettings& style,
                                      const StructureSettings& settings);

} // namespace camelback
