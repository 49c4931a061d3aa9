#pragma once

namespace camelback {

/// The most pixels along either side of a captured picture, which then takes a gigabyte.
constexpr int largestCaptureSide = 16'384;

} // namespace camelback
