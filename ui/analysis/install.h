#pragma once

namespace camelback {

class Workbench;

/// The plots, statistics and findings, the marks on the track, recordings, replaceable limits and
/// the ride sheet.
void installAnalysis(Workbench& workbench);

} // namespace camelback
