#include "ui/edit/curve_handles.h"

#include "ui/edit/edit_session.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/workbench.h"

namespace camelback {
namespace {

/// In the order of `forceCurveMembers`.
constexpr std::array curveChannels{Channel::Vertical, Channel::Lateral, Channel::RollRate};
constexpr std::array curveRanges{designedVerticalRangeG, designedLateralRangeG,
                                 designedRollRateRangeDps};
/// Neighbouring points stay this many seconds apart.
constexpr double closestCurveTimes = 0.05;

std::vector<RampPoint>& pointsOf(ForceCurves& curves, std::size_t curve) {
    return (curves.*forceCurveMembers[curve]).points;
}

double allowedOn(std::size_t curve, double value) {
    return std::clamp(value, curveRanges[curve].from, curveRanges[curve].to);
}

} // namespace

CurveHandles::CurveHandles(EditSession& session)
    : QObject(&session), m_session(session), m_plots(session.workbench().plotEditing()) {}

CurveHandles::~CurveHandles() {
    m_plots.setSpecialEditor(nullptr);
}

void CurveHandles::setSpan(std::optional<std::size_t> span) {
    if (std::exchange(m_span, span) == span) {
        return;
    }
    m_selected.reset();
    m_plots.setSpecialEditor(span ? this : nullptr);
    if (span) {
        emit m_plots.curvesRequested();
    }
}

std::optional<PlotHandle> CurveHandles::selectedHandle() const {
    const ForceSpan* span = spanIn(m_session.project());
    if (span == nullptr || !m_selected) {
        return std::nullopt;
    }
    const std::vector<RampPoint>& points =
        (span->curves.*forceCurveMembers[m_selected->curve]).points;
    if (m_selected->index >= points.size()) {
        return std::nullopt;
    }
    const RampPoint& point = points[m_selected->index];
    return PlotHandle{curveChannels[m_selected->curve], {span->span.from, point.x}, point.y};
}

void CurveHandles::place(double seconds, double value) {
    LiveTuning& tuning = m_session.workbench().tuning();
    tuning.begin(dragLabel());
    if (const std::optional<PlotHandle> handle = selectedHandle()) {
        remember();
        dragHandle(seconds - handle->moment.seconds, value);
    }
    tuning.finish();
}

PlotMarks CurveHandles::plotMarks(const Derived& derived) const {
    // Until the ride has caught up with a new span, that is shown on the old one.
    const ForceSpan* span =
        derived.project.forceSpans.size() == m_session.project().forceSpans.size()
            ? spanIn(derived.project)
            : spanIn(m_session.project());
    PlotMarks marks;
    for (std::size_t curve = 0; span != nullptr && curve < curveChannels.size(); ++curve) {
        const Ramp& ramp = span->curves.*forceCurveMembers[curve];
        marks.curves.push_back(
            {curveChannels[curve], span->span.from, span->curves.duration, ramp});
        for (std::size_t index = 0; index < ramp.points.size(); ++index) {
            marks.handles.push_back(
                {curveChannels[curve],
                 {span->span.from, ramp.points[index].x},
                 ramp.points[index].y,
                 m_selected == Point{curve, index},
                 "Drag this point, double-click to type it, or right-click to remove it. "
                 "Double-click a curve to add one."});
        }
    }
    return marks;
}

void CurveHandles::grabHandle(std::size_t handle) {
    m_session.document().commitGesture();
    const ForceSpan* span = spanIn(m_session.project());
    for (std::size_t curve = 0; span != nullptr && curve < curveChannels.size(); ++curve) {
        const std::size_t count = (span->curves.*forceCurveMembers[curve]).points.size();
        if (handle < count) {
            select(Point{curve, handle});
            return remember();
        }
        handle -= count;
    }
    select(std::nullopt);
}

void CurveHandles::dragHandle(double secondsLater, double value) {
    if (!selectedHandle()) {
        return;
    }
    ForceChange change = m_grabbed;
    const auto [curve, index] = *m_selected;
    std::vector<RampPoint>& points = pointsOf(change.curves, curve);
    const Range room{index > 0 ? points[index - 1].x + closestCurveTimes : 0.0,
                     index + 1 < points.size() ? points[index + 1].x - closestCurveTimes
                                               : change.curves.duration};
    RampPoint& point = points[index];
    // The first point marks the span's start.
    if (index > 0 && room.size() >= 0.0 && secondsLater != 0.0) {
        point.x = std::clamp(point.x + secondsLater, room.from, room.to);
    }
    point.y = allowedOn(curve, value);
    m_session.workbench().tuning().preview(change);
}

void CurveHandles::removeHandle() {
    if (!selectedHandle() || m_selected->index == 0) {
        return;
    }
    remember();
    ForceChange change = m_grabbed;
    std::vector<RampPoint>& points = pointsOf(change.curves, m_selected->curve);
    points.erase(points.begin() + static_cast<std::ptrdiff_t>(m_selected->index));
    select(std::nullopt);
    m_session.workbench().tuning().apply("Remove Force Point", change);
}

void CurveHandles::addHandle(Channel channel, double seconds, double value) {
    m_session.document().commitGesture();
    if (spanIn(m_session.project()) == nullptr) {
        return;
    }
    remember();
    ForceChange change = m_grabbed;
    const auto curve =
        static_cast<std::size_t>(std::ranges::find(curveChannels, channel) - curveChannels.begin());
    std::vector<RampPoint>& points = pointsOf(change.curves, curve);
    if (std::ranges::none_of(points, [&](const RampPoint& point) {
            return std::abs(point.x - seconds) < closestCurveTimes;
        })) {
        const auto added =
            points.insert(std::ranges::upper_bound(points, seconds, {}, &RampPoint::x),
                          {seconds, allowedOn(curve, value)});
        m_selected = {curve, static_cast<std::size_t>(added - points.begin())};
        m_session.workbench().tuning().apply("Add Force Point", change);
    }
}

const ForceSpan* CurveHandles::spanIn(const Project& project) const {
    return m_span && *m_span < project.forceSpans.size() ? &project.forceSpans[*m_span] : nullptr;
}

void CurveHandles::select(std::optional<Point> point) {
    m_selected = point;
    emit selectionChanged();
    emit m_plots.changed();
}

void CurveHandles::remember() {
    const ForceSpan& span = *spanIn(m_session.project());
    m_grabbed = {*m_span, span.curves, span.joinLength};
}

} // namespace camelback
