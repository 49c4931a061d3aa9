#include "ui/charts/chart_canvas.h"

#include "ui/widgets/conversions.h"

#include <qcustomplot.h>

namespace camelback {
namespace {

constexpr auto pointerLayer = "overlay";
/// Room left beyond a pane's lines, as a share of their range.
constexpr double axisHeadroom = 0.06;
constexpr int paneGap = 7;

/// Paints with a function, on one of the plot's layers.
class PaintedLayerable final : public QCPLayerable {
public:
    PaintedLayerable(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), m_paint(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override {
        painter->setAntialiasing(false);
    }
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    std::function<void(QPainter&)> m_paint;
};

/// Ticks at round numbers, as many as the axis has room for.
class RoundTicker final : public QCPAxisTicker {
public:
    RoundTicker(const QCPAxis& axis, QString suffix) : m_axis(axis), m_suffix(std::move(suffix)) {}

protected:
    double getTickStep(const QCPRange& range) override {
        const double line = QFontMetrics(m_axis.tickLabelFont()).height();
        const QRect area = m_axis.axisRect()->rect();
        const double ticks = m_axis.orientation() == Qt::Horizontal
                                 ? area.width() / (4.0 * line)
                                 : std::min(area.height() / (1.1 * line), 9.0);
        const double least = range.size() / std::max(ticks, 2.0);
        const double decade = std::pow(10.0, std::floor(std::log10(least)));
        for (const double mantissa : {1.0, 2.0, 5.0}) {
            if (mantissa * decade >= least) {
                return mantissa * decade;
            }
        }
        return 10.0 * decade;
    }
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                         int /*precision*/) override {
        return QString::number(tick) + m_suffix;
    }

private:
    const QCPAxis& m_axis;
    QString m_suffix;
};

/// The range that holds `axis.covers` and the coordinate that `of` picks from each line's points.
template <typename Coordinate>
QCPRange rangeHolding(const ChartAxis& axis, const ChartPane& pane, const Coordinate& of) {
    QCPRange range(axis.covers.from, axis.covers.to);
    for (const ChartLine& line : pane.lines) {
        for (const QPointF& point : line.points) {
            range.expand(of(line, point).value_or(axis.covers.from));
        }
    }
    const double room = range.size() > 0.0 ? axisHeadroom * range.size() : 1.0;
    return {range.lower == 0.0 ? 0.0 : range.lower - room, range.upper + room};
}

void styleAxis(QCPAxis& axis, const QPalette& palette, const QFont& font) {
    const QColor quiet = palette.color(QPalette::PlaceholderText);
    axis.setVisible(true);
    axis.setBasePen(Qt::NoPen);
    axis.setTickPen(Qt::NoPen);
    axis.setSubTicks(false);
    axis.setTickLabelFont(font);
    axis.setTickLabelColor(quiet);
    axis.setTickLabelPadding(3);
    axis.setLabelFont(font);
    axis.setLabelColor(quiet);
    axis.setLabelPadding(2);
    axis.setPadding(2);
    axis.grid()->setPen(QPen(faded(palette.color(QPalette::Midlight), 0.6), 0.0));
    axis.grid()->setZeroLinePen(QPen(palette.color(QPalette::Mid), 0.0));
    axis.setTicker(QSharedPointer<RoundTicker>::create(axis, QString()));
}

QString fullNameOf(const ChartAxis& axis) {
    return axis.name.isEmpty() ? axis.unit : QString("%1 (%2)").arg(axis.name, axis.unit);
}

void setOwnXAxis(QCPAxis& axis, const ChartPane& pane) {
    axis.setLabel(fullNameOf(pane.x));
    if (pane.x.logTicks.isEmpty()) {
        axis.setRange(rangeHolding(pane.x, pane, [](const ChartLine&, const QPointF& point) {
            return std::optional(point.x());
        }));
        return;
    }
    auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const double tick : pane.x.logTicks) {
        ticker->addTick(tick, QString::number(tick));
    }
    axis.setTicker(ticker);
    axis.setRange(pane.x.covers.from, pane.x.covers.to);
    axis.setScaleType(QCPAxis::stLogarithmic);
}

/// Graphs clip and fill well but must run rightwards; curves may go anywhere.
void addChartLine(const ChartLine& line, QCPAxis* xAxis, QCPAxis* yAxis) {
    QList<double> xs;
    QList<double> ys;
    for (const QPointF& point : line.points) {
        xs << point.x();
        ys << point.y();
    }
    QCPAbstractPlottable* plottable = nullptr;
    if (std::ranges::is_sorted(xs)) {
        auto* graph = new QCPGraph(xAxis, yAxis);
        graph->setAdaptiveSampling(false);
        graph->setData(xs, ys, true);
        plottable = graph;
    } else {
        auto* curve = new QCPCurve(xAxis, yAxis);
        curve->setData(xs, ys);
        plottable = curve;
    }
    plottable->setPen(QPen(line.colour, line.width, line.style, Qt::SquareCap, Qt::BevelJoin));
    if (line.filled) {
        plottable->setBrush(faded(line.colour, 0.2));
    }
}

} // namespace

ChartCanvas::ChartCanvas() : m_plot(std::make_unique<QCustomPlot>()) {
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setAutoAddPlottableToLegend(false);
    m_plot->setPlottingHint(QCP::phFastPolylines);
    m_plot->plotLayout()->clear();
    m_plot->plotLayout()->setMargins({2, paneGap, paneGap, 0});
    m_plot->plotLayout()->setRowSpacing(paneGap);
    m_plot->plotLayout()->setColumnSpacing(paneGap);
    QObject::connect(m_plot.get(), &QCustomPlot::afterLayout, m_plot.get(), [this] { fitAxes(); });

    new PaintedLayerable(m_plot.get(), "background", [this](QPainter& painter) {
        painter.setFont(m_font);
        if (!m_rects.empty()) {
            paintBands(painter, m_chart, frames(), m_palette);
        }
    });
    new PaintedLayerable(m_plot.get(), "main",
                         [this](QPainter& painter) { paintLevels(painter, m_chart, frames()); });
    new PaintedLayerable(m_plot.get(), pointerLayer, [this](QPainter& painter) {
        if (!m_rects.empty() && m_chart.layout == PaneLayout::Stacked) {
            paintPointer(painter, m_pointer, frames(), m_palette);
            const std::array sides{frames(Side::Left), frames(Side::Right)};
            for (const ChartHandle& handle : m_handles) {
                paintHandle(painter, handle, sides[handle.axis == Side::Left ? 0 : 1][handle.pane],
                            m_palette);
            }
        }
    });
}

ChartCanvas::~ChartCanvas() = default;

QWidget* ChartCanvas::widget() const {
    return m_plot.get();
}

void ChartCanvas::show(Chart chart, std::optional<Range> view, const QPalette& palette,
                       const QFont& font) {
    m_plot->clearPlottables();
    m_plot->plotLayout()->clear();
    qDeleteAll(m_plot->findChildren<QCPMarginGroup*>());
    m_rects.clear();
    std::erase_if(m_handles,
                  [&](const ChartHandle& handle) { return handle.pane >= chart.panes.size(); });
    m_chart = std::move(chart);
    m_palette = palette;
    m_font = font;

    m_plot->setBackground(palette.color(QPalette::Base));
    for (const ChartPane& pane : m_chart.panes) {
        addPane(pane);
    }
    if (m_chart.layout == PaneLayout::Stacked && !m_rects.empty()) {
        auto* margins = new QCPMarginGroup(m_plot.get());
        for (QCPAxisRect* rect : m_rects) {
            rect->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        }
        setView(view.value_or(m_chart.panes.front().x.covers));
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void ChartCanvas::addPane(const ChartPane& pane) {
    const auto index = static_cast<int>(m_rects.size());
    auto* rect = new QCPAxisRect(m_plot.get());
    m_rects.push_back(rect);
    rect->setMinimumMargins({});
    rect->setMinimumSize(10, 10);

    QCPAxis* xAxis = rect->axis(QCPAxis::atBottom);
    styleAxis(*xAxis, m_palette, m_font);
    QCPLayoutGrid& grid = *m_plot->plotLayout();
    if (m_chart.layout == PaneLayout::Stacked) {
        grid.addElement(index, 0, rect);
        grid.setRowStretchFactor(index, pane.share);
        xAxis->setTicker(QSharedPointer<RoundTicker>::create(*xAxis, " " + pane.x.unit));
        xAxis->setTickLabels(m_rects.size() == m_chart.panes.size());
        xAxis->grid()->setZeroLinePen(Qt::NoPen);
        xAxis->setBasePen(QPen(m_palette.color(QPalette::Mid), 0.0));
    } else {
        grid.addElement(0, index, rect);
        setOwnXAxis(*xAxis, pane);
    }

    const auto addYAxis = [&](const ChartAxis& axis, Side side) {
        QCPAxis* yAxis = rect->axis(side == Side::Left ? QCPAxis::atLeft : QCPAxis::atRight);
        styleAxis(*yAxis, m_palette, m_font);
        yAxis->setLabel(axis.unit);
        if (axis.colour.isValid()) {
            yAxis->setLabelColor(axis.colour);
        }
        yAxis->setRange(rangeHolding(axis, pane, [=](const ChartLine& line, const QPointF& point) {
            return line.axis == side ? std::optional(point.y()) : std::nullopt;
        }));
        for (const ChartLine& line : pane.lines) {
            if (line.axis == side) {
                addChartLine(line, xAxis, yAxis);
            }
        }
    };
    if (pane.right) {
        addYAxis(*pane.right, Side::Right);
    }
    addYAxis(pane.left, Side::Left);
    for (QCPAxis* axis : rect->axes()) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
    }
}

void ChartCanvas::fitAxes() {
    // Ticks are chosen before a layout but depend on it, so both are done once more.
    for (const auto phase : {QCPLayoutElement::upPreparation, QCPLayoutElement::upMargins,
                             QCPLayoutElement::upLayout}) {
        m_plot->plotLayout()->update(phase);
    }
    for (std::size_t index = 0; index < m_rects.size(); ++index) {
        QCPAxisRect& rect = *m_rects[index];
        const auto name = [&](QCPAxis::AxisType type, const ChartAxis& axis) {
            const bool fits =
                QFontMetrics(m_font).horizontalAdvance(fullNameOf(axis)) <= rect.height();
            rect.axis(type)->setLabel(fits ? fullNameOf(axis) : axis.unit);
        };
        const ChartPane& pane = m_chart.panes[index];
        name(QCPAxis::atLeft, pane.left);
        if (pane.right) {
            name(QCPAxis::atRight, *pane.right);
        }
    }
}

void ChartCanvas::setView(Range view) {
    for (QCPAxisRect* rect : m_rects) {
        rect->axis(QCPAxis::atBottom)->setRange(view.from, view.to);
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void ChartCanvas::setPointer(const ChartPointer& pointer) {
    if (std::exchange(m_pointer, pointer) != pointer && m_plot->isVisible()) {
        m_plot->layer(pointerLayer)->replot();
    }
}

void ChartCanvas::setHandles(std::vector<ChartHandle> handles) {
    m_handles = std::move(handles);
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void ChartCanvas::whenDrawn(std::function<void()> drawn) {
    QObject::connect(m_plot.get(), &QCustomPlot::afterReplot, m_plot.get(), std::move(drawn));
}

std::vector<PaneFrame> ChartCanvas::frames(Side side) const {
    std::vector<PaneFrame> frames;
    for (const QCPAxisRect* rect : m_rects) {
        const QCPRange x = rect->axis(QCPAxis::atBottom)->range();
        const QCPRange y =
            rect->axis(side == Side::Left ? QCPAxis::atLeft : QCPAxis::atRight)->range();
        // QCustomPlot counts up from the last row of pixels, not from the edge below it.
        frames.push_back(
            {QRectF(rect->rect()).translated(0.0, -1.0), {x.lower, x.upper}, {y.lower, y.upper}});
    }
    return frames;
}

ChartPainter::ChartPainter(QPaintDevice& device)
    : m_painter(std::make_unique<QCPPainter>(&device)) {
    m_painter->setMode(QCPPainter::pmVectorized);
    m_painter->setMode(QCPPainter::pmNonCosmetic);
}

ChartPainter::~ChartPainter() = default;

QPainter& ChartPainter::painter() {
    return *m_painter;
}

void ChartPainter::draw(const Chart& chart, const QRectF& area, const QPalette& palette,
                        std::optional<Range> view) {
    m_painter->save();
    const double legendHeight = paintLegend(*m_painter, chart.legend, area, palette);
    const QRect rest = area.adjusted(0.0, legendHeight, 0.0, 0.0).toRect();
    ChartCanvas canvas;
    canvas.show(chart, view, palette, m_painter->font());
    canvas.m_plot->setPlottingHint(QCP::phFastPolylines, false);
    m_painter->translate(rest.topLeft());
    canvas.m_plot->toPainter(m_painter.get(), rest.width(), rest.height());
    m_painter->restore();
}

} // namespace camelback
