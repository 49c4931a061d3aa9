#pragma once

#include "core/project/parameters.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QToolButton;

namespace camelback {

class Workbench;
struct SettingsChange;

/// One parameter of the open project: its label, the editor for its type, and a reset button. The
/// row's object name is the parameter's key.
class ParameterRow : public QWidget {
public:
    ParameterRow(Workbench& workbench, const Parameter& parameter);

    /// Whether each word of `query` occurs in the parameter's names or help.
    bool matches(const QString& query) const;

private:
    /// Each adds the editor for one of `ParameterValue`'s types, and says how it shows a value.
    template <typename Number>
    void addNumberEditor();
    void addEditor(double like);
    void addEditor(int like);
    void addEditor(bool like);
    void addEditor(Choice like);
    void addEditor(Colour like);
    void addEditor(const Ramp& like);
    /// The only list is that of the elements, whose choices are `namedElementKinds`.
    void addEditor(const ChoiceList& like);
    void addLikingEditor();

    /// The ride shows each colour that is tried.
    void askForColour();
    QString stepLabel() const;
    ParameterValue value() const;
    ParameterValue presetValue() const;
    bool bendsTrack() const;
    /// Throws `Error` if the value is not allowed.
    SettingsChange changeTo(const ParameterValue& value) const;
    void set(const ParameterValue& value, const QString& label);
    void preview(const ParameterValue& value);
    void refresh();

    Workbench& m_workbench;
    const Parameter& m_parameter;
    QBoxLayout* m_lines;
    QBoxLayout* m_titleLine;
    QLabel* m_label;
    QToolButton* m_reset;
    std::function<void(const ParameterValue&)> m_show;
};

} // namespace camelback
