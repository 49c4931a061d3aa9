#include "ui/tools/picking.h"

#include "core/edit/spans.h"
#include "core/math/polygon.h"
#include "render/viewport.h"

namespace camelback {

namespace {

constexpr double pickSpacing = 2.0;
/// Between stretches that overlap on the screen, a metre of depth, or of jump along the track,
/// counts as this many pixels.
constexpr double pixelsPerMetreOfDepth = 0.02;
constexpr double pixelsPerMetreOfJump = 0.12;
/// The rails lie about this far from the heartline, and count as the track too.
constexpr double trackHalfWidth = 1.3;
/// The sines of the least angles at which a ray meets a plane or passes a line. At less, a pixel
/// would move the answer by kilometres.
constexpr double flattestHit = 0.01;
constexpr double leastSeenLength = 0.03;

Vec2 pixelVector(const QPointF& pixel) {
    return {pixel.x(), pixel.y()};
}

struct TrackPick {
    double distance = 0.0;
    Vec3 position;
    double pixels = 0.0;
};

/// The place on the heartline, as drawn, for which `costOf` is least and finite.
template <typename Cost>
std::optional<TrackPick> bestPick(const Viewport& viewport, const TrackPath& path,
                                  const QPointF& pixel, const Cost& costOf) {
    const std::vector<Pose> poses = path.poses({0.0, path.length()}, pickSpacing);
    const double step = path.length() / static_cast<double>(poses.size() - 1);
    std::optional<TrackPick> best;
    double least = std::numeric_limits<double>::infinity();
    std::optional<QPointF> last = viewport.pixelOf(poses.front().position);
    for (std::size_t index = 1; index < poses.size(); ++index) {
        const std::optional<QPointF> next = viewport.pixelOf(poses[index].position);
        if (last && next) {
            const Vec2 run = pixelVector(*next - *last);
            const Vec2 offset = pixelVector(pixel - *last);
            const double share =
                std::clamp(dot(offset, run) / std::max(dot(run, run), 1e-9), 0.0, 1.0);
            const TrackPick pick{(static_cast<double>(index - 1) + share) * step,
                                 poses[index].position, length(offset - share * run)};
            if (const double cost = costOf(pick); cost < least) {
                least = cost;
                best = pick;
            }
        }
        last = next;
    }
    return best;
}

} // namespace

bool isDrag(const QPointF& pressed, const QPointF& pixel) {
    constexpr double leastDragPixels = 4.0;
    return length(pixelVector(pixel - pressed)) >= leastDragPixels;
}

double pixelsTo(const Viewport& viewport, const QPointF& pixel, const Vec3& point) {
    const std::optional<QPointF> drawn = viewport.pixelOf(point);
    return drawn ? length(pixelVector(*drawn - pixel)) : std::numeric_limits<double>::infinity();
}

double pixelsToLine(const Viewport& viewport, const QPointF& pixel, const Vec3& from,
                    const Vec3& to) {
    const std::optional<QPointF> start = viewport.pixelOf(from);
    const std::optional<QPointF> end = viewport.pixelOf(to);
    return start && end
               ? distanceToSegment(pixelVector(pixel), pixelVector(*start), pixelVector(*end))
               : std::numeric_limits<double>::infinity();
}

std::optional<double> trackUnder(const Viewport& viewport, const TrackPath& path,
                                 const QPointF& pixel) {
    const Pose eye = viewport.eye();
    const std::optional<TrackPick> pick =
        bestPick(viewport, path, pixel, [&](const TrackPick& each) {
            const double reach =
                grabPixels + trackHalfWidth / viewport.metresPerPixel(each.position);
            const double depth = dot(each.position - eye.position, eye.frame.front);
            return each.pixels > reach ? std::numeric_limits<double>::infinity()
                                       : each.pixels + pixelsPerMetreOfDepth * depth;
        });
    return pick ? std::optional(pick->distance) : std::nullopt;
}

double slideAlong(const Viewport& viewport, const TrackPath& path, const QPointF& pixel,
                  double last) {
    const std::optional<TrackPick> pick =
        bestPick(viewport, path, pixel, [&](const TrackPick& each) {
            const double jump = std::abs(lapNearest(path, each.distance, last) - last);
            // In quadrature, so that the pointer is not trailed along the stretch that it is on.
            return std::hypot(each.pixels, pixelsPerMetreOfJump * jump);
        });
    return pick ? lapNearest(path, pick->distance, last) : last;
}

std::optional<Vec3> hitPlane(const Ray& ray, const Vec3& point, const Vec3& normal) {
    const double facing = dot(ray.direction, normal);
    const double reach = dot(point - ray.origin, normal) / facing;
    if (std::abs(facing) < flattestHit || reach < 0.0) {
        return std::nullopt;
    }
    return ray.origin + reach * ray.direction;
}

std::optional<double> nearestOnLine(const Ray& ray, const Vec3& point, const Vec3& direction) {
    const Vec3 seen = across(direction, ray.direction);
    if (length(seen) < leastSeenLength) {
        return std::nullopt;
    }
    return dot(ray.origin - point, seen) / dot(seen, seen);
}

double snapped(double value, double step) {
    return step * std::round(value / step);
}

} // namespace camelback
