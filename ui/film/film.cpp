#include "ui/film/film.h"

#include "core/math/error.h"
#include "render/viewport.h"
#include "ui/film/soundtrack.h"

namespace camelback {

std::filesystem::path film(Viewport& viewport, const Derived& derived, Range seconds,
                           const FilmFormat& format, const std::filesystem::path& path,
                           const Progress& progress) {
    if (seconds.size() <= 0.0) {
        throw Error("there is nothing to film from {:.2f} s to {:.2f} s", seconds.from, seconds.to);
    }
    const FrameTimes frames{seconds.from, format.framesPerSecond,
                            std::max(1, qRound(seconds.size() * format.framesPerSecond))};
    const std::unique_ptr<FrameSink> sink = openFrameSink(
        path, format,
        format.hasSound ? recordSoundtrack(viewport, soundSourceOf(derived), frames, progress)
                        : std::vector<StereoSample>());
    for (int frame = 0; frame < frames.count; ++frame) {
        progress.advance(static_cast<double>(frame) / frames.count);
        viewport.setTime(frames.of(frame));
        sink->add(viewport.capture(format.size));
    }
    progress.check();
    return sink->finish();
}

} // namespace camelback
