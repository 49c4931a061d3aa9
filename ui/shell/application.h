#pragma once

namespace camelback {

/// Gives the `QApplication` its name, which places its settings and data, its icon and its theme.
void prepareApplication();

} // namespace camelback
