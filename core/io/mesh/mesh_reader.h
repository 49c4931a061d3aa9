#pragma once

#include "core/io/reader/requests.h"
#include "core/math/progress.h"

#include <array>
#include <filesystem>
#include <string_view>

namespace camelback {

constexpr auto meshExtensions = std::to_array<std::string_view>(
    {".glb", ".gltf", ".obj", ".stl", ".ply", ".fbx", ".dae", ".3ds"});

/// Whether the path has one of `meshExtensions`, in either case.
bool isMeshFile(const std::filesystem::path& path);

/// Throws `Error`, naming the path and the cause, also if the file has no triangles or too many.
ImportedMesh readMeshFile(const std::filesystem::path& path, const Progress& progress = {});

} // namespace camelback
