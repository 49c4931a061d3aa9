#pragma once

#include "core/math/ramp.h"
#include "ui/widgets/gesture_editor.h"
#include "ui/widgets/number_box.h"

namespace camelback {

/// The ranges that a ramp's points are held within, in the units that they are held in.
struct RampAxes {
    Range x{0.0, 1.0};
    Range y{0.0, 1.0};
    Unit xUnit = Unit::None;
    Unit yUnit = Unit::None;
};

/// A curve to shape: drag a point, double-click to add one, right-click or press Delete to remove
/// one. The boxes beneath take the selected point's numbers. Ctrl with the wheel zooms, a drag
/// beside the points pans, and Home shows it all again.
class RampEditor : public GestureEditor {
    Q_OBJECT

public:
    explicit RampEditor(const RampAxes& axes, QWidget* parent = nullptr);

    const Ramp& ramp() const { return m_ramp; }
    void setRamp(const Ramp& ramp);
    void setAxes(const RampAxes& axes);
    void setUnits(UnitSystem units);

    void abandonDrag() override { m_beforeDrag.reset(); }

    /// Where in the widget a point is drawn.
    QPointF pixelOf(const RampPoint& point) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    void edited(const camelback::Ramp& ramp);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool isZoomed() const { return m_shownX != m_axes.x || m_shownY != m_axes.y; }
    void setView(Range x, Range y);
    void panTo(const QPointF& pixel);

    QRectF chartArea() const;
    RampPoint pointAt(const QPointF& pixel) const;
    std::optional<std::size_t> indexNear(const QPointF& pixel) const;
    void paintAxes(QPainter& painter) const;
    void paintCurve(QPainter& painter) const;

    Ramp withSelectedAt(RampPoint point) const;
    void removeSelected();
    void select(std::size_t index);
    void change(const Ramp& ramp);
    void changeAtOnce(const Ramp& ramp);

    RampAxes m_axes;
    Range m_shownX = m_axes.x;
    Range m_shownY = m_axes.y;
    std::optional<QPointF> m_panFrom;
    Ramp m_ramp{{{0.0, 0.0}}};
    std::size_t m_selected = 0;
    std::optional<Ramp> m_beforeDrag;
    NumberBox* m_xBox;
    NumberBox* m_yBox;
};

} // namespace camelback
