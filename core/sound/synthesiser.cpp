#include "core/sound/synthesiser.h"

#include <utility>

namespace camelback {
namespace {

/// The ride is looked at once in this many samples: 200 times a second.
constexpr std::size_t samplesPerLook = 240;
/// Air dulls a sound: at this range half of each step in it gets through at once.
constexpr double dullingRange = 40.0;
/// How much louder a sound from one side is in the nearer ear, and quieter in the other.
constexpr double panDepth = 0.6;

Audible audibleBetween(const Audible& from, const Audible& to, double share) {
    Audible mixed;
    for (double Audible::*field :
         {&Audible::rail, &Audible::speed, &Audible::loadG, &Audible::chain, &Audible::tyres,
          &Audible::launch, &Audible::frictionBrake, &Audible::magneticBrake, &Audible::airSpeed,
          &Audible::enclosure, &Audible::loudness, &Audible::doppler, &Audible::range,
          &Audible::pan}) {
        mixed.*field = from.*field + share * (to.*field - from.*field);
    }
    return mixed;
}

/// Leaves quiet sound as it is, and rounds the loudest peaks off instead of cutting them.
float softlyLimited(double sample) {
    return static_cast<float>(sample / std::hypot(1.0, sample / loudestSample));
}

} // namespace

void Synthesiser::render(const SoundSource& source, const Listener& listener, Range seconds,
                         std::span<StereoSample> samples) {
    for (std::size_t done = 0; done < samples.size();) {
        const std::size_t count = std::min(samplesPerLook, samples.size() - done);
        const double share =
            static_cast<double>(done + count) / static_cast<double>(samples.size());
        const Audible next =
            audibleAt(source, listener, std::lerp(seconds.from, seconds.to, share));
        const Audible last = std::exchange(m_heard, next).value_or(next);
        m_wheels.tune(next, source.style);
        m_drives.tune(next);
        m_leftWind.tune(next);
        m_rightWind.tune(next);
        for (std::size_t index = 1; index <= count; ++index) {
            samples[done++] = nextSample(audibleBetween(
                last, next, static_cast<double>(index) / static_cast<double>(count)));
        }
    }
}

StereoSample Synthesiser::nextSample(const Audible& heard) {
    double train = m_wheels.next(heard, m_random);
    train += m_drives.next(heard, m_random);
    m_throughAir = std::lerp(m_throughAir, heard.loudness * train,
                             dullingRange / (dullingRange + heard.range));
    const StereoSample echo = m_echo.next(heard.enclosure * m_throughAir);
    const double leftWind = m_leftWind.next(heard, m_random);
    const double rightWind = m_rightWind.next(heard, m_random);
    return {softlyLimited(m_throughAir * (1.0 - panDepth * heard.pan) + echo.left + leftWind),
            softlyLimited(m_throughAir * (1.0 + panDepth * heard.pan) + echo.right + rightWind)};
}

} // namespace camelback
