#include "core/io/imports/site/site_mesh.h"

#include "core/io/mesh/mesh_reader.h"
#include "core/io/text/decode.h"

namespace camelback {

TriangleMesh readSiteMesh(SiteReading& reading, MeshShape shape) {
    // Beyond this, single precision is coarser than a centimetre.
    constexpr double farthestExact = 100'000.0;
    ImportedMesh imported = readMeshFile(reading.path, reading.progress);
    TriangleMesh& mesh = imported.mesh;
    LineFile file{.up = imported.up};
    file.omissions.add(imported.omissions);
    const UpAxis likelyUp = shape == MeshShape::Flat ? thinnerAxis(mesh.points) : UpAxis::Y;
    namingFile(reading.path, [&] {
        const FileAxes axes = settleAxes(file, mesh.points, reading.options.coordinates, likelyUp,
                                         reading.project.survey, reading.reader, reading.report);
        reading.map = axes.map;
        mesh.points = axes.placesOf(mesh.points);
    });
    // Nothing in a building's shape shows which way is up.
    if (Basis& basis = reading.report.settings.back().basis;
        shape == MeshShape::Any && basis == Basis::Detected) {
        basis = Basis::Assumed;
    }
    if (length(mesh.points.front()) > farthestExact) {
        reading.report.warnings.emplace_back(
            "Meshes are read in single precision, so corners this far from the file's origin may "
            "be some decimetres out.");
    }
    return std::move(mesh);
}

} // namespace camelback
