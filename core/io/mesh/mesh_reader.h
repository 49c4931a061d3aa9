#pragma once

#include "core/io/coordinates.h"
#include "core/math/triangle_mesh.h"

#include <filesystem>
#include <optional>
#include <string>

namespace camelback {

constexpr auto meshExtensions = std::to_array<std::string_view>(
    {".glb", ".gltf", ".obj", ".stl", ".ply", ".fbx", ".dae", ".3ds"});

constexpr std::size_t largestMeshFile = 128U << 20U;
constexpr std::size_t mostMeshTriangles = 2'000'000;

/// Every triangle of a file where its nodes put it: metres, Y up, corners shared.
struct ImportedMesh {
    TriangleMesh mesh;
    std::vector<std::string> materialNames;
    std::vector<std::uint32_t> materialOfTriangle; ///< Indexes `materialNames`.
};

/// For formats that do not say. The scale and axes that glTF, FBX and Collada declare come first.
struct MeshReadOptions {
    LengthUnit unit = LengthUnit::Metres;
    UpAxis up = UpAxis::Y;
};

/// Whether the path has one of `meshExtensions`, in either case.
bool isMeshFile(const std::filesystem::path& path);

/// Throws `Error`, naming the path and the cause, also if the file has no triangles or too many.
ImportedMesh readMeshFile(const std::filesystem::path& path, const MeshReadOptions& options = {});

} // namespace camelback
