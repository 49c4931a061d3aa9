#include "core/io/foreign_text.h"

#include "core/io/files.h"
#include "core/io/lines/dxf/binary_dxf.h"
#include "core/io/text/decode.h"
#include "core/io/unread_formats.h"

namespace camelback {
namespace {

void refuseGround(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("LASF")) {
        throw Error("it is a point cloud, which is read only as terrain, from a file whose name "
                    "ends in .las or .laz");
    }
    for (const std::string_view signature :
         {"II*\0"sv, "MM\0*"sv, "II+\0"sv, "\x89PNG"sv, "\xff\xd8\xff"sv}) {
        if (bytes.starts_with(signature)) {
            throw Error(
                "it is a grid or a picture, which is read only as terrain or as a plan image");
        }
    }
}

} // namespace

std::string readForeignText(const std::filesystem::path& path) {
    const std::string extension = extensionOf(path);
    checkReadable(path);
    // Before its size can be held against it.
    namingFile(path, [&] { refuseUnreadFormat(extension, {}); });
    std::string bytes = readFile(path, largestTextFile);
    return namingFile(path, [&] {
        refuseUnreadFormat(extension, bytes);
        refuseGround(bytes);
        return decodeTextFile(isBinaryDxf(bytes) ? textOfBinaryDxf(bytes) : std::move(bytes));
    });
}

} // namespace camelback
