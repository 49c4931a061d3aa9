#pragma once

#include "core/project/json/json_view.h"

namespace camelback {

/// Brings a project file's JSON from format `version` up to the current one.
void migrate(Json& root, int version);

} // namespace camelback
