#pragma once

#include "core/math/triangle_mesh.h"
#include "core/physics/train.h"
#include "core/safety/safety_settings.h"
#include "core/track/track_path.h"

#include <array>
#include <limits>
#include <memory>
#include <span>

namespace camelback {

/// A segment with a radius: a column, a trunk or, with both ends together, a ball.
struct Capsule {
    Vec3 from;
    Vec3 to;
    double radius = 0.0;
};

/// A box turned any way.
struct Box {
    Vec3 centre;
    Vec3 halfSize; ///< Along each of `axes`.
    /// Unit vectors at right angles.
    std::array<Vec3, 3> axes{Vec3{1.0, 0.0, 0.0}, Vec3{0.0, 1.0, 0.0}, Vec3{0.0, 0.0, 1.0}};
};

using Triangle = std::array<Vec3, 3>;

/// Where something enters the envelope.
struct Intrusion {
    double distance = 0.0; ///< Along the heartline.
    double depth = 0.0;
};

/// The room that riders need, swept along the whole track: a rectangle that starts just clear of
/// the rails and reaches over the riders' heads, or under their feet on a hung train. Queries take
/// time logarithmic in the track's length and may run on any thread; copies are cheap.
class RiderEnvelope {
public:
    RiderEnvelope(const TrackPath& path, const Train& train, const EnvelopeSize& size = {});

    /// The distance from `point` to the envelope, negative inside. Anything beyond `reach` is
    /// given as `reach`, and a short reach is quicker.
    double clearance(const Vec3& point, double reach = std::numeric_limits<double>::max()) const;

    /// Whether any part of the shape is inside.
    bool entered(const Capsule& capsule) const;
    bool entered(const Box& box) const;
    bool entered(const Triangle& triangle) const;

    /// Every slice that the shape enters.
    std::vector<Intrusion> intrusions(const Capsule& capsule) const;
    std::vector<Intrusion> intrusions(const Box& box) const;
    std::vector<Intrusion> intrusions(const Triangle& triangle) const;

    /// The envelope as overlapping boxes, `sliceSpacing` apart along the heartline from its start.
    /// Their axes are the rider's front, up and right.
    std::span<const Box> slices() const;
    double sliceSpacing() const;

private:
    struct Sweep;
    std::shared_ptr<const Sweep> m_sweep;
};

} // namespace camelback
