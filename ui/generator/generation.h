#pragma once

#include "core/generate/generate.h"

#include <QString>

namespace camelback {

class Workbench;
struct Project;
struct Settings;

/// The layout that the settings of `project` give with `seed`. Call it off the UI thread.
Layout generateFor(const Project& project, int seed, const Progress& progress,
                   KeepRejected keepRejected = KeepRejected::No);

/// Makes `layout` the project's ride, and `settings` its settings, in one undo step.
void adoptLayout(Workbench& workbench, const QString& label, const Layout& layout,
                 const Settings& settings);

/// Generates from the project's settings and `seed` in the background, in place of any generation
/// under way.
void startGenerating(Workbench& workbench, const QString& label, int seed);

/// Has a generation under way stopped by undo, which may take back its settings, and by a ride that
/// is imported or picked meanwhile, which it would replace.
void cancelOutdatedGenerating(Workbench& workbench);

} // namespace camelback
