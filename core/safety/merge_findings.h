#pragma once

#include "core/safety/finding.h"

namespace camelback {

/// One finding for each rule, severity and stretch of track, keeping the worst seat, in the order
/// of their places. A warning that lies on an error of the same rule is dropped.
Findings merged(Findings findings);

} // namespace camelback
