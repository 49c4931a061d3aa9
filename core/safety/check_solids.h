#pragma once

#include "core/safety/envelope.h"
#include "core/safety/finding.h"

#include <string>

namespace camelback {

/// Something that riders must clear, in any mix of shapes.
struct Solid {
    std::string name; ///< As a sentence starts with it: "A support", "The station".
    std::vector<Capsule> capsules;
    std::vector<Box> boxes;
    const TriangleMesh* mesh = nullptr; ///< Only its surface counts.
};

/// An error under `rule` for each stretch of track on which a solid enters the envelope.
Findings checkSolids(const RiderEnvelope& envelope, std::span<const Solid> solids, Rule rule);

} // namespace camelback
