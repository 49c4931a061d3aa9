#include "ui/exchange/file_filters.h"

#include "core/io/imports/site_import.h"
#include "core/io/mesh/mesh_reader.h"
#include "ui/widgets/conversions.h"

#include <QStringList>

namespace camelback {
namespace {

QString filterOf(const QString& label,
                 std::initializer_list<std::span<const std::string_view>> extensionLists) {
    QStringList patterns;
    for (const std::span<const std::string_view> extensions : extensionLists) {
        for (const std::string_view extension : extensions) {
            patterns.append('*' + toQString(extension));
        }
    }
    patterns.removeDuplicates();
    return QString("%1 (%2);;All files (*)").arg(label, patterns.join(' '));
}

} // namespace

QString trackFileFilter() {
    return filterOf("Tracks", {lineExtensions});
}

QString terrainFileFilter() {
    constexpr std::array<std::string_view, 1> grids{".asc"};
    return filterOf("Terrain", {grids, heightMapExtensions, lineExtensions, meshExtensions});
}

QString boundaryFileFilter() {
    return filterOf("Polygons and meshes", {lineExtensions, meshExtensions});
}

QString meshFileFilter() {
    return filterOf("Meshes", {meshExtensions});
}

QString planImageFilter() {
    return filterOf("Images", {planImageExtensions});
}

} // namespace camelback
