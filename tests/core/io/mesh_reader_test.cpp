#include "core/io/mesh/mesh_reader.h"
#include "core/io/mesh/mesh_screening.h"
#include "core/math/error.h"
#include "tests/core/io/io_test_support.h"

namespace camelback {
namespace {

using testing::HasSubstr;

class MeshReader : public FileTest {
protected:
    std::string faultIn(std::string_view name, std::string_view bytes) const {
        return errorFrom([&] { readMeshFile(fileWith(name, bytes)); });
    }
};

TEST_F(MeshReader, NamesTheFileAndTheCause) {
    EXPECT_THAT(faultIn("bad.glb", "not a mesh"),
                HasSubstr("bad.glb: it cannot be read as a mesh"));
    EXPECT_THAT(faultIn("empty.stl", ""), HasSubstr("empty.stl: it is empty"));
    EXPECT_THAT(faultIn("shed.skp", "shed"), HasSubstr("export it as a GLB"));
    EXPECT_THAT(faultIn("shed.odd", "shed"), HasSubstr("it is not a GLB"));
    EXPECT_THAT(faultIn("points.obj", "v 0 0 0\nv 1 0 0\n"), HasSubstr("no triangles"));
}

TEST_F(MeshReader, SurvivesFilesThatOverflowAssimpsStack) {
    constexpr int depth = 500'000;
    EXPECT_THAT(
        faultIn("deep.gltf", R"({"asset":)" + repeated("[", depth) + repeated("]", depth) + "}"),
        HasSubstr("deep.gltf: "));
    EXPECT_THAT(
        faultIn("deep.fbx", "; FBX 7.4.0\n" + repeated("A: {\n", depth) + repeated("}\n", depth)),
        HasSubstr("deep.fbx: "));
}

TEST(MeshScreening, RefusesTooManyTrianglesBeforeTheyAreRead) {
    const auto faultIn = [](const std::string& bytes, std::string_view extension) {
        return errorFrom([&] { screenMeshFile(bytes, extension); });
    };
    const std::string faces = repeated("f 1 2 3\n", mostMeshTriangles);
    EXPECT_EQ(faultIn(faces, ".obj"), "");
    EXPECT_THAT(faultIn(faces + "f 1 2 3", ".obj"), HasSubstr("2000000 triangles"));
    EXPECT_EQ(faultIn("ply\r\nelement vertex 3\r\nelement face 1\r\nend_header", ".ply"), "");
    EXPECT_THAT(faultIn("ply\nelement vertex 2e9\nelement face 1\nend_header", ".ply"),
                HasSubstr("2000000 triangles"));
    EXPECT_THAT(faultIn("ply\nelement vertex 3\nend_header", ".ply"), HasSubstr("no triangles"));
}

} // namespace
} // namespace camelback
