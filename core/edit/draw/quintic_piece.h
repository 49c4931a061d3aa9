#pragma once

#include "core/math/vec.h"

#include <array>

namespace camelback {

/// A curve's value at one place, with its first two derivatives.
struct CurveState {
    Vec3 value;
    Vec3 slope;
    Vec3 bend;
};

/// The quintic that has given states at 0 and at `size`.
class QuinticPiece {
public:
    QuinticPiece(const CurveState& start, const CurveState& end, double size);

    Vec3 value(double x) const {
        return m_c[0] + x * (m_c[1] + x * (m_c[2] + x * (m_c[3] + x * (m_c[4] + x * m_c[5]))));
    }
    Vec3 slope(double x) const {
        return m_c[1] +
               x * (2.0 * m_c[2] + x * (3.0 * m_c[3] + x * (4.0 * m_c[4] + x * 5.0 * m_c[5])));
    }
    Vec3 bend(double x) const {
        return 2.0 * m_c[2] + x * (6.0 * m_c[3] + x * (12.0 * m_c[4] + x * 20.0 * m_c[5]));
    }
    Vec3 jerk(double x) const { return 6.0 * m_c[3] + x * (24.0 * m_c[4] + x * 60.0 * m_c[5]); }

private:
    std::array<Vec3, 6> m_c; ///< Coefficients of the rising powers of x.
};

inline QuinticPiece::QuinticPiece(const CurveState& start, const CurveState& end, double size) {
    // What is left over at the end once the start's parabola is taken away, per size cubed.
    const double h = size;
    const Vec3 value =
        (end.value - start.value - h * start.slope - 0.5 * h * h * start.bend) / (h * h * h);
    const Vec3 slope = (end.slope - start.slope - h * start.bend) / (h * h);
    const Vec3 bend = (end.bend - start.bend) / h;
    m_c = {start.value,
           start.slope,
           0.5 * start.bend,
           10.0 * value - 4.0 * slope + 0.5 * bend,
           (-15.0 * value + 7.0 * slope - bend) / h,
           (6.0 * value - 3.0 * slope + 0.5 * bend) / (h * h)};
}

} // namespace camelback
