#pragma once

#include "core/structure/structure.h"

namespace camelback {

/// The frame as CalculiX input, in newtons and metres, with four steps: its own weight; the train
/// where it deflects the track most; and a storm along X and along Z. Each prints the movements of
/// the node set TRACK and the reactions of the set FOOTERS, which is in the footer table's order.
std::string calculixText(const FrameAnalysis& analysis, const StructureSettings& settings);

} // namespace camelback
