#include "core/safety/slices.h"

namespace camelback {
namespace {

constexpr double widestSliceSpacing = 0.5;
/// The rails and what is fixed to them rise this far from the rails' centres towards the riders.
constexpr double railRoom = 0.2;
constexpr double structureHalfWidth = 0.7;
constexpr double structureDepth = 0.6;
/// Beyond this a bend is too tight to ride, and thicker slices would only hide that.
constexpr double mostSliceThickening = 2.0;

/// The heights between two distances from the rails, which count towards the riders.
Range fromRails(const Train& train, double near, double far) {
    const double rails = train.railOffset();
    return train.hung ? Range{rails - far, rails - near} : Range{rails + near, rails + far};
}

Vec3 inAxesOf(const Box& box, const Vec3& vector) {
    return {dot(vector, box.axes[0]), dot(vector, box.axes[1]), dot(vector, box.axes[2])};
}

/// The signed distance from the sides of a slice, as if it ran on for ever.
double distanceAcross(const Vec3& local, const Vec3& halfSize) {
    const Vec2 beyond{std::abs(local.y) - halfSize.y, std::abs(local.z) - halfSize.z};
    return length(glm::max(beyond, 0.0)) + std::min(std::max(beyond.x, beyond.y), 0.0);
}

double distanceOutside(const Vec3& local, const Vec3& halfSize) {
    return length(glm::max(glm::abs(local) - halfSize, 0.0));
}

/// The part of 0 to 1 for which `from + t * along` is within a centred box.
std::optional<Range> clipToBox(const Vec3& from, const Vec3& along, const Vec3& halfSize) {
    Range inside{0.0, 1.0};
    for (int axis = 0; axis < 3; ++axis) {
        if (along[axis] != 0.0) {
            const double a = (-halfSize[axis] - from[axis]) / along[axis];
            const double b = (halfSize[axis] - from[axis]) / along[axis];
            inside = {std::max(inside.from, std::min(a, b)), std::min(inside.to, std::max(a, b))};
        } else if (std::abs(from[axis]) > halfSize[axis]) {
            return std::nullopt;
        }
    }
    return inside.from <= inside.to ? std::optional(inside) : std::nullopt;
}

/// The least value of a convex function, by ternary search.
template <typename Function>
double leastOver(Range range, const Function& valueAt) {
    constexpr int rounds = 22; // Narrows the range to a ten-thousandth.
    for (int round = 0; round < rounds; ++round) {
        const double third = range.size() / 3.0;
        if (valueAt(range.from + third) < valueAt(range.to - third)) {
            range.to -= third;
        } else {
            range.from += third;
        }
    }
    return valueAt(range.middle());
}

/// The separating-axis test for a convex shape given in a slice's own axes. The shape has the face
/// `normals` and `edges`, and `extentAlong(axis)` is its shadow on an axis.
template <typename Extent>
std::optional<double> depthOfConvex(const Vec3& halfSize, std::span<const Vec3> normals,
                                    const std::array<Vec3, 3>& edges, const Extent& extentAlong) {
    double depth = std::numeric_limits<double>::max();
    const auto overlapsAlong = [&](const Vec3& axis) {
        if (dot(axis, axis) < 1e-18) {
            return true;
        }
        const double reach = dot(glm::abs(axis), halfSize);
        const Range extent = extentAlong(axis);
        const double overlap = std::min(reach - extent.from, extent.to + reach);
        const double sideways = std::sqrt(square(axis.y) + square(axis.z));
        if (sideways > 0.0) {
            depth = std::min(depth, overlap / sideways);
        }
        return overlap > 0.0;
    };
    const std::array<Vec3, 3> sides = Box{}.axes;
    if (!std::ranges::all_of(sides, overlapsAlong) ||
        !std::ranges::all_of(normals, overlapsAlong)) {
        return std::nullopt;
    }
    for (const Vec3& side : sides) {
        for (const Vec3& edge : edges) {
            if (!overlapsAlong(cross(side, edge))) {
                return std::nullopt;
            }
        }
    }
    return depth;
}

} // namespace

CrossSection riderSection(const Train& train, const EnvelopeSize& size) {
    return {size.halfWidth, fromRails(train, railRoom, size.height)};
}

CrossSection structureSection(const Train& train) {
    return {structureHalfWidth, fromRails(train, -structureDepth, 0.5 * railRoom)};
}

double reachFromHeart(const Train& train, const EnvelopeSize& size) {

    const double heart = train.heartHeight;
    return std::max(std::hypot(size.halfWidth, std::max(size.height - heart, heart)),
                    heart + spineDepth);
}

TrackSamples sampleForSlices(const TrackPath& path) {
    const double steps = std::ceil(path.length() / widestSliceSpacing);
    TrackSamples samples{std::vector<TrackPoint>(static_cast<std::size_t>(steps) + 1),
                         path.length() / steps};
    for (std::size_t index = 0; index < samples.points.size(); ++index) {
        samples.points[index] = path.at(samples.distanceAt(index));
    }
    return samples;
}

Box sliceAt(const TrackSamples& samples, std::size_t index, const CrossSection& section) {
    const TrackPoint& point = samples.points[index];
    const Frame& frame = point.frame;
    const Vec3 right = frame.right();
    const double bendUp = dot(point.curvature, frame.up);
    const double thickening =
        std::abs(dot(point.curvature, right)) * section.halfWidth +
        std::max({0.0, -bendUp * section.heights.from, -bendUp * section.heights.to});
    return {point.position + section.heights.middle() * frame.up,
            {0.5 * samples.spacing * (1.01 + std::min(thickening, mostSliceThickening)),
             0.5 * section.heights.size(), section.halfWidth},
            {frame.front, frame.up, right}};
}

Bounds worldBoundsOf(const Box& box) {
    const Vec3 reach = glm::abs(box.axes[0]) * box.halfSize.x +
                       glm::abs(box.axes[1]) * box.halfSize.y +
                       glm::abs(box.axes[2]) * box.halfSize.z;
    return {box.centre - reach, box.centre + reach};
}

Bounds worldBoundsOf(const Capsule& capsule) {
    return boundsAround({capsule.from, capsule.to}).grownBy(capsule.radius);
}

Bounds worldBoundsOf(const Triangle& triangle) {
    return boundsAround(triangle);
}

double clearanceFrom(const Box& slice, const Vec3& point) {
    const Vec3 local = inAxesOf(slice, point - slice.centre);
    const double outside = distanceOutside(local, slice.halfSize);
    return outside > 0.0 ? outside : distanceAcross(local, slice.halfSize);
}

std::optional<double> depthIn(const Box& slice, const Capsule& capsule) {
    const Vec3 from = inAxesOf(slice, capsule.from - slice.centre);
    const Vec3 along = inAxesOf(slice, capsule.to - capsule.from);
    const std::optional<Range> near = clipToBox(from, along, slice.halfSize + capsule.radius);
    if (!near) {
        return std::nullopt;
    }
    const double gap = leastOver(
        *near, [&](double t) { return distanceOutside(from + t * along, slice.halfSize); });
    if (gap > capsule.radius) {
        return std::nullopt;
    }
    return capsule.radius - leastOver(*near, [&](double t) {
               return distanceAcross(from + t * along, slice.halfSize);
           });
}

std::optional<double> depthIn(const Box& slice, const Box& box) {
    const Box local{
        inAxesOf(slice, box.centre - slice.centre),
        box.halfSize,
        {inAxesOf(slice, box.axes[0]), inAxesOf(slice, box.axes[1]), inAxesOf(slice, box.axes[2])}};
    return depthOfConvex(slice.halfSize, local.axes, local.axes, [&](const Vec3& axis) {
        const double middle = dot(local.centre, axis);
        const double reach = dot(glm::abs(inAxesOf(local, axis)), local.halfSize);
        return Range{middle - reach, middle + reach};
    });
}

std::optional<double> depthIn(const Box& slice, const Triangle& triangle) {
    const Vec3 a = inAxesOf(slice, triangle[0] - slice.centre);
    const Vec3 b = inAxesOf(slice, triangle[1] - slice.centre);
    const Vec3 c = inAxesOf(slice, triangle[2] - slice.centre);
    const std::array normal{cross(b - a, c - a)};
    return depthOfConvex(slice.halfSize, normal, {b - a, c - b, a - c}, [&](const Vec3& axis) {
        const auto [least, most] = std::minmax({dot(a, axis), dot(b, axis), dot(c, axis)});
        return Range{least, most};
    });
}

} // namespace camelback
