#include "core/generate/connect.h"
#include "core/project/track_edits.h"

namespace camelback {

TrackEdit regeneratedSpan(const Project& project, Range span, int seed, const Progress& progress) {
    const TrackPath path = pathOf(project);
    Brief brief = briefOf(project);
    brief.layout.seed = seed;
    return withSpanOf(path, span, regenerateSpan(path.track(), span, brief, progress));
}

TrackEdit closedCircuit(const Project& project, const Progress& progress) {
    const TrackPath path = pathOf(project);
    return withCircuit(path, closeCircuit(path.track(), briefOf(project), progress));
}

} // namespace camelback
