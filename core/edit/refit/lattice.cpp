#include "core/edit/refit/lattice.h"

#include "core/edit/spans.h"
#include "core/edit/zone_edits.h"
#include "core/physics/lap_start.h"
#include "core/physics/speed_profile.h"

#include <set>

namespace camelback {
namespace {

/// Seconds between knots. The forces of designed rides take 0.7 s or more to change; what is
/// rougher than that needs the finer spacing to be smoothed away.
constexpr double usualKnotTime = 0.25;
constexpr double detailedKnotTime = 0.08;
/// A slower train has its knots spaced as if it were this fast.
constexpr double slowestKnotSpeed = 12.0;
/// The metres between knots on a drive, which only ever shifts or grows.
constexpr double knotSpacingOnDrives = 6.0;

/// The parameters of one lap, or of the whole of an open track.
Range parametersOf(const TrackPath& path) {
    const double first = path.closed() ? std::floor(path.parameterAt(lapStart(path))) : 0.0;
    return {first, first + static_cast<double>(path.track().layout().spanCount())};
}

/// The whole parameters round each span that is held still, in every lap that could matter.
std::vector<Range> heldParameters(const TrackPath& path, std::span<const Range> pins) {
    std::vector<Range> spans(pins.begin(), pins.end());
    if (const Zone* station = findZone(path.track(), ZoneKind::Station)) {
        spans.push_back(station->span);
    }
    const Range whole = parametersOf(path);
    std::vector<Range> held{{whole.from - 1.0, whole.from}};
    if (path.closed()) {
        held.push_back({whole.to, whole.to + 1.0});
    }
    for (const Range& span : spans) {
        const Range own{std::floor(path.parameterAt(span.from)),
                        std::floor(path.parameterAt(span.to)) + 1.0};
        held.push_back(own);
        if (path.closed()) {
            held.push_back({own.from - whole.size(), own.to - whole.size()});
            held.push_back({own.from + whole.size(), own.to + whole.size()});
        }
    }
    return held;
}

std::vector<double> knotsAlong(const TrackPath& path, const Ride& ride, std::span<const Range> pins,
                               std::span<const Range> detailed) {
    const Range whole = parametersOf(path);
    std::set<double> stops{whole.to};
    for (const Range& held : heldParameters(path, pins)) {
        stops.insert({held.from, held.to});
    }
    const SpeedProfile speeds(ride);
    std::vector<double> knots{whole.from};
    while (knots.back() < whole.to) {
        const double last = knots.back();
        const double distance = path.distanceAt(last);
        const double speed = std::max(speeds.at(distance), slowestKnotSpeed);
        double spacing =
            zoneAt(path, placeOn(path, distance)) ? knotSpacingOnDrives : usualKnotTime * speed;
        if (std::ranges::any_of(detailed,
                                [&](Range span) { return covers(path, span, distance); })) {
            spacing = detailedKnotTime * speed;
        }
        const double next = std::max(std::round(path.parameterAt(distance + spacing)), last + 1.0);
        knots.push_back(std::min(next, *stops.upper_bound(last)));
    }
    return knots;
}

/// `up` turned as the unit vector `front` is when it becomes `bentFront`, then rolled about that.
Vec3 upAfter(const Vec3& up, const Vec3& front, const Vec3& bentFront, double roll) {
    const Vec3 halfway = front + bentFront;
    const Vec3 turned = up - halfway * (dot(up, halfway) / (1.0 + dot(front, bentFront))) +
                        bentFront * (2.0 * dot(up, front));
    const Vec3 upright = across(turned, bentFront);
    return turned + upright * (std::cos(roll) - 1.0) + cross(bentFront, upright) * std::sin(roll);
}

Vec3 frontAtNode(const std::vector<Vec3>& nodes, bool closed, std::size_t node) {
    const std::size_t last = nodes.size() - 1;
    const std::size_t before = node > 0 ? node - 1 : (closed ? last : 0);
    const std::size_t after = node < last ? node + 1 : (closed ? 0 : last);
    return unitOr(nodes[after] - nodes[before], worldUp);
}

} // namespace

Lattice::Lattice(const TrackPath& path, const Ride& ride, std::span<const Range> pins,
                 std::span<const Range> detailed)
    : m_basis(knotsAlong(path, ride, pins, detailed)), m_pieces(m_basis.pieceCount()),
      m_nodes(path.track().nodes.size()) {
    const std::vector<Range> held = heldParameters(path, pins);
    std::vector<bool> still(coefficientCount());
    for (std::size_t index = 0; index < still.size(); ++index) {
        const Range reach = m_basis.reachOf(index);
        still[index] = std::ranges::any_of(
            held, [&](Range span) { return span.from < reach.to && reach.from < span.to; });
    }
    const auto dropStill = [&](std::size_t piece, QuinticWeights& weights) {
        for (std::size_t k = 0; k < weights.size(); ++k) {
            weights[k] = still[piece + k] ? 0.0 : weights[k];
        }
    };

    for (std::size_t piece = 0; piece < m_pieces.size(); ++piece) {
        for (std::size_t slot = 0; slot < m_pieces[piece].shape.size(); ++slot) {
            BasisWeights& weights = m_pieces[piece].shape[slot];
            weights = m_basis.weightsAt(piece, parameterOf(2 * piece + slot));
            m_pieces[piece].energy[slot] = weights.value;
            for (QuinticWeights* each : {&weights.value, &weights.slope, &weights.bend}) {
                dropStill(piece, *each);
            }
        }
    }
    const Range whole = parametersOf(path);
    for (std::size_t node = 0; node < m_nodes.size(); ++node) {
        double parameter = path.track().layout().parameterOf(node);
        parameter =
            path.closed() ? whole.from + wrap(parameter - whole.from, whole.size()) : parameter;
        const std::size_t piece = m_basis.pieceAt(parameter);
        m_nodes[node] = {piece, m_basis.nodeWeights(piece, parameter)};
        dropStill(piece, m_nodes[node].weights);
    }
}

double Lattice::parameterOf(std::size_t spot) const {
    const std::size_t index = pieceOf(spot);
    const Range piece = m_basis.piece(index);
    return piece.from + 0.5 * static_cast<double>(spot - 2 * index) * piece.size();
}

void Lattice::bend(Track& track, std::span<const double> unknowns) const {
    const std::vector<Vec3> before = track.nodes;
    std::vector<double> rolls(before.size());
    for (std::size_t node = 0; node < before.size(); ++node) {
        const auto& [piece, weights] = m_nodes[node];
        for (std::size_t k = 0; k < weights.size(); ++k) {
            const auto own = unknowns.subspan((piece + k) * unknownsPerCoefficient);
            track.nodes[node] += weights[k] * Vec3(own[0], own[1], own[2]);
            rolls[node] += weights[k] * own[rollUnknown];
        }
    }
    for (std::size_t node = 0; node < before.size(); ++node) {
        if (track.nodes[node] != before[node] || rolls[node] != 0.0) {
            track.ups[node] = upAfter(track.ups[node], frontAtNode(before, track.closed, node),
                                      frontAtNode(track.nodes, track.closed, node), rolls[node]);
        }
    }
}

} // namespace camelback
