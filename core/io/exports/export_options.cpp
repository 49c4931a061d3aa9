#include "core/io/exports/export_options.h"

#include "core/io/text/decode.h"

namespace camelback {

std::optional<ExportFormat> exportFormatOf(const std::filesystem::path& path) {
    const std::string extension = extensionOf(path);
    for (const ExportFormatInfo& format : exportFormats) {
        if (format.extension == extension) {
            return format.value;
        }
    }
    return std::nullopt;
}

std::vector<Part> usualParts(ExportFormat format) {
    std::vector<Part> parts{Part::Track, Part::Supports, Part::Train, Part::Station};
    if (infoOf(format).kind == ExportKind::SharedMeshes) {
        parts.insert(parts.end(), {Part::Terrain, Part::Park, Part::Theming});
    }
    return parts;
}

} // namespace camelback
