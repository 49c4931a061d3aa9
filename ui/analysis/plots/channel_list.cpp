#include "ui/analysis/plots/channel_list.h"

#include "ui/widgets/plain_text.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

namespace camelback {

class ChannelButton final : public QAbstractButton {
public:
    explicit ChannelButton(const ChannelInfo& info) : m_colour(info.colour) {
        setObjectName(QString("channel.%1").arg(info.key));
        setText(info.label);
        setToolTip("Click to show or hide. The figure is the value at the cursor.");
        setCheckable(true);
        setFocusPolicy(Qt::TabFocus);
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    }

    void setReadOut(const QString& text) {
        if (text != accessibleDescription()) {
            setAccessibleDescription(text);
            update();
        }
    }

    QSize sizeHint() const override {
        const int line = fontMetrics().height();
        return {fontMetrics().horizontalAdvance("Longitudinal -0.00 g") + 2 * line, line + 5};
    }
    QSize minimumSizeHint() const override { return {sizeHint().width(), fontMetrics().ascent()}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        if (underMouse() || hasFocus()) {
            painter.fillRect(rect(), palette().button());
        }
        const double line = fontMetrics().height();
        painter.setPen(QPen(m_colour, 1.2));
        painter.setBrush(isChecked() ? QBrush(m_colour) : QBrush());
        painter.drawEllipse(QPointF(0.65 * line, 0.5 * height()), 0.24 * line, 0.24 * line);

        const QRectF words = QRectF(rect()).adjusted(1.2 * line, 0.0, -0.3 * line, 0.0);
        painter.setPen(palette().color(isChecked() ? QPalette::Text : QPalette::PlaceholderText));
        painter.drawText(words, Qt::AlignVCenter | Qt::TextDontClip, text());
        painter.drawText(words, Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip,
                         accessibleDescription());
    }

private:
    QColor m_colour;
};

ChannelList::ChannelList(const Channels& shown, QWidget* parent)
    : QWidget(parent), m_recording(hintLabel("Pale lines: recording")) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 0, 2);
    layout->setSpacing(0);
    for (const ChannelInfo& info : channelInfos) {
        auto* button = new ChannelButton(info);
        button->setChecked(shown.contains(info.channel));
        connect(button, &QAbstractButton::toggled, this, &ChannelList::changed);
        layout->addWidget(button);
        m_buttons.push_back(button);
    }
    m_recording->setObjectName("recordingKey");
    m_recording->setWordWrap(false);
    m_recording->setIndent(fontMetrics().height() / 2);
    m_recording->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    layout->addWidget(m_recording);
    m_recording->hide();
    layout->addStretch(1);
}

void ChannelList::setRecording(const QString& name) {
    m_recording->setToolTip(
        plainToolTip(name + ". Its findings are shaded faintly, without a bar."));
    m_recording->setVisible(!name.isEmpty());
}

Channels ChannelList::shown() const {
    Channels channels;
    for (std::size_t index = 0; index < m_buttons.size(); ++index) {
        if (m_buttons[index]->isChecked()) {
            channels.insert(channelInfos.at(index).channel);
        }
    }
    return channels;
}

void ChannelList::setReadOuts(const std::function<QString(const ChannelInfo&)>& textOf) {
    for (std::size_t index = 0; index < m_buttons.size(); ++index) {
        m_buttons[index]->setReadOut(textOf(channelInfos.at(index)));
    }
}

} // namespace camelback
