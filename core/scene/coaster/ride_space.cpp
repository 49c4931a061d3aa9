#include "core/scene/coaster/ride_space.h"

#include "core/safety/slices.h"

namespace camelback {
namespace {

/// How far along the track, either way, a fixing may touch it.
constexpr double fixingReach = 2.5;

std::vector<Box> trackSlices(const TrackPath& path, const Train& train, double gauge,
                             double depth) {
    const double rails = train.railOffset();
    const CrossSection section{0.5 * gauge + 2.0 * railRadius,
                               train.hung ? Range{rails - railRadius, rails + depth}
                                          : Range{rails - depth, rails + railRadius}};
    const TrackSamples samples = sampleForSlices(path);
    std::vector<Box> slices(samples.points.size());
    for (std::size_t index = 0; index < slices.size(); ++index) {
        slices[index] = sliceAt(samples, index, section);
    }
    return slices;
}

BoundsTree treeOver(const std::vector<Box>& slices) {
    std::vector<Bounds> bounds(slices.size());
    std::ranges::transform(slices, bounds.begin(),
                           [](const Box& slice) { return worldBoundsOf(slice); });
    return BoundsTree(bounds);
}

} // namespace

RideSpace::RideSpace(std::shared_ptr<const Rails> rails, const Train& train, TrackStyle style,
                     double gauge, const EnvelopeSize& size)
    : m_rails(std::move(rails)), m_line(m_rails->path(), train), m_train(train),
      m_design(designOf({.track = style, .gauge = gauge})), m_gauge(gauge), m_size(size),
      m_envelope(path(), train, size),
      m_trackSlices(trackSlices(path(), train, gauge, m_design.depth())),
      m_trackTree(treeOver(m_trackSlices)) {}

template <typename Shape>
bool RideSpace::clearsTrack(const Shape& shape, std::optional<double> fixedAt) const {
    const auto isFixing = [&](std::size_t slice) {
        const double apart = static_cast<double>(slice) * m_envelope.sliceSpacing() - *fixedAt;
        return std::abs(path().closed() ? std::remainder(apart, path().length()) : apart) <
               fixingReach;
    };
    bool clear = true;
    m_trackTree.search(worldBoundsOf(shape), [&](std::size_t slice) {
        clear = (fixedAt && isFixing(slice)) || !depthIn(m_trackSlices[slice], shape);
        return clear;
    });
    return clear;
}

bool RideSpace::clears(const Capsule& capsule, std::optional<double> fixedAt) const {
    return !m_envelope.entered(capsule) && clearsTrack(capsule, fixedAt);
}

bool RideSpace::clears(const Box& box, std::optional<double> fixedAt) const {
    return !m_envelope.entered(box) && clearsTrack(box, fixedAt);
}

std::vector<Claim> RideSpace::claims(double margin) const {
    constexpr double spacing = 1.5;
    const Range heights{-m_design.depth(), m_size.height};
    const double radius =
        length(Vec3(0.5 * spacing, 0.5 * heights.size(), m_size.halfWidth)) + margin;
    std::vector<Claim> claims;
    for (const Pose& pose : m_line.evenRun(m_line.whole(), spacing).poses) {
        const Vec3 middle = placed(pose, heights.middle() * worldUp);
        claims.push_back({inPlan(middle), radius, {middle.y - radius, middle.y + radius}});
    }
    return claims;
}

} // namespace camelback
