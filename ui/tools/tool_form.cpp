#include "ui/tools/tool_form.h"

#include "core/track/track.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace camelback {

namespace {

/// Labels of every group take this many characters' width, so that all fields line up.
constexpr int labelCharacters = 14;

template <typename Widget>
Widget* described(Widget* widget, const RowInfo& row) {
    widget->setObjectName(row.name);
    widget->setAccessibleName(row.label);
    widget->setToolTip(row.help.isEmpty() ? QString() : plainToolTip(row.help));
    return widget;
}

QLabel* rowLabel(const RowInfo& row) {
    QLabel* label = plainLabel(row.label);
    label->setMinimumWidth(labelCharacters * label->fontMetrics().averageCharWidth());
    return label;
}

} // namespace

ToolForm::ToolForm(const QString& title, Workbench& workbench, QWidget* parent)
    : QWidget(parent), m_workbench(workbench), m_rows(new QFormLayout(this)) {
    m_rows->setContentsMargins(0, 4, 0, 4);
    m_rows->setVerticalSpacing(4);
    m_rows->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    if (!title.isEmpty()) {
        QLabel* heading = plainLabel(title);
        QFont bold = heading->font();
        bold.setBold(true);
        heading->setFont(bold);
        m_rows->addRow(heading);
    }
}

NumberBox* ToolForm::addNumber(const RowInfo& row, const NumberSpec& spec,
                               std::function<void(double)> onEdited) {
    NumberBox* box = described(new NumberBox(spec), row);
    box->setUnits(m_workbench.units());
    connect(&m_workbench, &Workbench::unitsChanged, box,
            [this, box] { box->setUnits(m_workbench.units()); });
    if (onEdited) {
        connect(box, &NumberBox::edited, this, std::move(onEdited));
    }
    m_rows->addRow(rowLabel(row), box);
    return box;
}

QCheckBox* ToolForm::addSwitch(const RowInfo& row, std::function<void(bool)> onClicked) {
    QCheckBox* box = described(new QCheckBox(row.label), row);
    if (onClicked) {
        connect(box, &QCheckBox::clicked, this, std::move(onClicked));
    }
    m_rows->addRow(box);
    return box;
}

QLineEdit* ToolForm::addText(const RowInfo& row, std::function<void(const QString&)> onEdited) {
    QLineEdit* field = described(new QLineEdit, row);
    connect(field, &QLineEdit::editingFinished, this, [field, onEdited = std::move(onEdited)] {
        if (field->isModified()) {
            field->setModified(false);
            onEdited(field->text());
        }
    });
    m_rows->addRow(rowLabel(row), field);
    return field;
}

void ToolForm::showRow(QWidget* field, bool shown) {
    m_rows->setRowVisible(field, shown);
}

QComboBox* ToolForm::addChoice(const RowInfo& row, const QStringList& choices,
                               std::function<void(int)> onChosen) {
    QComboBox* box = described(new ChoiceBox, row);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItems(choices);
    if (onChosen) {
        connect(box, &QComboBox::activated, this, std::move(onChosen));
    }
    m_rows->addRow(rowLabel(row), box);
    return box;
}

QPushButton* ToolForm::addButton(const RowInfo& row, std::function<void()> onClicked) {
    QPushButton* button = described(new QPushButton(row.label), row);
    connect(button, &QPushButton::clicked, this, [button, act = std::move(onClicked)] {
        commitTyping();
        if (button->isEnabled()) {
            act();
        }
    });
    m_rows->addRow(button);
    return button;
}

void ToolForm::addButtons(const std::vector<std::pair<QString, QAction*>>& buttons) {
    auto* row = new QHBoxLayout;
    row->setSpacing(m_rows->verticalSpacing());
    for (const auto& [text, action] : buttons) {
        auto* button = new QPushButton(text);
        button->setObjectName(action->objectName() + "Button");
        button->setToolTip(action->toolTip());
        button->setEnabled(action->isEnabled());
        connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        row->addWidget(button);
    }
    m_rows->addRow(row);
}

QLabel* ToolForm::addHint(const QString& text) {
    QLabel* label = hintLabel(text);
    m_rows->addRow(label);
    return label;
}

void ToolForm::addWide(QWidget* widget) {
    m_rows->addRow(widget);
}

void showNumber(NumberBox& box, std::optional<double> value) {
    box.setValue(value.value_or(0.0));
    box.setEnabled(value.has_value());
    if (!value) {
        box.setText({});
    }
}

NumberSpec trackDistanceSpec() {
    return {Unit::Metres, {0.0, 100.0}, {0.0, longestTrack}};
}

NumberSpec coordinateSpec() {
    return {Unit::Metres, {-25.0, 25.0}, {-farthestCoordinate, farthestCoordinate}};
}

} // namespace camelback
