#include "ui/exchange/coordinate_rows.h"

#include "core/io/lines/point_columns.h"
#include "ui/exchange/length_unit_labels.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QSignalBlocker>
#include <QSpinBox>

namespace camelback {

CoordinateRows::CoordinateRows(QFormLayout& form)
    : QObject(&form), m_form(form), m_line(new QSpinBox), m_columns(new ChoiceBox),
      m_unit(new AutomaticEnumBox<LengthUnit>("importUnits", lengthUnitLabels)),
      m_up(new AutomaticEnumBox<UpAxis>("importUp", upAxisNames)), m_system(new QLineEdit) {
    m_line->setObjectName("importLineNumber");
    m_line->setRange(1, 1);
    m_line->setToolTip(
        "Which of the file's lines or surfaces, or the coaster's tracks, to take; largest first.");
    m_columns->setObjectName("importColumns");
    m_columns->setEditable(true);
    m_columns->setCompleter(nullptr);
    m_columns->setInsertPolicy(QComboBox::NoInsert);
    m_columns->addItems(
        {"Automatic", "xyz", "pnezd", "penzd", "nez", "enz", "xyzb", "xyzuvw", "xyzxyz"});
    m_columns->lineEdit()->setPlaceholderText("Automatic");
    m_columns->setToolTip(plainToolTip(toQString(columnLettersHelp)));

    m_system->setObjectName("importSystem");
    m_system->setToolTip("The file's reference system, as a code such as EPSG:25832, if it names "
                         "none or the wrong one.");
    form.addRow("Line &number", m_line);
    form.addRow("&Columns", m_columns);
    form.addRow("&Units", m_unit);
    form.addRow("Up &axis", m_up);
    form.addRow("&Map system", m_system);
    form.setRowVisible(m_line, false);
    connect(m_system, &QLineEdit::textChanged, this, &CoordinateRows::changed);
    connect(m_line, &QSpinBox::valueChanged, this, &CoordinateRows::changed);
    connect(m_columns, &QComboBox::currentTextChanged, this, &CoordinateRows::changed);
    connect(m_unit, &QComboBox::currentIndexChanged, this, &CoordinateRows::changed);
    connect(m_up, &QComboBox::currentIndexChanged, this, &CoordinateRows::changed);
}

CoordinateOptions CoordinateRows::options() const {
    const QString letters = m_columns->currentText().trimmed();
    const QString system = m_system->text().trimmed();
    const bool automatic = letters.isEmpty() || letters == m_columns->itemText(0);
    return {automatic ? std::nullopt : std::optional(letters.toStdString()), m_unit->value(),
            m_up->value(), system.isEmpty() ? std::nullopt : std::optional(system.toStdString())};
}

std::size_t CoordinateRows::lineIndex() const {
    return static_cast<std::size_t>(m_line->value() - 1);
}

void CoordinateRows::pickFirstLine() {
    m_line->setValue(1);
}

void CoordinateRows::showUsed(const CoordinateOptions& used, std::size_t lineCount) {
    m_form.setRowVisible(m_line, lineCount > 1);
    m_line->setMaximum(std::max(static_cast<int>(lineCount), 1));
    m_line->setSuffix(QString(" of %1").arg(lineCount));
    m_columns->setEnabled(used.columns.has_value());
    if (used.columns && m_columns->currentText() == m_columns->itemText(0)) {
        const QSignalBlocker quiet(m_columns);
        m_columns->setItemText(0, toQString(*used.columns) + "  (automatic)");
    }
    m_unit->showUsed(used.unit);
    m_up->showUsed(used.up);
    m_system->setPlaceholderText(toQString(used.system.value_or("None in the file")));
}

} // namespace camelback
