#include "core/io/lines/line_file.h"

#include "core/io/files.h"
#include "core/io/foreign_text.h"
#include "core/io/lines/join_lines.h"
#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/lines/packed_lines.h"
#include "core/io/lines/xml_text.h"
#include "core/io/maps/system_file.h"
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
    if (root == "LandXML") {
        return parseLandXml(xml);
    }
    if (root == "root") {
        return parseNl2Element(xml);
    }
    throw Error("it is XML that starts with {}, and not LandXML, GPX, KML or a NoLimits 2 element",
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

/// How far apart, along each of the file's axes, two ends may lie and still meet.
Vec3 joiningTolerance(const LineFile& file) {
    constexpr double metres = 0.002;
    constexpr double metresPerDegree = 111'000.0;
    // Drawings are rounded to a thousandth of their unit, whichever it is.
    constexpr double leastUnits = 0.001;
    bool couldBeDegrees = !file.system.empty();
    forEachPoint(file, [&](const Vec3& point) {
        couldBeDegrees = couldBeDegrees && isOnTheGlobe({point.x, point.y});
    });
    if (couldBeDegrees) {
        return {metres / metresPerDegree, metres / metresPerDegree, metres};
    }
    if (file.rareUnit) {
        return Vec3(std::clamp(metres / file.rareUnit->metres, 1e-6, 1e6));
    }
    return Vec3(std::max(metres / metresIn(file.unit.value_or(LengthUnit::Metres)), leastUnits));
}

LineFile finishedLines(LineFile file, const std::optional<std::string>& columns) {
    if (columns && file.columns.empty()) {
        throw Error("a {} has no columns to choose", nameOf(lineFormatLabels, file.format));
    }
    dropPointsWithoutData(file);
    forEachPoint(file, checkCoordinates);
    const Vec3 tolerance = joiningTolerance(file);
    file.lines = joinedLines(std::move(file.lines), tolerance);
    return file;
}

} // namespace

LineFile parseLineFile(std::string text, std::string_view extension,
                       const std::optional<std::string>& columns) {
    return finishedLines(parseAnyLines(std::move(text), extension, columns), columns);
}

LineFile readLineFile(const std::filesystem::path& path, const std::optional<std::string>& columns,
                      const Progress& progress) {
    if (isPackedLineFile(path)) {
        checkReadable(path);
        return namingFile(
            path, [&] { return finishedLines(readPackedLines(path, columns, progress), columns); });
    }
    std::string text = readForeignText(path);
    LineFile file = namingFile(
        path, [&] { return parseLineFile(std::move(text), extensionOf(path), columns); });
    if (file.system.empty() && file.up != UpAxis::Y) {
        file.system = systemBeside(path);
    }
    return file;
}

std::vector<Vec3> allPointsOf(const LineFile& file) {
    std::vector<Vec3> points;
    forEachPoint(file, [&points](const Vec3& point) { points.push_back(point); });
    return points;
}

} // namespace camelback
