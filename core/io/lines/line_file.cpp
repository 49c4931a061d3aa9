#include "core/io/lines/line_file.h"

#include "core/io/lines/join_lines.h"
#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/lines/xml_text.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"

namespace camelback {
namespace {

LineFile parseXmlLines(std::string_view text) {
    const XmlText xml(text);
    const std::string_view root = localName(xml.root());
    if (root == "gpx") {
        return parseGpx(xml);
    }
    if (root == "kml") {
        return parseKml(xml);
    }
    if (root == "root") {
        return parseNl2Element(xml);
    }
    throw Error("it is XML that starts with {}, and not GPX, KML or a NoLimits 2 element",
                excerpt(root));
}

bool opensLikeDxf(std::string_view text) {
    const std::string_view code = takeWord(text);
    return (code == "0" && takeWord(text) == "SECTION") ||
           (code == "999" && text.starts_with('\n'));
}

LineFile parseAnyLines(std::string text, std::string_view extension,
                       const std::optional<std::string>& columns) {
    const std::string_view content = trimmed(text);
    if (content.starts_with('<')) {
        return parseXmlLines(text);
    }
    if (content.starts_with('{') || extension == ".geojson") {
        return parseGeoJson(text);
    }
    if (extension == ".dxf" || opensLikeDxf(content)) {
        return parseDxf(text);
    }
    return extension == ".obj" ? parseObjLines(text) : parsePointTable(std::move(text), columns);
}

} // namespace

LineFile parseLineFile(std::string text, std::string_view extension,
                       const std::optional<std::string>& columns) {
    LineFile file = parseAnyLines(std::move(text), extension, columns);
    if (columns && file.columns.empty()) {
        throw Error("a {} has no columns to choose", nameOf(lineFormatLabels, file.format));
    }
    forEachPoint(file, checkCoordinates);
    file.lines = joinedLines(std::move(file.lines));
    return file;
}

LineFile readLineFile(const std::filesystem::path& path,
                      const std::optional<std::string>& columns) {
    std::string text = readTextFile(path);
    return namingFile(path,
                      [&] { return parseLineFile(std::move(text), extensionOf(path), columns); });
}

std::vector<Vec3> allPointsOf(const LineFile& file) {
    std::vector<Vec3> points;
    forEachPoint(file, [&points](const Vec3& point) { points.push_back(point); });
    return points;
}

} // namespace camelback
