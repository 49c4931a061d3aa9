#pragma once

#include "ui/sound/sound_stream.h"

#include <QThread>

class QAudioDevice;

namespace camelback {

/// Set this environment variable to "none" to run as if there were no sound device.
constexpr const char* soundVariable = "CAMELBACK_SOUND";

/// Plays a ride for as long as it lives, on a thread of its own.
class Speaker final : private QThread {
public:
    /// Null if there is no sound device. Nothing touches the sound system before this is called.
    static std::unique_ptr<Speaker> open(SoundCue cue);

    Speaker(const QAudioDevice& device, SoundCue cue);
    ~Speaker() override;

    void follow(SoundCue cue) { m_stream.follow(std::move(cue)); }

private:
    void run() override;

    std::unique_ptr<const QAudioDevice> m_device;
    SoundStream m_stream;
};

} // namespace camelback
