#pragma once

namespace camelback {

class Workbench;

/// Presets, Generate, New Seed and Gallery, at the head of their menu and the tool bar.
void installGenerator(Workbench& workbench);

/// The Gallery and Score docks, installed later so that their tabs follow the plots'.
void installGeneratorDocks(Workbench& workbench);

/// Generates from the present settings, as a project with nothing unsaved.
void generateOpeningRide(Workbench& workbench);

} // namespace camelback
