#include "core/io/imports/site_mesh.h"

#include "core/io/mesh/mesh_reader.h"

namespace camelback {

TriangleMesh readSiteMesh(const std::filesystem::path& path, const CoordinateOptions& options,
                          MeshShape shape, ImportReport& report) {
    // Beyond this, single precision is coarser than a centimetre.
    constexpr double farthestExact = 100'000.0;
    TriangleMesh mesh = readMeshFile(path).mesh;
    const bool flat = shape == MeshShape::Flat;
    const FileAxes axes{report.settle("Units", lengthUnitNames, options.unit, {},
                                      LengthUnit::Metres, Basis::Assumed),
                        report.settle("Up axis", upAxisNames, options.up, {},
                                      flat ? thinnerAxis(mesh.points) : UpAxis::Y,
                                      flat ? Basis::Detected : Basis::Assumed)};
    report.coordinates = {.unit = axes.unit, .up = axes.up};
    mesh.points = axes.placesOf(mesh.points);
    if (length(mesh.points.front()) > farthestExact) {
        report.warnings.emplace_back(
            "Meshes are read in single precision, so corners this far from "
            "the file's origin may be some decimetres out.");
    }
    return mesh;
}

} // namespace camelback
