#pragma once

namespace camelback {

/// Gives the `QApplication` its name, which places its settings and data, its icon and its theme.
void prepareApplication();

enum class Theme { Dark, Light };

/// The theme last applied, in this run or an earlier one.
Theme currentTheme();
/// Restyles the whole application, and remembers the choice.
void applyTheme(Theme theme);

} // namespace camelback
