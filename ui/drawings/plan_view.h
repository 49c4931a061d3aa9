#pragma once

#include "ui/drawings/track_drawing.h"

#include <QWidget>

namespace camelback {

/// A widget that looks down on a plan, north up. The wheel zooms about the pointer, and any drag
/// that a subclass passes on pans. Until either happens it keeps `extent` in view.
class PlanView : public QWidget {
public:
    PlanView();

    const DrawingMap& map() const { return m_map; }
    void fit();

    QSize sizeHint() const override { return {480, 240}; }
    QSize minimumSizeHint() const override { return {160, 110}; }

protected:
    virtual PlanBox extent() const = 0;
    /// Fits again, unless the designer has moved the view.
    void followExtent();
    /// Keeps the view where it is, as it must be while something in it is edited.
    void holdStill() { m_follows = false; }

    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    DrawingMap m_map;
    bool m_follows = true;
    std::optional<QPointF> m_panFrom;
};

} // namespace camelback
