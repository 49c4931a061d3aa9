#pragma once

#include "core/math/frame.h"
#include "core/math/scalar.h"

namespace camelback {

class TrackPath;

/// Counts inversions along a track. One starts when the rider is within 45 degrees of upside down,
/// and ends once the rider's up is above the horizon again.
class InversionCounter {
public:
    /// The height of the rider's up at which one starts.
    static constexpr double invertedUp = -std::numbers::sqrt2 / 2.0;

    /// Takes the next frame along the track.
    void pass(const Frame& frame) {
        const bool inverted = frame.up.y < (m_inverted ? 0.0 : invertedUp);
        m_count += static_cast<int>(inverted && !m_inverted);
        m_inverted = inverted;
    }

    int count() const { return m_count; }
    bool isInverted() const { return m_inverted; }

private:
    int m_count = 0;
    bool m_inverted = false;
};

/// How many times the track goes upside down over `span`.
int inversionsWithin(const TrackPath& path, Range span);

} // namespace camelback
