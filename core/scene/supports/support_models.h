#pragma once

#include "core/scene/scene.h"
#include "core/scene/scene_settings.h"
#include "core/scene/supports/support.h"

#include <span>

namespace camelback {

/// Columns, bracing, flanges and footers, each as copies of one small mesh.
Scene buildSupportModels(std::span<const Support> supports, const StyleSettings& style);

} // namespace camelback
