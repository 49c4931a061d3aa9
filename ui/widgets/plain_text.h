#pragma once

#include <QMessageBox>

class QLabel;

namespace camelback {

/// Qt guesses whether text is markup, and reads "&" in menus as a mnemonic. These show any text,
/// such as a name that a designer typed, exactly as it is.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// Also wraps long lines.
QString plainToolTip(const QString& text);
QString plainMenuText(const QString& text);

/// A quiet, wrapping line of explanation.
QLabel* hintLabel(const QString& text = {}, QWidget* parent = nullptr);

/// Asks a question that may quote anything a designer typed, and returns the button pressed.
QMessageBox::StandardButton askQuestion(QWidget* parent, const QString& title, const QString& text,
                                        QMessageBox::StandardButtons buttons);

/// As `askQuestion`, with Yes and Cancel.
bool confirm(QWidget* parent, const QString& title, const QString& text);

} // namespace camelback
