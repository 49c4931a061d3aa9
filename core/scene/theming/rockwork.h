#pragma once

#include "core/math/progress.h"
#include "core/math/triangle_tree.h"
#include "core/scene/park/plants.h"
#include "core/scene/theming/theming.h"
#include "core/scene/theming/theming_site.h"

namespace camelback {

struct Rockwork {
    Scene scene;   ///< The rock, as the closed mesh "rockwork", and its dressing.
    Plants plants; ///< Those that stand on it; they are drawn with the ivy, as they grow too.
    std::vector<Polygon> outlines;    ///< The ground that it covers.
    std::vector<WalkingRoute> routes; ///< The designer's, and the tunnels' walkways.
};

/// The faces of the rock itself, without its dressing; none if there is no rock.
std::optional<TriangleTree> facesOf(const Rockwork& rockwork);

/// Takes the room that people need along routes of that width.
void claim(Claims& claims, std::span<const WalkingRoute> routes, double width);

/// Turns the tunnels, boxes and blockouts into rock. Tunnels need a track, and are left out without
/// one.
Rockwork buildRockwork(const Theming& theming, const ThemingSettings& settings,
                       const ThemingSite& site, const Progress& progress = {});

} // namespace camelback
