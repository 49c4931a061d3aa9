#include "ui/exchange/automatic_number.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace camelback {

AutomaticNumber::AutomaticNumber(const QString& name, const NumberSpec& spec, UnitSystem units)
    : m_box(newNumberBox(name, spec, units, spec.slider.from)),
      m_automatic(new QCheckBox("Automatic")) {
    m_automatic->setChecked(true);
    setFocusProxy(m_box);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_box, 1);
    layout->addWidget(m_automatic);
    connect(m_automatic, &QCheckBox::clicked, this, &AutomaticNumber::changed);
    connect(m_box, &NumberBox::edited, this, [this] {
        m_automatic->setChecked(false);
        emit changed();
    });
}

std::optional<double> AutomaticNumber::value() const {
    return m_automatic->isChecked() ? std::nullopt : std::optional(m_box->value());
}

void AutomaticNumber::showUsed(std::optional<double> used) {
    setEnabled(used.has_value());
    if (used && m_automatic->isChecked() && !m_box->isModified()) {
        m_box->setValue(m_box->rounded(*used));
    }
}

} // namespace camelback
