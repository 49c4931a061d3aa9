#include "core/io/exports/line_writers.h"
#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"
#include "core/track/pose_fit.h"

#include <pugixml.hpp>

#include <sstream>

namespace camelback {
namespace {

/// The control points next to an end of the clamped spline, from the four points nearest to it.
/// They are those of the cubic through the four.
Vec3 controlPointNextToEnd(const Vec3& end, const Vec3& second, const Vec3& third,
                           const Vec3& fourth) {
    const Vec3 slope = (18.0 * second - 11.0 * end - 9.0 * third + 2.0 * fourth) / 6.0;
    return end + slope / 3.0;
}

/// A cubic B-spline cuts inside its control points by a sixth of their second difference, so each
/// is pushed out by as much. What remains shrinks with the fourth power of the spacing.
std::vector<Vec3> controlPointsThrough(std::span<const Pose> poses) {
    const auto at = [poses](std::size_t index) { return poses[index].position; };
    const std::size_t last = poses.size() - 1;
    std::vector<Vec3> points{at(0), controlPointNextToEnd(at(0), at(1), at(2), at(3))};
    for (std::size_t i = 1; i < last; ++i) {
        points.push_back(at(i) - (at(i - 1) - 2.0 * at(i) + at(i + 1)) / 6.0);
    }
    points.push_back(controlPointNextToEnd(at(last), at(last - 1), at(last - 2), at(last - 3)));
    points.push_back(at(last));
    return points;
}

void addNumberNode(pugi::xml_node parent, const std::string& name, double value, int decimals) {
    std::string text;
    appendFixed(text, value, decimals);
    parent.append_child(name.c_str()).text().set(text.c_str());
}

void addVectorNodes(pugi::xml_node parent, const std::string& prefix, const Vec3& vector) {
    constexpr int decimals = 6;
    addNumberNode(parent, prefix + 'x', vector.x, decimals);
    addNumberNode(parent, prefix + 'y', vector.y, decimals);
    addNumberNode(parent, prefix + 'z', vector.z, decimals);
}

} // namespace

std::string nl2ElementText(std::span<const Pose> poses, std::string_view description) {
    constexpr int shareDecimals = 9;
    pugi::xml_document document;
    pugi::xml_node declaration = document.append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    pugi::xml_node element = document.append_child("root").append_child("element");
    element.append_child("description").text().set(withoutControls(description).c_str());

    const std::vector<Vec3> points = controlPointsThrough(poses);
    for (const Vec3& point : points) {
        pugi::xml_node vertex = element.append_child("vertex");
        addVectorNodes(vertex, "", point);
        if (&point == &points.front() || &point == &points.back()) {
            vertex.append_child("strict").text().set(true);
        }
    }
    const std::vector<double> distances = distancesAlong(poses);
    for (std::size_t i = 0; i < poses.size(); ++i) {
        pugi::xml_node roll = element.append_child("roll");
        addVectorNodes(roll, "u", poses[i].frame.up);
        addVectorNodes(roll, "r", poses[i].frame.right());
        addNumberNode(roll, "coord", distances[i] / distances.back(), shareDecimals);
        roll.append_child("strict").text().set(false);
    }

    std::ostringstream text;
    document.save(text, "\t", pugi::format_default, pugi::encoding_utf8);
    return text.str();
}

} // namespace camelback
