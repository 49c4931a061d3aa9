#pragma once

#include "ui/widgets/gesture_editor.h"
#include "ui/widgets/number_box.h"

class QSlider;

namespace camelback {

/// A slider over the usual range beside a box for any allowed value. Values are in the held unit.
class NumberField : public GestureEditor {
    Q_OBJECT

public:
    explicit NumberField(const NumberSpec& spec, QWidget* parent = nullptr);

    double value() const { return m_box->value(); }
    void setValue(double value);
    void setSpec(const NumberSpec& spec);
    void setUnits(UnitSystem units) { m_box->setUnits(units); }

    NumberBox& box() const { return *m_box; }
    QSlider& slider() const { return *m_slider; }

    void abandonDrag() override { m_beforeDrag.reset(); }

signals:
    void edited(double value);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool handleMouse(const QMouseEvent& event);
    bool handleKey(const QKeyEvent& event);
    void dragTo(double x);
    void change(double value);
    void changeAtOnce(double value);

    NumberBox* m_box;
    QSlider* m_slider;
    std::optional<double> m_beforeDrag;
};

} // namespace camelback
