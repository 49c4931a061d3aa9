#pragma once

#include "core/edit/forces/force_span.h"
#include "core/generate/brief.h"
#include "core/project/references.h"
#include "core/project/settings.h"
#include "core/project/survey.h"
#include "core/project/viewer_response.h"
#include "core/scene/supports/support_edits.h"
#include "core/track/track.h"

#include <string>
#include <vector>

namespace camelback {

struct Layout;

/// All that was authored or chosen, and nothing that can be derived from it.
struct Project {
    std::string name;
    std::string notes; ///< Free text, such as how the ride was made.
    Settings settings;
    Shared<Track> track; ///< None until one is generated, imported or drawn.
    /// Where the generator's segments lie; emptied when the track is edited by hand.
    std::vector<double> segmentBounds;
    /// Distances of the points that the editing tools show; empty has them chosen automatically.
    std::vector<double> editPoints;
    std::vector<ForceSpan> forceSpans;
    Survey survey;
    Theming theming;
    SupportEdits supportEdits;
    /// The layout settings that the track was grown or last tuned to. With none, tuning is off, and
    /// no setting moves the track.
    std::optional<LayoutSettings> shapedBy;
    /// Spans that neither tuning nor the generator moves, in order; a point has no length.
    std::vector<Range> pins;
    /// What an audience said of this ride, read back from a survey kit's form.
    std::vector<ViewerResponse> responses;
    /// The preset that was last applied, over the defaults: what a setting is reset to.
    Shared<Settings> preset;
    std::optional<SavedRecording> recording;
    std::vector<ComparedEntry> compared;

    bool operator==(const Project&) const = default;
};

/// `project` with a preset applied, and remembered.
Project startedFrom(Project project, const Settings& preset);

/// The site before any ground is lowered for the track.
Site siteOf(const Project& project);

/// Whether its track was drawn, imported or edited, so that no seed would give it again.
bool hasHandWork(const Project& project);

/// Whether the ground makes way for the track. A sketch's faults are shown, not dug away, until it
/// is edited by hand.
bool lowersGround(const Project& project);

Brief briefOf(const Project& project);

/// `project` with another track, less all that belonged to the old one.
Project withTrack(Project project, Track track);

/// `project` with the track of `ride`, and all that belongs to that track.
Project withRideOf(Project project, const Project& ride);

/// `project` with a generated layout in place of its track and of what belonged to that track.
Project withLayout(Project project, Layout layout);

} // namespace camelback
