#pragma once

#include "ui/charts/channels.h"

#include <QWidget>

#include <functional>

class QLabel;

namespace camelback {

class ChannelButton;

/// The plots' legend: a row for each channel, which switches it and shows its value at the cursor.
class ChannelList : public QWidget {
    Q_OBJECT

public:
    explicit ChannelList(const Channels& shown, QWidget* parent = nullptr);

    Channels shown() const;
    void setReadOuts(const std::function<QString(const ChannelInfo&)>& textOf);
    /// Names the recording whose lines are drawn too; empty for none.
    void setRecording(const QString& name);

signals:
    void changed();

private:
    std::vector<ChannelButton*> m_buttons; ///< In the order of `channelInfos`.
    QLabel* m_recording;
};

} // namespace camelback
