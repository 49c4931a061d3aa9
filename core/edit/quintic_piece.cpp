#include "core/edit/quintic_piece.h"

namespace camelback {

QuinticPiece::QuinticPiece(const CurveState& start, const CurveState& end, double size) {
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
