#pragma once

#include "core/math/triangle_mesh.h"

#include <filesystem>
#include <string>

namespace camelback {

constexpr auto meshExtensions = std::to_array<std::string_view>(
    {".glb", ".gltf", ".obj", ".stl", ".ply", ".fbx", ".dae", ".3ds"});

/// Every triangle of a file where its nodes put it, with corners shared. It is in metres with Y up
/// if the format declares its unit and axes, and otherwise as the file has it.
struct ImportedMesh {
    TriangleMesh mesh;
    std::vector<std::string> materialNames;
    std::vector<std::uint32_t> materialOfTriangle; ///< Indexes `materialNames`.
};

/// Whether the path has one of `meshExtensions`, in either case.
bool isMeshFile(const std::filesystem::path& path);

/// Throws `Error`, naming the path and the cause, also if the file has no triangles or too many.
ImportedMesh readMeshFile(const std::filesystem::path& path);

} // namespace camelback
