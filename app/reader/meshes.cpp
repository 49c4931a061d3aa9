#include "app/reader/answers.h"
#include "core/io/mesh/mesh_screening.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"

#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include <map>
#include <span>

namespace camelback {
namespace {

using Transform = aiMatrix4x4t<double>;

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
            } else {
                m_omissions.add(face.mNumIndices == 1 ? "point" : "line");
            }
        }
    }

    ImportedMesh take() {
        m_result.omissions = m_omissions.all();
        return std::move(m_result);
    }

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
    Omissions m_omissions;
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

/// Assimp leaves an FBX file in its own axes too. This is the one that it calls up, with its sign.
aiVector3t<double> declaredUp(const aiScene& scene) {
    std::int32_t axis = 1;
    std::int32_t sign = 1;
    if (scene.mMetaData != nullptr) {
        scene.mMetaData->Get("UpAxis", axis);
        scene.mMetaData->Get("UpAxisSign", sign);
    }
    aiVector3t<double> up;
    up[static_cast<unsigned>(std::clamp(axis, 0, 2))] = sign < 0 ? -1.0 : 1.0;
    return up;
}

ImportedMesh gatherMeshes(const aiScene& scene) {
    // Z is left for the importer to turn, so that a designer who chooses it does not turn it twice.
    const bool hasZUp = declaredUp(scene).z > 0.0;
    Transform upright;
    if (!hasZUp) {
        Transform::FromToMatrix(declaredUp(scene), {0.0, 1.0, 0.0}, upright);
    }
    // Later releases of Assimp put their own turn and scale on the root of an FBX file.
    const bool isFbx = scene.mMetaData != nullptr && scene.mMetaData->HasKey("UpAxis");
    MeshGatherer gatherer;
    std::vector<std::pair<const aiNode*, Transform>> waiting{
        {scene.mRootNode, upright * declaredScale(scene)}};
    while (!waiting.empty()) {
        const auto [node, parent] = waiting.back();
        waiting.pop_back();
        const bool isCorrection = isFbx && node == scene.mRootNode;
        const Transform transform =
            isCorrection ? parent : parent * Transform(node->mTransformation);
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
    if (hasZUp) {
        imported.up = UpAxis::Z;
    }
    imported.omissions.push_back({"texture", scene.mNumTextures, false});
    imported.omissions.push_back({"animation", scene.mNumAnimations, false});
    return imported;
}

} // namespace

ImportedMesh answerTo(const ReadMesh& request) {
    Assimp::Importer importer;
    const aiScene* scene =
        importer.ReadFile(request.path, aiProcess_Triangulate | aiProcess_ValidateDataStructure);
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

} // namespace camelback
