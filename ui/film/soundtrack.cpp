#include "ui/film/soundtrack.h"

#include "core/project/pipeline.h"
#include "core/sound/synthesiser.h"
#include "render/viewport.h"

namespace camelback {

SoundSource soundSourceOf(const Derived& derived) {
    SoundSource source{derived.ride, derived.project.settings.style.track};
    for (const Tunnel& tunnel : derived.project.theming.tunnels) {
        source.tunnels.push_back(tunnel.span);
    }
    return source;
}

std::vector<StereoSample> recordSoundtrack(Viewport& viewport, const SoundSource& source,
                                           const FrameTimes& frames, const Progress& progress) {
    // Counted from the film's start, so that rounding never adds up to a drift.
    const auto firstSampleOf = [&frames](int frame) {
        return static_cast<std::size_t>(std::int64_t{frame} * soundRate / frames.perSecond);
    };
    std::vector<StereoSample> samples(firstSampleOf(frames.count));
    Synthesiser synthesiser;
    for (int frame = 0; frame < frames.count; ++frame) {
        progress.check();
        viewport.setTime(frames.of(frame));
        synthesiser.render(
            source, viewport.listener(), {frames.of(frame), frames.of(frame + 1)},
            std::span(samples).first(firstSampleOf(frame + 1)).subspan(firstSampleOf(frame)));
    }
    return samples;
}

} // namespace camelback
