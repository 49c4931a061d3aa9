#pragma once

#include "core/math/names.h"
#include "core/project/settings.h"

#include <array>

namespace camelback {

enum class Preset { Family, Thrill, Looper, Hyper, Launch };

constexpr std::array<Named<Preset>, 5> presetNames{{{Preset::Family, "family"},
                                                    {Preset::Thrill, "thrill"},
                                                    {Preset::Looper, "looper"},
                                                    {Preset::Hyper, "hyper"},
                                                    {Preset::Launch, "launch"}}};

/// `settings` with the preset's layout, preferences and train. The seed, the method, the station's
/// place, the site and the looks stay.
Settings withPreset(Settings settings, Preset preset);

/// As above, for the settings that a designer saved as a preset.
Settings withPreset(Settings settings, const Settings& preset);

} // namespace camelback
