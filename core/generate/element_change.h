#pragma once

#include "core/elements/element.h"
#include "core/generate/brief.h"
#include "core/math/progress.h"
#include "core/track/track.h"

#include <optional>

namespace camelback {

/// An element to lay.
struct ElementChoice {
    ElementKind kind = ElementKind::Camelback;
    int side = 0; ///< As `RideElement` has it; 0 takes either.
};

/// What becomes of one element of a ride.
struct ElementChange {
    RideElement element;
    bool keepsElement = false;         ///< Then `laid` follows it, rather than takes its place.
    std::optional<ElementChoice> laid; ///< None leaves plain track.
};

struct ChangedTrack {
    Track track;
    Range replaced; ///< On the old track.
};

/// Grows as short a stretch anew as will hold the change, and leaves the `locked` spans alone. The
/// inversions and other showpieces that the stretch takes in are laid again. Throws `Error`, naming
/// the cause, if there is no such stretch.
ChangedTrack withElementChanged(const Track& track, const Brief& brief, const ElementChange& change,
                                std::span<const Range> locked, const Progress& progress = {});

} // namespace camelback
