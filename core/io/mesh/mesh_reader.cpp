#include "core/io/mesh/mesh_reader.h"

#include "core/io/coordinates.h"
#include "core/io/files.h"
#include "core/io/mesh/isolated.h"
#include "core/io/mesh/mesh_screening.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"

#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include <algorithm>
#include <map>
#include <span>
#include <utility>

namespace camelback {
namespace {

using Transform = aiMatrix4x4t<double>;

constexpr std::size_t largestMeshFile = 128U << 20U;

/// Gathers triangles, and makes one corner of those that coincide.
class MeshGatherer {
public:
    void add(const aiMesh& mesh, const Transform& transform) {
        checkTriangleCount(m_result.mesh.triangles.size() + mesh.mNumFaces);
        std::vector<std::uint32_t> corners(mesh.mNumVertices);
        for (std::size_t i = 0; i < corners.size(); ++i) {
            corners[i] = cornerAt(transform * aiVector3t<double>(mesh.mVertices[i]));
        }
        const bool mirrored = transform.Determinant() < 0.0;
        for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
            if (face.mNumIndices == 3) {
                m_result.mesh.triangles.push_back({corners[face.mIndices[0]],
                                                   corners[face.mIndices[mirrored ? 2 : 1]],
                                                   corners[face.mIndices[mirrored ? 1 : 2]]});
                m_result.materialOfTriangle.push_back(mesh.mMaterialIndex);
            }
        }
    }

    ImportedMesh take() { return std::move(m_result); }

private:
    std::uint32_t cornerAt(const aiVector3t<double>& place) {
        const Vec3 point{place.x, place.y, place.z};
        checkCoordinates(point);
        const auto [entry, isNew] = m_corners.try_emplace(
            {point.x, point.y, point.z}, static_cast<std::uint32_t>(m_corners.size()));
        if (isNew) {
            m_result.mesh.points.push_back(point);
        }
        return entry->second;
    }

    std::map<std::array<double, 3>, std::uint32_t> m_corners;
    ImportedMesh m_result;
};

/// Assimp leaves an FBX file in its own unit, which is given in centimetres.
Transform declaredScale(const aiScene& scene) {
    float centimetresPerUnit = 100.0F;
    if (scene.mMetaData != nullptr) {
        scene.mMetaData->Get("UnitScaleFactor", centimetresPerUnit);
    }
    Transform scale;
    return Transform::Scaling(aiVector3t<double>(centimetresPerUnit / 100.0), scale);
}

ImportedMesh gatherMeshes(const aiScene& scene) {
    MeshGatherer gatherer;
    std::vector<std::pair<const aiNode*, Transform>> waiting{
        {scene.mRootNode, declaredScale(scene)}};
    while (!waiting.empty()) {
        const auto [node, parent] = waiting.back();
        waiting.pop_back();
        const Transform transform = parent * Transform(node->mTransformation);
        for (const unsigned index : std::span(node->mMeshes, node->mNumMeshes)) {
            gatherer.add(*scene.mMeshes[index], transform);
        }
        for (unsigned i = node->mNumChildren; i > 0; --i) {
            waiting.emplace_back(node->mChildren[i - 1], transform);
        }
    }
    ImportedMesh imported = gatherer.take();
    if (imported.mesh.triangles.empty()) {
        refuseForNoTriangles();
    }
    for (const aiMaterial* material : std::span(scene.mMaterials, scene.mNumMaterials)) {
        imported.materialNames.push_back(decodeText(material->GetName().C_Str()));
    }
    return imported;
}

ImportedMesh readWithAssimp(const std::filesystem::path& path) {
    Assimp::Importer importer;
    const aiScene* scene =
        importer.ReadFile(path.string(), aiProcess_Triangulate | aiProcess_ValidateDataStructure);
    if (scene != nullptr && scene->mRootNode != nullptr) {
        return gatherMeshes(*scene);
    }
    const std::string_view problem = importer.GetErrorString();
    if (problem.ends_with(std::bad_alloc().what())) {
        throw std::bad_alloc();
    }
    constexpr std::size_t longestProblem = 200;
    throw Error("it cannot be read as a mesh: {}", withoutControls(cutTo(longestProblem, problem)));
}

/// Appends how many `items` there are, and then their bytes.
template <typename Items>
void pack(const Items& items, std::string& bytes) {
    const std::size_t count = items.size();
    bytes.append(reinterpret_cast<const char*>(&count), sizeof(count));
    bytes.append(reinterpret_cast<const char*>(items.data()), count * sizeof(items[0]));
}

template <typename Items>
void unpack(std::string_view& bytes, Items& items) {
    std::size_t count = 0;
    bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(&count), sizeof(count)));
    items.resize(count);
    bytes.remove_prefix(
        bytes.copy(reinterpret_cast<char*>(items.data()), count * sizeof(items[0])));
}

std::string packed(const ImportedMesh& imported) {
    std::string bytes;
    pack(imported.mesh.points, bytes);
    pack(imported.mesh.triangles, bytes);
    pack(imported.materialOfTriangle, bytes);
    for (const std::string& name : imported.materialNames) {
        pack(name, bytes);
    }
    return bytes;
}

ImportedMesh unpacked(std::string_view bytes) {
    ImportedMesh imported;
    unpack(bytes, imported.mesh.points);
    unpack(bytes, imported.mesh.triangles);
    unpack(bytes, imported.materialOfTriangle);
    while (!bytes.empty()) {
        unpack(bytes, imported.materialNames.emplace_back());
    }
    return imported;
}

} // namespace

bool isMeshFile(const std::filesystem::path& path) {
    return std::ranges::count(meshExtensions, extensionOf(path)) != 0;
}

ImportedMesh readMeshFile(const std::filesystem::path& path) {
    std::string bytes = readFile(path, largestMeshFile);
    return namingFile(path, [&] {
        if (!isMeshFile(path)) {
            throw Error("it is not a GLB, glTF, OBJ, STL, PLY, FBX, Collada or 3DS mesh");
        }
        screenMeshFile(std::exchange(bytes, {}), extensionOf(path));
        // Assimp opens the file itself, to find those beside it. Damaged ones can crash it.
        return unpacked(runIsolated([&] { return packed(readWithAssimp(path)); }));
    });
}

} // namespace camelback
