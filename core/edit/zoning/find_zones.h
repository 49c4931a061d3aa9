#pragma once

#include "core/physics/train.h"
#include "core/track/track.h"

namespace camelback {

/// Whether a track has the roll that its designer gave it, which shows the speeds that it was made
/// for.
enum class RollIs { Unknown, Designed };

/// The track with the zones that its shape suggests in place of any it had. A circuit gets a
/// station, a lift or launch, mid-course and final brakes, and tyres where the train would crawl
/// between them. An open track runs from its entry speed, and gets only the lifts and launches that
/// it plainly has.
Track withZonesFound(Track track, const Train& train, RollIs roll = RollIs::Unknown);

/// The track with each brake, and the tyres after it, set to hold trains if that makes no finding.
Track withHoldsFound(Track track, const Train& train);

/// Whether a circuit makes far more sense ridden the other way: its hills grow after the summit
/// instead of shrinking, and no lift hill leads up to it.
bool seemsBackwards(const Track& track);

} // namespace camelback
