#include "ui/sound/sound_stream.h"

#include "core/sound/wave_file.h"

#include <algorithm>

namespace camelback {
namespace {

constexpr qint64 bytesPerSample = 2 * sizeof(std::int16_t);
/// The sound runs ahead of the picture by what the device holds. Any further off than this, in
/// seconds on the clock, and it jumps to the picture.
constexpr double mostSoundDrift = 0.3;

} // namespace

SoundStream::SoundStream(SoundCue cue) : m_cue(std::move(cue)), m_time(m_cue.time) {
    open(ReadOnly | Unbuffered);
}

void SoundStream::follow(SoundCue cue) {
    const std::scoped_lock lock(m_mutex);
    m_cue = std::move(cue);
    if (std::abs(m_time - m_cue.time) > mostSoundDrift * m_cue.rate) {
        m_time = m_cue.time;
    }
}

qint64 SoundStream::bytesAvailable() const {
    return soundRate * bytesPerSample;
}

qint64 SoundStream::readData(char* data, qint64 mostBytes) {
    std::vector<StereoSample> samples(static_cast<std::size_t>(mostBytes / bytesPerSample));
    std::unique_lock lock(m_mutex);
    const SoundCue cue = m_cue;
    const Range seconds{m_time,
                        m_time + cue.rate * static_cast<double>(samples.size()) / soundRate};
    m_time = seconds.to;
    lock.unlock();

    m_synthesiser.render(cue.source, cue.listener, seconds, samples);
    const auto volume = static_cast<float>(cue.volume);
    for (StereoSample& sample : samples) {
        sample = {volume * sample.left, volume * sample.right};
    }
    const std::vector<std::int16_t> numbers = interleavedPcm(samples);
    const qint64 bytes = std::ssize(samples) * bytesPerSample;
    std::copy_n(reinterpret_cast<const char*>(numbers.data()), bytes, data);
    return bytes;
}

} // namespace camelback
