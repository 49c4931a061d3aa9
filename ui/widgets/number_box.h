#pragma once

#include "core/math/scalar.h"
#include "core/math/units.h"

#include <QLineEdit>

#include <optional>

namespace camelback {

/// What a number may be. The ranges are in the unit that the number is held in.
struct NumberSpec {
    Unit unit = Unit::None;
    Range slider; ///< The usual values; it also sets the size of a step.
    Range hard;
    bool whole = false;
    QString zeroMeans; ///< Shown for 0, if not empty.
};

/// A number to type, shown with its unit. It takes a decimal point or comma, and the arrow keys
/// step it. A value outside the hard range is refused with the reason, never clamped.
class NumberBox : public QLineEdit {
    Q_OBJECT

public:
    explicit NumberBox(NumberSpec spec, QWidget* parent = nullptr);

    const NumberSpec& spec() const { return m_spec; }
    void setSpec(NumberSpec spec);
    double value() const { return m_value; }
    void setValue(double value);
    void setUnits(UnitSystem units);

    /// The nearest value in the hard range that is a round number of steps in the shown unit.
    double rounded(double value) const;
    /// `value` as the box would show it.
    QString textFor(double value) const;
    /// The value that many steps from the present one.
    double stepped(int steps) const;

    QSize sizeHint() const override;

signals:
    void edited(double value);
    /// The box has gone back to its value, and shows `reason` beside it.
    void refused(const QString& reason);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    double shownStep() const;
    std::optional<double> typedValue() const;
    void takeTypedValue();
    void enter(double value);

    NumberSpec m_spec;
    DisplayUnit m_display;
    UnitSystem m_units = UnitSystem::Metric;
    double m_value = 0.0;
};

/// A box with that object name, showing `value` in `units`.
NumberBox* newNumberBox(const QString& name, const NumberSpec& spec, UnitSystem units,
                        double value = 0.0);

} // namespace camelback
