#pragma once

#include "core/generate/existing_ride.h"
#include "core/generate/search/attempts.h"
#include "core/math/random.h"

namespace camelback {

/// The longest part of `span` that no drive acts on.
Range coastingPart(const TrackPath& path, Range span, const Train& train);

/// `span`, drawn in to places where riders are upright, and neither steep nor slow.
Range betweenGoodJoins(const ExistingRide& existing, const Brief& brief, Range span);

/// A stretch between good joins, and what is to take its place.
struct SpanBrief {
    Range span;
    int inversions = 0;
    std::vector<WantedElement> wanted; ///< As `Gap` has these three.
    std::optional<ElementKind> unwanted;
    double boostHead = 0.0;
    double addedLength = 0.0; ///< It may grow by this much more than usual,
    double headToSpare = 0.0; ///< and leave the train with this much less head.
};

/// One attempt at the track with that span grown anew, and no error finding added. Zones on the
/// span go with it.
std::optional<Track> withSpanGrown(const ExistingRide& existing, const Brief& brief,
                                   const SpanBrief& asked, const Attempt& attempt, Random& random,
                                   const Progress& progress, SearchRecord& record);

} // namespace camelback
