#pragma once

#include <QMessageBox>

namespace camelback {

/// Asks a question that may quote anything a designer typed, and returns the button pressed.
QMessageBox::StandardButton askQuestion(QWidget* parent, const QString& title, const QString& text,
                                        QMessageBox::StandardButtons buttons);

/// As `askQuestion`, with Yes and Cancel.
bool confirm(QWidget* parent, const QString& title, const QString& text);

} // namespace camelback
