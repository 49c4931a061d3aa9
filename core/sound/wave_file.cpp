#include "core/sound/wave_file.h"

#include <cmath>
#include <limits>

namespace camelback {
namespace {

template <typename Number>
void appendLittleEndian(std::string& bytes, Number value) {
    for (std::size_t byte = 0; byte < sizeof(Number); ++byte) {
        bytes += static_cast<char>(value >> (8 * byte));
    }
}

} // namespace

std::vector<std::int16_t> interleavedPcm(std::span<const StereoSample> samples) {
    constexpr float fullScale = std::numeric_limits<std::int16_t>::max();
    std::vector<std::int16_t> numbers;
    numbers.reserve(2 * samples.size());
    for (const StereoSample& sample : samples) {
        for (const float value : {sample.left, sample.right}) {
            numbers.push_back(static_cast<std::int16_t>(std::lround(fullScale * value)));
        }
    }
    return numbers;
}

std::string waveFileOf(std::span<const StereoSample> samples) {
    constexpr std::uint16_t plainPcm = 1;
    constexpr std::uint16_t channels = 2;
    constexpr std::uint16_t bits = 16;
    constexpr std::uint16_t sampleBytes = channels * bits / 8;
    constexpr std::uint32_t formatBytes = 16;
    constexpr std::uint32_t restOfHeaderBytes = 36;
    const auto dataBytes = static_cast<std::uint32_t>(samples.size() * sampleBytes);

    std::string bytes = "RIFF";
    appendLittleEndian<std::uint32_t>(bytes, restOfHeaderBytes + dataBytes);
    bytes += "WAVEfmt ";
    appendLittleEndian(bytes, formatBytes);
    appendLittleEndian(bytes, plainPcm);
    appendLittleEndian(bytes, channels);
    appendLittleEndian<std::uint32_t>(bytes, soundRate);
    appendLittleEndian<std::uint32_t>(bytes, soundRate * sampleBytes);
    appendLittleEndian(bytes, sampleBytes);
    appendLittleEndian(bytes, bits);
    bytes += "data";
    appendLittleEndian(bytes, dataBytes);
    for (const std::int16_t number : interleavedPcm(samples)) {
        appendLittleEndian(bytes, static_cast<std::uint16_t>(number));
    }
    return bytes;
}

} // namespace camelback
