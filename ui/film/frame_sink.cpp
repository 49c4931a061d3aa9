#include "ui/film/frame_sink.h"

#include "core/math/error.h"
#include "ui/film/draft.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/picture_file.h"

#include <QProcess>
#include <QStandardPaths>

namespace camelback {
namespace {

constexpr int noTimeout = -1;

QString ffmpegProgram() {
    return QStandardPaths::findExecutable("ffmpeg");
}

QStringList ffmpegArguments(const FilmFormat& format, const std::filesystem::path& output) {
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
    return ("-v error " + input + " -i pipe:0 " + encoding).split(' ')
           << "file:" + toQString(output.string());
}

class VideoFile final : public FrameSink {
public:
    VideoFile(const std::filesystem::path& path, const FilmFormat& format)
        : m_draft(path, Draft::Kind::File) {
        m_ffmpeg.start(ffmpegProgram(), ffmpegArguments(format, m_draft.path()));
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
        // A full disk at the very end is reported only in words.
        if (m_ffmpeg.exitStatus() != QProcess::NormalExit || m_ffmpeg.exitCode() != 0 ||
            !complaint().isEmpty()) {
            fail();
        }
        m_draft.publish();
        return m_draft.target();
    }

private:
    QByteArray complaint() {
        m_complaints += m_ffmpeg.readAllStandardError();
        return m_complaints.left(m_complaints.indexOf('\n')).trimmed();
    }

    [[noreturn]] void fail() {
        m_ffmpeg.waitForFinished();
        const QByteArray said = complaint();
        throw Error("cannot write {}: ffmpeg failed: {}", m_draft.target().string(),
                    said.isEmpty() ? "it stopped without a reason" : said.toStdString());
    }

    Draft m_draft;
    QProcess m_ffmpeg;
    QByteArray m_complaints;
};

class PngSequence final : public FrameSink {
public:
    explicit PngSequence(const std::filesystem::path& folder)
        : m_draft(folder, Draft::Kind::Folder) {}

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
                                         const FilmFormat& format) {
    if (!canEncodeVideo()) {
        return std::make_unique<PngSequence>(path.parent_path() /
                                             (path.stem().string() + "-frames"));
    }
    if (!canFilmAt(format.size)) {
        throw Error("a video cannot be {} x {} pixels: both sides must be even",
                    format.size.width(), format.size.height());
    }
    return std::make_unique<VideoFile>(path, format);
}

} // namespace camelback
