#pragma once

namespace camelback {

/// Samples a second. It is a multiple of the usual frame rates.
constexpr int soundRate = 48'000;

/// One sample for each ear; full scale is -1 to 1.
struct StereoSample {
    float left = 0.0F;
    float right = 0.0F;

    bool operator==(const StereoSample&) const = default;
};

} // namespace camelback
