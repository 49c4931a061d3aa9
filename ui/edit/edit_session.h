#pragma once

#include "core/edit/points/influence.h"
#include "ui/workbench/document.h"

#include <QObject>

namespace camelback {

class Viewport;
class Workbench;

/// How the designer has set the tools; none of it belongs to the project.
struct EditOptions {
    double falloff = 0.0;
    bool snaps = false;
    double gridStep = 1.0;
    double smoothingLength = 30.0;
    int seed = 1; ///< For the next span that is regenerated.
    bool mirrors = false;
};

/// What the editing tools share: the measured track, its edit points, and the selection.
class EditSession : public QObject {
    Q_OBJECT

public:
    explicit EditSession(Workbench& workbench, QObject* parent = nullptr);

    Workbench& workbench() const { return m_workbench; }
    Document& document() const;
    const Project& project() const { return document().project(); }
    Viewport& viewport() const;
    EditOptions& options() { return m_options; }

    /// Null without a track. It lasts until the project changes, as do the points.
    const TrackPath* path() const;
    const std::vector<double>& points() const;

    /// The ground before any is lowered for the track.
    const Terrain& ground() const;

    /// Points and a span are never selected together.
    const PointSelection& selectedPoints() const { return m_selected; }
    /// The selected point that typed numbers and handles refer to.
    std::optional<std::size_t> activePoint() const;
    void selectPoints(PointSelection selected, std::optional<std::size_t> active = std::nullopt);
    /// The selected span, or else the track between selected points that are all neighbours.
    std::optional<Range> span() const;
    void selectSpan(std::optional<Range> span);

    /// One undo step, or an error under `label` that says why not. Returns whether it was done.
    bool edit(const QString& label, const Document::Change& change);
    /// As `edit`, for a change that takes time: `make` gives the new project, off the UI thread.
    /// Its ride is taken unless the open one has changed meanwhile. `onDone` follows if it
    /// succeeds.
    using SlowChange = std::function<Project(const Project&, const Progress&)>;
    void editInBackground(const QString& label, SlowChange make, std::function<void()> onDone = {});
    /// Previews a gesture. A change that is refused leaves the last preview, and its reason in the
    /// status bar.
    bool preview(const Document::Change& change) const;
    /// A line in the status bar that is not worth logging.
    void hint(const QString& text) const;
    /// A length as the designer's units show it.
    QString lengthText(double metres, int decimals = 1) const;

signals:
    /// The project, the selection or an option has changed.
    void changed();

private:
    void takeProject();

    Workbench& m_workbench;
    EditOptions m_options;
    Shared<Track> m_track;
    mutable std::optional<TrackPath> m_path;
    mutable std::optional<std::vector<double>> m_points;
    mutable Shared<Terrain> m_ground;
    LandscapeSettings m_landscape;
    Shared<Terrain> m_surveyed;
    PointSelection m_selected;
    std::size_t m_active = 0;
    std::size_t m_pointsWhenSelected = 0;
    std::optional<Range> m_span;
};

} // namespace camelback
