#pragma once

#include "ui/edit/edit_tool.h"

namespace camelback {

/// A tool in which a drag along the track selects a span, whose ends can be dragged or typed.
class SpanPicker : public EditTool {
public:
    using EditTool::EditTool;

protected:
    std::optional<ToolDrag> dragFrom(const QMouseEvent& press) override;
    ToolHover hoverAt(const QMouseEvent& move) override;
    void mark(Overlay& overlay) const override;
    void showValues() override;

    /// A click on the track selects the stretch between the edit points on either side.
    virtual void clickAt(double distance);
    /// For when the pointer is over something else of the tool's.
    void unhoverTrack() { m_hovered.reset(); }
    void addSpanRows(ToolForm& form, const QString& name);

private:
    /// The end of the selected span that lies under `pixel`, then its other end.
    std::optional<std::pair<double, double>> endsFrom(const QPointF& pixel) const;
    void selectTyped(double from, double to);

    std::optional<double> m_hovered;
    NumberBox* m_from = nullptr;
    NumberBox* m_to = nullptr;
};

} // namespace camelback
