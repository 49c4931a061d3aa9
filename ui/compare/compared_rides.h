#pragma once

#include "core/project/project.h"

namespace camelback {

class Workbench;

/// The rides now in the Compare dock, in its order, each under the name that it has there.
std::vector<Project> comparedRides(Workbench& workbench);

} // namespace camelback
