#pragma once

#include "core/math/scalar.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/scene_settings.h"

namespace camelback {

/// A cross-section of a fairing: a box with rounded corners.
struct CowlSection {
    double x = 0.0;
    double halfWidth = 0.0;
    Range heights;
    double side = 0.0; ///< Of its middle.
};

/// A smooth skin over `sections`, which run from back to front.
void addCowl(MeshBuilder& mesh, const std::vector<CowlSection>& sections);

/// A fairing that tapers away from a section.
struct Taper {
    double reach = 0.0; ///< Forward, or backward if negative.
    double tipLevel = 0.0;
    double bluntness = 0.0; ///< From 0, a wedge, to 1, a dome.
};

/// In the train's colour, with a stripe along its back.
void addTaperedCowl(MeshBuilder& mesh, const StyleSettings& style, const CowlSection& root,
                    const Taper& taper);

} // namespace camelback
