#include "ui/edit/edit_session.h"

#include "core/edit/spans.h"
#include "core/math/error.h"
#include "core/project/track_edits.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/workbench.h"

#include <QApplication>
#include <QStatusTipEvent>

namespace camelback {

EditSession::EditSession(Workbench& workbench, QObject* parent)
    : QObject(parent), m_workbench(workbench), m_track(project().track) {
    connect(&document(), &Document::projectChanged, this, &EditSession::takeProject);
    connect(&workbench, &Workbench::rideReplaced, this, [this] { selectSpan(std::nullopt); });
    connect(&workbench, &Workbench::unitsChanged, this, &EditSession::changed);
}

Document& EditSession::document() const {
    return m_workbench.document();
}

Viewport& EditSession::viewport() const {
    return m_workbench.viewport();
}

const TrackPath* EditSession::path() const {
    if (!m_path && m_track) {
        m_path.emplace(*m_track);
    }
    return m_path ? &*m_path : nullptr;
}

const std::vector<double>& EditSession::points() const {
    if (!m_points) {
        m_points = m_track ? editPointsOf(project(), *path()) : std::vector<double>{};
    }
    return *m_points;
}

const Terrain& EditSession::ground() const {
    if (!m_ground) {
        m_ground = siteOf(project()).terrain;
    }
    return *m_ground;
}

std::optional<std::size_t> EditSession::activePoint() const {
    if (m_selected.empty()) {
        return std::nullopt;
    }
    return m_selected.contains(m_active) ? m_active : *m_selected.begin();
}

void EditSession::selectPoints(PointSelection selected, std::optional<std::size_t> active) {
    m_selected = std::move(selected);
    m_active = active.value_or(m_active);
    m_pointsWhenSelected = points().size();
    m_span.reset();
    emit changed();
}

std::optional<Range> EditSession::span() const {
    if (m_selected.size() < 2) {
        return m_span;
    }
    const std::vector<PointRun> runs = runsOf(m_selected, points().size(), path()->closed());
    if (runs.size() > 1) {
        return std::nullopt;
    }
    const double from = points()[runs[0].first];
    const double to = points()[(runs[0].first + runs[0].count - 1) % points().size()];
    return Range{from, from + placeOn(*path(), to - from)};
}

void EditSession::selectSpan(std::optional<Range> span) {
    m_selected.clear();
    m_span = span && m_track ? std::optional(spanOn(*path(), *span)) : std::nullopt;
    emit changed();
}

bool EditSession::edit(const QString& label, const Document::Change& change) {
    const bool done = m_workbench.attempt("Could not " + label.toLower(),
                                          [&] { document().edit(label, change); });
    emit changed(); // A field that was refused goes back to what the project holds.
    return done;
}

void EditSession::editInBackground(const QString& label, SlowChange make,
                                   std::function<void()> onDone) {
    document().commitGesture();
    const auto apply = [this, label, onDone = std::move(onDone),
                        before = project()](const Project& made) {
        const bool done = edit(label, [&](Project& present) {
            if (withRideOf(present, before) != present) {
                throw Error("the track was changed meanwhile; try again");
            }
            present = withRideOf(present, made);
        });
        if (done && onDone) {
            onDone();
        }
    };
    m_workbench.cancelTasks(label);
    m_workbench.runTask(
        label, TaskScope::Project,
        [apply, make = std::move(make), from = project()](const Progress& progress) {
            return Completion([apply, made = make(from, progress)] { apply(made); });
        });
}

bool EditSession::preview(const Document::Change& change) const {
    try {
        document().previewGesture(change);
        return true;
    } catch (const Error& error) {
        hint("Not possible: " + toQString(error.what()) + ".");
        return false;
    }
}

void EditSession::hint(const QString& text) const {
    QStatusTipEvent tip(text);
    QApplication::sendEvent(m_workbench.window(), &tip);
}

QString EditSession::lengthText(double metres, int decimals) const {
    return quantityText(metres, Unit::Metres, m_workbench.units(), decimals);
}

void EditSession::takeProject() {
    if (project().track.get() != m_track.get()) {
        m_track = project().track;
        m_path.reset();
    }
    if (project().settings.landscape != m_landscape || project().survey.terrain != m_surveyed) {
        m_landscape = project().settings.landscape;
        m_surveyed = project().survey.terrain;
        m_ground = {};
    }
    m_points.reset();
    if (!m_selected.empty() && points().size() != m_pointsWhenSelected) {
        m_selected.clear();
    }
    if (m_span) {
        m_span = m_track ? std::optional(spanOn(*path(), *m_span)) : std::nullopt;
    }
    emit changed();
}

} // namespace camelback
