#include "core/generate/base/pen.h"

#include "core/math/scalar.h"

namespace camelback {
namespace {

constexpr double penStep = 0.5;

/// Curvature eases in over this share of its radius, or else over half the curve.
constexpr double easingPerRadius = 0.6;
/// A bank takes longer.
constexpr double bankingPerRadius = 1.0;

Vec3 directionAt(double heading, double pitch) {
    return headingVector(heading) * std::cos(pitch) + worldUp * std::sin(pitch);
}

} // namespace

Pen::Pen(const Vec3& position, double heading, double pitch)
    : m_poses{{position, frameFacing(directionAt(heading, pitch))}}, m_heading(heading),
      m_pitch(pitch) {}

void Pen::straight(double length) {
    draw(length, 0.0, 0.0, [](double) { return 0.0; });
}

void Pen::turn(double angle, double radius, double speed) {
    const std::size_t first = m_poses.size() - 1;
    const double start = m_distance;
    curve(angle, 0.0, radius);
    const double length = m_distance - start;
    const double easing = std::min(bankingPerRadius * radius, 0.5 * length);
    const double bank = std::copysign(std::atan(square(speed) / (gravity * radius)), angle);
    for (std::size_t index = first + 1; speed > 0.0 && index < m_poses.size(); ++index) {
        const double along = length * static_cast<double>(index - first) /
                             static_cast<double>(m_poses.size() - 1 - first);
        Frame& frame = m_poses[index].frame;
        frame = rolled(frame, bank * ease(std::min(along, length - along) / easing));
    }
}

void Pen::bend(double angle, double radius) {
    curve(0.0, angle, radius);
}

void Pen::crest(double pitch, double radius) {
    const double arc = (m_pitch - pitch) * radius;
    const double easing = std::min(easingPerRadius * radius, arc);
    const double length = arc + 0.5 * easing;
    draw(length, 0.0, pitch - m_pitch,
         [=](double t) { return easing * easeIntegral(t * length / easing) / arc; });
}

void Pen::curve(double turnAngle, double bendAngle, double radius) {
    const double arc = std::abs(turnAngle + bendAngle) * radius;
    const double easing = std::min(easingPerRadius * radius, arc);
    draw(arc + easing, turnAngle, bendAngle,
         [=](double t) { return plateau(t, easing / (arc + easing)); });
}

void Pen::draw(double length, double turnAngle, double bendAngle,
               const std::function<double(double)>& share) {
    if (length < 1e-6) {
        return;
    }
    const int steps = static_cast<int>(std::ceil(length / penStep));
    const auto frontAt = [&](double step) {
        const double turned = share(step / steps);
        return directionAt(m_heading + turnAngle * turned, m_pitch + bendAngle * turned);
    };
    for (int i = 1; i <= steps; ++i) {
        const Vec3 front = frontAt(i);
        const Vec3 simpson = (pose().frame.front + 4.0 * frontAt(i - 0.5) + front) / 6.0;
        m_poses.push_back({pose().position + simpson * (length / steps), frameFacing(front)});
    }
    m_heading += turnAngle;
    m_pitch += bendAngle;
    m_distance += length;
}

void shift(std::vector<Pose>& poses, const Vec3& offset) {
    for (Pose& pose : poses) {
        pose.position += offset;
    }
}

} // namespace camelback
