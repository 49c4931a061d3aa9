#include "core/scene/park/path_models.h"

#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

constexpr Colour kerbColour = rgb(0x8f8672);
constexpr double kerbWidth = 0.25;
/// Paving follows the ground in pieces no longer than this.
constexpr double drapeStep = 2.2;
/// Paths are swept: only this much of the snow or moss around stays on them.
constexpr double sweptShare = 0.35;

/// One layer of the paths. All of a layer has one colour, so its pieces may overlap unseen.
class Paving {
public:
    Paving(const Ground& ground, const Climate& climate, Colour colour, double widening,
           double height)
        : m_ground(ground), m_climate(climate), m_colour(colour), m_widening(widening),
          m_height(height) {}

    void add(MeshBuilder& mesh, const Path& path) const {
        const double half = 0.5 * path.width + m_widening;
        addDisc(mesh, path.points.front(), half);
        if (path.points.size() > 1) {
            addRibbon(mesh, path.points, half);
            addDisc(mesh, path.points.back(), half);
        }
    }

private:
    using Row = std::vector<std::uint32_t>;

    std::uint32_t vertexAt(MeshBuilder& mesh, const Vec2& place) const {
        const Vec3 point = m_ground.pointAt(place) + m_height * worldUp;
        mesh.setColour(
            blend(m_colour, weathered(m_colour, m_climate.temperatureAt(point)), sweptShare));
        return mesh.addVertex(point, m_ground.normalAt(place));
    }

    /// Each row runs from left to right, seen from the one before.
    static void join(MeshBuilder& mesh, const Row& before, const Row& row) {
        for (std::size_t index = 1; index < before.size(); ++index) {
            mesh.addTriangle(before[index - 1], before[index], row[index]);
            mesh.addTriangle(before[index - 1], row[index], row[index - 1]);
        }
    }

    void addDisc(MeshBuilder& mesh, const Vec2& centre, double radius) const {
        const int sides = radius > 2.0 * drapeStep ? 24 : 12;
        const int rings = static_cast<int>(std::ceil(radius / drapeStep));
        const std::uint32_t middle = vertexAt(mesh, centre);
        Row before;
        for (int ring = 1; ring <= rings; ++ring) {
            Row row;
            for (int side = 0; side < sides; ++side) {
                row.push_back(
                    vertexAt(mesh, centre + radius * ring / rings *
                                                inPlan(headingVector(2.0 * pi * side / sides))));
            }
            row.push_back(row.front());
            for (std::size_t side = 1; ring == 1 && side < row.size(); ++side) {
                mesh.addTriangle(middle, row[side], row[side - 1]);
            }
            join(mesh, before, row);
            before = std::move(row);
        }
    }

    void addRibbon(MeshBuilder& mesh, const std::vector<Vec2>& points, double half) const {
        const auto rightAt = [&](std::size_t index) {
            const Vec2 along = points[std::min(index + 1, points.size() - 1)] -
                               points[index - (index > 0 ? 1 : 0)];
            return inPlan(unitOr({-along.y, 0.0, along.x}, {1.0, 0.0, 0.0}));
        };
        const int strips = static_cast<int>(std::ceil(2.0 * half / drapeStep));
        Row before;
        const auto addRow = [&](const Vec2& middle, const Vec2& right) {
            Row row;
            for (int strip = 0; strip <= strips; ++strip) {
                row.push_back(vertexAt(mesh, middle + half * (2.0 * strip / strips - 1.0) * right));
            }
            join(mesh, before, row);
            before = std::move(row);
        };
        addRow(points.front(), rightAt(0));
        for (std::size_t index = 1; index < points.size(); ++index) {
            const int steps =
                static_cast<int>(std::ceil(distance(points[index - 1], points[index]) / drapeStep));
            for (int step = 1; step <= steps; ++step) {
                const double share = static_cast<double>(step) / steps;
                addRow(mix(points[index - 1], points[index], share),
                       mix(rightAt(index - 1), rightAt(index), share));
            }
        }
    }

    const Ground& m_ground;
    const Climate& m_climate;
    Colour m_colour;
    double m_widening;
    double m_height;
};

} // namespace

Scene buildPathModels(const Paths& paths, const Ground& ground, const Climate& climate) {
    const Paving kerb(ground, climate, kerbColour, kerbWidth, 0.45 * pavingHeight);
    const Paving surface(ground, climate, pavingBuff, 0.0, pavingHeight);
    MeshBuilder mesh;
    for (const Path& path : paths) {
        kerb.add(mesh, path);
        surface.add(mesh, path);
    }
    Scene scene;
    addModel(scene,
             {.name = "paths",
              .part = Part::Park,
              .detail = Detail::Decoration,
              .material = concrete("paths"),
              .castsShadow = false},
             mesh.take());
    return scene;
}

} // namespace camelback
