#pragma once

#include "core/edit/splice/rough_edit.h"
#include "core/physics/banking.h"

namespace camelback {

/// Plain ways from the open end to a new brake run behind the station: turn, run and turn, low over
/// the ground, the shortest first. Throws `Error` if the train does not get to the open end.
std::vector<RoughEdit> roughClosings(const TrackPath& path, const Train& train,
                                     const Terrain& terrain, const BankingSettings& banking);

} // namespace camelback
