#include "ui/generator/score_chart.h"

#include "ui/drawings/track_drawing.h"
#include "ui/widgets/conversions.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>
#include <QtMath>

namespace camelback {
namespace {

constexpr std::array<QRgb, criterionNames.size()> criterionColours{0x4c8dde, 0x6fd0e0, 0xe8644f,
                                                                   0xb585e0, 0xe8b339, 0x62b878};
constexpr double chartMargin = 10.0;
constexpr double fewestTimeMarks = 4.0;
constexpr double fewestRateMarks = 2.0;

double rateOf(const TimedScore& segment, std::size_t criterion) {
    return segment.score.scores.at(criterion) / std::max(segment.score.duration, rideStep);
}

/// Where each criterion's block lies: gains stack upwards from 0, and losses downwards.
std::array<Range, criterionNames.size()> blocksOf(const TimedScore& segment) {
    std::array<Range, criterionNames.size()> blocks;
    Range stack;
    for (std::size_t criterion = 0; criterion < blocks.size(); ++criterion) {
        const double rate = rateOf(segment, criterion);
        double& end = rate < 0.0 ? stack.from : stack.to;
        blocks.at(criterion) = {std::min(end, end + rate), std::max(end, end + rate)};
        end += rate;
    }
    return blocks;
}

QString pointsText(double score) {
    return QString::number(score, 'f', 1);
}

} // namespace

ScoreChart::ScoreChart() {
    setObjectName("scoreChart");
    setMouseTracking(true);
}

void ScoreChart::setSegments(std::vector<TimedScore> segments) {
    hover(nullptr);
    m_segments = std::move(segments);
    constexpr Range leastRates{0.0, 0.1};
    m_rates = leastRates;
    m_times = m_segments.empty() ? Range() : Range{m_segments[0].start, m_segments[0].start + 1.0};
    for (const TimedScore& segment : m_segments) {
        m_times = {std::min(m_times.from, segment.start),
                   std::max(m_times.to, segment.start + segment.score.duration)};
        for (const Range& block : blocksOf(segment)) {
            m_rates = {std::min(m_rates.from, block.from), std::max(m_rates.to, block.to)};
        }
    }
    update();
}

void ScoreChart::setTime(double seconds) {
    m_time = seconds;
    update();
}

QSize ScoreChart::minimumSizeHint() const {
    return {300, 7 * fontMetrics().height() + 4};
}

QRectF ScoreChart::plotArea() const {
    const QFontMetrics metrics = fontMetrics();
    return QRectF(rect()).adjusted(metrics.horizontalAdvance("0.00/s") + chartMargin, chartMargin,
                                   -metrics.horizontalAdvance("MM Positive 888.8") - chartMargin,
                                   -metrics.height() - 4.0);
}

double ScoreChart::xOf(double seconds) const {
    return plotArea().left() + plotArea().width() * (seconds - m_times.from) / m_times.size();
}

double ScoreChart::yOf(double rate) const {
    return plotArea().bottom() - plotArea().height() * (rate - m_rates.from) / m_rates.size();
}

QRectF ScoreChart::columnOf(const TimedScore& segment) const {
    return {QPointF(xOf(segment.start), plotArea().top()),
            QPointF(xOf(segment.start + segment.score.duration), plotArea().bottom())};
}

const TimedScore* ScoreChart::segmentAt(const QPointF& pixel) const {
    const auto found = std::ranges::find_if(
        m_segments, [&](const TimedScore& segment) { return columnOf(segment).contains(pixel); });
    return found == m_segments.end() ? nullptr : &*found;
}

void ScoreChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (m_segments.empty()) {
        painter.drawText(rect(), Qt::AlignCenter, "There is no coasting ride to score.");
        return;
    }
    paintAxes(painter);
    for (const TimedScore& segment : m_segments) {
        paintColumn(painter, segment);
    }
    painter.setPen(palette().color(QPalette::Text));
    if (m_times.contains(m_time)) {
        painter.drawLine(QLineF(xOf(m_time), plotArea().top(), xOf(m_time), plotArea().bottom()));
    }
    paintKey(painter);
}

void ScoreChart::paintAxes(QPainter& painter) const {
    const QRectF area = plotArea();
    const double line = fontMetrics().height();
    const double timeStep = roundNumberBelow(m_times.size() / fewestTimeMarks);
    for (int mark = qCeil(m_times.from / timeStep); mark * timeStep <= m_times.to; ++mark) {
        painter.drawText(
            QRectF(xOf(mark * timeStep) - 2.0 * line, area.bottom() + 2.0, 4.0 * line, line),
            Qt::AlignCenter, QString("%1 s").arg(mark * timeStep));
    }
    const double rateStep = roundNumberBelow(m_rates.size() / fewestRateMarks);
    for (int mark = qCeil(m_rates.from / rateStep); mark * rateStep <= m_rates.to; ++mark) {
        const double y = yOf(mark * rateStep);
        painter.fillRect(QRectF(area.left(), y, area.width(), 1.0), palette().midlight());
        painter.drawText(QRectF(0.0, y - 0.5 * line, area.left() - 5.0, line), Qt::AlignRight,
                         QString("%1/s").arg(mark * rateStep));
    }
}

void ScoreChart::paintColumn(QPainter& painter, const TimedScore& segment) const {
    const QRectF column = columnOf(segment).adjusted(0.0, 0.0, -1.0, 0.0);
    if (&segment == m_hovered) {
        painter.fillRect(column, palette().button());
    }
    const auto blocks = blocksOf(segment);
    for (std::size_t criterion = 0; criterion < blocks.size(); ++criterion) {
        painter.fillRect(QRectF(QPointF(column.left(), yOf(blocks.at(criterion).to)),
                                QPointF(column.right(), yOf(blocks.at(criterion).from))),
                         QColor(criterionColours.at(criterion)));
    }
}

void ScoreChart::paintKey(QPainter& painter) const {
    const double line = fontMetrics().height();
    const double pitch = std::min(1.4 * line, (height() - 4.0) / (criterionNames.size() + 1));
    QRectF row(QPointF(plotArea().right() + chartMargin + line, 2.0),
               QPointF(width() - chartMargin, 2.0 + pitch));
    const auto paintRow = [&](const QString& name, double score) {
        painter.drawText(row, Qt::AlignVCenter, name);
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, pointsText(score));
        row.translate(0.0, pitch);
    };
    double total = 0.0;
    for (std::size_t criterion = 0; criterion < criterionNames.size(); ++criterion) {
        double sum = 0.0;
        for (const TimedScore& segment : m_segments) {
            sum += segment.score.scores.at(criterion);
        }
        total += sum;
        painter.fillRect(QRectF(row.left() - line, row.center().y() - 4.0, 8.0, 8.0),
                         QColor(criterionColours.at(criterion)));
        paintRow(captionOf(criterionNames.at(criterion).name), sum);
    }
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    paintRow("Total", total);
}

QString ScoreChart::toolTipFor(const TimedScore& segment) const {
    const SegmentScore& score = segment.score;
    QString tip = QString("<b>%1 to %2</b>, %3<table>")
                      .arg(quantityText(score.span.from, Unit::Metres, m_units, 0),
                           quantityText(score.span.to, Unit::Metres, m_units, 0),
                           quantityText(score.duration, Unit::Seconds, m_units));
    for (std::size_t criterion = 0; criterion < criterionNames.size(); ++criterion) {
        tip += QString("<tr><td>%1</td><td align='right' width='50'>%2</td></tr>")
                   .arg(captionOf(criterionNames.at(criterion).name))
                   .arg(score.scores.at(criterion), 0, 'f', 2);
    }
    return tip + "</table>";
}

bool ScoreChart::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const TimedScore* segment = segmentAt(help->pos())) {
        QToolTip::showText(help->globalPos(), toolTipFor(*segment), this,
                           columnOf(*segment).toRect());
    }
    return true;
}

void ScoreChart::mousePressEvent(QMouseEvent* event) {
    if (const TimedScore* segment = segmentAt(event->position())) {
        emit clicked(segment->start + 0.5 * segment->score.duration);
    }
}

void ScoreChart::mouseMoveEvent(QMouseEvent* event) {
    hover(segmentAt(event->position()));
}

void ScoreChart::leaveEvent(QEvent* /*event*/) {
    hover(nullptr);
}

void ScoreChart::hover(const TimedScore* segment) {
    if (std::exchange(m_hovered, segment) != segment) {
        update();
        emit hovered(segment);
    }
}

} // namespace camelback
