#include "core/io/lines/b_spline.h"
#include "core/io/lines/line_readers.h"
#include "core/io/lines/xml_text.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"
#include "core/track/track.h"

#include <algorithm>

namespace camelback {
namespace {

/// A point between two samples this close is within half a millimetre of the tightest curve.
constexpr double elementSampleSpacing = 0.125;
/// A roll this near a sample belongs to it.
constexpr double rollSnap = 0.002;

struct ElementRoll {
    double share = 0.0; ///< Of the element's length.
    Vec3 up;
};

Vec3 childVector(const XmlText& xml, pugi::xml_node node,
                 const std::array<std::string_view, 3>& names) {
    const Vec3 vector{xml.childNumber(node, names[0]), xml.childNumber(node, names[1]),
                      xml.childNumber(node, names[2])};
    checkCoordinates(vector);
    return vector;
}

void appendPiece(std::vector<Vec3> controls, std::vector<Vec3>& line) {
    const std::size_t count = controls.size();
    double length = 0.0;
    for (std::size_t i = 1; i < count; ++i) {
        length += distance(controls[i - 1], controls[i]);
    }
    if (length > longestTrack) {
        throw Error("it is longer than the {} km that a track may be", longestTrack / 1000.0);
    }
    const BSpline spline = clampedUniformSpline(std::move(controls));
    const double spanLength = length / static_cast<double>(count - spline.degree);
    appendSpline(spline, static_cast<std::size_t>(spanLength / elementSampleSpacing) + 1, line);
}

/// The spline starts afresh at each strict vertex.
std::vector<Vec3> elementPoints(const XmlText& xml) {
    const std::vector<pugi::xml_node> vertices = xml.elementsNamed("vertex");
    if (vertices.size() < 2) {
        throw Error("a NoLimits 2 element needs two vertices or more, and it has {}",
                    vertices.size());
    }
    std::vector<Vec3> line;
    std::vector<Vec3> controls;
    for (const pugi::xml_node& vertex : vertices) {
        controls.push_back(childVector(xml, vertex, {"x", "y", "z"}));
        const std::string strict = lowered(trimmed(childNamed(vertex, "strict").text().get()));
        if (controls.size() > 1 &&
            (strict == "true" || strict == "1" || &vertex == &vertices.back())) {
            if (!line.empty()) {
                line.pop_back();
            }
            appendPiece(controls, line);
            controls.erase(controls.begin(), controls.end() - 1);
        }
    }
    return line;
}

std::vector<ElementRoll> elementRolls(const XmlText& xml) {
    constexpr Range allowedShare{-0.001, 1.001};
    std::vector<ElementRoll> rolls;
    for (const pugi::xml_node roll : xml.elementsNamed("roll")) {
        const double share = xml.childNumber(roll, "coord");
        if (!allowedShare.contains(share)) {
            xml.fail(roll, "<coord> must be from 0 to 1");
        }
        rolls.push_back({std::clamp(share, 0.0, 1.0), childVector(xml, roll, {"ux", "uy", "uz"})});
    }
    std::ranges::stable_sort(rolls, {}, &ElementRoll::share);
    return rolls;
}

/// The points, with one more at each roll to carry its up vector.
Polyline withElementRolls(const std::vector<Vec3>& points, const std::vector<ElementRoll>& rolls) {
    std::vector<double> distances{0.0};
    for (std::size_t i = 1; i < points.size(); ++i) {
        distances.push_back(distances.back() + distance(points[i - 1], points[i]));
    }
    Polyline line;
    auto roll = rolls.begin();
    for (std::size_t i = 0; i < points.size(); ++i) {
        Vec3 up;
        for (; roll != rolls.end() && roll->share * distances.back() <= distances[i] + rollSnap;
             ++roll) {
            const double before = distances[i] - roll->share * distances.back();
            if (before <= rollSnap) {
                up = roll->up;
            } else {
                line.points.push_back(
                    glm::mix(points[i], points[i - 1], before / (distances[i] - distances[i - 1])));
                line.ups.push_back(roll->up);
            }
        }
        line.points.push_back(points[i]);
        line.ups.push_back(up);
    }
    return line;
}

} // namespace

LineFile parseNl2Element(const XmlText& xml) {
    LineFile file{.format = LineFormat::Nl2Element, .unit = LengthUnit::Metres, .up = UpAxis::Y};
    const std::vector<Vec3> points = elementPoints(xml);
    file.lines.push_back(withElementRolls(points, elementRolls(xml)));
    return file;
}

} // namespace camelback
