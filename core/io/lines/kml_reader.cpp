#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/lines/xml_text.h"
#include "core/io/text/strings.h"

namespace camelback {
namespace {

/// Longitude, latitude and perhaps height, with `gaps` between.
Vec3 kmlPoint(const XmlText& xml, pugi::xml_node node, std::string_view tuple,
              std::string_view gaps) {
    std::string_view rest = tuple;
    const std::array parts{takeWord(rest, gaps), takeWord(rest, gaps), takeWord(rest, gaps)};
    if (parts[1].empty() || !takeWord(rest, gaps).empty()) {
        xml.fail(node, excerpt(tuple) + " is not a longitude, a latitude and a height");
    }
    return {xml.number(node, parts[0]), xml.number(node, parts[1]),
            parts[2].empty() ? 0.0 : xml.number(node, parts[2])};
}

/// The next tuple of a list. Some programs put spaces after its commas.
std::string_view takeTuple(std::string_view& text) {
    const std::string_view first = takeWord(text);
    std::string_view last = first;
    while (last.ends_with(',')) {
        last = takeWord(text);
    }
    return {first.begin(), last.end()};
}

std::string placemarkName(pugi::xml_node node) {
    while (!node.empty() && localName(node) != "Placemark") {
        node = node.parent();
    }
    return nameWithin(node);
}

} // namespace

LineFile parseKml(const XmlText& xml) {
    LineFile file{.format = LineFormat::Kml};
    std::size_t count = 0;
    for (const pugi::xml_node list : xml.elementsNamed("coordinates")) {
        Polyline line;
        std::string_view text = list.text().get();
        for (auto tuple = takeTuple(text); !tuple.empty(); tuple = takeTuple(text)) {
            checkPointCount(++count);
            line.points.push_back(kmlPoint(xml, list, tuple, ", \t\n"));
        }
        if (line.points.size() == 1) {
            file.loosePoints.push_back(line.points.front());
        } else if (!line.points.empty()) {
            line.name = placemarkName(list);
            file.lines.push_back(std::move(line));
        }
    }
    // A recorded track has an element for each point.
    pugi::xml_node track;
    for (const pugi::xml_node point : xml.elementsNamed("coord")) {
        if (point.parent() != track) {
            track = point.parent();
            file.lines.push_back({.name = placemarkName(track)});
        }
        checkPointCount(++count);
        file.lines.back().points.push_back(kmlPoint(xml, point, point.text().get(), " \t\n"));
    }
    projectFromDegrees(file);
    return file;
}

} // namespace camelback
