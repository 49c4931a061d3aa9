#include "ui/sound/speaker.h"

#include <QAudioDevice>
#include <QAudioSink>
#include <QMediaDevices>

namespace camelback {
namespace {

/// Long enough to ride out a busy processor, and short enough to pass for being in step.
constexpr std::chrono::microseconds speakerBuffer = std::chrono::milliseconds(100);

} // namespace

std::unique_ptr<Speaker> Speaker::open(SoundCue cue) {
    if (qgetenv(soundVariable) == "none") {
        return nullptr;
    }
    const QAudioDevice device = QMediaDevices::defaultAudioOutput();
    return device.isNull() ? nullptr : std::make_unique<Speaker>(device, std::move(cue));
}

Speaker::Speaker(const QAudioDevice& device, SoundCue cue)
    : m_device(std::make_unique<const QAudioDevice>(device)), m_stream(std::move(cue)) {
    start();
}

Speaker::~Speaker() {
    quit();
    wait();
}

void Speaker::run() {
    QAudioFormat format;
    format.setSampleRate(soundRate);
    format.setChannelConfig(QAudioFormat::ChannelConfigStereo);
    format.setSampleFormat(QAudioFormat::Int16);
    QAudioSink sink(*m_device, format);
    sink.setBufferSize(format.bytesForDuration(speakerBuffer.count()));
    sink.start(&m_stream);
    exec();
    sink.reset(); // which, unlike stop(), does not wait for what is left to be played
}

} // namespace camelback
