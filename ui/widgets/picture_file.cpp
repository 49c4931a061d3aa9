#include "ui/widgets/picture_file.h"

#include "core/io/files.h"
#include "core/io/utf8_paths.h"
#include "core/math/error.h"
#include "ui/widgets/conversions.h"

#include <QBuffer>

namespace camelback {

void savePicture(const QImage& picture, const std::filesystem::path& path) {
    constexpr int jpegQuality = 92;
    const QString suffix = toQString(utf8Of(path.extension())).toLower();
    const bool jpeg = suffix == ".jpg" || suffix == ".jpeg";
    QBuffer bytes;
    if (!picture.save(&bytes, jpeg ? "JPEG" : "PNG", jpeg ? jpegQuality : -1)) {
        throw Error("cannot write {}: the picture could not be encoded", utf8Of(path));
    }
    writeFileAtomically(path, bytes.data().toStdString());
}

} // namespace camelback
