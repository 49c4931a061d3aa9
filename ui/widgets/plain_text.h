#pragma once

#include <QString>

class QLabel;
class QWidget;

namespace camelback {

/// Qt guesses whether text is markup, and reads "&" in menus as a mnemonic. These show any text,
/// such as a name that a designer typed, exactly as it is.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// Also wraps long lines.
QString plainToolTip(const QString& text);
QString plainMenuText(const QString& text);

/// A quiet, wrapping line of explanation.
QLabel* hintLabel(const QString& text = {}, QWidget* parent = nullptr);

} // namespace camelback
