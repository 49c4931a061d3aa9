#include "core/io/exports/mesh/mesh_writer.h"

#include "core/io/exports/mesh/assimp_scene.h"
#include "core/io/exports/mesh/fbx_repair.h"
#include "core/io/exports/mesh/memory_files.h"
#include "core/io/text/strings.h"
#include "core/io/utf8_paths.h"
#include "core/math/error.h"
#include "core/scene/models.h"

#include <assimp/Exporter.hpp>
#include <assimp/scene.h>

namespace camelback {
namespace {

/// Written out in full, more than this takes gigabytes of memory and a file that few programs open.
constexpr std::size_t mostFlatTriangles = 4'000'000;

/// Farther out, the single-precision corners of a flat format are coarser than 2 mm.
constexpr double farthestFlatOrigin = 16'000.0;

const char* assimpFormatId(ExportFormat format) {
    // PLY is text because Assimp 5.2 corrupts the colours of the binary kind, and FBX is binary
    // because its text kind follows the locale, and Blender does not read it.
    constexpr auto ids = std::to_array<Named<ExportFormat>>({{ExportFormat::Glb, "glb2"},
                                                             {ExportFormat::Gltf, "gltf2"},
                                                             {ExportFormat::Obj, "obj"},
                                                             {ExportFormat::Stl, "stlb"},
                                                             {ExportFormat::Ply, "ply"},
                                                             {ExportFormat::Fbx, "fbx"},
                                                             {ExportFormat::Collada, "collada"}});
    return nameOf(ids, format).data();
}

void checkSceneSuitsFormat(const Scene& scene, const MeshFileOptions& options) {
    std::size_t triangles = 0;
    for (const auto& model : scene) {
        if (hasTriangles(*model)) {
            triangles += triangleCount(*model);
        }
    }
    const ExportFormatInfo& format = infoOf(options.format);
    if (triangles == 0) {
        throw Error("there is nothing to export in the chosen parts");
    }
    if (format.kind == ExportKind::SharedMeshes) {
        if (options.up != UpAxis::Y) {
            throw Error("{} files declare Y as up, and programs turn them as needed", format.label);
        }
        return;
    }
    if (triangles > mostFlatTriangles) {
        throw Error("{} repeats every copy of a mesh, which makes {} triangles, and {} is the "
                    "most; choose fewer parts, or GLB",
                    format.label, triangles, mostFlatTriangles);
    }
    if (length(options.origin) > farthestFlatOrigin) {
        throw Error("{} is too coarse for site coordinates this far from their origin; choose GLB, "
                    "FBX or Collada, or leave site coordinates off",
                    format.label);
    }
}

/// The name, less its extension, of the files that go beside `path`. Assimp writes it into the main
/// file as it is, where a line feed would end a statement, and these signs would be read as part of
/// a path or an address.
std::string companionStem(const std::filesystem::path& path) {
    constexpr std::string_view signs = "#%?:\\";
    std::string stem = withoutControls(utf8Of(path.stem()));
    std::ranges::replace_if(
        stem, [&](char letter) { return signs.find(letter) != std::string_view::npos; }, '_');
    return stem;
}

} // namespace

std::vector<FileContent> meshFiles(const Scene& scene, const MeshFileOptions& options,
                                   const std::filesystem::path& path) {
    checkSceneSuitsFormat(scene, options);
    const std::unique_ptr<aiScene> converted = toAssimpScene(scene, options);

    const std::string name = companionStem(path).append(infoOf(options.format).extension);
    MemoryFiles::Contents contents;
    Assimp::Exporter exporter;
    exporter.SetIOHandler(new MemoryFiles(contents)); // The exporter owns it.
    if (exporter.Export(converted.get(), assimpFormatId(options.format), name) !=
        aiReturn_SUCCESS) {
        throw Error("cannot export {}: {}", utf8Of(path), exporter.GetErrorString());
    }

    std::vector<FileContent> files;
    files.push_back({path, std::move(contents.at(name))});
    contents.erase(name);
    if (options.format == ExportFormat::Fbx) {
        files.front().bytes = withFbxListsEnded(files.front().bytes);
    }
    for (auto& [companion, bytes] : contents) {
        if (path.filename() == pathFromUtf8(companion)) {
            throw Error("cannot export {}: the format needs that name for its second file",
                        utf8Of(path));
        }
        files.push_back({path.parent_path() / pathFromUtf8(companion), std::move(bytes)});
    }
    return files;
}

} // namespace camelback
