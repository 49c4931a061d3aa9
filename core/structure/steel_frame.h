#pragma once

#include "core/scene/supports/supports.h"
#include "core/structure/frame/member_use.h"
#include "core/structure/train_loads.h"

#include <optional>

namespace camelback {

/// Which member of which support.
struct MemberPlace {
    std::size_t support = 0;
    std::size_t member = 0;
};

/// What is sized as one: a member of a support, or the track from one support to the next.
struct SteelPart {
    std::optional<MemberPlace> place; ///< None for track.
    Range span;                       ///< Along the heartline; a support's has no length.
    std::size_t firstBeam = 0;
    std::size_t beamCount = 0;
    double length = 0.0;
    double bucklingLength = 0.0;
    TubeSize size; ///< For track, only the spine's wall.
    MemberUse use;

    /// Its own entries of a list that has one for every beam.
    template <typename List>
    auto beamsIn(const List& all) const {
        return std::span(all).subspan(firstBeam, beamCount);
    }
};

/// A node on the spine.
struct TrackNode {
    double distance = 0.0;
    std::size_t node = 0;
};

/// Track and supports as a space frame. Part `n` has section `n`.
struct SteelFrame {
    FrameModel model;
    std::vector<SteelPart> parts;
    std::vector<TrackNode> track; ///< In order. A circuit's last is its first, a lap on.
};

/// The frame of a whole ride, with its sections still to be chosen. The track is a beam along the
/// spine, and footers and the station's bearings are anchors.
SteelFrame frameOfRide(std::span<const Support> supports, const SupportBrief& brief);

/// As `frameOfRide` for some consecutive spans, whose two ends are held fast.
SteelFrame frameOfStretch(std::span<const Support> supports, std::span<const Range> spans,
                          const SupportBrief& brief);

/// The frame of some supports alone. `track` has the top of each one's connector.
SteelFrame frameOfSupports(std::span<const Support> supports);

/// Shares each car's load between the track nodes on either side, keeping force and moment.
LoadCase loadCaseOf(const SteelFrame& frame, const TrainLoad& train);

} // namespace camelback
