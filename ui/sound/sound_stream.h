#pragma once

#include "core/sound/synthesiser.h"

#include <QIODevice>

#include <mutex>

namespace camelback {

/// What the window's sound is to follow.
struct SoundCue {
    SoundSource source;
    Listener listener;
    double time = 0.0;   ///< That the viewport shows.
    double rate = 1.0;   ///< Of playback.
    double volume = 1.0; ///< Scales the samples.
};

/// A ride's sound without end, as 16-bit stereo at `soundRate`. It keeps its own time between cues,
/// so a slow frame in the window makes no gap.
class SoundStream final : public QIODevice {
public:
    explicit SoundStream(SoundCue cue);

    /// May be called from any thread.
    void follow(SoundCue cue);

    bool isSequential() const override { return true; }
    qint64 bytesAvailable() const override;

protected:
    qint64 readData(char* data, qint64 mostBytes) override;
    qint64 writeData(const char* /*data*/, qint64 /*bytes*/) override { return -1; }

private:
    std::mutex m_mutex;
    SoundCue m_cue;
    double m_time; ///< Of the next sample; guarded, as is `m_cue`.
    Synthesiser m_synthesiser;
};

} // namespace camelback
