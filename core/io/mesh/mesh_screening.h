#pragma once

#include <cstddef>
#include <string_view>

namespace camelback {

constexpr std::size_t mostMeshTriangles = 2'000'000;

/// Throws `Error` if `count` is over `mostMeshTriangles`.
void checkTriangleCount(std::size_t count);
[[noreturn]] void refuseForNoTriangles();

/// Refuses at a glance an OBJ, PLY or STL file that has no faces or too many, which Assimp would
/// take seconds to read first. Whatever passes may still be refused later.
void screenMeshFile(std::string_view bytes, std::string_view extension);

} // namespace camelback
