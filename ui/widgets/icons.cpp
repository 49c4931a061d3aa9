#include "ui/widgets/icons.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace camelback {
namespace {

QColor iconInk(QIcon::Mode mode, QIcon::State state) {
    const QPalette palette = QApplication::palette();
    if (mode == QIcon::Disabled) {
        return palette.color(QPalette::Disabled, QPalette::WindowText);
    }
    if (mode == QIcon::Selected) {
        return palette.color(QPalette::HighlightedText);
    }
    return palette.color(state == QIcon::On ? QPalette::Link : QPalette::WindowText);
}

class ThemedIconEngine : public QIconEngine {
public:
    ThemedIconEngine(QString name, QByteArray svg)
        : m_name(std::move(name)), m_svg(std::move(svg)) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(m_name, m_svg); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
               QIcon::State state) override {
        const QSize pixels = rect.size() * painter->device()->devicePixelRatioF();
        painter->drawPixmap(rect, pixmap(pixels, mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QString ink = iconInk(mode, state).name();
        const QString key =
            QString("icon %1 %2 %3x%4").arg(m_name, ink).arg(size.width()).arg(size.height());
        QPixmap picture;
        if (!size.isEmpty() && !QPixmapCache::find(key, &picture)) {
            picture = render(size, ink);
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

private:
    QPixmap render(const QSize& size, const QString& ink) const {
        QSvgRenderer renderer(QByteArray(m_svg).replace("currentColor", ink.toLatin1()));
        renderer.setAspectRatioMode(Qt::KeepAspectRatio);
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        renderer.render(&painter);
        return picture;
    }

    QString m_name;
    QByteArray m_svg;
};

} // namespace

QIcon themedIcon(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    if (!file.open(QIODevice::ReadOnly)) {
        qWarning("There is no icon %s", qUtf8Printable(file.fileName()));
        return {};
    }
    return QIcon(new ThemedIconEngine(name, file.readAll()));
}

} // namespace camelback
