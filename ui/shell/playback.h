#pragma once

#include <QObject>

namespace camelback {

/// The moment of the ride that the train, the ride cameras and the plot cursor all show.
class Playback : public QObject {
    Q_OBJECT

public:
    explicit Playback(QObject* parent = nullptr);

    double time() const;
    void setTime(double seconds);
    bool isPlaying() const;
    void setPlaying(bool playing);
    /// 1 is true speed.
    void setRate(double rate);
    void setLooping(bool looping);

signals:
    void timeChanged(double seconds);
    void playingChanged(bool playing);
};

} // namespace camelback
