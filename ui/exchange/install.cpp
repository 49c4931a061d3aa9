#include "ui/exchange/install.h"

#include "core/io/imports/site_import.h"
#include "core/io/mesh/mesh_reader.h"
#include "core/io/nl2_park/park_file.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"
#include "core/io/unread_formats.h"
#include "core/io/utf8_paths.h"
#include "ui/exchange/export_dialog.h"
#include "ui/exchange/file_filters.h"
#include "ui/exchange/imported_list.h"
#include "ui/exchange/loss_fit_dialog.h"
#include "ui/exchange/plan_image_dialog.h"
#include "ui/exchange/site_import_dialog.h"
#include "ui/exchange/track_import_dialog.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QMenu>
#include <QToolBar>

namespace camelback {
namespace {

/// An entry of the Import menu that asks for a file and hands it to `open`.
QAction* addImport(Workbench& workbench, const ActionInfo& info, const QString& title,
                   const QString& filter, FileAction open) {
    return addMenuAction(workbench.menu(MenuId::Import), info,
                         [&workbench, title, filter, open = std::move(open)] {
                             askAndOpen(workbench, title, filter, open);
                         });
}

void installImports(Workbench& workbench) {
    const auto siteOpener = [&workbench](SiteFile kind) {
        return [&workbench, kind](const QString& path) { openSiteImport(workbench, kind, path); };
    };
    QAction* track =
        addImport(workbench,
                  {"importTrack", "&Track…", "import", QKeySequence("Ctrl+I"),
                   "Import a surveyed or exported track, or a plan to draw over."},
                  "Import Track", trackFileFilter(), [&workbench](const QString& path) {
                      openTrackImport(workbench, path, ImportInto::OpenProject);
                  });
    workbench.toolBar()->addSeparator();
    workbench.toolBar()->addAction(track);
    track->setIconText("Import");

    const QList<QAction*> siteImports{
        addImport(workbench,
                  {.name = "importTerrain",
                   .text = "Te&rrain…",
                   .help = "Import ground from a grid, a point cloud, survey points, a height map "
                           "or a mesh."},
                  "Import Terrain", terrainFileFilter(), siteOpener(SiteFile::Terrain)),
        addImport(workbench,
                  {.name = "importBoundary",
                   .text = "Site &Boundary…",
                   .help = "Import the site's edge from a polygon or a mesh's outline."},
                  "Import Boundary", boundaryFileFilter(), siteOpener(SiteFile::Boundary)),
        addImport(workbench,
                  {.name = "importObstacle",
                   .text = "&Obstacle…",
                   .help = "Import a mesh that riders must keep clear of."},
                  "Import Obstacle", meshFileFilter(), siteOpener(SiteFile::Obstacle)),
        addImport(workbench,
                  {.name = "importPlanImage",
                   .text = "&Plan Image…",
                   .help = "Lay a drawing or an aerial photograph on the ground, to trace over."},
                  "Import Plan Image", planImageFilter(), [&workbench](const QString& path) {
                      if (isPlacedPictureFile(toPath(path))) {
                          openSiteImport(workbench, SiteFile::PlanImage, path);
                      } else {
                          openPlanImageImport(workbench, path);
                      }
                  })};
    workbench.addToPanel(Panel::Site, new ImportedList(workbench, siteImports));
}

/// Guesses what a dropped file is from its extension.
bool openDroppedFile(Workbench& workbench, const QString& path) {
    const std::filesystem::path file = toPath(path);
    const std::string extension = lowered(utf8Of(file.extension()));
    const bool isPlainPicture =
        std::ranges::count(pictureExtensions, extension) != 0 && !isPlacedPictureFile(file);
    if (isPlainPicture) {
        openPlanImageImport(workbench, path);
    } else if (const std::optional<SiteFile> kind = evidentKindOf(file)) {
        openSiteImport(workbench, *kind, path);
    } else if (extension == ".shp" || extension == ".gpkg") {
        openSiteImport(workbench, SiteFile::Boundary, path);
    } else if (std::ranges::count(lineExtensions, extension) != 0 ||
               extension == nl2ParkExtension) {
        // To open a track is not to put it in another's place, where the next Save would lose that.
        openTrackImport(workbench, path,
                        workbench.document().project().track ? ImportInto::NewProject
                                                             : ImportInto::OpenProject);
    } else if (isMeshFile(file)) {
        openSiteImport(workbench, SiteFile::Obstacle, path);
    } else {
        namingFile(file, [&] { refuseUnreadFormat(extension, {}); });
        return false;
    }
    return true;
}

void installExports(Workbench& workbench) {
    const auto add = [&workbench](const ActionInfo& info, ExportFormat format) {
        return addMenuAction(workbench.menu(MenuId::Export), info,
                             [&workbench, format] { runExportDialog(workbench, format); });
    };
    QAction* forces = add({"exportForces", "&Force Table…", "export", QKeySequence("Ctrl+E"),
                           "Export one seat's forces as a table."},
                          ExportFormat::ForceTable);
    QAction* line = add({.name = "exportLine",
                         .text = "Centre &Line…",
                         .help = "Export the track for NoLimits 2 or as a DXF drawing."},
                        ExportFormat::Nl2Csv);
    add({.name = "exportMeshes",
         .text = "&Meshes…",
         .help = "Export the ride and its park as GLB, glTF, OBJ, STL, PLY, FBX or Collada."},
        ExportFormat::Glb);
    QAction* structure =
        add({.name = "exportStructure",
             .text = "Footers and Fr&ame…",
             .help = "Export the footer table, the members, a DXF site plan or a CalculiX frame."},
            ExportFormat::Footers);
    workbench.toolBar()->addAction(forces);
    forces->setIconText("Export");

    enableWithTrack(workbench.document(), {forces, line, structure});
}

} // namespace

void installExchange(Workbench& workbench) {
    installImports(workbench);
    installExports(workbench);
    installLossFit(workbench);
    workbench.addFileOpener(
        [&workbench](const QString& path) { return openDroppedFile(workbench, path); });
}

} // namespace camelback
