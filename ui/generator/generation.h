#pragma once

#include "core/generate/generate.h"

#include <QString>

namespace camelback {

class Workbench;
struct Project;
struct Settings;

/// Asks before hand work that is neither saved nor pinned is replaced, and returns whether to go
/// on.
bool mayReplaceTrack(Workbench& workbench);

/// Makes the track of `ride` the project's, and `settings` its settings, in one undo step.
void adoptRide(Workbench& workbench, const QString& label, const Project& ride,
               const Settings& settings);

/// Generates from the project's settings and `seed` in the background, in place of any generation
/// under way. What is pinned stays. `advice` changes the settings, in the ride's undo step. If
/// there is no ride, the window's `RefusalBanner` says why.
void startGenerating(Workbench& workbench, const QString& label, int seed,
                     const std::vector<SettingAdvice>& advice = {});

/// Has a generation under way stopped by undo, which may take back its settings, and by a ride that
/// is imported or picked meanwhile, which it would replace.
void cancelOutdatedGenerating(Workbench& workbench);

} // namespace camelback
