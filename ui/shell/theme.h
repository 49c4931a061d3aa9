#pragma once

namespace camelback {

enum class Theme { Dark, Light };

/// The theme last applied, in this run or an earlier one.
Theme currentTheme();

/// Restyles the whole application, and remembers the choice.
void applyTheme(Theme theme);

} // namespace camelback
