#pragma once

#include "core/physics/rails.h"
#include "core/safety/bounds_tree.h"
#include "core/safety/envelope.h"
#include "core/scene/coaster/rail_line.h"
#include "core/scene/coaster/track_design.h"
#include "core/scene/land/claims.h"

namespace camelback {

/// The room that a ride takes, and that everything built around it must leave: the rider envelope
/// and the track itself.
class RideSpace {
public:
    RideSpace(std::shared_ptr<const Rails> rails, const Train& train, TrackStyle style,
              double gauge, const EnvelopeSize& size);

    const RailLine& line() const { return m_line; }
    const TrackPath& path() const { return m_line.path(); }
    const Train& train() const { return m_train; }
    const TrackDesign& design() const { return m_design; }
    double gauge() const { return m_gauge; }
    const EnvelopeSize& envelopeSize() const { return m_size; }
    const RiderEnvelope& envelope() const { return m_envelope; }

    /// Whether the shape is outside the envelope and the track. Something fixed to the track at the
    /// distance `fixedAt` may touch it near there.
    bool clears(const Capsule& capsule, std::optional<double> fixedAt = std::nullopt) const;
    bool clears(const Box& box, std::optional<double> fixedAt = std::nullopt) const;

    /// Cylinders that hold the envelope and the track, with `margin` to spare.
    std::vector<Claim> claims(double margin) const;

private:
    template <typename Shape>
    bool clearsTrack(const Shape& shape, std::optional<double> fixedAt) const;

    std::shared_ptr<const Rails> m_rails;
    RailLine m_line;
    Train m_train;
    TrackDesign m_design;
    double m_gauge;
    EnvelopeSize m_size;
    RiderEnvelope m_envelope;
    std::vector<Box> m_trackSlices; ///< As far apart as the envelope's.
    BoundsTree m_trackTree;
};

} // namespace camelback
