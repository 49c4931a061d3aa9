#include "core/io/mesh/mesh_reader.h"

#include "core/io/files.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"

#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include <algorithm>
#include <map>
#include <span>

namespace camelback {
namespace {

using Transform = aiMatrix4x4t<double>;

/// Gathers triangles, and makes one corner of those that coincide.
class MeshGatherer {
public:
    explicit MeshGatherer(const MeshReadOptions& options) : m_options(options) {}

    void add(const aiMesh& mesh, const Transform& transform) {
        if (m_result.mesh.triangles.size() + mesh.mNumFaces > mostMeshTriangles) {
            throw Error("it has more than the {} triangles that can be read", mostMeshTriangles);
        }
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
        const Vec3 point =
            fromFileAxes({place.x, place.y, place.z}, m_options.up) * metresIn(m_options.unit);
        checkCoordinates(point);
        const auto [entry, isNew] = m_corners.try_emplace(
            {point.x, point.y, point.z}, static_cast<std::uint32_t>(m_corners.size()));
        if (isNew) {
            m_result.mesh.points.push_back(point);
        }
        return entry->second;
    }

    MeshReadOptions m_options;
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

ImportedMesh gatherMeshes(const aiScene& scene, const MeshReadOptions& options) {
    MeshGatherer gatherer(options);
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
        throw Error("it holds no triangles");
    }
    for (const aiMaterial* material : std::span(scene.mMaterials, scene.mNumMaterials)) {
        imported.materialNames.push_back(decodeText(material->GetName().C_Str()));
    }
    return imported;
}

} // namespace

bool isMeshFile(const std::filesystem::path& path) {
    return std::ranges::count(meshExtensions, lowered(path.extension().string())) != 0;
}

ImportedMesh readMeshFile(const std::filesystem::path& path, const MeshReadOptions& options) {
    // Assimp opens the file itself, to find those beside it, but would not say why it cannot.
    const bool isEmpty = readFile(path, largestMeshFile).empty();
    return namingFile(path, [&] {
        if (!isMeshFile(path)) {
            throw Error("it is not a GLB, glTF, OBJ, STL, PLY, FBX, Collada or 3DS mesh");
        }
        if (isEmpty) {
            throw Error("it is empty");
        }
        Assimp::Importer importer;
        const aiScene* scene = importer.ReadFile(
            path.string(), aiProcess_Triangulate | aiProcess_ValidateDataStructure);
        if (scene == nullptr || scene->mRootNode == nullptr) {
            throw Error("it cannot be read as a mesh: {}",
                        withoutControls(importer.GetErrorString()));
        }
        return gatherMeshes(*scene, options);
    });
}

} // namespace camelback
