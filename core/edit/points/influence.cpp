#include "core/edit/points/influence.h"

#include "core/edit/spans.h"

namespace camelback {

namespace {

/// A fade over less track than this would be a kink.
constexpr double shortestFade = 4.0;

/// One run of full influence, and the lengths over which it fades.
struct Bump {
    Range core;
    double before = 0.0;
    double after = 0.0;
};

/// Rises from 0 without a kink, and reaches 1 straight but not level, like a bent rod's free end.
double freeEndWeight(double t) {
    return t < 1.0 ? t * t * t * (2.0 - t) : 2.0 * t - 1.0;
}

/// A lone point makes a round top: a flat one would be felt as two humps.
double peakWeight(const TrackPath& path, const Bump& bump, double offset) {
    const double rise = 1.0 + offset / bump.before;
    const double fall = 1.0 - offset / bump.after;
    if (isOpenEnd(path, bump.core.to)) {
        return freeEndWeight(std::max(rise, 0.0));
    }
    if (!path.closed() && bump.core.from < samePlace) {
        return freeEndWeight(std::max(fall, 0.0));
    }
    if (rise <= 0.0 || fall <= 0.0) {
        return 0.0;
    }
    // Powers in the ratio of the two lengths put the top on the point; 3 keeps curvature unbroken.
    const double power = 3.0 / std::min(bump.before, bump.after);
    return std::pow(rise, power * bump.before) * std::pow(fall, power * bump.after);
}

double bumpWeight(const TrackPath& path, const Bump& bump, double distance) {
    const Range reach{bump.core.from - bump.before, bump.core.to + bump.after};
    distance = lapNearest(path, distance, reach.middle());
    if (bump.core.size() < samePlace) {
        return peakWeight(path, bump, distance - bump.core.from);
    }
    const bool atStart = !path.closed() && bump.core.from < samePlace;
    const double rise = atStart ? 1.0 : easeGently((distance - reach.from) / bump.before);
    const double fall =
        isOpenEnd(path, bump.core.to) ? 1.0 : easeGently((reach.to - distance) / bump.after);
    return rise * fall;
}

/// The spline's blend of the nodes' weights at `distance`.
double blendedAt(const TrackPath& path, const Influence& influence, double distance) {
    const QuinticSpan span = spanAt(path.track().layout(), path.parameterAt(distance));
    const QuinticWeights weights = valueWeights(span.t);
    double sum = 0.0;
    for (std::size_t k = 0; k < QuinticLayout::order; ++k) {
        sum += weights[k] * influence[span.nodes[k]];
    }
    return sum;
}

/// The bump with fades that are long enough, and that do not meet round the back of a circuit.
Bump fitted(const TrackPath& path, Bump bump) {
    bump.before = std::max(bump.before, shortestFade);
    bump.after = std::max(bump.after, shortestFade);
    if (path.closed()) {
        const double room = path.length() - bump.core.size();
        const double share = std::min(1.0, room / (bump.before + bump.after));
        bump.before *= share;
        bump.after *= share;
    }
    return bump;
}

Influence influenceOfBumps(const TrackPath& path, const std::vector<Bump>& bumps) {
    const std::vector<double> distances = nodeDistances(path);
    Influence total(distances.size(), 0.0);
    Influence own(distances.size());
    for (const Bump& wanted : bumps) {
        if (path.closed() && wanted.core.size() > path.length() - shortestFade) {
            return Influence(distances.size(), 1.0);
        }
        const Bump bump = fitted(path, wanted);
        std::ranges::transform(distances, own.begin(),
                               [&](double distance) { return bumpWeight(path, bump, distance); });
        // The spline rounds a peak off; make up for it, so that a point goes just where it is put.
        const double reached = blendedAt(path, own, bump.core.middle());
        const double gain = reached > 0.0 ? 1.0 / reached : 1.0;
        for (std::size_t node = 0; node < total.size(); ++node) {
            total[node] += (1.0 - total[node]) * gain * own[node];
        }
    }
    return total;
}

/// The length of track from a point to the next one, or to an open end.
double gapAfter(const TrackPath& path, const std::vector<double>& points, std::size_t index) {
    if (index + 1 < points.size()) {
        return points[index + 1] - points[index];
    }
    return path.length() - points[index] + (path.closed() ? points.front() : 0.0);
}

double gapBefore(const TrackPath& path, const std::vector<double>& points, std::size_t index) {
    if (index > 0) {
        return gapAfter(path, points, index - 1);
    }
    return path.closed() ? gapAfter(path, points, points.size() - 1) : points.front();
}

} // namespace

std::vector<PointRun> runsOf(const PointSelection& selected, std::size_t pointCount, bool closed) {
    std::vector<PointRun> runs;
    for (const std::size_t index : selected) {
        if (runs.empty() || runs.back().first + runs.back().count < index) {
            runs.push_back({index, 0});
        }
        ++runs.back().count;
    }
    if (closed && runs.size() > 1 && selected.contains(0) && selected.contains(pointCount - 1)) {
        runs.back().count += runs.front().count;
        runs.erase(runs.begin());
    }
    return runs;
}

Influence influenceOfPoints(const TrackPath& path, const std::vector<double>& points,
                            const PointSelection& selected, double falloff) {
    if (selected.size() == points.size()) {
        return Influence(path.track().nodes.size(), 1.0);
    }
    std::vector<Bump> bumps;
    for (const PointRun& run : runsOf(selected, points.size(), path.closed())) {
        const std::size_t last = (run.first + run.count - 1) % points.size();
        const Range core{points.at(run.first),
                         points.at(last) + (last < run.first ? path.length() : 0.0)};
        bumps.push_back({core, std::max(falloff, gapBefore(path, points, run.first)),
                         std::max(falloff, gapAfter(path, points, last))});
    }
    return influenceOfBumps(path, bumps);
}

Influence influenceOfSpan(const TrackPath& path, Range span, double falloff) {
    return influenceOfBumps(path, {{span, falloff, falloff}});
}

Range reachOf(const TrackPath& path, const Influence& influence) {
    const std::vector<double> distances = nodeDistances(path);
    std::vector<double> touched;
    for (std::size_t node = 0; node < influence.size(); ++node) {
        if (influence[node] != 0.0) {
            touched.push_back(distances[node]);
        }
    }
    if (touched.empty()) {
        return {};
    }
    Range reach{touched.front(), touched.back()};
    for (std::size_t index = 1; path.closed() && index < touched.size(); ++index) {
        const Range overTheStart{touched[index], touched[index - 1] + path.length()};
        reach = overTheStart.size() < reach.size() ? overTheStart : reach;
    }
    return spanOn(path, reach);
}

} // namespace camelback
