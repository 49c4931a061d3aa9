#include "ui/workbench/bundled_rides.h"

#include "core/io/project_file.h"
#include "core/io/text/decode.h"
#include "core/project/project_json.h"
#include "ui/widgets/conversions.h"

#include <QDir>

namespace camelback {

QStringList bundledRides(RideShelf shelf) {
    const QDir folder(shelf == RideShelf::Examples ? ":/rides/examples" : ":/rides/survey");
    QStringList paths;
    for (const QFileInfo& file : folder.entryInfoList({"*" + toQString(projectSuffix)})) {
        paths << file.filePath();
    }
    return paths;
}

Project bundledProject(const QString& path) {
    return namingFile(toPath(path), [&] {
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly)) {
            throw Error("it is not among the rides that come with the program");
        }
        return projectFromJson(file.readAll().toStdString());
    });
}

} // namespace camelback
