#pragma once

#include "core/project/presets.h"
#include "core/project/project.h"

namespace camelback {

/// A project with the preset's train on gently rolling ground, and no track yet.
Project surveyProject(Preset preset);

/// `surveyProject` with a station and a lift along +X.
Project surveyLift(Preset preset, const Vec2& station, double height);

} // namespace camelback
