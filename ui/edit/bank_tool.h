#pragma once

#include "ui/edit/point_tool.h"

namespace camelback {

class TrackCommands;

/// Rolls the track at edit points, by their handles or to a typed angle.
class BankTool : public PointTool {
public:
    BankTool(EditSession& session, const TrackCommands& commands);

private:
    std::optional<ToolDrag> dragFrom(const QMouseEvent& press) override;
    ToolDrag dragPoint(const QMouseEvent& press) override;
    ToolHover hoverAt(const QMouseEvent& move) override;
    void mark(Overlay& overlay) const override;
    void showValues() override;

    /// The active point's knobs: above the rider, and to the right and left.
    std::vector<Vec3> knobs() const;
    std::optional<std::size_t> knobUnder(const QPointF& pixel) const;
    /// The roll that the pointer stands for, up to a constant, for a drag from `grip` on the ring.
    std::function<double(const QPointF&)> rollGauge(const std::optional<Vec3>& grip) const;
    ToolDrag dragRoll(const QMouseEvent& press, const std::optional<Vec3>& grip);
    void setBank(double bankDeg);

    std::optional<std::size_t> m_hoveredKnob;
    NumberBox* m_bank = nullptr;
    QCheckBox* m_hung = nullptr;
};

} // namespace camelback
