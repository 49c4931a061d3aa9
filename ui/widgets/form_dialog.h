#pragma once

#include <QDialog>

class QFormLayout;
class QHBoxLayout;
class QVBoxLayout;

namespace camelback {

/// A dialog with a form on its left, room beside that, and a button to go ahead or cancel.
class FormDialog : public QDialog {
public:
    /// `verb` labels the button that accepts, whose object name is "accept".
    FormDialog(const QString& title, const QString& verb, QWidget* parent);

    /// Takes what is being typed first.
    void accept() override;

    QFormLayout& form() const { return *m_form; }

protected:
    /// Holds the form, and takes what goes beneath it.
    QVBoxLayout& column() const { return *m_column; }
    /// Holds that column, and takes what goes beside it.
    QHBoxLayout& body() const { return *m_body; }
    QPushButton& acceptButton() const { return *m_accept; }

    /// Enter in a `NumberBox` only ends the typing, so that its effect can be seen before going
    /// ahead.
    void keyPressEvent(QKeyEvent* event) override;

private:
    QFormLayout* m_form;
    QVBoxLayout* m_column;
    QHBoxLayout* m_body;
    QPushButton* m_accept = nullptr;
};

} // namespace camelback
