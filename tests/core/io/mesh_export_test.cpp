#include "core/io/exports/export_ride.h"
#include "core/io/exports/mesh/colour_split.h"
#include "core/io/exports/mesh/fbx_repair.h"
#include "core/io/exports/mesh/mesh_writer.h"
#include "core/io/exports/mesh/tint_palette.h"
#include "core/io/mesh/mesh_reader.h"
#include "tests/core/io/io_test_support.h"

#include <assimp/Importer.hpp>
#include <assimp/scene.h>

namespace camelback {
namespace {

using testing::HasSubstr;

constexpr Colour plinthColour = rgb(0xcc6633);

/// Two copies, one stretched and tinted, of a corner of a cube whose sides are 1 m.
Scene twoPlinths() {
    const std::array<glm::vec3, 4> corners{{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    Mesh mesh;
    for (const auto& [a, b, c] :
         {std::array{0U, 2U, 1U}, {0U, 1U, 3U}, {0U, 3U, 2U}, {1U, 2U, 3U}}) {
        const glm::vec3 normal = normalize(cross(corners[b] - corners[a], corners[c] - corners[a]));
        for (const unsigned corner : {a, b, c}) {
            mesh.indices.push_back(static_cast<std::uint32_t>(mesh.vertices.size()));
            mesh.vertices.push_back({corners[corner], normal, {}});
        }
    }
    const Instance stretched{{10, 20, 30}, {0, 0, -2}, {0, 3, 0}, {4, 0, 0}, rgb(0x808080)};
    return {std::make_shared<const Model>(Model{.name = "stone plinth",
                                                .part = Part::Station,
                                                .material = {"red stone", plinthColour},
                                                .mesh = std::make_shared<const Mesh>(mesh),
                                                .instances = {Instance{}, stretched},
                                                .markers = {{"pivot 1", {{1, 2, 3}}}}})};
}

/// Positive when triangles face outward.
double volumeOf(const TriangleMesh& mesh) {
    double volume = 0.0;
    for (const auto& [a, b, c] : mesh.triangles) {
        volume += dot(mesh.points[a], cross(mesh.points[b], mesh.points[c])) / 6.0;
    }
    return volume;
}

class MeshExport : public FileTest, public testing::WithParamInterface<ExportFormat> {
protected:
    static const ExportFormatInfo& format() { return infoOf(GetParam()); }
    std::filesystem::path target() const {
        return pathOf("Große Acht v1.2" + std::string(format().extension));
    }

    std::filesystem::path written(MeshFileOptions options = {}) const {
        options.format = GetParam();
        writeFilesAtomically(meshFiles(twoPlinths(), options, target()));
        return target();
    }

    const aiScene& readBack() {
        const aiScene* scene = m_importer.ReadFile(written().string(), 0);
        if (scene == nullptr) {
            throw std::runtime_error(m_importer.GetErrorString());
        }
        return *scene;
    }

private:
    Assimp::Importer m_importer;
};

TEST_P(MeshExport, ReadsBackAtTrueScaleAndFacingOutward) {
    const TriangleMesh mesh = readMeshFile(written()).mesh;
    EXPECT_EQ(mesh.triangles.size(), 8U);
    EXPECT_NEAR(volumeOf(mesh), (1.0 + 24.0) / 6.0, 1e-3);
    for (const Vec3& corner :
         {Vec3(0, 1, 0), Vec3(10, 20, 28), Vec3(10, 23, 30), Vec3(14, 20, 30)}) {
        EXPECT_THAT(mesh.points, testing::Contains(IsNear(corner, 1e-4)));
    }
}

TEST_P(MeshExport, HasNormalsThatAgreeWithItsTriangles) {
    const aiScene& scene = readBack();
    for (const aiMesh* mesh : std::span(scene.mMeshes, scene.mNumMeshes)) {
        ASSERT_TRUE(mesh->HasNormals());
        for (const aiFace& face : std::span(mesh->mFaces, mesh->mNumFaces)) {
            const auto corner = [&](int i) { return mesh->mVertices[face.mIndices[i]]; };
            const aiVector3D facing =
                ((corner(1) - corner(0)) ^ (corner(2) - corner(0))).Normalize();
            EXPECT_GT(facing * mesh->mNormals[face.mIndices[0]], 0.99F);
        }
    }
}

TEST_P(MeshExport, KeepsColoursWhereTheFormatHasThem) {
    if (GetParam() == ExportFormat::Stl) {
        GTEST_SKIP() << "STL has no colours";
    }
    const aiScene& scene = readBack();

    std::vector<float> reds;
    for (const aiMesh* mesh : std::span(scene.mMeshes, scene.mNumMeshes)) {
        aiColor4D colour;
        scene.mMaterials[mesh->mMaterialIndex]->Get(AI_MATKEY_COLOR_DIFFUSE, colour);
        if (GetParam() == ExportFormat::Ply) {
            reds = {mesh->mColors[0][0].r, mesh->mColors[0][mesh->mNumVertices - 1].r};
        } else {
            reds.push_back(std::pow(colour.r, 1.0F / 2.2F));
            EXPECT_THAT(scene.mMaterials[mesh->mMaterialIndex]->GetName().C_Str(),
                        HasSubstr("red_stone"));
        }
    }
    EXPECT_THAT(reds, testing::UnorderedElementsAre(testing::FloatNear(0.8F, 0.01F),
                                                    testing::FloatNear(0.4F, 0.01F)));
}

TEST_P(MeshExport, NamesItsNodesWhereTheFormatHasThem) {
    if (GetParam() == ExportFormat::Stl || GetParam() == ExportFormat::Ply) {
        GTEST_SKIP() << "the format has no nodes";
    }
    const aiNode& root = *readBack().mRootNode;
    if (GetParam() == ExportFormat::Obj) {
        EXPECT_THAT(bytesOf(target()), HasSubstr("\ng stone_plinth"));
    } else {
        EXPECT_NE(root.FindNode("stone_plinth-2"), nullptr);
        EXPECT_NE(root.FindNode("part-station"), nullptr);
        EXPECT_NE(root.FindNode("pivot_1"), nullptr);
    }
}

TEST_P(MeshExport, GoesToSiteCoordinatesOrSaysWhyNot) {
    const Vec3 origin{400'000.0, 200.0, -5'000'000.0};
    if (format().kind == ExportKind::SharedMeshes) {
        EXPECT_THAT(readMeshFile(written({.origin = origin})).mesh.points,
                    testing::Contains(IsNear(origin + Vec3(14, 20, 30), 1e-3)));
    } else {
        EXPECT_THAT(errorFrom([&] { written({.origin = origin}); }), HasSubstr("too coarse"));
        EXPECT_THAT(
            readMeshFile(written({.up = UpAxis::Z, .origin = {100.0, 0.0, 0.0}})).mesh.points,
            testing::Contains(IsNear(Vec3(114, -30, 20), 1e-3)));
    }
}

TEST_P(MeshExport, KeepsAnOddFileNameOutOfItsSyntax) {
    const auto path = pathOf("<a> \"b\" 50% #1?\nv 9 9 9\\c" + std::string(format().extension));
    const std::vector<FileContent> files = meshFiles(twoPlinths(), {.format = GetParam()}, path);
    writeFilesAtomically(files);
    EXPECT_THAT(files.front().bytes, testing::Not(HasSubstr("\nv 9 9 9")));
    for (const FileContent& companion : std::span(files).subspan(1)) {
        EXPECT_EQ(companion.path.stem(), "<a> \"b\" 50_ _1_ v 9 9 9_c");
    }
    std::filesystem::rename(path, target());
    EXPECT_EQ(readMeshFile(target()).mesh.triangles.size(), 8U);
}

INSTANTIATE_TEST_SUITE_P(Formats, MeshExport,
                         testing::Values(ExportFormat::Glb, ExportFormat::Gltf, ExportFormat::Obj,
                                         ExportFormat::Stl, ExportFormat::Ply, ExportFormat::Fbx,
                                         ExportFormat::Collada),
                         [](const auto& each) { return std::string(infoOf(each.param).name); });

using RideMeshExport = FileTest;

TEST_F(RideMeshExport, WritesTheChosenPartsOnly) {
    const auto path = pathOf("ride.glb");
    exportRide(ovalProject(), {.format = ExportFormat::Glb, .parts = {Part::Train}}, path);
    EXPECT_THAT(bytesOf(path),
                testing::AllOf(HasSubstr("part-train"), testing::Not(HasSubstr("part-track"))));
    const std::vector<Vec3> points = readMeshFile(path).mesh.points;
    const auto [back, front] =
        std::ranges::minmax(points, {}, [](const Vec3& point) { return point.x; });
    EXPECT_NEAR(front.x - back.x, Train().length(), 1.5);
}

TEST_F(RideMeshExport, LeavesTheOldFileIfItsCompanionCannotBeWritten) {
    const auto path = fileWith("ride.obj", "old");
    std::filesystem::create_directory(pathOf("ride.mtl"));
    EXPECT_THAT(errorFrom([&] {
                    exportRide(ovalProject(), {.format = ExportFormat::Obj, .parts = {Part::Train}},
                               path);
                }),
                HasSubstr("ride.mtl"));
    EXPECT_EQ(bytesOf(path), "old");
    EXPECT_EQ(fileCount(), 2);
}

TEST_F(RideMeshExport, HoldsNoNameThatTheDesignerTyped) {
    Project project;
    project.name = "</node>Typed";
    project.settings.park = {.paths = 0, .treeDensity = 0.0, .plantDensity = 0.0};
    project.survey.obstacles = {
        {"\nusemtl Typed", TriangleMesh{{{}, {9, 0, 0}, {0, 9, 0}}, {{0, 1, 2}}}}};
    for (const ExportFormat format :
         {ExportFormat::Obj, ExportFormat::Gltf, ExportFormat::Collada}) {
        const auto path = pathOf("ride" + std::string(infoOf(format).extension));
        exportRide(project, {.format = format, .parts = {Part::Park}}, path);
        EXPECT_THAT(bytesOf(path),
                    testing::AllOf(HasSubstr("obstacles"), testing::Not(HasSubstr("Typed"))));
    }
}

TEST(FbxRepair, LeavesASoundFileAloneAndRefusesABrokenOne) {
    std::string file = meshFiles(twoPlinths(), {.format = ExportFormat::Fbx}, "a.fbx").at(0).bytes;
    EXPECT_TRUE(withFbxListsEnded(file) == file);
    EXPECT_THAT(errorFrom([&] { withFbxListsEnded(file.substr(0, 100)); }), HasSubstr("damaged"));
    constexpr std::size_t firstPropertySize = 43;
    file.replace(firstPropertySize, 8, 8, '\xff');
    EXPECT_THAT(errorFrom([&] { withFbxListsEnded(file); }), HasSubstr("damaged"));
}

TEST(ColourSplit, GivesEachColourOfAMeshItsOwnPiece) {
    Model model = *twoPlinths().front();
    Mesh mesh = *model.mesh;
    std::ranges::for_each(std::span(mesh.vertices).first(3),
                          [](Vertex& vertex) { vertex.colour = rgb(0x008000); });
    model.mesh = std::make_shared<const Mesh>(mesh);
    const std::vector<Model> pieces = splitByColour(model);
    ASSERT_EQ(pieces.size(), 2U);
    EXPECT_EQ(pieces[0].mesh->vertices.at(0).colour, rgb(0x008000));
    EXPECT_EQ(pieces[1].mesh->indices.size(), 9U);
    EXPECT_NE(pieces[0].name, pieces[1].name);
}

TEST(TintPalette, KeepsAFewTintsExactlyAndSharesAmongMany) {
    std::vector<Instance> instances;
    for (std::uint32_t level = 0; level < 256; ++level) {
        instances.push_back({.tint = rgb(level)});
    }
    const TintPalette palette = choosePalette(instances, 16);
    ASSERT_EQ(palette.tints.size(), 16U);
    for (std::size_t i = 0; i < instances.size(); ++i) {
        EXPECT_NEAR(palette.tints[palette.tintOfInstance[i]].blue, instances[i].tint.blue, 16);
    }
    const std::array few{instances[9], instances[90], instances[9]};
    EXPECT_THAT(choosePalette(few, 16).tints, testing::ElementsAre(rgb(9), rgb(90)));
}

} // namespace
} // namespace camelback
