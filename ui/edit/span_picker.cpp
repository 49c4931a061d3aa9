#include "ui/edit/span_picker.h"

#include "core/edit/spans.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"

#include <QMouseEvent>

namespace camelback {

namespace {

/// A span that is given by only one typed end starts out this long.
constexpr double firstTypedLength = 100.0;

} // namespace

std::optional<ToolDrag> SpanPicker::dragFrom(const QMouseEvent& press) {
    const TrackPath* path = session().path();
    if (path == nullptr) {
        return std::nullopt;
    }
    const std::optional<double> under = trackUnder(viewport(), *path, press.position());
    const auto ends = endsFrom(press.position());
    if (!ends && !under) {
        return std::nullopt;
    }
    const auto [start, fixed] = ends ? *ends : std::pair(*under, *under);
    m_hovered.reset();
    const auto move = [this, last = start, fixed = fixed](const QMouseEvent& event) mutable {
        if (const TrackPath* now = session().path()) {
            last = slideAlong(viewport(), *now, event.position(), last);
            const double end = snaps(event) ? snapped(last, session().options().gridStep) : last;
            session().selectSpan(Range{std::min(end, fixed), std::max(end, fixed)});
            session().hint(session().lengthText(std::abs(end - fixed), 0) + " of track selected.");
        }
    };
    ToolDrag drag{.move = move,
                  .cancel = [this, before = session().span()] { session().selectSpan(before); }};
    if (!ends) {
        drag.click = [this, distance = *under] { clickAt(distance); };
    }
    return drag;
}

ToolHover SpanPicker::hoverAt(const QMouseEvent& move) {
    m_hovered.reset();
    if (const auto ends = endsFrom(move.position())) {
        m_hovered = ends->first;
        return {"Drag this end along the track.", Qt::OpenHandCursor};
    }
    if (const TrackPath* path = session().path()) {
        m_hovered = trackUnder(viewport(), *path, move.position());
    }
    if (m_hovered) {
        return {session().lengthText(*m_hovered, 0) + ". Drag along the track to select a span.",
                Qt::CrossCursor};
    }
    return {};
}

void SpanPicker::mark(Overlay& overlay) const {
    const TrackPath* path = session().path();
    if (const std::optional<Range> span = session().span()) {
        markSpan(overlay, *path, *span, selectedMark, 4.0F);
        markHandle(overlay, path->at(span->from).position, Emphasis::Selected);
        markHandle(overlay, path->at(span->to).position, Emphasis::Selected);
    }
    if (m_hovered && path != nullptr) {
        markHandle(overlay, path->at(*m_hovered).position, Emphasis::Hovered);
    }
}

void SpanPicker::showValues() {
    const Range span = session().span().value_or(Range{});
    const TrackPath* path = session().path();
    const bool wraps = path != nullptr && span.to > path->length() + samePlace;
    showNumber(*m_from, path != nullptr ? std::optional(span.from) : std::nullopt);
    showNumber(*m_to, path != nullptr ? std::optional(span.to - (wraps ? path->length() : 0.0))
                                      : std::nullopt);
}

void SpanPicker::clickAt(double distance) {
    const std::vector<double>& points = session().points();
    const TrackPath& path = *session().path();
    const double lap = path.closed() ? path.length() : 0.0;
    const auto next = std::ranges::upper_bound(points, distance);
    const double from = next == points.begin() ? points.back() - lap : *std::prev(next);
    const double to = next == points.end() ? points.front() + lap : *next;
    session().selectSpan(from < to ? std::optional(Range{from, to}) : std::nullopt);
}

void SpanPicker::addSpanRows(ToolForm& form, const QString& name) {
    m_from = form.addNumber(
        {name + "From", "From", "Where the span starts along the heartline."}, trackDistanceSpec(),
        [this](double from) {
            const Range span = session().span().value_or(Range{0.0, 0.0});
            selectTyped(from, from < span.to
                                  ? span.to
                                  : from + (span.size() > 0.0 ? span.size() : firstTypedLength));
        });
    m_to = form.addNumber(
        {name + "To", "To", "Where it ends. On a circuit it may lie beyond the start."},
        trackDistanceSpec(), [this](double to) { selectTyped(m_from->value(), to); });
}

std::optional<std::pair<double, double>> SpanPicker::endsFrom(const QPointF& pixel) const {
    const std::optional<Range> span = session().span();
    if (!span) {
        return std::nullopt;
    }
    const double toFrom = pixelsTo(viewport(), pixel, session().path()->at(span->from).position);
    const double toTo = pixelsTo(viewport(), pixel, session().path()->at(span->to).position);
    if (std::min(toFrom, toTo) > grabPixels) {
        return std::nullopt;
    }
    return toFrom < toTo ? std::pair(span->from, span->to) : std::pair(span->to, span->from);
}

void SpanPicker::selectTyped(double from, double to) {
    const TrackPath& path = *session().path();
    if (std::min(from, to) > path.length() || (to < from && !path.closed())) {
        session().hint("A span must lie on the track, which is " +
                       session().lengthText(path.length()) + " long, and end after it starts.");
        showValues();
        return;
    }
    session().selectSpan(Range{from, to < from ? to + path.length() : to});
}

} // namespace camelback
