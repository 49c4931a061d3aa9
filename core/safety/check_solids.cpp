#include "core/safety/check_solids.h"

#include "core/safety/merge_findings.h"
#include "core/safety/track_findings.h"

namespace camelback {
namespace {

/// The deepest that anything reaches into each slice that is entered.
class SliceDepths {
public:
    explicit SliceDepths(const RiderEnvelope& envelope) : m_envelope(envelope) {}

    template <typename Shape>
    void add(const Shape& shape) {
        for (const Intrusion& intrusion : m_envelope.intrusions(shape)) {
            m_depths.resize(m_envelope.slices().size());
            const auto slice = std::lround(intrusion.distance / m_envelope.sliceSpacing());
            double& depth = m_depths[static_cast<std::size_t>(slice)];
            depth = std::max(depth, intrusion.depth);
        }
    }

    /// Empty if nothing enters.
    const std::vector<double>& depths() const { return m_depths; }

private:
    const RiderEnvelope& m_envelope;
    std::vector<double> m_depths;
};

std::vector<double> depthsOf(const Solid& solid, const RiderEnvelope& envelope) {
    SliceDepths slices(envelope);
    for (const Capsule& capsule : solid.capsules) {
        slices.add(capsule);
    }
    for (const Box& box : solid.boxes) {
        slices.add(box);
    }
    if (solid.mesh != nullptr) {
        const std::vector<Vec3>& points = solid.mesh->points;
        for (const auto& [a, b, c] : solid.mesh->triangles) {
            slices.add(Triangle{points[a], points[b], points[c]});
        }
    }
    return slices.depths();
}

} // namespace

Findings checkSolids(const RiderEnvelope& envelope, std::span<const Solid> solids, Rule rule) {
    Findings findings;
    for (const Solid& solid : solids) {
        const std::vector<double> depths = depthsOf(solid, envelope);
        addDepthFindings(findings,
                         {.rule = rule, .message = solid.name + " enters the rider envelope"},
                         depths.size(), envelope.sliceSpacing(),
                         [&](std::size_t index) { return depths[index]; });
    }
    return merged(std::move(findings));
}

} // namespace camelback
