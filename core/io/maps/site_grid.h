#pragma once

#include "core/io/reader/requests.h"
#include "core/math/polygon.h"

namespace camelback {

class ReaderProcess;
struct Survey;

/// The grid to put a file on that covers `extent` in the system `own`: the site's if it is near the
/// site; or else its own, if metres there are true to about 0.1 %; or else its UTM zone.
SystemInfo siteGridFor(const SystemInfo& own, const PlanBox& extent, const Survey& survey,
                       ReaderProcess& reader);

} // namespace camelback
