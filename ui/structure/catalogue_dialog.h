#pragma once

class QWidget;

namespace camelback {

class Workbench;

/// A button that opens the catalogue of sections for editing, as one undo step.
QWidget* newCatalogueButton(Workbench& workbench);

} // namespace camelback
