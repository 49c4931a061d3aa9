#include "ui/film/film.h"

#include "core/math/error.h"
#include "render/viewport.h"

namespace camelback {

std::filesystem::path film(Viewport& viewport, Range seconds, const FilmFormat& format,
                           const std::filesystem::path& path, const Progress& progress) {
    if (seconds.size() <= 0.0) {
        throw Error("there is nothing to film from {:.2f} s to {:.2f} s", seconds.from, seconds.to);
    }
    const std::unique_ptr<FrameSink> sink = openFrameSink(path, format);
    const double rate = format.framesPerSecond;
    const int frames = std::max(1, qRound(seconds.size() * rate));
    for (int frame = 0; frame < frames; ++frame) {
        progress.advance(static_cast<double>(frame) / frames);
        viewport.setTime(seconds.from + frame / rate);
        sink->add(viewport.capture(format.size));
    }
    progress.check();
    return sink->finish();
}

} // namespace camelback
