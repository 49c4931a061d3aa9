#pragma once

#include "ui/edit/edit_tool.h"

namespace camelback {

/// A tool that works on edit points. It shows them, selects them by click, box or number, and
/// inserts and deletes them.
class PointTool : public EditTool {
public:
    using EditTool::EditTool;

    bool canDelete() const override;
    void deleteSelection() override;
    bool mouseDoubleClick(const QMouseEvent& event) override;

protected:
    std::optional<ToolDrag> dragFrom(const QMouseEvent& press) override;
    ToolHover hoverAt(const QMouseEvent& move) override;
    void mark(Overlay& overlay) const override;
    void showValues() override;

    /// What dragging the active point itself does.
    virtual ToolDrag dragPoint(const QMouseEvent& press) = 0;
    /// Adds the rows for the point's number, and for the falloff and snapping.
    void addPointRow(ToolForm& form, const QString& name);
    void addFalloffRows(ToolForm& form, const QString& name);
    /// The heartline at the active point; none without one.
    std::optional<TrackPoint> activePlace() const;
    void insertAt(double distance);
    /// For when a handle of the tool's own is in front of the point under the pointer.
    void unhoverPoint() { m_hovered.reset(); }

private:
    std::optional<std::size_t> pointUnder(const QPointF& pixel) const;
    /// Adds the points on the shorter way between two.
    PointSelection withPointsBetween(PointSelection selected, std::size_t first,
                                     std::size_t last) const;
    ToolDrag dragBox(const QMouseEvent& press);
    void markBox(Overlay& overlay) const;

    std::optional<std::size_t> m_hovered;
    std::optional<QRectF> m_box;
    NumberBox* m_number = nullptr;
    NumberBox* m_falloff = nullptr;
    QCheckBox* m_snap = nullptr;
};

} // namespace camelback
