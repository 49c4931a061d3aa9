#include "core/edit/zoning/shape_profile.h"

namespace camelback {
namespace {

constexpr double shapeSpacing = 1.0;

} // namespace

ShapeProfile::ShapeProfile(const TrackPath& path)
    : m_length(path.length()), m_closed(path.closed()),
      m_spacing(m_length / std::ceil(m_length / shapeSpacing)),
      m_samples(static_cast<std::size_t>(std::lround(m_length / m_spacing)) + 1) {
    for (std::size_t i = 0; i < m_samples.size(); ++i) {
        const TrackPoint point = path.at(static_cast<double>(i) * m_spacing);
        m_samples[i] = {point.position.y,
                        pitchOf(point.frame.front),
                        dot(point.curvature, frameFacing(point.frame.front).up),
                        glm::length(point.curvature),
                        point.curvature,
                        point.frame.right()};
    }
}

const ShapeSample& ShapeProfile::at(double distance) const {
    const double within = m_closed ? wrap(distance, m_length) : std::clamp(distance, 0.0, m_length);
    return m_samples[static_cast<std::size_t>(std::lround(within / m_spacing))];
}

double ShapeProfile::reachWhile(double from, double limit, const ShapeTest& test) const {
    double reached = from;
    while (reached != limit && test(at(reached))) {
        reached = limit > from ? std::min(reached + m_spacing, limit)
                               : std::max(reached - m_spacing, limit);
    }
    return reached;
}

std::vector<Range> ShapeProfile::stretchesWhere(Range span, const ShapeTest& test) const {
    std::vector<Range> stretches;
    double from = span.from;
    while (from < span.to) {
        const double to = reachWhile(from, span.to, test);
        if (to > from) {
            stretches.push_back({from, to == span.to ? to : to - m_spacing});
        }
        from = to + m_spacing;
    }
    return stretches;
}

Range ShapeProfile::longestWhere(Range span, const ShapeTest& test) const {
    const std::vector<Range> stretches = stretchesWhere(span, test);
    return stretches.empty() ? Range{span.to, span.to}
                             : std::ranges::max(stretches, {}, &Range::size);
}

Range ShapeProfile::heightsWithin(Range span) const {
    Range heights{at(span.from).height, at(span.from).height};
    for (int step = 1; span.from + step * m_spacing <= span.to; ++step) {
        const double height = at(span.from + step * m_spacing).height;
        heights = {std::min(heights.from, height), std::max(heights.to, height)};
    }
    return heights;
}

double ShapeProfile::summitWithin(Range span) const {
    double summit = span.from;
    for (int step = 1; span.from + step * m_spacing <= span.to; ++step) {
        const double distance = span.from + step * m_spacing;
        summit = at(distance).height > at(summit).height ? distance : summit;
    }
    return summit;
}

bool isStraight(const ShapeSample& sample) {
    constexpr double leastRadius = 50.0;
    return sample.curvature < 1.0 / leastRadius;
}

bool isDeadStraight(const ShapeSample& sample) {
    constexpr double leastRadius = 150.0;
    return sample.curvature < 1.0 / leastRadius;
}

bool isSteadyIncline(const ShapeSample& sample) {
    return sample.pitch > radians(8.0) && std::abs(sample.pitchRate) < radians(0.25);
}

bool hasLiftHill(const ShapeProfile& shape) {
    constexpr double leastShareOfClimb = 0.4;
    constexpr double crestLength = 6.0;
    // The top may be a crest, or a long level turn.
    constexpr double crestDepth = 1.5;
    const double summit = shape.summitWithin({0.0, shape.length()});
    const double lapBefore = summit - shape.length();
    const double top = shape.reachWhile(summit, lapBefore, [&](const ShapeSample& sample) {
        return sample.height > shape.at(summit).height - crestDepth;
    });
    const double foot = shape.reachWhile(
        top, lapBefore, [](const ShapeSample& sample) { return sample.pitch > radians(1.0); });
    return shape.longestWhere({foot, top}, isSteadyIncline).size() >
           leastShareOfClimb * (top - foot + crestLength);
}

} // namespace camelback
