#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/lines/xml_text.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <unordered_map>

namespace camelback {
namespace {

/// Takes a point from the front of `text`. LandXML gives the northing first.
Vec3 takeLandPoint(const XmlText& xml, pugi::xml_node node, std::string_view& text) {
    const double north = xml.number(node, takeWord(text));
    const double east = xml.number(node, takeWord(text));
    const Vec3 point{east, north, xml.number(node, takeWord(text))};
    checkCoordinates(point);
    return point;
}

std::optional<LengthUnit> landUnit(const XmlText& xml, pugi::xml_node units,
                                   const char* attribute) {
    const std::string word = lowered(units.attribute(attribute).value());
    const std::optional<LengthUnit> unit = lengthUnitSpelt(word);
    if (!unit && !word.empty()) {
        xml.fail(units, excerpt(word) + " is not a unit that a site is measured in");
    }
    return unit;
}

std::string landSystem(pugi::xml_node system) {
    const int code = system.attribute("epsgCode").as_int();
    return code > 0 ? fmt::format("EPSG:{}", code) : system.attribute("ogcWktCode").value();
}

TriangleMesh landSurface(const XmlText& xml, pugi::xml_node definition) {
    TriangleMesh mesh;
    std::unordered_map<std::string_view, std::uint32_t> indexOfName;
    for (const pugi::xml_node point : childNamed(definition, "Pnts")) {
        checkPointCount(mesh.points.size());
        std::string_view text = point.text().get();
        indexOfName[point.attribute("id").value()] = static_cast<std::uint32_t>(mesh.points.size());
        mesh.points.push_back(takeLandPoint(xml, point, text));
    }
    for (const pugi::xml_node face : childNamed(definition, "Faces")) {
        std::vector<std::uint32_t> corners;
        for (const std::string_view name : splitWords(face.text().get())) {
            const auto found = indexOfName.find(name);
            if (found == indexOfName.end()) {
                xml.fail(face, "there is no point " + excerpt(name));
            }
            corners.push_back(found->second);
        }
        // An invisible face lies outside the surface's boundary, or in a hole.
        for (std::size_t i = 2; i < corners.size() && !face.attribute("i").as_bool(); ++i) {
            mesh.triangles.push_back({corners[0], corners[i - 1], corners[i]});
        }
    }
    return mesh;
}

/// What a surface is made from, for a file that has no faces.
void addLandPoints(const XmlText& xml, LineFile& file) {
    for (const std::string_view name : {"CgPoint", "PntList3D"}) {
        for (const pugi::xml_node list : xml.elementsNamed(name)) {
            std::string_view text = list.text().get();
            if (name == "CgPoint" && splitWords(text).size() < 3) {
                file.omissions.add("point without a height");
                continue;
            }
            while (!trimmed(text).empty()) {
                checkPointCount(file.loosePoints.size());
                file.loosePoints.push_back(takeLandPoint(xml, list, text));
            }
        }
    }
}

} // namespace

LineFile parseLandXml(const XmlText& xml) {
    const pugi::xml_node units = childNamed(xml.root(), "Units").first_child();
    LineFile file{.format = LineFormat::LandXml,
                  .unit = landUnit(xml, units, "linearUnit"),
                  .up = UpAxis::Z,
                  .heightUnit = landUnit(xml, units, "elevationUnit"),
                  .system = landSystem(childNamed(xml.root(), "CoordinateSystem"))};
    for (const pugi::xml_node surface : xml.elementsNamed("Surface")) {
        TriangleMesh mesh = landSurface(xml, childNamed(surface, "Definition"));
        if (mesh.triangles.empty()) {
            std::ranges::copy(mesh.points, std::back_inserter(file.loosePoints));
        } else {
            file.surfaces.push_back(
                {lineNameFrom(surface.attribute("name").value()), std::move(mesh)});
        }
    }
    std::ranges::stable_sort(file.surfaces, std::greater(), [](const NamedSurface& surface) {
        return surface.mesh.triangles.size();
    });
    if (file.surfaces.empty()) {
        addLandPoints(xml, file);
    } else {
        file.omissions.addHarmless("survey point", xml.elementsNamed("CgPoint").size());
    }
    for (const auto& [element, noun] :
         {std::pair("Alignment", "alignment"), std::pair("Parcel", "parcel"),
          std::pair("PlanFeature", "plan feature"), std::pair("PipeNetwork", "pipe network")}) {
        file.omissions.add(
            Omission{noun, xml.elementsNamed(element).size(), file.surfaces.empty()});
    }
    return file;
}

} // namespace camelback
