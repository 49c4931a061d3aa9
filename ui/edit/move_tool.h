#pragma once

#include "ui/edit/point_tool.h"

#include <array>

namespace camelback {

class TrackCommands;

/// Moves edit points, freely or along an axis, or to typed coordinates.
class MoveTool : public PointTool {
public:
    MoveTool(EditSession& session, const TrackCommands& commands);

private:
    enum class Phase { Dragging, Finished };

    /// How far the pointer at a pixel has asked to move; none where that has no answer.
    using Reach = std::function<std::optional<Vec3>(const QPointF&)>;

    std::optional<ToolDrag> dragFrom(const QMouseEvent& press) override;
    ToolDrag dragPoint(const QMouseEvent& press) override;
    ToolHover hoverAt(const QMouseEvent& move) override;
    void mark(Overlay& overlay) const override;
    void showValues() override;

    void addPositionForm();
    void addPointsForm(const TrackCommands& commands);
    ToolDrag dragAlong(int axis, const QMouseEvent& press);
    ToolDrag dragBy(Reach reach);
    /// Banking takes too long to follow the pointer, so it waits for a move that is `Finished`.
    Document::Change shiftBy(const Vec3& offset, Phase phase) const;
    double groundUnder(const Vec3& position) const;

    std::optional<int> m_hoveredAxis;
    std::array<NumberBox*, 3> m_coordinates{};
    NumberBox* m_aboveGround = nullptr;
    QCheckBox* m_rebank = nullptr;
};

} // namespace camelback
