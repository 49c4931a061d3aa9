#include "core/io/exports/mesh/assimp_model.h"

#include <assimp/material.h>
#include <assimp/mesh.h>

#include <algorithm>
#include <cmath>

namespace camelback {
namespace {

aiColor4D sharesOf(Colour colour) {
    const auto share = [](std::uint8_t level) { return static_cast<float>(level) / 255.0F; };
    return {share(colour.red), share(colour.green), share(colour.blue), share(colour.alpha)};
}

aiColor4D linearOf(const aiColor4D& colour) {
    const auto linear = [](float level) {
        return level <= 0.04045F ? level / 12.92F : std::pow((level + 0.055F) / 1.055F, 2.4F);
    };
    return {linear(colour.r), linear(colour.g), linear(colour.b), colour.a};
}

aiVector3D toAssimp(const glm::vec3& vector) {
    return {vector.x, vector.y, vector.z};
}

// Assimp's structs own their arrays, and delete them.
std::unique_ptr<aiMesh> bareMesh(const Mesh& source) {
    auto mesh = std::make_unique<aiMesh>();
    mesh->mPrimitiveTypes = aiPrimitiveType_TRIANGLE;
    mesh->mNumVertices = static_cast<unsigned>(source.vertices.size());
    mesh->mVertices = new aiVector3D[source.vertices.size()];
    mesh->mNormals = new aiVector3D[source.vertices.size()];
    for (std::size_t i = 0; i < source.vertices.size(); ++i) {
        mesh->mVertices[i] = toAssimp(source.vertices[i].position);
        mesh->mNormals[i] = toAssimp(unitOr(source.vertices[i].normal, worldUp));
    }
    mesh->mNumFaces = static_cast<unsigned>(source.indices.size() / 3);
    mesh->mFaces = new aiFace[mesh->mNumFaces];
    for (std::size_t i = 0; i < mesh->mNumFaces; ++i) {
        mesh->mFaces[i].mNumIndices = 3;
        mesh->mFaces[i].mIndices = new unsigned[3];
        std::copy_n(&source.indices[3 * i], 3, mesh->mFaces[i].mIndices);
    }
    return mesh;
}

/// Colours the vertices where the format needs it, and returns the material's colour.
aiColor4D paintMesh(aiMesh& mesh, const Mesh& source, const aiColor4D& base, Colouring colouring) {
    const Colour first = source.vertices.front().colour;
    if (colouring == Colouring::Multiplied &&
        std::ranges::all_of(source.vertices,
                            [first](const Vertex& vertex) { return vertex.colour == first; })) {
        return linearOf(base) * linearOf(sharesOf(first));
    }
    mesh.mColors[0] = new aiColor4D[source.vertices.size()];
    aiColor4D sum;
    for (std::size_t i = 0; i < source.vertices.size(); ++i) {
        const aiColor4D own = sharesOf(source.vertices[i].colour);
        mesh.mColors[0][i] = colouring == Colouring::Multiplied ? linearOf(own) : base * own;
        sum += linearOf(base) * linearOf(own);
    }
    return colouring == Colouring::Multiplied ? linearOf(base)
                                              : sum / static_cast<float>(source.vertices.size());
}

std::unique_ptr<aiMaterial> materialOf(const Material& source, const aiColor4D& colour,
                                       const aiString& name, float sharpestHighlight) {
    auto material = std::make_unique<aiMaterial>();
    const aiColor3D diffuse(colour.r, colour.g, colour.b);
    const int twoSided = source.doubleSided ? 1 : 0;
    material->AddProperty(&name, AI_MATKEY_NAME);
    material->AddProperty(&diffuse, 1, AI_MATKEY_COLOR_DIFFUSE);
    material->AddProperty(&colour, 1, AI_MATKEY_BASE_COLOR);
    material->AddProperty(&colour.a, 1, AI_MATKEY_OPACITY);
    material->AddProperty(&source.roughness, 1, AI_MATKEY_ROUGHNESS_FACTOR);
    material->AddProperty(&source.metallic, 1, AI_MATKEY_METALLIC_FACTOR);
    // Formats older than glTF have an exponent for the highlight, and a share that is mirrored.
    const float shininess =
        sharpestHighlight * (1.0F - source.roughness) * (1.0F - source.roughness);
    material->AddProperty(&shininess, 1, AI_MATKEY_SHININESS);
    material->AddProperty(&source.metallic, 1, AI_MATKEY_REFLECTIVITY);
    material->AddProperty(&twoSided, 1, AI_MATKEY_TWOSIDED);
    return material;
}

} // namespace

AssimpModel toAssimpModel(const Model& model, Colour tint, ExportFormat format,
                          const std::string& name) {
    std::unique_ptr<aiMesh> mesh = bareMesh(*model.mesh);
    mesh->mName = name;
    const aiColor4D base = sharesOf(model.material.colour) * sharesOf(tint);
    const aiColor4D colour = paintMesh(*mesh, *model.mesh, base, colouringOf(format));
    const float sharpestHighlight = format == ExportFormat::Obj ? 1000.0F : 100.0F;
    std::string materialName = model.material.name + '_' + name;
    std::ranges::replace(materialName, ' ', '_');
    return {std::move(mesh),
            materialOf(model.material, colour, aiString(materialName), sharpestHighlight)};
}

} // namespace camelback
