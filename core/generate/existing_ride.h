#pragma once

#include "core/generate/brief.h"
#include "core/generate/search/motion.h"
#include "core/physics/ride.h"
#include "core/safety/finding.h"

#include <optional>

namespace camelback {

/// A track that the generator is to join on to, with the train's runs over it.
class ExistingRide {
public:
    /// `brief` must outlive it.
    ExistingRide(const Track& track, const Brief& brief);

    const TrackPath& path() const { return m_asSet.path(); }
    const Ride& ride() const { return m_asSet; }

    /// The point mass that stands for the train when its middle is at `distance`; none if the train
    /// does not get there.
    std::optional<Motion> motionAt(double distance) const;

    /// Whether `ride`, whose track differs from this one by having `span` new, completes its run
    /// and keeps to the designer's g range there, with no error finding that this one has not.
    bool isImprovedBy(const Ride& ride, Range span, int inversions) const;

    /// How much less head the train of `ride` has at `there` than this one's has at `here`; 0 if
    /// either never comes.
    double headLostBy(const Ride& ride, double here, double there) const;

private:
    /// Whether this track has the same error in the same place.
    bool hadAlready(const Finding& error, const TrackPath& changed) const;

    const Brief& m_brief;
    Ride m_asSet;
    Ride m_hot;
    Ride m_cold;
    Findings m_findings;
};

} // namespace camelback
