#pragma once

#include "core/math/names.h"
#include "core/project/settings.h"

#include <array>

namespace camelback {

enum class Preset {
    Family,
    Thrill,
    Looper,
    Hyper,
    Launch,
    Inverted,
    Wing,
    Dive,
    Wooden,
    MultiLaunch
};

constexpr std::array<Named<Preset>, 10> presetNames{{{Preset::Family, "family"},
                                                     {Preset::Thrill, "thrill"},
                                                     {Preset::Looper, "looper"},
                                                     {Preset::Hyper, "hyper"},
                                                     {Preset::Launch, "launch"},
                                                     {Preset::Inverted, "inverted"},
                                                     {Preset::Wing, "wing"},
                                                     {Preset::Dive, "dive"},
                                                     {Preset::Wooden, "wooden"},
                                                     {Preset::MultiLaunch, "multi-launch"}}};

/// `settings` with the preset's layout, preferences, train type and operations. The seed, the
/// method, the station's place, the site and the colours stay.
Settings withPreset(Settings settings, Preset preset);

/// As above, for the settings that a designer saved as a preset.
Settings withPreset(Settings settings, const Settings& preset);

} // namespace camelback
