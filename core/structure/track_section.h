#pragma once

#include "core/scene/coaster/track_design.h"
#include "core/structure/frame/frame_model.h"
#include "core/structure/structure_settings.h"

namespace camelback {

/// Steel track as one beam: its spine, with walls of `wallMm`, and both rails, as far as the ties
/// or the lacing make them work together.
BeamSection trackSection(const TrackDesign& design, double gauge, double wallMm,
                         const StructureSettings& settings);

/// "box 500 × 560 × 12".
std::string spineTitle(const TrackDesign& design, double wallMm);

} // namespace camelback
