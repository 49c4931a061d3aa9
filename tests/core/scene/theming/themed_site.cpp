#include "tests/core/scene/theming/themed_site.h"

#include "core/scene/models.h"
#include "tests/support/sample_tracks.h"

namespace camelback {

const ThemingSite& sampleThemingSite() {
    static const Train train;
    static const RideSpace space(
        std::make_shared<const Rails>(TrackPath(sampleCircuit()), train.railOffset()), train,
        TrackStyle::BoxSpine, StyleSettings{}.gauge, {});
    static const Ground ground(flatTerrain(), {Vec2(-200.0), Vec2(200.0)},
                               placesAlong(space.path()));
    static const ThemingSite site{ground, {}, &space};
    return site;
}

Model modelNamed(const Scene& scene, std::string_view name) {
    const auto found = std::ranges::find(scene, name, &Model::name);
    return found != scene.end() ? **found
                                : Model{.mesh = std::make_shared<Mesh>(), .instances = {}};
}

TriangleMesh rockOf(const Rockwork& rockwork) {
    const Model model = modelNamed(rockwork.scene, "rockwork");
    TriangleMesh mesh;
    for (const Vertex& vertex : model.mesh->vertices) {
        mesh.points.emplace_back(vertex.position);
    }
    const std::vector<std::uint32_t>& indices = model.mesh->indices;
    for (std::size_t first = 0; first < indices.size(); first += 3) {
        mesh.triangles.push_back({indices[first], indices[first + 1], indices[first + 2]});
    }
    return mesh;
}

bool isWatertight(const TriangleMesh& mesh) {
    std::vector<std::uint64_t> forward;
    std::vector<std::uint64_t> backward;
    for (const auto& triangle : mesh.triangles) {
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const std::uint64_t from = triangle[corner];
            const std::uint64_t to = triangle[(corner + 1) % 3];
            forward.push_back(from << 32U | to);
            backward.push_back(to << 32U | from);
        }
    }
    std::sort(forward.begin(), forward.end());
    std::sort(backward.begin(), backward.end());
    return !forward.empty() && forward == backward &&
           std::adjacent_find(forward.begin(), forward.end()) == forward.end();
}

double volumeOf(const TriangleMesh& mesh) {
    double volume = 0.0;
    for (const auto& [a, b, c] : mesh.triangles) {
        volume += dot(mesh.points[a], cross(mesh.points[b], mesh.points[c])) / 6.0;
    }
    return volume;
}

int trianglesInEnvelope(const Scene& scene) {
    const RiderEnvelope& envelope = sampleThemingSite().space->envelope();
    int count = 0;
    for (const std::shared_ptr<const Model>& model : scene) {
        const Mesh& mesh = *model->mesh;
        for (const Instance& instance : model->instances) {
            const auto corner = [&](std::size_t index) {
                return placed(instance, mesh.vertices[mesh.indices[index]].position);
            };
            for (std::size_t at = 0; at < mesh.indices.size(); at += 3) {
                count +=
                    envelope.entered(Triangle{corner(at), corner(at + 1), corner(at + 2)}) ? 1 : 0;
            }
        }
    }
    return count;
}

} // namespace camelback
