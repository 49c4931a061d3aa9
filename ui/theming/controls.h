#pragma once

class QWidget;

namespace camelback {

class ThemingSession;
class Workbench;

// The parts of the Theming panel's own controls, a file each.

/// What has been placed, and the fields of the selected item.
QWidget* newItemEditor(ThemingSession& session);
/// The button that plays the growth slider from bare to overgrown.
QWidget* newGrowthPlayer(Workbench& workbench);
/// The queue house's figures and its walking camera; hidden without a house.
QWidget* newQueueWalk(Workbench& workbench);

/// Asks for a mesh file, and adds it as a blockout.
void importBlockout(ThemingSession& session);

} // namespace camelback
