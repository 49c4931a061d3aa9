#pragma once

#include "core/edit/refit/banded_least_squares.h"
#include "core/edit/refit/bent_track.h"

#include <unsupported/Eigen/AutoDiff>

namespace camelback {

/// A number with its slopes against the unknowns of one piece of the lattice.
using Sloped = Eigen::AutoDiffScalar<BandSlopes>;
static_assert(bandWidth == QuinticLayout::order * unknownsPerCoefficient);

inline double valueOf(double number) {
    return number;
}

inline double valueOf(const Sloped& number) {
    return number.value();
}

/// How a figure changes with the bending at one place: with the move and its first two derivatives,
/// with the roll and its first, and with the energy.
struct LocalSlopes {
    Vec3 move;
    Vec3 moveSlope;
    Vec3 moveBend;
    double roll = 0.0;
    double rollSlope = 0.0;
    double energy = 0.0;
};

/// The shape of the bent track at a spot, and how trains pass it. `Number` is `double`, or `Sloped`
/// against the unknowns of `piece`, which holds the spot or ends on it.
template <typename Number>
class SpotMotion {
public:
    SpotMotion(const RefitBasis& basis, const BentTrack& bent, const Calibration& calibration,
               std::size_t spot, std::size_t piece);

    std::size_t index() const { return m_index; }
    const BentSpot& bent() const { return m_bent; }

    /// A figure that has `value` now, and changes by `slopes`.
    Number figure(double value, const LocalSlopes& slopes) const;
    Number room(const Room& room) const { return figure(room.metres, {.move = room.gradient}); }
    /// The part of the rider's front that lies along `direction`.
    Number facing(const Vec3& direction) const;

    /// The kinetic head as a row passes, which is negative if it cannot.
    Number head(RowChoice row) const { return m_heads[indexOf(row)]; }
    /// As `head`, with `gain` more, and never too little to work out forces with.
    Number movingHead(RowChoice row, double gain = 0.0) const;
    const PassingHeads& calibration() const { return m_calibration; }

    Number verticalG(const Number& head) const { return 2.0 * head * bendUp + upSkyward; }
    Number lateralG(const Number& head) const { return 2.0 * head * bendRight + m_rightSkyward; }
    Number rollRate(const Number& head) const { return m_twist * speed(head); }
    static Number speed(const Number& head) {
        using std::sqrt;
        return sqrt(2.0 * gravity * head);
    }

    Number pace;
    Number height;
    Number slope;     ///< The sine of the pitch.
    Number upSkyward; ///< The height of the rider's up.
    Number bendUp;    ///< Curvature, towards the rider's up.
    Number bendRight; ///< And towards the rider's right.
    Number energy;

private:
    std::size_t m_index;
    const BentSpot& m_bent;
    const PassingHeads& m_calibration;
    const BasisWeights& m_shapeWeights;
    const QuinticWeights& m_energyWeights;
    Number m_twist;
    Number m_rightSkyward;
    std::array<Number, rowChoiceNames.size()> m_heads;
};

template <typename Number>
SpotMotion<Number>::SpotMotion(const RefitBasis& basis, const BentTrack& bent,
                               const Calibration& calibration, std::size_t spot, std::size_t piece)
    : m_index(spot), m_bent(bent.spots[spot]), m_calibration(calibration[spot]),
      m_shapeWeights(basis.lattice.weightsOf(piece).shape[spot - 2 * piece]),
      m_energyWeights(basis.lattice.weightsOf(piece).energy[spot - 2 * piece]) {
    const TrackPoint& point = m_bent.point;
    const Vec3& front = point.frame.front;
    const Vec3& up = point.frame.up;
    const Vec3 right = point.frame.right();
    const double perPace = 1.0 / m_bent.pace;
    const double upward = dot(point.curvature, up);
    const double rightward = dot(point.curvature, right);

    // The slope of the move pitches the frame, yaws it and stretches the track by its parts along
    // these. The rest follows from differentiating the frame's turning along the track.
    const Vec3 pitch = up * perPace;
    const Vec3 yaw = right * perPace;
    const Vec3 stretch = front * perPace;
    pace = figure(m_bent.pace, {.moveSlope = front});
    height = figure(point.position.y, {.move = worldUp});
    slope = facing(worldUp);
    bendUp = figure(upward, {.moveSlope = -m_bent.paceRate * pitch - 2.0 * upward * stretch,
                             .moveBend = pitch * perPace,
                             .roll = rightward});
    bendRight = figure(rightward, {.moveSlope = -m_bent.paceRate * yaw - 2.0 * rightward * stretch,
                                   .moveBend = yaw * perPace,
                                   .roll = -upward});
    m_twist =
        figure(point.twist, {.moveSlope = upward * yaw - rightward * pitch - point.twist * stretch,
                             .rollSlope = perPace});
    upSkyward = figure(up.y, {.moveSlope = -front.y * pitch, .roll = right.y});
    m_rightSkyward = figure(right.y, {.moveSlope = -front.y * yaw, .roll = -up.y});
    energy = figure(m_bent.energy, {.energy = 1.0});

    // When a row is here, the train's middle is lower by the row's offset along the slope.
    const Train& train = basis.setting.train;
    for (const Named<RowChoice>& row : rowChoiceNames) {
        m_heads[indexOf(row.value)] = m_calibration.rows[indexOf(row.value)] + energy - height +
                                      train.rowOffset(seatIn(train, row.value).row) * slope;
    }
}

template <typename Number>
Number SpotMotion<Number>::figure(double value, const LocalSlopes& slopes) const {
    if constexpr (std::is_same_v<Number, Sloped>) {
        Sloped number;
        number.value() = value;
        double* each = number.derivatives().data();
        for (std::size_t k = 0; k < QuinticLayout::order; ++k, each += unknownsPerCoefficient) {
            const Vec3 move = slopes.move * m_shapeWeights.value[k] +
                              slopes.moveSlope * m_shapeWeights.slope[k] +
                              slopes.moveBend * m_shapeWeights.bend[k];
            each[0] = move.x;
            each[1] = move.y;
            each[2] = move.z;
            each[rollUnknown] =
                slopes.roll * m_shapeWeights.value[k] + slopes.rollSlope * m_shapeWeights.slope[k];
            each[energyUnknown] = slopes.energy * m_energyWeights[k];
        }
        return number;
    } else {
        return value;
    }
}

template <typename Number>
Number SpotMotion<Number>::facing(const Vec3& direction) const {
    const Vec3& front = m_bent.point.frame.front;
    return figure(dot(front, direction), {.moveSlope = across(direction, front) / m_bent.pace});
}

template <typename Number>
Number SpotMotion<Number>::movingHead(RowChoice row, double gain) const {
    const Number& own = m_heads[indexOf(row)];
    return valueOf(own) + gain > leastMovingHead ? Number(own + gain) : Number(leastMovingHead);
}

} // namespace camelback
