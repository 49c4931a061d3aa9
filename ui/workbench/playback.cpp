#include "ui/workbench/playback.h"

#include "core/math/scalar.h"

namespace camelback {

Playback::Playback(QObject* parent) : QObject(parent) {
    constexpr std::chrono::milliseconds frameInterval{16};
    m_ticks.setInterval(frameInterval);
    m_ticks.setTimerType(Qt::PreciseTimer);
    // The clock sets the pace, not the count of ticks, so slow frames do not slow the ride.
    connect(&m_ticks, &QTimer::timeout, this,
            [this] { advance(static_cast<double>(m_sinceTick.restart()) / 1000.0); });
}

void Playback::setTime(double seconds) {
    seconds = std::clamp(seconds, 0.0, m_duration);
    if (seconds != m_time) {
        m_time = seconds;
        emit timeChanged(m_time);
    }
}

void Playback::setDuration(double seconds) {
    if (seconds == m_duration) {
        return;
    }
    m_duration = seconds;
    emit durationChanged(m_duration);
    setTime(m_time);
    if (m_duration <= 0.0) {
        setPlaying(false);
    }
}

void Playback::setPlaying(bool playing) {
    playing = playing && m_duration > 0.0;
    if (playing == isPlaying()) {
        return;
    }
    if (playing) {
        if (m_time >= m_duration) {
            setTime(0.0);
        }
        m_sinceTick.start();
        m_ticks.start();
    } else {
        m_ticks.stop();
    }
    emit playingChanged(playing);
}

void Playback::advance(double seconds) {
    const double next = m_time + seconds * m_rate;
    if (m_looping && m_duration > 0.0) {
        setTime(wrap(next, m_duration));
        return;
    }
    setTime(next);
    if (next >= m_duration) {
        setPlaying(false);
    }
}

} // namespace camelback
