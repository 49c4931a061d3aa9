#include "ui/widgets/number_box.h"

#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"

#include <QKeyEvent>
#include <QTimer>
#include <QToolTip>

namespace camelback {
namespace {

constexpr int significantDigits = 4;
/// A slider's range holds at least this many steps.
constexpr double fewestSteps = 60.0;
/// A limit that is typed as it is shown counts as the limit, though rounding took it just beyond.
constexpr double shownLimitTolerance = 5e-4;

double cutTo(int decimals, double number) {
    return QString::number(number, 'f', std::max(decimals, 0)).toDouble() + 0.0; // never -0
}

/// A number that was typed is shown in full. One that was measured or converted has no more than
/// `mostDecimals`.
QString shortNumber(double number, int mostDecimals = std::numeric_limits<double>::digits10) {
    constexpr double negligible = 1e-9;
    if (std::abs(number) < negligible) {
        return "0";
    }
    const int decimals =
        significantDigits - 1 - static_cast<int>(std::floor(std::log10(std::abs(number))));
    const bool isShort = std::abs(cutTo(decimals, number) - number) < negligible * std::abs(number);
    return QString::number(cutTo(isShort ? decimals : std::min(decimals, mostDecimals), number),
                           'f', QLocale::FloatingPointShortest);
}

} // namespace

NumberBox::NumberBox(NumberSpec spec, QWidget* parent) : QLineEdit(parent) {
    setAlignment(Qt::AlignRight);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setSpec(std::move(spec));
    connect(this, &QLineEdit::editingFinished, this, &NumberBox::takeTypedValue);
}

void NumberBox::setSpec(NumberSpec spec) {
    m_spec = std::move(spec);
    m_display = displayUnit(m_spec.unit, m_units);
    setText(textFor(m_value));
}

void NumberBox::setValue(double value) {
    // A refresh that changes nothing must not wipe out what is being typed.
    if (value != m_value || !isModified()) {
        m_value = value;
        setText(textFor(value));
    }
}

void NumberBox::setUnits(UnitSystem units) {
    if (std::exchange(m_units, units) != units) {
        setSpec(m_spec);
    }
}

double NumberBox::shownStep() const {
    const double span = m_spec.slider.size() * m_display.factor;
    if (m_spec.whole || span <= 0.0) {
        return 1.0;
    }
    const double decade = std::pow(10.0, std::floor(std::log10(span / fewestSteps)));
    return span / fewestSteps >= 5.0 * decade ? 5.0 * decade : decade;
}

double NumberBox::rounded(double value) const {
    const double steps = std::round(m_display.shown(value) / shownStep());
    // Through text, so that a project holds 0.3 and not 0.30000000000000004.
    const double shown = QString::number(steps * shownStep(), 'g', 12).toDouble();
    return std::clamp(m_display.held(shown), m_spec.hard.from, m_spec.hard.to);
}

double NumberBox::stepped(int steps) const {
    return rounded(m_value + steps * shownStep() / m_display.factor);
}

QString NumberBox::textFor(double value) const {
    if (value == 0.0 && !m_spec.zeroMeans.isEmpty()) {
        return m_spec.zeroMeans;
    }
    const QString symbol = toQString(m_display.symbol);
    const bool spaced = !symbol.isEmpty() && m_spec.unit != Unit::Degrees;
    // A limit keeps all its digits, so that it can be typed as it is shown.
    const bool isLimit = value == m_spec.hard.from || value == m_spec.hard.to;
    const int finerThanAStep = 1 - static_cast<int>(std::floor(std::log10(shownStep())));
    const double shown = m_display.shown(value);
    return (isLimit ? shortNumber(shown) : shortNumber(shown, finerThanAStep)) +
           (spaced ? " " : "") + symbol;
}

QSize NumberBox::sizeHint() const {
    return {fontMetrics().horizontalAdvance("  888.8 km/h  "), QLineEdit::sizeHint().height()};
}

std::optional<double> NumberBox::typedValue() const {
    QString typed = text().trimmed();
    if (!m_spec.zeroMeans.isEmpty() && typed.compare(m_spec.zeroMeans, Qt::CaseInsensitive) == 0) {
        return 0.0;
    }
    if (const QString symbol = toQString(m_display.symbol); typed.endsWith(symbol)) {
        typed.chop(symbol.size());
    }
    bool isNumber = false;
    const double shown = typed.replace(',', '.').replace(u'−', '-').toDouble(&isNumber);
    if (!isNumber || !std::isfinite(shown) || (m_spec.whole && shown != std::round(shown))) {
        return std::nullopt;
    }
    const double held = m_display.held(shown);
    const double allowed = std::clamp(held, m_spec.hard.from, m_spec.hard.to);
    const double tolerance = m_spec.whole ? 0.0 : shownLimitTolerance * std::abs(allowed);
    return std::abs(held - allowed) <= tolerance ? std::optional(allowed) : std::nullopt;
}

void NumberBox::takeTypedValue() {
    if (!isModified()) {
        return;
    }
    if (const std::optional<double> typed = typedValue()) {
        enter(*typed);
        return;
    }
    const QString reason =
        QString("“%1” is not a %2 from %3 to %4.")
            .arg(text(), m_spec.whole ? "whole number" : "number",
                 shortNumber(m_display.shown(m_spec.hard.from)), textFor(m_spec.hard.to));
    setText(textFor(m_value));
    QToolTip::showText(mapToGlobal(rect().bottomLeft()), plainToolTip(reason), this);
    emit refused(reason);
}

void NumberBox::enter(double value) {
    const bool changed = value != m_value;
    m_value = value;
    setText(textFor(value));
    if (changed) {
        emit edited(value);
    }
}

bool NumberBox::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        // With nothing typed to take back, undo belongs to the document.
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            return false;
        }
    }
    if (event->type() == QEvent::FocusIn &&
        static_cast<QFocusEvent*>(event)->reason() == Qt::MouseFocusReason) {
        QTimer::singleShot(0, this, &QLineEdit::selectAll);
    }
    return QLineEdit::event(event);
}

void NumberBox::keyPressEvent(QKeyEvent* event) {
    const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        takeTypedValue();
        enter(stepped(event->key() == Qt::Key_Up ? 1 : -1));
    } else if (event->key() == Qt::Key_Escape && isModified()) {
        setText(textFor(m_value));
    } else if (entered && isModified() && !typedValue()) {
        // Passed on, the key would close a dialog on the value that the designer meant to replace.
        takeTypedValue();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

NumberBox* newNumberBox(const QString& name, const NumberSpec& spec, UnitSystem units,
                        double value) {
    auto* box = new NumberBox(spec);
    box->setObjectName(name);
    box->setUnits(units);
    box->setValue(value);
    return box;
}

} // namespace camelback
