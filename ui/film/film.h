#pragma once

#include "core/math/progress.h"
#include "core/math/scalar.h"
#include "ui/film/frame_sink.h"

namespace camelback {

class Viewport;
struct Derived;

/// Films what `viewport` shows and hears of `derived` over `seconds` of the ride, at a fixed frame
/// rate however long each frame takes. Returns where the film is; see `openFrameSink`. Throws
/// `Error` or `Cancelled`, and then has written nothing.
std::filesystem::path film(Viewport& viewport, const Derived& derived, Range seconds,
                           const FilmFormat& format, const std::filesystem::path& path,
                           const Progress& progress);

} // namespace camelback
