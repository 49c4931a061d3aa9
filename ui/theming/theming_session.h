#pragma once

#include "ui/theming/placed_item.h"

#include <QObject>

#include <functional>
#include <optional>

namespace camelback {

class Workbench;

/// What the theming tools and the panel share: the selected item, and the way to change the
/// project.
class ThemingSession : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Theming&)>;

    explicit ThemingSession(Workbench& workbench);

    Workbench& workbench() const { return m_workbench; }
    const Theming& theming() const;
    /// Null without a track.
    const TrackPath* path() const;

    /// Always an item that is in the project.
    std::optional<PlacedItem> selected() const { return m_selected; }
    void select(std::optional<PlacedItem> item);
    void selectNewest(PlacedKind kind);
    void removeSelected();
    /// The selected item is outlined in the viewport only while this is on.
    void setOutlining(bool on);

    /// Whether the project can take another; if not, the status bar says so.
    bool hasRoomFor(PlacedKind kind) const;
    /// One undo step.
    void edit(const QString& label, const Change& change);
    /// Within a gesture of the document.
    void preview(const Change& change);

signals:
    /// The theming or the selection has changed.
    void changed();

private:
    void refresh();

    Workbench& m_workbench;
    std::optional<PlacedItem> m_selected;
    bool m_outlining = false;
};

} // namespace camelback
