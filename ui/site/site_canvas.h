#pragma once

#include "ui/drawings/plan_view.h"
#include "ui/drawings/site_backdrop.h"
#include "ui/site/site_handles.h"

#include <functional>

namespace camelback {

class Workbench;

enum class SiteTool { Select, Rectangle, LShape, Outline, KeepOut, GuideLine, Station };

/// The site in plan, to draw on. Each finished shape or drag is one undo step, and Escape cancels
/// it. A drawing tool hands back to `Select` when it has done.
class SiteCanvas : public PlanView {
    Q_OBJECT

public:
    explicit SiteCanvas(Workbench& workbench);

    SiteTool tool() const { return m_tool; }
    void setTool(SiteTool tool);

    /// None unless the selected handle has a place that can be typed.
    std::optional<Vec2> selectedPlace() const;
    void moveSelected(const Vec2& place);
    /// None unless a keep-out area, or a corner of one, is selected; 0 if it has no limit.
    std::optional<double> selectedHeight() const;
    void setSelectedHeight(double height);
    bool selectedIsPond() const;
    void setSelectedPond(bool pond);

signals:
    /// The tool, the selection or the selection's place has changed.
    void stateChanged();

protected:
    PlanBox extent() const override;

    bool event(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    using SettingsChange = std::function<void(Settings&)>;
    /// What a drag does with the pointer's place.
    using DragAction = std::function<void(Settings&, const Vec2&)>;

    const Settings& settings() const;
    StationMark station() const;
    std::vector<PlacedHandle> handles() const;
    std::optional<PlacedHandle> handleUnder(const QPointF& pixel) const;
    double metres(double pixels) const { return pixels / map().scale.x; }
    Vec2 snapped(const Vec2& place) const;

    ShapeId::Kind draftKind() const;
    /// The rectangle that a drag with the keep-out tool has spanned, if it has.
    std::optional<Polygon> draggedArea() const;

    void followDerived();
    void select(std::optional<SiteHandle> handle);
    void beginDrag(const QString& label, DragAction dragTo);
    void takeHold(const PlacedHandle& placed, const Vec2& at);
    void beginBoundary(const Vec2& corner);
    void beginStation(const Vec2& place);
    void addDraftCorner(const Vec2& place);
    void finishDraft();
    void removeSelected();
    /// Returns false, and says why in the status bar, if the change is refused.
    bool change(const QString& label, const SettingsChange& apply);
    void preview(const Vec2& pointer);

    Workbench& m_workbench;
    SiteBackdrop m_backdrop;
    SiteTool m_tool = SiteTool::Select;
    std::optional<SiteHandle> m_selected;
    DragAction m_dragTo; ///< Empty unless a drag is under way.
    Polygon m_draft;
    bool m_holdsFirstCorner = false; ///< The button that began the draft is still down.
    Vec2 m_pointer;
};

} // namespace camelback
