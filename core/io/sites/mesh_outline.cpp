#include "core/io/sites/mesh_outline.h"

#include "core/io/coordinates.h"
#include "core/math/polygon.h"
#include "core/scene/geometry.h"

#include <map>

namespace camelback {
namespace {

using PlanKey = std::pair<double, double>;
using RimEdges = std::multimap<PlanKey, Vec3>;

PlanKey planKeyOf(const Vec3& point) {
    return {point.x, point.z};
}

/// The edges, in plan, of triangles that face up (1) or down (-1), but for those that two share.
/// Comparing in plan lets terraces that meet at an upright wall count as one patch.
RimEdges rimEdges(const TriangleMesh& mesh, double facing) {
    std::map<std::pair<PlanKey, PlanKey>, Vec3> open;
    for (const auto& triangle : mesh.triangles) {
        const std::array corners = cornersOf(mesh, triangle);
        if (facing * areaNormalOf(corners).y <= 0.0) {
            continue;
        }
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const Vec3& to = corners[(i + 1) % corners.size()];
            if (open.erase({planKeyOf(to), planKeyOf(corners[i])}) == 0) {
                open.emplace(std::pair(planKeyOf(corners[i]), planKeyOf(to)), to);
            }
        }
    }
    RimEdges edges;
    for (const auto& [ends, to] : open) {
        edges.emplace(ends.first, to);
    }
    return edges;
}

std::vector<Vec3> takeLoop(RimEdges& edges) {
    std::vector<Vec3> loop;
    for (auto edge = edges.begin(); edge != edges.end();
         edge = edges.find(planKeyOf(loop.back()))) {
        loop.push_back(edge->second);
        edges.erase(edge);
    }
    return loop;
}

} // namespace

std::vector<Vec3> outlineFromAbove(const TriangleMesh& mesh) {
    std::vector<Vec3> largest;
    double largestArea = 0.0;
    // A single sheet may have been wound either way.
    for (const double facing : {1.0, -1.0}) {
        for (RimEdges edges = rimEdges(mesh, facing); !edges.empty();) {
            std::vector<Vec3> loop = takeLoop(edges);
            if (const double area = areaOf(planOf(loop)); area > largestArea) {
                largestArea = area;
                largest = std::move(loop);
            }
        }
    }
    return largest;
}

} // namespace camelback
