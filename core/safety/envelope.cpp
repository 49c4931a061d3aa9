#include "core/safety/envelope.h"

#include "core/safety/slices.h"

namespace camelback {

struct RiderEnvelope::Sweep {
    std::vector<Box> slices;
    double spacing;
    BoundsTree tree;

    /// Calls `visit` with each intrusion until it returns false.
    template <typename Shape, typename Visit>
    void visitIntrusions(const Shape& shape, const Visit& visit) const {
        tree.search(worldBoundsOf(shape), [&](std::size_t index) {
            const std::optional<double> depth = depthIn(slices[index], shape);
            return !depth || visit(Intrusion{static_cast<double>(index) * spacing, *depth});
        });
    }

    template <typename Shape>
    bool entered(const Shape& shape) const {
        bool found = false;
        visitIntrusions(shape, [&](const Intrusion&) {
            found = true;
            return false;
        });
        return found;
    }

    template <typename Shape>
    std::vector<Intrusion> intrusions(const Shape& shape) const {
        std::vector<Intrusion> found;
        visitIntrusions(shape, [&](const Intrusion& intrusion) {
            found.push_back(intrusion);
            return true;
        });
        return found;
    }
};

RiderEnvelope::RiderEnvelope(const TrackPath& path, const Train& train, const EnvelopeSize& size) {
    const TrackSamples samples = sampleForSlices(path);
    const CrossSection section = riderSection(train, size);
    std::vector<Box> slices(samples.points.size());
    std::vector<Bounds> bounds(slices.size());
    for (std::size_t index = 0; index < slices.size(); ++index) {
        slices[index] = sliceAt(samples, index, section);
        bounds[index] = worldBoundsOf(slices[index]);
    }
    m_sweep = std::make_shared<const Sweep>(
        Sweep{std::move(slices), samples.spacing, BoundsTree(bounds)});
}

double RiderEnvelope::clearance(const Vec3& point, double reach) const {
    return m_sweep->tree.least(point, reach, [&](std::size_t index) {
        return clearanceFrom(m_sweep->slices[index], point);
    });
}

bool RiderEnvelope::entered(const Capsule& capsule) const {
    return m_sweep->entered(capsule);
}

bool RiderEnvelope::entered(const Box& box) const {
    return m_sweep->entered(box);
}

bool RiderEnvelope::entered(const Triangle& triangle) const {
    return m_sweep->entered(triangle);
}

std::vector<Intrusion> RiderEnvelope::intrusions(const Capsule& capsule) const {
    return m_sweep->intrusions(capsule);
}

std::vector<Intrusion> RiderEnvelope::intrusions(const Box& box) const {
    return m_sweep->intrusions(box);
}

std::vector<Intrusion> RiderEnvelope::intrusions(const Triangle& triangle) const {
    return m_sweep->intrusions(triangle);
}

std::span<const Box> RiderEnvelope::slices() const {
    return m_sweep->slices;
}

double RiderEnvelope::sliceSpacing() const {
    return m_sweep->spacing;
}

} // namespace camelback
