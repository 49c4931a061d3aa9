#pragma once

#include "core/math/frame.h"

#include <cstdint>
#include <span>
#include <vector>

namespace camelback {

/// Track this near along the heartline is the same piece, and no obstacle to itself.
constexpr double sameTrackReach = 11.0;

enum class Occupancy {
    Built,
    Reserved, ///< Kept free for the way into the brakes; only the ride's last move may use it.
};

/// A few metres of heartline.
struct Chord {
    Vec3 from;
    Vec3 to;
    double distance = 0.0; ///< Along the lap.
    Occupancy occupancy = Occupancy::Built;

    double gapSquaredTo(const Vec3& point) const;
};

/// Appends chords along `poses`, the first of which lies at `distance`.
void appendChords(std::vector<Chord>& chords, std::span<const Pose> poses, double distance,
                  Occupancy occupancy = Occupancy::Built);

/// Appends chords beside and above a station's `poses`, which keep track off its platform and roof.
void appendStationRoom(std::vector<Chord>& chords, std::span<const Pose> poses);

/// Finds the track near a point. It is built in microseconds, once for every branch of the search.
class TrackGrid {
public:
    /// Gaps wider than `reach` are reported as `reach`.
    TrackGrid(std::vector<Chord> chords, double reach);

    struct Gaps {
        double built = 0.0;
        double reserved = 0.0;
        bool accompanied = false; ///< In plan, another part of the ride runs close by or across.
    };

    /// From a point that lies at `distance` along the lap.
    Gaps gapsFrom(const Vec3& point, double distance) const;

private:
    template <typename Visit>
    void forCellsNear(const Chord& chord, Visit visit) const;

    std::vector<Chord> m_chords;
    double m_reach;
    std::vector<std::uint32_t> m_starts; ///< Where each cell's run of `m_entries` begins.
    std::vector<std::uint32_t> m_entries;
};

} // namespace camelback
