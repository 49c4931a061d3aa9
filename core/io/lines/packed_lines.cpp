#include "core/io/lines/packed_lines.h"

#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/lines/xml_text.h"
#include "core/io/reader/reader_process.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"

namespace camelback {
namespace {

LineFile linesOfFeatures(Features features) {
    LineFile file{
        .format = LineFormat::Features, .up = UpAxis::Z, .system = std::move(features.system)};
    file.omissions.add(features.omissions);
    for (FeatureLine& line : features.lines) {
        file.lines.push_back({.name = std::move(line.name),
                              .points = std::move(line.points),
                              .planOnly = !line.hasHeights});
    }
    // Spot heights stay loose beside lines; by themselves they are a point list.
    for (FeatureLine& group : features.points) {
        if (file.lines.empty() && !group.points.empty()) {
            file.lines.push_back(
                {.points = std::move(group.points), .planOnly = !group.hasHeights});
        } else if (group.hasHeights) {
            file.loosePoints = std::move(group.points);
        } else {
            file.omissions.add("point without a height", group.points.size());
        }
    }
    if (!features.heightField.empty()) {
        file.remarks.push_back(fmt::format("Heights were taken from the attribute {}.",
                                           excerpt(features.heightField)));
    }
    return file;
}

LineFile linesOfKmz(const UnpackedTexts& archive) {
    LineFile file{.format = LineFormat::Kml};
    // The archive's first document links to its others, which are all read.
    std::size_t innerLinks = archive.texts.size() - 1;
    for (const std::string& bytes : archive.texts) {
        const std::string text = decodeText(bytes);
        LineFile part = parseKml(XmlText(text));
        std::ranges::move(part.lines, std::back_inserter(file.lines));
        std::ranges::move(part.loosePoints, std::back_inserter(file.loosePoints));
        std::ranges::move(part.warnings, std::back_inserter(file.warnings));
        for (Omission omission : part.omissions.all()) {
            const std::size_t followed =
                omission.noun == networkLinkNoun ? std::min(omission.count, innerLinks) : 0;
            innerLinks -= followed;
            omission.count -= followed;
            file.omissions.add(omission);
        }
    }
    checkPointCount(allPointsOf(file).size());
    file.omissions.add(archive.omissions);
    markAsDegrees(file);
    return file;
}

} // namespace

bool isPackedLineFile(const std::filesystem::path& path) {
    const std::string extension = extensionOf(path);
    return extension == ".shp" || extension == ".gpkg" || extension == ".kmz" ||
           extension == ".xlsx";
}

LineFile readPackedLines(const std::filesystem::path& path,
                         const std::optional<std::string>& columns, const Progress& progress) {
    ReaderProcess reader(progress);
    if (extensionOf(path) == ".kmz") {
        return linesOfKmz(reader.ask(ReadKmz{pathForReader(path)}));
    }
    if (extensionOf(path) == ".xlsx") {
        UnpackedTexts sheet = reader.ask(ReadSheet{pathForReader(path)});
        LineFile file = parsePointTable(decodeText(std::move(sheet.texts.at(0))), columns);
        file.omissions.add(sheet.omissions);
        return file;
    }
    return linesOfFeatures(reader.ask(ReadFeatures{pathForReader(path)}));
}

} // namespace camelback
