#pragma once

#include "core/safety/finding.h"
#include "core/structure/structure.h"

namespace camelback {

/// The spans and supports that are over a limit, and a frame that would buckle as a whole.
Findings checkStructure(const Structure& structure, Severity severity);

} // namespace camelback
