#include "core/scene/theming/rockwork.h"

#include "core/scene/geometry.h"
#include "core/scene/models.h"
#include "core/scene/theming/blockout.h"
#include "core/scene/theming/rock/bricks.h"
#include "core/scene/theming/rock/carving.h"
#include "core/scene/theming/rock/crags.h"
#include "core/scene/theming/rock/dressing.h"
#include "core/scene/theming/rock/solids.h"
#include "core/scene/theming/rock/surface_nets.h"
#include "core/scene/theming/rock/tunnel_shape.h"

#include <set>

namespace camelback {
namespace {

// Cells are widened to keep within these, which bound the time and memory for any input.
constexpr double mostGridPoints = 6e6;   // of one body
constexpr double mostMeshPoints = 2.5e5; // of all together
constexpr double mostBrickedArea = 4000.0;

/// A drawn route's floor lies this far above the ground that it was drawn on.
constexpr double routeLift = 0.12;
constexpr double outlineCell = 3.0;
/// For one stretch of a route: enough for any that is not kilometres long.
constexpr int mostRouteClaims = 2000;

/// Rough shapes that touch, and so become one piece of rock.
struct Body {
    Bounds bounds;
    double area = 0.0;
    std::vector<TunnelShape> tunnels;
    std::vector<RockBox> boxes;
    std::vector<BlockoutMesh> meshes;

    void absorb(Body other) {
        bounds.takeIn(other.bounds);
        area += other.area;
        std::ranges::move(other.tunnels, std::back_inserter(tunnels));
        std::ranges::move(other.boxes, std::back_inserter(boxes));
        std::ranges::move(other.meshes, std::back_inserter(meshes));
    }
};

void joinBody(std::vector<Body>& bodies, Body body, double gap) {
    for (auto other = bodies.begin(); other != bodies.end();) {
        if (other->bounds.meets(body.bounds.grownBy(gap))) {
            body.absorb(std::move(*other));
            bodies.erase(other);
            other = bodies.begin();
        } else {
            ++other;
        }
    }
    bodies.push_back(std::move(body));
}

std::vector<Body> bodiesOf(const Theming& theming, const ThemingSettings& settings,
                           const ThemingSite& site) {
    const double gap = 2.0 * settings.roughness;
    std::vector<Body> bodies;
    for (const Tunnel& tunnel : theming.tunnels) {
        if (site.space != nullptr && tunnel.span.from < site.space->path().length()) {
            const TunnelShape shape(tunnel, settings, site);
            joinBody(bodies, {.bounds = shape.bounds(), .area = shape.area(), .tunnels = {shape}},
                     gap);
        }
    }
    for (const RockBox& box : theming.boxes) {
        const TriangleMesh mesh = roughShapeOf(box).mesh;
        joinBody(bodies,
                 {.bounds = boundsAround(mesh.points), .area = areaOf(mesh), .boxes = {box}}, gap);
    }
    for (const Blockout& blockout : theming.blockouts) {
        const BlockoutMesh shape = roughShapeOf(blockout);
        joinBody(bodies,
                 {.bounds = boundsAround(shape.mesh.points),
                  .area = areaOf(shape.mesh),
                  .meshes = {shape}},
                 gap);
    }
    return bodies;
}

Routes routesOf(const Theming& theming, const std::vector<Body>& bodies, double width) {
    Routes routes{theming.routes, width};
    for (WalkingRoute& route : routes.all) {
        for (Vec3& point : route.points) {
            point.y += routeLift;
        }
    }
    for (const Body& body : bodies) {
        for (const TunnelShape& tunnel : body.tunnels) {
            if (!tunnel.walkway().points.empty()) {
                routes.all.push_back(tunnel.walkway());
            }
        }
    }
    return routes;
}

RockField emptyFieldFor(const Bounds& bounds, const ThemingSettings& settings, double leastCell) {
    const auto pointsWith = [&](double cell) {
        const Vec3 size = bounds.grownBy(bandForCrags(settings, cell)).size() / cell + 3.0;
        return size.x * size.y * size.z;
    };
    constexpr double widening = 1.05;
    double cell = leastCell;
    while (pointsWith(cell) > mostGridPoints) {
        cell *= widening;
    }
    return {bounds, cell, bandForCrags(settings, cell)};
}

void sculpt(RockField& field, const Body& body, const ThemingSettings& settings,
            const Progress& progress) {
    for (const RockBox& box : body.boxes) {
        addBox(field, box);
        progress.check();
    }
    for (const BlockoutMesh& mesh : body.meshes) {
        addRoughShape(field, mesh);
        progress.check();
    }
    for (const TunnelShape& tunnel : body.tunnels) {
        tunnel.addRidge(field);
        progress.check();
    }
    for (const TunnelShape& tunnel : body.tunnels) {
        tunnel.carveBore(field);
        progress.check();
    }
    addCrags(field, settings);
}

BrickFaces brickFacesOf(const Body& body) {
    BrickFaces faces;
    for (const RockBox& box : body.boxes) {
        faces.add(roughShapeOf(box));
    }
    for (const BlockoutMesh& mesh : body.meshes) {
        faces.add(mesh);
    }
    for (const TunnelShape& tunnel : body.tunnels) {
        faces.add(tunnel);
    }
    return faces;
}

void addBricks(const Body& body, const DressingBrief& brief, double mostArea, Dressing& dressing) {
    for (const Instance& brick : layBricks(brickFacesOf(body), brief.field, brief.seed, mostArea)) {
        const Vec3 middle(brick.position);
        const double reach = 0.5 * length(brick.xAxis + brick.yAxis + brick.zAxis);
        if (brief.site.clears({middle, middle, reach})) {
            dressing.bricks.push_back(brick);
        }
    }
}

/// Rows of the squares in plan that the rock stands on or overhangs.
void addOutlines(const TriangleMesh& mesh, double cell, std::vector<Polygon>& outlines) {
    std::set<std::pair<double, double>> covered; // by Z, then X
    for (const Vec3& point : mesh.points) {
        covered.emplace(std::floor(point.z / cell), std::floor(point.x / cell));
    }
    for (auto square = covered.begin(); square != covered.end();) {
        const auto [row, first] = *square;
        double end = first;
        for (; square != covered.end() && *square == std::pair(row, end); ++square) {
            end += 1.0;
        }
        outlines.push_back(cornersOf({cell * Vec2(first, row), cell * Vec2(end, row + 1.0)}));
    }
}

} // namespace

Rockwork buildRockwork(const Theming& theming, const ThemingSettings& settings,
                       const ThemingSite& site, const Progress& progress) {
    const std::vector<Body> bodies = bodiesOf(theming, settings, site);
    const Routes routes = routesOf(theming, bodies, settings.routeWidth);
    double area = 0.0;
    for (const Body& body : bodies) {
        area += body.area;
    }
    const double leastCell = std::max(settings.cell, std::sqrt(area / mostMeshPoints));
    const auto seed = static_cast<std::uint64_t>(settings.seed);

    Rockwork rockwork{.routes = routes.all};
    Mesh rock;
    Dressing dressing;
    for (const Body& body : bodies) {
        RockField field = emptyFieldFor(body.bounds, settings, leastCell);
        sculpt(field, body, settings, progress);
        routes.carve(field);
        if (site.space != nullptr) {
            carveRide(field, *site.space);
        }
        cutBelowGround(field, site.ground);
        progress.check();

        const RockFace face = surveyFace(meshRock(field), field, settings, site.climate);
        paintFace(face, seed, rock);
        addOutlines(face.mesh, std::max(outlineCell, 2.0 * field.cell()), rockwork.outlines);
        progress.check();

        const DressingBrief brief{face, field, routes, settings, site, seed};
        addHangings(brief, dressing);
        addBricks(body, brief, mostBrickedArea * std::min(1.0, 10.0 * body.area / area), dressing);
        addGroundCover(brief, dressing);
        addFootprints(brief, dressing);
    }
    addModel(rockwork.scene,
             {.name = "rockwork",
              .part = Part::Theming,
              .detail = Detail::Decoration,
              .material = {.name = "rockwork", .roughness = 0.85F, .finish = Finish::Rock}},
             std::move(rock));
    append(rockwork.scene, buildDressingModels(dressing));
    rockwork.plants = std::move(dressing.plants);
    return rockwork;
}

std::optional<TriangleTree> facesOf(const Rockwork& rockwork) {
    if (rockwork.outlines.empty()) {
        return std::nullopt;
    }
    const Mesh& rock = *rockwork.scene.front()->mesh;
    TriangleMesh faces;
    for (const Vertex& vertex : rock.vertices) {
        faces.points.emplace_back(vertex.position);
    }
    for (std::size_t first = 0; first < rock.indices.size(); first += 3) {
        faces.triangles.push_back(
            {rock.indices[first], rock.indices[first + 1], rock.indices[first + 2]});
    }
    return TriangleTree(faces);
}

void claim(Claims& claims, std::span<const WalkingRoute> routes, double width) {
    const double radius = 0.5 * width;
    for (const WalkingRoute& route : routes) {
        for (std::size_t end = 1; end < route.points.size(); ++end) {
            const Vec3& from = route.points[end - 1];
            const Vec3& to = route.points[end];
            const int steps =
                std::min(1 + static_cast<int>(distance(from, to) / radius), mostRouteClaims);
            for (int step = 0; step <= steps; ++step) {
                const Vec3 floor = mix(from, to, static_cast<double>(step) / steps);
                claims.add(Claim{inPlan(floor), radius, {floor.y, floor.y + Routes::headroom}});
            }
        }
    }
}

} // namespace camelback
