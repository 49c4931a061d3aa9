#pragma once

class QString;

namespace camelback {

class Workbench;

/// Asks how large the image is and where it lies, then lays it on the ground as one undo step. It
/// returns at once. Throws `Error`, naming the cause, if the file is not a usable PNG or JPEG.
void openPlanImageImport(Workbench& workbench, const QString& path);

/// The same for the image that the project has.
void openPlanImagePlacement(Workbench& workbench);

} // namespace camelback
