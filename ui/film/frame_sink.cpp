#include "ui/film/frame_sink.h"

#include "core/io/files.h"
#include "core/io/utf8_paths.h"
#include "core/math/error.h"
#include "core/sound/wave_file.h"
#include "ui/film/draft.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/picture_file.h"

#include <QDataStream>
#include <QFile>
#include <QProcess>
#include <QStandardPaths>

namespace camelback {
namespace {

constexpr int noTimeout = -1;
constexpr auto soundFileName = "sound.wav";

QString ffmpegProgram() {
    return QStandardPaths::findExecutable("ffmpeg");
}

QString ffmpegFile(const std::filesystem::path& path) {
    return "file:" + toQString(utf8Of(path));
}

/// Whether an MP4 file has its index, and holds all the boxes that it announces. ffmpeg may exit
/// with 0 although the disk filled up as it wrote the last of them.
bool isWholeMp4(const std::filesystem::path& path) {
    constexpr quint32 indexBox = 0x6d6f6f76; // "moov"
    constexpr quint32 longSizeFollows = 1;
    constexpr qint64 smallestBox = 8;
    QFile file(toQString(utf8Of(path)));
    if (!file.open(QIODevice::ReadOnly)) {
        return false;
    }
    QDataStream stream(&file);
    bool hasIndex = false;
    for (qint64 start = 0; start < file.size();) {
        quint32 shortSize = 0;
        quint32 type = 0;
        file.seek(start);
        stream >> shortSize >> type;
        qint64 size = shortSize;
        if (shortSize == longSizeFollows) {
            stream >> size;
        }
        if (size < smallestBox || size > file.size() - start) {
            return false;
        }
        hasIndex = hasIndex || type == indexBox;
        start += size;
    }
    return hasIndex;
}

QStringList ffmpegArguments(const FilmFormat& format,
                            const std::optional<std::filesystem::path>& sound,
                            const std::filesystem::path& output) {
    const QString input = QString("-f rawvideo -pixel_format rgb0 -video_size %1x%2 -framerate %3")
                              .arg(format.size.width())
                              .arg(format.size.height())
                              .arg(format.framesPerSecond);
    // The colours are those that players assume of HD video, and the file says nothing of its
    // maker.
    const QString encoding =
        "-vf scale=out_color_matrix=bt709 -pix_fmt yuv420p -colorspace bt709 "
        "-color_primaries bt709 -color_trc bt709 -c:v libx264 -preset veryfast -crf 19 "
        "-map_metadata -1 -fflags +bitexact -movflags +faststart -f mp4";
    QStringList arguments = ("-v error " + input + " -i pipe:0").split(' ');
    if (sound) {
        arguments << "-i" << ffmpegFile(*sound)
                  << QString("-c:a aac -b:a 160k -flags:a +bitexact").split(' ');
    }
    return arguments << encoding.split(' ') << ffmpegFile(output);
}

class VideoFile final : public FrameSink {
public:
    VideoFile(const std::filesystem::path& path, const FilmFormat& format,
              std::span<const StereoSample> sound)
        : m_draft(path, Draft::Kind::File) {
        std::optional<std::filesystem::path> soundFile;
        if (!sound.empty()) {
            soundFile = m_draft.scratchPath(soundFileName);
            writeFileAtomically(*soundFile, waveFileOf(sound));
        }
        m_ffmpeg.start(ffmpegProgram(), ffmpegArguments(format, soundFile, m_draft.path()));
        if (!m_ffmpeg.waitForStarted(noTimeout)) {
            fail();
        }
    }

    ~VideoFile() override {
        m_ffmpeg.kill();
        m_ffmpeg.waitForFinished(noTimeout);
    }

    void add(const QImage& frame) override {
        const QImage pixels = frame.convertToFormat(QImage::Format_RGBX8888);
        if (m_ffmpeg.state() != QProcess::Running) {
            fail();
        }
        m_ffmpeg.write(reinterpret_cast<const char*>(pixels.constBits()), pixels.sizeInBytes());
        while (m_ffmpeg.bytesToWrite() > 0) {
            if (!m_ffmpeg.waitForBytesWritten(noTimeout)) {
                fail();
            }
        }
    }

    std::filesystem::path finish() override {
        m_ffmpeg.closeWriteChannel();
        m_ffmpeg.waitForFinished(noTimeout);
        if (m_ffmpeg.exitStatus() != QProcess::NormalExit || m_ffmpeg.exitCode() != 0 ||
            !isWholeMp4(m_draft.path())) {
            fail();
        }
        m_draft.publish();
        return m_draft.target();
    }

private:
    [[noreturn]] void fail() {
        m_ffmpeg.waitForFinished();
        const QByteArray complaints = m_ffmpeg.readAllStandardError();
        const QByteArray said = complaints.left(complaints.indexOf('\n')).trimmed();
        throw Error("cannot write {}: ffmpeg failed: {}", utf8Of(m_draft.target()),
                    said.isEmpty() ? "it stopped without a reason" : said.toStdString());
    }

    Draft m_draft;
    QProcess m_ffmpeg;
};

class PngSequence final : public FrameSink {
public:
    PngSequence(const std::filesystem::path& folder, std::span<const StereoSample> sound)
        : m_draft(folder, Draft::Kind::Folder) {
        if (!sound.empty()) {
            writeFileAtomically(m_draft.path() / soundFileName, waveFileOf(sound));
        }
    }

    void add(const QImage& frame) override {
        savePicture(frame, m_draft.path() / fmt::format("{:06}.png", ++m_frames));
    }

    std::filesystem::path finish() override {
        m_draft.publish();
        return m_draft.target();
    }

private:
    Draft m_draft;
    int m_frames = 0;
};

} // namespace

bool canEncodeVideo() {
    return !ffmpegProgram().isEmpty();
}

bool canFilmAt(const QSize& size) {
    return (size.width() % 2 == 0 && size.height() % 2 == 0) || !canEncodeVideo();
}

std::unique_ptr<FrameSink> openFrameSink(const std::filesystem::path& path,
                                         const FilmFormat& format,
                                         std::span<const StereoSample> sound) {
    if (!canEncodeVideo()) {
        return std::make_unique<PngSequence>(path.parent_path() / path.stem().concat("-frames"),
                                             sound);
    }
    if (!canFilmAt(format.size)) {
        throw Error("a video cannot be {} x {} pixels: both sides must be even",
                    format.size.width(), format.size.height());
    }
    return std::make_unique<VideoFile>(path, format, sound);
}

} // namespace camelback
