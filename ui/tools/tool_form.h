#pragma once

#include "ui/widgets/number_box.h"

#include <functional>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace camelback {

class Workbench;

/// What a row is called: its object name, its label, and a sentence for its tool tip.
struct RowInfo {
    QString name;
    QString label;
    QString help;
};

/// A titled group of rows on a tool's page. Callbacks come only from the designer's own changes.
class ToolForm : public QWidget {
public:
    ToolForm(const QString& title, Workbench& workbench, QWidget* parent = nullptr);

    NumberBox* addNumber(const RowInfo& row, const NumberSpec& spec,
                         std::function<void(double)> onEdited = {});
    QCheckBox* addSwitch(const RowInfo& row, std::function<void(bool)> onClicked = {});
    QComboBox* addChoice(const RowInfo& row, const QStringList& choices,
                         std::function<void(int)> onChosen = {});
    QLineEdit* addText(const RowInfo& row, std::function<void(const QString&)> onEdited);
    QPushButton* addButton(const RowInfo& row, std::function<void()> onClicked);
    /// Buttons side by side that do what the actions do, and are enabled when they are.
    void addButtons(const std::vector<std::pair<QString, QAction*>>& buttons);
    QLabel* addHint(const QString& text = {});
    void addWide(QWidget* widget);
    /// Shows or hides a field with its label.
    void showRow(QWidget* field, bool shown);

private:
    Workbench& m_workbench;
    QFormLayout* m_rows;
};

/// Shows a measured value, or empties and disables the box when there is none.
void showNumber(NumberBox& box, std::optional<double> value);

/// A place on a track, and a coordinate in the world.
NumberSpec trackDistanceSpec();
NumberSpec coordinateSpec();

} // namespace camelback
