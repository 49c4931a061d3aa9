#pragma once

#include "core/structure/frame/frame_model.h"
#include "core/structure/structure_settings.h"

namespace camelback {

BeamSection tubeSection(const TubeSize& size);

/// A welded box, `size.x` wide and `size.y` deep.
BeamSection boxSection(const Vec2& size, double wall);

/// Gives a section that is the same on both sides its modulus and fibres, from its inertia and from
/// how far out and how far up or down its upper and its lower corners lie.
void setFibres(BeamSection& section, const Vec2& upper, const Vec2& lower);

} // namespace camelback
