#pragma once

#include "core/sound/stereo.h"

#include <QImage>

#include <filesystem>
#include <memory>
#include <span>

namespace camelback {

constexpr int mostFramesPerSecond = 120;

struct FilmFormat {
    QSize size{1280, 720};
    int framesPerSecond = 30;
    bool hasSound = true;
};

/// Takes a film frame by frame. Nothing appears at its path before `finish`. All throw `Error`.
class FrameSink {
public:
    virtual ~FrameSink() = default;

    virtual void add(const QImage& frame) = 0;
    /// Returns where the film now is.
    virtual std::filesystem::path finish() = 0;
};

/// Whether the ffmpeg program is installed.
bool canEncodeVideo();

/// H.264 needs even sides; PNG frames can have any.
bool canFilmAt(const QSize& size);

/// An H.264 MP4 file at `path`. Without ffmpeg, numbered PNG files in a new folder beside it, named
/// like the file with "-frames" for its suffix, and the sound there as sound.wav. With no `sound`
/// the film is silent.
std::unique_ptr<FrameSink> openFrameSink(const std::filesystem::path& path,
                                         const FilmFormat& format,
                                         std::span<const StereoSample> sound);

} // namespace camelback
