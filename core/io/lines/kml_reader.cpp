#include "core/io/lines/line_readers.h"
#include "core/io/lines/xml_text.h"
#include "core/io/text/strings.h"

namespace camelback {
namespace {

/// Longitude, latitude and perhaps height, with `gaps` between.
Vec3 kmlPoint(const XmlText& xml, pugi::xml_node node, std::string_view tuple,
              std::string_view gaps) {
    const std::vector<std::string_view> parts = splitWords(tuple.substr(0, 256), gaps);
    if (parts.size() != 2 && parts.size() != 3) {
        xml.fail(node, excerpt(tuple) + " is not a longitude, a latitude and a height");
    }
    return {xml.number(node, parts[0]), xml.number(node, parts[1]),
            parts.size() == 3 ? xml.number(node, parts[2]) : 0.0};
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
    // The name comes first or nearly so, and a placemark may hold any number of lines.
    pugi::xml_node child = node.first_child();
    for (int i = 0; i < 4 && localName(child) != "name"; ++i) {
        child = child.next_sibling();
    }
    return localName(child) == "name" ? child.text().get() : "";
}

} // namespace

LineFile parseKml(const XmlText& xml) {
    LineFile file{.format = LineFormat::Kml};
    std::size_t count = 0;
    for (const pugi::xml_node list : xml.elementsNamed("coordinates")) {
        Polyline line{.name = placemarkName(list)};
        std::string_view text = list.text().get();
        for (auto tuple = takeTuple(text); !tuple.empty(); tuple = takeTuple(text)) {
            checkPointCount(++count);
            line.points.push_back(kmlPoint(xml, list, tuple, ", \t\n"));
        }
        if (line.points.size() == 1) {
            file.loosePoints.push_back(line.points.front());
        } else {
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
