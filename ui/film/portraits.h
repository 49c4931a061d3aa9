#pragma once

#include <QImage>

#include <optional>

namespace camelback {

struct Derived;

/// Rendered pictures that introduce a ride.
struct RidePortraits {
    QImage overview;
    QImage trackside; ///< Of the first drop, as is `seat`.
    QImage seat;
};

/// Drawn by a viewport of their own, so that the window's camera and marks play no part. None if
/// there is no OpenGL. `derived` must have a ride and its scenery. Throws `Error` if drawing fails.
std::optional<RidePortraits> portraitsOf(const Derived& derived);

} // namespace camelback
