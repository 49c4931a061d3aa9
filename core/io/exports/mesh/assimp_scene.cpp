#include "core/io/exports/mesh/assimp_scene.h"

#include "core/io/exports/mesh/assimp_model.h"
#include "core/io/exports/mesh/colour_split.h"
#include "core/io/exports/mesh/tint_palette.h"

#include <assimp/scene.h>
#include <fmt/core.h>

#include <algorithm>
#include <locale>

namespace camelback {
namespace {

/// The park's palettes are kept whole. Beyond that, one model's tinted copies may add about a
/// megabyte to a file.
constexpr std::size_t verticesForTints = 20'000;
constexpr std::size_t fewestTints = 32;
constexpr std::size_t mostTints = 64;

using Node = std::unique_ptr<aiNode>;

/// OBJ ends a name at a space, and Collada makes XML identifiers of names.
std::string portableName(std::string name) {
    std::ranges::replace_if(
        name, [](char letter) { return !std::isalnum(letter, std::locale::classic()); }, '_');
    return name;
}

aiMatrix4x4 matrixOf(const Instance& place) {
    aiMatrix4x4 matrix;
    for (int row = 0; row < 3; ++row) {
        float* const cells = matrix[static_cast<unsigned>(row)];
        cells[0] = place.xAxis[row];
        cells[1] = place.yAxis[row];
        cells[2] = place.zAxis[row];
        cells[3] = place.position[row];
    }
    return matrix;
}

Node nodeAt(const std::string& name, const Instance& place) {
    auto node = std::make_unique<aiNode>(name);
    node->mTransformation = matrixOf(place);
    return node;
}

/// Moves the items into an array of the kind that Assimp's structs own.
template <typename Item>
void handOver(std::vector<std::unique_ptr<Item>> items, Item**& array, unsigned& count) {
    array = items.empty() ? nullptr : new Item*[items.size()];
    for (std::unique_ptr<Item>& item : items) {
        array[count++] = item.release();
    }
}

Node withChildren(Node parent, std::vector<Node> children) {
    for (const Node& child : children) {
        child->mParent = parent.get();
    }
    handOver(std::move(children), parent->mChildren, parent->mNumChildren);
    return parent;
}

class AssimpSceneBuilder {
public:
    explicit AssimpSceneBuilder(ExportFormat format) : m_format(format) {}

    /// A model's node if it has one instance, else a group of them; then its markers.
    void addModel(const Model& model, std::vector<Node>& siblings) {
        const std::string name = portableName(model.name);
        if (hasTriangles(model)) {
            std::vector<Node> copies = instanceNodes(model, name);
            siblings.push_back(copies.size() == 1
                                   ? std::move(copies.front())
                                   : withChildren(nodeAt(name, {}), std::move(copies)));
        }
        for (const Marker& marker : model.markers) {
            siblings.push_back(nodeAt(portableName(marker.name), marker.place));
        }
    }

    std::unique_ptr<aiScene> finish(Node root) {
        auto scene = std::make_unique<aiScene>();
        // Triangles share their corners, but flagging that makes the OBJ and STL writers fail.
        scene->mRootNode = root.release();
        handOver(std::move(m_meshes), scene->mMeshes, scene->mNumMeshes);
        handOver(std::move(m_materials), scene->mMaterials, scene->mNumMaterials);
        return scene;
    }

private:
    std::vector<Node> instanceNodes(const Model& model, const std::string& name) {
        const TintPalette palette = choosePalette(
            model.instances,
            std::clamp(verticesForTints / model.mesh->vertices.size(), fewestTints, mostTints));
        const std::size_t firstMesh = m_meshes.size();
        for (std::size_t i = 0; i < palette.tints.size(); ++i) {
            AssimpModel tinted = toAssimpModel(
                model, palette.tints[i], m_format,
                palette.tints.size() == 1 ? name : fmt::format("{}_t{}", name, i + 1));
            tinted.mesh->mMaterialIndex = static_cast<unsigned>(m_materials.size());
            m_meshes.push_back(std::move(tinted.mesh));
            m_materials.push_back(std::move(tinted.material));
        }

        std::vector<Node> nodes(model.instances.size());
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            nodes[i] = nodeAt(nodes.size() == 1 ? name : fmt::format("{}-{}", name, i + 1),
                              model.instances[i]);
            nodes[i]->mMeshes =
                new unsigned[1]{static_cast<unsigned>(firstMesh + palette.tintOfInstance[i])};
            nodes[i]->mNumMeshes = 1;
        }
        return nodes;
    }

    ExportFormat m_format;
    std::vector<std::unique_ptr<aiMesh>> m_meshes;
    std::vector<std::unique_ptr<aiMaterial>> m_materials;
};

} // namespace

std::unique_ptr<aiScene> toAssimpScene(const Scene& scene, const MeshFileOptions& options) {
    const bool coloursByMaterial = options.format == ExportFormat::Obj ||
                                   options.format == ExportFormat::Fbx ||
                                   options.format == ExportFormat::Collada;
    AssimpSceneBuilder builder(options.format);
    const auto inFile = [&](const Vec3& vector) {
        return glm::vec3(toFileAxes(vector, options.up));
    };
    // On the parts, as some formats have no place for a transform of the root.
    const Instance placement{inFile(options.origin), inFile({1.0, 0.0, 0.0}),
                             inFile({0.0, 1.0, 0.0}), inFile({0.0, 0.0, 1.0})};

    std::vector<Node> parts;
    for (const auto& [part, name] : partNames) {
        std::vector<Node> models;
        for (const auto& model : scene) {
            if (model->part != part) {
                continue;
            }
            for (const Model& piece : coloursByMaterial&& hasTriangles(*model)
                                          ? splitByColour(*model)
                                          : std::vector{*model}) {
                builder.addModel(piece, models);
            }
        }
        if (!models.empty()) {
            parts.push_back(
                withChildren(nodeAt(fmt::format("part-{}", name), placement), std::move(models)));
        }
    }
    std::unique_ptr<aiScene> result =
        builder.finish(withChildren(nodeAt("camelback-ride", {}), std::move(parts)));
    if (options.format == ExportFormat::Fbx) {
        constexpr double centimetresPerUnit = 100.0;
        result->mMetaData = new aiMetadata();
        result->mMetaData->Add("UnitScaleFactor", centimetresPerUnit);
    }
    return result;
}

} // namespace camelback
