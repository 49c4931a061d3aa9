#pragma once

#include "core/project/settings.h"

#include <QStringList>

namespace camelback {

/// The designer's own presets: project files without a track, in a folder of the user's data.
QString userPresetFolder();
QStringList userPresetNames();

/// All three throw `Error`.
void saveUserPreset(const QString& name, const Settings& settings);
Settings loadUserPreset(const QString& name);
void deleteUserPreset(const QString& name);

} // namespace camelback
