#pragma once

#include "core/math/names.h"

#include <array>

namespace camelback {

struct Settings;

enum class TrainType { Custom, Family, SitDown, Hyper, Inverted, Wing, Dive, Wooden, Launched };

constexpr std::array<Named<TrainType>, 9> trainTypeNames{{{TrainType::Custom, "custom"},
                                                          {TrainType::Family, "family"},
                                                          {TrainType::SitDown, "sit-down"},
                                                          {TrainType::Hyper, "hyper"},
                                                          {TrainType::Inverted, "inverted"},
                                                          {TrainType::Wing, "wing"},
                                                          {TrainType::Dive, "dive"},
                                                          {TrainType::Wooden, "wooden"},
                                                          {TrainType::Launched, "launched"}}};

/// `settings` with that type's cars, masses and losses, restraint, rider envelope, gauge and track
/// style. Riders and weather stay. `Custom` changes nothing but the type's name.
Settings withTrainType(Settings settings, TrainType type);

/// `settings` with all that a train type sets, as it is in `source`.
Settings withTrainOf(Settings settings, const Settings& source);

} // namespace camelback
