#include "render/blank_viewport.h"

#include "core/math/error.h"

#include <QGuiApplication>
#include <QPainter>
#include <QRasterWindow>

namespace camelback {
namespace {

class NoticeWindow final : public QRasterWindow {
public:
    explicit NoticeWindow(QString notice) : m_notice(std::move(notice)) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QPalette palette = QGuiApplication::palette();
        const QRect area(QPoint(), size());
        QPainter painter(this);
        painter.fillRect(area, palette.base());
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(area.marginsRemoved({24, 24, 24, 24}), Qt::AlignCenter | Qt::TextWordWrap,
                         m_notice);
    }

private:
    QString m_notice;
};

} // namespace

BlankViewport::BlankViewport(const QString& reason, QWidget* parent)
    : NavigableViewport(
          new NoticeWindow(tr("There is no 3D view: %1.\nEverything else works.").arg(reason)),
          parent),
      m_reason(reason) {}

QImage BlankViewport::capture(const QSize& /*size*/, Marks /*marks*/) {
    throw Error("cannot draw the 3D view: {}", m_reason.toStdString());
}

} // namespace camelback
