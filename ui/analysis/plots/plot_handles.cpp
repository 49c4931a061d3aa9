#include "ui/analysis/plots/plot_handles.h"

#include "core/edit/spans.h"
#include "ui/charts/chart_view.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/number_box.h"
#include "ui/workbench/document.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/workbench.h"

#include <QApplication>

namespace camelback {
namespace {

constexpr double handleReach = 8.0;
constexpr double curveWidth = 2.6;
constexpr double curveStep = 0.02;
/// Zoomed to its curves, the plot shows this share of their duration more on each side.
constexpr double curveMargin = 0.3;
/// A dragged value goes in steps of about this many to the axis's height, and a time in these.
constexpr double stepsInAPane = 200.0;
constexpr double draggedTimeStep = 0.01;
constexpr Range typedValues{-1000.0, 1000.0};

} // namespace

PlotHandles::PlotHandles(Workbench& workbench, ChartView& view)
    : QObject(&view), m_workbench(workbench), m_view(view), m_typed(new NumberBox({}, &view)) {
    view.installEventFilter(this);
    view.setMouseTracking(true);
    m_typed->setObjectName("plotValue");
    m_typed->hide();
    m_typed->installEventFilter(this);
    connect(m_typed, &QLineEdit::editingFinished, m_typed, &QWidget::hide, Qt::QueuedConnection);
    connect(m_typed, &NumberBox::edited, this, [this](double value) {
        if (PlotEditor* editor = m_workbench.plotEditing().editor()) {
            m_workbench.tuning().begin(editor->dragLabel());
            editor->dragHandle(0.0, value);
            m_workbench.tuning().finish();
        }
    });
    connect(&workbench.document(), &Document::gestureEnded, this, [this] {
        if (m_drag && m_drag->moved) {
            m_drag.reset();
        }
    });
}

void PlotHandles::refresh() {
    const PlotEditor* editor = m_workbench.plotEditing().editor();
    const Derived& derived = m_workbench.document().derived();
    m_marks = editor != nullptr && derived.ride ? editor->plotMarks(derived) : PlotMarks{};
}

Channels PlotHandles::curveChannels() const {
    Channels channels;
    for (const PlotCurve& curve : m_marks.curves) {
        channels.insert(curve.channel);
    }
    return channels;
}

void PlotHandles::place(Chart& chart, Axes axes) {
    m_axes = std::move(axes);
    if (m_axes.series == nullptr) {
        m_axes.places.clear();
        return;
    }
    for (const PlotCurve& curve : m_marks.curves) {
        const auto [pane, axis] = m_axes.places.at(curve.channel);
        ChartLine line{
            .colour = QColor(infoOf(curve.channel).colour), .width = curveWidth, .axis = axis};
        const int steps = static_cast<int>(std::ceil(curve.duration / curveStep));
        for (int step = 0; step <= steps; ++step) {
            const double seconds = curve.duration * step / steps;
            line.points << pointOf(curve.channel, {curve.place, seconds}, curve.ramp(seconds));
        }
        chart.panes[pane].lines.push_back(std::move(line));
    }
    if (const std::optional<Range> view = curveView()) {
        const double margin = view->size() * curveMargin / (1.0 + 2.0 * curveMargin);
        chart.bands.push_back({widened(*view, -margin), toQColor(designedMark)});
    }
}

void PlotHandles::showHandles() {
    std::vector<ChartHandle> shown;
    for (const PlotHandle& handle : m_marks.handles) {
        if (const auto place = m_axes.places.find(handle.channel); place != m_axes.places.end()) {
            shown.push_back({place->second.pane, place->second.axis,
                             pointOf(handle.channel, handle.moment, handle.value),
                             QColor(infoOf(handle.channel).colour), handle.selected});
        }
    }
    m_view.setHandles(std::move(shown));
}

std::optional<Range> PlotHandles::curveView() const {
    if (m_marks.curves.empty() || m_axes.series == nullptr) {
        return std::nullopt;
    }
    const PlotCurve& curve = m_marks.curves.front();
    const Range own{pointOf(curve.channel, {curve.place}, 0.0).x(),
                    pointOf(curve.channel, {curve.place, curve.duration}, 0.0).x()};
    return widened(own, curveMargin * own.size());
}

bool PlotHandles::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::ShortcutOverride || type == QEvent::KeyPress) {
        const bool escapes = static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape &&
                             (m_drag || watched == m_typed);
        if (escapes && type == QEvent::KeyPress) {
            m_typed->setText({});
            m_typed->hide();
            if (std::exchange(m_drag, std::nullopt).value_or(Drag{}).moved) {
                m_workbench.document().cancelGesture();
            }
        }
        event->setAccepted(escapes || event->isAccepted());
        return escapes;
    }
    if (watched == m_typed) {
        return false;
    }
    switch (type) {
    case QEvent::MouseButtonPress:
        return press(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseMove:
        return move(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonRelease:
        return release();
    case QEvent::MouseButtonDblClick:
        return doubleClick(*static_cast<QMouseEvent*>(event));
    default:
        return false;
    }
}

QPointF PlotHandles::pointOf(Channel channel, const RideMoment& moment, double value) const {
    return {m_axes.series->xAt(m_axes.series->timeAtPlace(moment.place) + moment.seconds,
                               m_axes.abscissa),
            displayUnit(infoOf(channel).unit, m_axes.abscissa.units).shown(value)};
}

QPointF PlotHandles::pixelOf(const PlotHandle& handle) const {
    const auto [pane, axis] = m_axes.places.at(handle.channel);
    return m_view.frameOf(pane, axis).pixelOf(pointOf(handle.channel, handle.moment, handle.value));
}

std::optional<std::size_t> PlotHandles::handleAt(const QPointF& pixel) const {
    std::optional<std::size_t> nearest;
    double least = handleReach;
    for (std::size_t index = 0; index < m_marks.handles.size(); ++index) {
        const PlotHandle& handle = m_marks.handles[index];
        if (m_axes.places.contains(handle.channel) &&
            QLineF(pixelOf(handle), pixel).length() < least) {
            least = QLineF(pixelOf(handle), pixel).length();
            nearest = index;
        }
    }
    return nearest;
}

double PlotHandles::heldValue(Channel channel, double shown) const {
    return displayUnit(infoOf(channel).unit, m_axes.abscissa.units).held(shown);
}

bool PlotHandles::press(const QMouseEvent& event) {
    const std::optional<std::size_t> index = handleAt(event.position());
    if (m_drag || !index || event.modifiers() != Qt::NoModifier) {
        return m_drag.has_value();
    }
    const PlotHandle handle = m_marks.handles[*index];
    const auto [pane, axis] = m_axes.places.at(handle.channel);
    const double ahead = 10.0 * draggedTimeStep;
    const double moved =
        pointOf(handle.channel, {handle.moment.place, handle.moment.seconds + ahead}, 0.0).x() -
        pointOf(handle.channel, handle.moment, 0.0).x();
    const Drag drag{handle, m_view.frameOf(pane, axis), event.position(),
                    moved > 0.0 ? ahead / moved : 0.0};
    PlotEditor& editor = *m_workbench.plotEditing().editor();
    editor.grabHandle(*index);
    if (event.button() == Qt::LeftButton) {
        m_drag = drag;
    } else if (event.button() == Qt::RightButton) {
        editor.removeHandle();
    }
    return true;
}

bool PlotHandles::move(const QMouseEvent& event) {
    PlotEditor* editor = m_workbench.plotEditing().editor();
    if (!m_drag || editor == nullptr) {
        const std::optional<std::size_t> index = handleAt(event.position());
        m_view.setCursor(index ? Qt::OpenHandCursor : Qt::ArrowCursor);
        if (index) {
            QStatusTipEvent tip(m_marks.handles[*index].hint);
            QApplication::sendEvent(m_workbench.window(), &tip);
        }
        return false;
    }
    if (!m_drag->moved && isDrag(m_drag->pressed, event.position())) {
        m_workbench.tuning().begin(editor->dragLabel());
        m_drag->moved = true;
    }
    if (m_drag->moved) {
        const auto& [handle, frame, pressed, secondsPerX, moved] = *m_drag;
        const QPointF shift = frame.pointAt(event.position()) - frame.pointAt(pressed);
        const double step = std::pow(10.0, std::floor(std::log10(frame.y.size() / stepsInAPane)));
        editor->dragHandle(snapped(shift.x() * secondsPerX, draggedTimeStep),
                           handle.value + heldValue(handle.channel, snapped(shift.y(), step)));
    }
    return true;
}

bool PlotHandles::release() {
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (drag && drag->moved) {
        m_workbench.tuning().finish();
    }
    return drag.has_value();
}

bool PlotHandles::doubleClick(const QMouseEvent& event) {
    m_drag.reset();
    if (event.button() != Qt::LeftButton) {
        return false;
    }
    if (const std::optional<std::size_t> index = handleAt(event.position())) {
        offerTyping(*index);
        return true;
    }
    return addPointAt(event.position());
}

bool PlotHandles::addPointAt(const QPointF& pixel) {
    std::optional<PlotHandle> nearest;
    double least = std::numeric_limits<double>::max();
    for (const PlotCurve& curve :
         m_axes.series != nullptr ? m_marks.curves : std::vector<PlotCurve>{}) {
        const auto [pane, axis] = m_axes.places.at(curve.channel);
        const PaneFrame frame = m_view.frameOf(pane, axis);
        const QPointF point = frame.pointAt(pixel);
        const double seconds = m_axes.series->timeAtX(point.x(), m_axes.abscissa) -
                               m_axes.series->timeAtPlace(curve.place);
        const double away = std::abs(
            pixelOf({curve.channel, {curve.place, seconds}, curve.ramp(seconds)}).y() - pixel.y());
        if (frame.area.contains(pixel) && Range{0.0, curve.duration}.contains(seconds) &&
            away < least) {
            least = away;
            nearest = {curve.channel, {curve.place, seconds}, heldValue(curve.channel, point.y())};
        }
    }
    if (nearest) {
        m_workbench.plotEditing().editor()->addHandle(
            nearest->channel, snapped(nearest->moment.seconds, draggedTimeStep), nearest->value);
    }
    return nearest.has_value();
}

void PlotHandles::offerTyping(std::size_t index) {
    const PlotHandle handle = m_marks.handles[index];
    const ChannelInfo& info = infoOf(handle.channel);
    const QRect box(pixelOf(handle).toPoint(), m_typed->sizeHint());
    m_workbench.plotEditing().editor()->grabHandle(index);
    m_typed->setSpec({info.unit, info.covers, typedValues});
    m_typed->setUnits(m_workbench.units());
    m_typed->setValue(handle.value);
    m_typed->setGeometry(box.translated(std::min(m_view.width() - box.right(), 0),
                                        std::min(m_view.height() - box.bottom(), 0)));
    m_typed->show();
    m_typed->raise();
    m_typed->setFocus();
    m_typed->selectAll();
}

} // namespace camelback
