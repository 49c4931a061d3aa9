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

} // namespace camelback
