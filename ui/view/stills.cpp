#include "ui/view/stills.h"

#include "core/io/files.h"
#include "core/math/error.h"
#include "render/viewport.h"
#include "ui/shell/workbench.h"
#include "ui/widgets/conversions.h"

#include <QBuffer>
#include <QPainter>

namespace camelback {

QImage windowPicture(Workbench& workbench) {
    QImage picture = workbench.window()->grab().toImage();
    Viewport& viewport = workbench.viewport();
    if (viewport.canDraw()) {
        const QRect place(viewport.mapTo(workbench.window(), QPoint()), viewport.size());
        const QImage view =
            viewport.capture(viewport.size() * picture.devicePixelRatio(), Marks::Shown);
        QPainter(&picture).drawImage(place, view);
    }
    return picture;
}

void savePicture(const QImage& picture, const std::filesystem::path& path) {
    constexpr int jpegQuality = 92;
    const QString suffix = toQString(path.extension().string()).toLower();
    const bool jpeg = suffix == ".jpg" || suffix == ".jpeg";
    QBuffer bytes;
    if (!picture.save(&bytes, jpeg ? "JPEG" : "PNG", jpeg ? jpegQuality : -1)) {
        throw Error("cannot write {}: the picture could not be encoded", path.string());
    }
    writeFileAtomically(path, bytes.data().toStdString());
}

} // namespace camelback
