#include "core/generate/space/track_grid.h"

#include "core/math/scalar.h"

#include <numeric>

namespace camelback {
namespace {

/// Short enough to stray under 0.2 m from the tightest bend.
constexpr double chordLength = 3.0;

/// Track farther off than this along the heartline is another part of the ride.
constexpr double otherPartReach = 50.0;

/// The grid wraps round, so far-off track only costs time, never a wrong answer.
constexpr double gridCell = 8.0;
constexpr std::uint32_t gridSide = 64;
constexpr std::size_t gridCells = std::size_t{gridSide} * gridSide;

std::uint32_t gridLine(double coordinate) {
    constexpr double intoPositives = 1 << 24;
    return static_cast<std::uint32_t>(coordinate / gridCell + intoPositives);
}

std::uint32_t gridIndex(std::uint32_t column, std::uint32_t row) {
    return (row % gridSide) * gridSide + column % gridSide;
}

} // namespace

double Chord::gapSquaredTo(const Vec3& point) const {
    const Vec3 along = to - from;
    const double share =
        std::clamp(dot(point - from, along) / (dot(along, along) + 1e-12), 0.0, 1.0);
    const Vec3 gap = point - from - along * share;
    return dot(gap, gap);
}

void appendChords(std::vector<Chord>& chords, std::span<const Pose> poses, double distance,
                  Occupancy occupancy) {
    for (std::size_t first = 0, i = 1; i < poses.size(); ++i) {
        const double covered = glm::distance(poses[first].position, poses[i].position);
        if (covered >= chordLength || i + 1 == poses.size()) {
            chords.push_back(
                {poses[first].position, poses[i].position, distance + 0.5 * covered, occupancy});
            distance += covered;
            first = i;
        }
    }
}

void appendStationRoom(std::vector<Chord>& chords, std::span<const Pose> poses) {
    constexpr double sideways = 3.5;
    constexpr double upward = 2.5;
    for (const double side : {-sideways, sideways}) {
        std::vector<Pose> eaves(poses.begin(), poses.end());
        for (Pose& pose : eaves) {
            pose.position += pose.frame.right() * side + worldUp * upward;
        }
        appendChords(chords, eaves, 0.0);
    }
}

template <typename Visit>
void TrackGrid::forCellsNear(const Chord& chord, Visit visit) const {
    const Vec3 low = glm::min(chord.from, chord.to) - m_reach;
    const Vec3 high = glm::max(chord.from, chord.to) + m_reach;
    for (std::uint32_t row = gridLine(low.z); row <= gridLine(high.z); ++row) {
        for (std::uint32_t column = gridLine(low.x); column <= gridLine(high.x); ++column) {
            visit(gridIndex(column, row));
        }
    }
}

TrackGrid::TrackGrid(std::vector<Chord> chords, double reach)
    : m_chords(std::move(chords)), m_reach(reach), m_starts(gridCells + 1, 0) {
    for (const Chord& chord : m_chords) {
        forCellsNear(chord, [this](std::uint32_t cell) { ++m_starts[cell]; });
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_entries.resize(m_starts.back());
    for (std::uint32_t index = 0; index < m_chords.size(); ++index) {
        forCellsNear(m_chords[index],
                     [&](std::uint32_t cell) { m_entries[--m_starts[cell]] = index; });
    }
}

TrackGrid::Gaps TrackGrid::gapsFrom(const Vec3& point, double distance) const {
    const std::uint32_t cell = gridIndex(gridLine(point.x), gridLine(point.z));
    if (m_starts[cell] == m_starts[cell + 1]) {
        return {m_reach, m_reach};
    }
    Gaps squared{square(m_reach), square(m_reach)};
    bool accompanied = false;
    for (std::uint32_t entry = m_starts[cell]; entry < m_starts[cell + 1]; ++entry) {
        const Chord& chord = m_chords[m_entries[entry]];
        accompanied = accompanied || std::abs(distance - chord.distance) > otherPartReach;
        const bool nearInHeight = std::abs(point.y - chord.from.y) < m_reach + 1.5 * chordLength;
        if (nearInHeight && std::abs(distance - chord.distance) > sameTrackReach) {
            double& gap = chord.occupancy == Occupancy::Built ? squared.built : squared.reserved;
            gap = std::min(gap, chord.gapSquaredTo(point));
        }
    }
    return {std::sqrt(squared.built), std::sqrt(squared.reserved), accompanied};
}

} // namespace camelback
