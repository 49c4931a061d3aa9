#pragma once

#include "ui/analysis/element_blocks.h"

#include <QWidget>

namespace camelback {

class ChartView;
class Inspection;
class Workbench;

/// Names the elements above a stacked chart of the same width, in line with its axis. A click picks
/// one, and a double click zooms the chart and the camera to it.
class ElementStrip : public QWidget {
    Q_OBJECT

public:
    ElementStrip(Inspection& inspection, ChartView& chart);

    /// Without any the strip hides.
    void setBlocks(std::vector<ElementBlock> blocks);
    /// Where the element with that index is drawn; empty if it is out of sight.
    QRectF areaOf(std::size_t index) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    QRectF areaOf(const ElementBlock& block) const;
    /// Null between blocks.
    const ElementBlock* blockAt(const QPointF& pixel) const;
    QString toolTipFor(const ElementBlock& block) const;
    void hover(const ElementBlock* block);

    Inspection& m_inspection;
    Workbench& m_workbench;
    ChartView& m_chart;
    std::vector<ElementBlock> m_blocks;
    std::optional<std::size_t> m_hovered;
};

} // namespace camelback
