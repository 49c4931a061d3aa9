#pragma once

namespace camelback {

class Workbench;

/// Presets, Generate and New Seed, and the Gallery and Score docks.
void installGenerator(Workbench& workbench);

/// Generates from the present settings, as a project with nothing unsaved.
void generateOpeningRide(Workbench& workbench);

} // namespace camelback
