#include "ui/analysis/facts.h"

#include "ui/widgets/conversions.h"

#include <QPainter>
#include <QPalette>
#include <QtMath>

namespace camelback {
namespace {

constexpr int noteFlags = Qt::AlignTop | Qt::TextWordWrap;

/// The heights of the kinds of row, in lines of text.
double linesOf(const FactHeading& /*heading*/) {
    return 2.0;
}
double linesOf(const FactValue& /*value*/) {
    return 1.25;
}
double linesOf(const FactTiles& /*tiles*/) {
    return 3.2;
}
double linesOf(const FactMeter& /*meter*/) {
    return 1.25;
}
double linesOf(const FactGauge& /*gauge*/) {
    return 2.4;
}
double linesOf(const FactNote& /*note*/) {
    return 0.5;
}

QFont scaledFont(QFont font, double scale, QFont::Weight weight) {
    if (font.pixelSize() > 0) {
        font.setPixelSize(qRound(scale * font.pixelSize()));
    } else {
        font.setPointSizeF(scale * font.pointSizeF());
    }
    font.setWeight(weight);
    return font;
}

/// Paints one row into `row`.
struct FactPainter {
    QPainter& painter;
    const QPalette& palette;
    QFont font;
    QRectF row;

    double line() const { return QFontMetrics(font).height(); }
    QFont smallFont() const { return scaledFont(font, 0.88, QFont::Normal); }

    void text(const QRectF& area, Qt::Alignment side, const QString& words, const QFont& face,
              QPalette::ColorRole role) const {
        painter.setFont(face);
        painter.setPen(palette.color(role));
        painter.drawText(
            area, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextDontClip,
            painter.fontMetrics().elidedText(words, Qt::ElideRight, qCeil(area.width())));
    }

    void bar(const QRectF& area, const QColor& colour) const {
        const double radius = 0.5 * std::min(area.height(), area.width());
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawRoundedRect(area, radius, radius);
    }

    void labelled(const QRectF& area, const FactValue& fact) const {
        const double taken = QFontMetrics(font).horizontalAdvance(fact.value) + 0.5 * line();
        text(area.adjusted(0.0, 0.0, -taken, 0.0), Qt::AlignLeft, fact.label, font,
             fact.span ? QPalette::Link : QPalette::PlaceholderText);
        text(area, Qt::AlignRight, fact.value, font, QPalette::Text);
    }

    void operator()(const FactHeading& heading) const {
        const QRectF words = row.adjusted(0.0, 0.55 * line(), 0.0, -0.2 * line());
        text(words, Qt::AlignLeft, heading.text, scaledFont(font, 1.0, QFont::Bold),
             QPalette::Text);
        text(words, Qt::AlignRight, heading.aside, font, QPalette::PlaceholderText);
        painter.fillRect(QRectF(row.left(), std::round(words.bottom()), row.width(), 1.0),
                         palette.midlight());
    }

    void operator()(const FactValue& value) const { labelled(row, value); }

    void operator()(const FactTiles& tiles) const {
        const double gap = std::round(0.3 * line());
        const double pitch = (row.width() + gap) / static_cast<double>(tiles.tiles.size());
        QRectF tile(row.left(), row.top() + gap, pitch - gap, row.height() - gap);
        for (const FactValue& fact : tiles.tiles) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(faded(palette.color(QPalette::Mid), 0.2));
            painter.drawRoundedRect(tile, gap, gap);
            const QRectF inner = tile.adjusted(1.5 * gap, gap, -gap, -gap);
            const double fit = inner.width() / QFontMetricsF(scaledFont(font, 1.0, QFont::Bold))
                                                   .horizontalAdvance(fact.value + "i");
            text(inner.adjusted(0.0, 0.9 * line(), 0.0, 0.0), Qt::AlignLeft, fact.value,
                 scaledFont(font, std::min(fit, 1.25), QFont::Bold), QPalette::Text);
            text({inner.topLeft(), QSizeF(inner.width(), line())}, Qt::AlignLeft, fact.label,
                 smallFont(), QPalette::PlaceholderText);
            tile.translate(pitch, 0.0);
        }
    }

    void operator()(const FactMeter& meter) const {
        labelled(row, meter.figure);
        const double left = row.left() + 0.48 * row.width();
        QRectF track(left, row.center().y() - 0.16 * line(), row.right() - 2.8 * line() - left,
                     0.32 * line());
        bar(track, palette.color(QPalette::Midlight));
        track.setWidth(track.width() * std::clamp(meter.share, 0.0, 1.0));
        bar(track, meter.colour);
    }

    void operator()(const FactGauge& gauge) const {
        const QRectF upper(row.topLeft(), QSizeF(row.width(), 1.25 * line()));
        const QRectF lower(upper.bottomLeft(), QSizeF(row.width(), 0.8 * line()));
        labelled(upper, gauge.figure);
        text(lower, Qt::AlignRight, gauge.others, smallFont(), QPalette::PlaceholderText);

        const double dot = 0.27 * line();
        const double middle = lower.center().y();
        const auto xAt = [&](double share) {
            return row.left() + dot + std::clamp(share, 0.0, 1.0) * 0.55 * row.width();
        };
        const auto stretch = [&](Range shares, double thickness) {
            return QRectF(QPointF(xAt(shares.from), middle - 0.5 * thickness),
                          QPointF(xAt(shares.to), middle + 0.5 * thickness));
        };
        bar(stretch({0.0, 1.0}, 0.5 * dot), palette.color(QPalette::Midlight));
        if (gauge.usual) {
            bar(stretch(*gauge.usual, 1.5 * dot), palette.color(QPalette::Mid));
        }
        bar({xAt(gauge.median) - 0.75, middle - 1.3 * dot, 1.5, 2.6 * dot},
            palette.color(QPalette::PlaceholderText));
        bar({xAt(gauge.mark) - dot, middle - dot, 2.0 * dot, 2.0 * dot},
            palette.color(QPalette::Highlight));
    }

    void operator()(const FactNote& note) const {
        painter.setFont(font);
        painter.setPen(palette.color(QPalette::PlaceholderText));
        painter.drawText(row.adjusted(0.0, 0.3 * line(), 0.0, 0.0), noteFlags, note.text);
    }
};

} // namespace

double heightOf(const Fact& fact, const QFontMetrics& metrics, double width) {
    double height =
        std::visit([](const auto& row) { return linesOf(row); }, fact) * metrics.height();
    if (const auto* note = std::get_if<FactNote>(&fact)) {
        height +=
            metrics.boundingRect(QRect(0, 0, qFloor(width), 0), noteFlags, note->text).height();
    }
    return std::round(height);
}

double paintFacts(QPainter& painter, std::span<const Fact> facts, const QRectF& area,
                  const QPalette& palette) {
    const QFont font = painter.font();
    const QFontMetrics metrics = painter.fontMetrics();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    double top = area.top();
    for (const Fact& fact : facts) {
        const double height = heightOf(fact, metrics, area.width());
        std::visit(FactPainter{painter, palette, font, {area.left(), top, area.width(), height}},
                   fact);
        top += height;
    }
    painter.restore();
    return top;
}

} // namespace camelback
