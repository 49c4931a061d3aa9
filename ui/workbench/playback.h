#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace camelback {

/// The moment of the ride that the train, the ride cameras and the plot cursor all show.
class Playback : public QObject {
    Q_OBJECT

public:
    explicit Playback(QObject* parent = nullptr);

    double time() const { return m_time; }
    /// Held within the ride.
    void setTime(double seconds);
    /// The length of the ride, which the window keeps up to date; 0 without one.
    double duration() const { return m_duration; }
    void setDuration(double seconds);

    bool isPlaying() const { return m_ticks.isActive(); }
    /// From the ride's end, playing starts again at dispatch. Without a ride nothing plays.
    void setPlaying(bool playing);
    /// 1 is true speed.
    double rate() const { return m_rate; }
    void setRate(double rate) { m_rate = rate; }
    bool isLooping() const { return m_looping; }
    void setLooping(bool looping) { m_looping = looping; }

    /// Moves on as playing does when `seconds` pass on the clock.
    void advance(double seconds);

signals:
    void timeChanged(double seconds);
    void durationChanged(double seconds);
    void playingChanged(bool playing);

private:
    double m_time = 0.0;
    double m_duration = 0.0;
    double m_rate = 1.0;
    bool m_looping = true;
    QTimer m_ticks;
    QElapsedTimer m_sinceTick;
};

} // namespace camelback
