#pragma once

#include "core/track/element_kind.h"
#include "render/overlay.h"

#include <QObject>

#include <map>
#include <optional>

class QAction;

namespace camelback {

class Workbench;

/// Names the elements in the view, as many as have room, but never for a camera that rides along.
/// While no tool is in use, a click on a name picks its element. It adds its switch to the View
/// menu.
class ElementLabels : public QObject {
    Q_OBJECT

public:
    explicit ElementLabels(Workbench& workbench);

    /// The index of the element whose name is under `pixel`.
    std::optional<std::size_t> elementAt(const QPointF& pixel) const;
    /// Where that element's name is; empty if it is not shown.
    QRectF areaOf(std::size_t index) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// All that decides a name's picture.
    struct Look {
        ElementKind kind = ElementKind::Hill;
        bool selected = false;
        int stemPixels = 0;
        double pixelRatio = 1.0;

        auto operator<=>(const Look&) const = default;
    };

    void arrange();
    /// On the shortest stem that keeps it clear of the others; not at all if none does.
    void addLabel(std::size_t index, Overlay& overlay);
    /// The selected one, then inversions and drives, then other named kinds, then free-form track.
    std::vector<std::size_t> byImportance() const;
    const QImage& pictureOf(const Look& look);

    Workbench& m_workbench;
    QAction* m_shown;
    std::map<std::size_t, QRectF> m_areas;
    std::map<Look, QImage> m_pictures;
    QPointF m_pressed;
};

} // namespace camelback
