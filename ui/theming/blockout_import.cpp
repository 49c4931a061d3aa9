#include "core/io/mesh/mesh_reader.h"
#include "core/io/utf8_paths.h"
#include "core/math/triangle_tree.h"
#include "core/scene/theming/blockout.h"
#include "render/viewport.h"
#include "ui/theming/controls.h"
#include "ui/theming/theming_session.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/workbench/workbench.h"

namespace camelback {
namespace {

QString importSummary(const Blockout& blockout) {
    QStringList surfaces;
    for (const auto& [surface, name] : rockSurfaceNames) {
        if (std::ranges::count(blockout.shape->surfaces, surface) > 0) {
            surfaces.append(toQString(name));
        }
    }
    QString summary =
        QString("Imported %1 as %2.").arg(toQString(blockout.name), surfaces.join(", "));
    if (blockout.scale != 1.0) {
        summary += QString(" It was over %1 m across, so it is scaled by %2.")
                       .arg(largestBlockout)
                       .arg(blockout.scale);
    }
    return summary;
}

void addBlockout(ThemingSession& session, const Blockout& blockout) {
    if (!session.hasRoomFor(PlacedKind::Blockout)) {
        return;
    }
    session.edit("Import Blockout",
                 [&](Theming& theming) { theming.blockouts.push_back(blockout); });
    session.selectNewest(PlacedKind::Blockout);
    const Bounds bounds = boundsAround(roughShapeOf(blockout).mesh.points);
    Workbench& workbench = session.workbench();
    workbench.viewport().focusOn(bounds.centre(), length(bounds.size()));
    workbench.showPanel(Panel::Theming);
    workbench.showStatus(importSummary(blockout));
}

} // namespace

void importBlockout(ThemingSession& session) {
    Workbench& workbench = session.workbench();
    const QString file = askFileToOpen(workbench.window(), "Import Blockout",
                                       fileFilter("Meshes", {meshExtensions}));
    if (file.isEmpty()) {
        return;
    }
    workbench.runTask("Import Blockout", TaskScope::Project,
                      [&session, path = toPath(file)](const Progress& progress) {
                          ImportedMesh read = readMeshFile(path, progress);
                          for (Vec3& point : read.mesh.points) {
                              point = fromFileAxes(point, read.up.value_or(UpAxis::Y));
                          }
                          const Blockout blockout =
                              blockoutFrom(utf8Of(path.filename()), std::move(read.mesh),
                                           read.materialNames, read.materialOfTriangle);
                          return [&session, blockout] { addBlockout(session, blockout); };
                      });
}

} // namespace camelback
