#include "ui/exchange/file_filters.h"

#include "core/io/imports/site_import.h"
#include "core/io/mesh/mesh_reader.h"
#include "core/io/nl2_park/park_file.h"
#include "ui/widgets/file_dialogs.h"

#include <QStringList>

namespace camelback {

QString trackFileFilter() {
    return fileFilter("Tracks", {lineExtensions, std::span(&nl2ParkExtension, 1)});
}

QString terrainFileFilter() {

    return fileFilter("Terrain",
                      {groundExtensions, heightMapExtensions, lineExtensions, meshExtensions});
}

QString boundaryFileFilter() {
    return fileFilter("Polygons and meshes", {lineExtensions, meshExtensions});
}

QString meshFileFilter() {
    return fileFilter("Meshes", {meshExtensions});
}

QString planImageFilter() {
    return fileFilter("Images", {pictureExtensions});
}

} // namespace camelback
