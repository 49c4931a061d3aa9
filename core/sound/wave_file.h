#pragma once

#include "core/sound/stereo.h"

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace camelback {

/// As 16-bit numbers, left then right.
std::vector<std::int16_t> interleavedPcm(std::span<const StereoSample> samples);

/// The bytes of a WAV file.
std::string waveFileOf(std::span<const StereoSample> samples);

} // namespace camelback
