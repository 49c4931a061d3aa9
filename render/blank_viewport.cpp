#include "render/blank_viewport.h"

#include "core/math/error.h"

#include <QGuiApplication>
#include <QPainter>
#include <QRasterWindow>

namespace camelback {
namespace {

void paintNotice(QPaintDevice& device, const QString& reason) {
    const QPalette palette = QGuiApplication::palette();
    const QRect area(0, 0, device.width(), device.height());
    QPainter painter(&device);
    painter.fillRect(area, palette.base());
    painter.setPen(palette.color(QPalette::Text));
    painter.drawText(area.marginsRemoved({24, 24, 24, 24}), Qt::AlignCenter | Qt::TextWordWrap,
                     QString("There is no 3D view: %1.\nEverything else works.").arg(reason));
}

class NoticeWindow final : public QRasterWindow {
public:
    explicit NoticeWindow(QString reason) : m_reason(std::move(reason)) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override { paintNotice(*this, m_reason); }

private:
    QString m_reason;
};

} // namespace

BlankViewport::BlankViewport(const QString& reason, QWidget* parent)
    : NavigableViewport(new NoticeWindow(reason), parent), m_reason(reason) {}

void BlankViewport::paintEvent(QPaintEvent* /*event*/) {
    paintNotice(*this, m_reason);
}

QImage BlankViewport::capture(const QSize& /*size*/, Marks /*marks*/) {
    throw Error("cannot draw the 3D view: {}", m_reason.toStdString());
}

} // namespace camelback
