#include "core/io/imports/site_import.h"
#include "core/io/imports/track_import.h"
#include "core/io/mesh/mesh_reader.h"
#include "core/math/random.h"
#include "core/project/project_json.h"
#include "tests/core/io/io_test_support.h"

namespace camelback {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

/// A box 10 m east, 4 m up and 6 m south of its origin, whose top has a material of its own.
constexpr std::string_view boxObj =
    "v 0 0 0\nv 10 0 0\nv 10 0 6\nv 0 0 6\nv 0 4 0\nv 10 4 0\nv 10 4 6\nv 0 4 6\n"
    "usemtl brick\nf 1 2 3 4\nf 1 5 6 2\nf 2 6 7 3\nf 3 7 8 4\nf 4 8 5 1\n"
    "usemtl snow\nf 8 7 6 5\n";

class SiteImportTest : public FileTest {
protected:
    Project groundFrom(std::string_view name, std::string_view bytes,
                       const SiteImportOptions& options = {}) const {
        return importTerrain(fileWith(name, bytes), options, {}).project;
    }

    std::string groundFault(std::string_view name, std::string_view bytes) const {
        return errorFrom([&] { groundFrom(name, bytes); });
    }

    static double surveyedHeight(const Project& project, double east, double north) {
        const Vec3 origin = project.survey.origin.value();
        return origin.y + project.survey.terrain->heightAt(Vec2(east, -north) - inPlan(origin));
    }
};

TEST_F(SiteImportTest, PutsAGridsFirstRowInTheNorth) {
    for (const char* header :
         {"ncols 3\nnrows 2\nxllcorner 5000\nyllcorner 7000\ncellsize 10\n",
          "NROWS 2\r\nNCOLS 3\r\nXLLCENTER 5005\r\nYLLCENTER 7005,0\r\nDX 10\r\nDY 10\r\n"}) {
        const Project project = groundFrom("grid.txt", header + "101 102 103\n104 105\n106.5\n"s);
        EXPECT_EQ(surveyedHeight(project, 5005.0, 7015.0), 101.0);
        EXPECT_EQ(surveyedHeight(project, 5025.0, 7005.0), 106.5);
        EXPECT_NEAR(project.survey.terrain->heightAt({}), 0.0, 0.51);
    }
}

TEST_F(SiteImportTest, FillsMissingHeightsFromAround) {
    std::string text = "ncols 9\nnrows 9\nxllcenter 0\nyllcenter 0\ncellsize 1\nnodata_value -1\n";
    for (int i = 0; i < 81; ++i) {
        text += std::abs(i / 9 - 4) < 2 && std::abs(i % 9 - 4) < 2
                    ? "-1 "
                    : std::to_string(50 + i % 9) + ' ';
    }
    EXPECT_NEAR(surveyedHeight(groundFrom("holed.asc", text), 5.0, 4.0), 55.0, 0.2);
}

TEST_F(SiteImportTest, ConvertsAGridInDegrees) {
    const Project project = groundFrom(
        "srtm.asc",
        "ncols 3\nnrows 3\nxllcenter 9\nyllcenter 50\ncellsize 0.001\n1 1 9\n1 1 1\n1 1 1");
    EXPECT_THAT(project.survey.terrain->bounds().size(), IsNear(Vec2(160.0, 240.0), 30.0));
    EXPECT_GT(surveyedHeight(project, 500'143.0, 5'538'853.0), 6.0);
    EXPECT_NEAR(surveyedHeight(project, 500'000.0, 5'538'631.0), 1.0, 0.1);
}

TEST_F(SiteImportTest, RefusesADamagedGrid) {
    const std::string place = "xllcorner 0\nyllcorner 0\ncellsize 1\n";
    EXPECT_THAT(groundFault("a.asc", "ncols 2\nnrows 2\n" + place + "1 2 3"),
                HasSubstr("cut short"));
    EXPECT_THAT(groundFault("a.asc", "ncols 2\nnrows 2\n" + place + "1 2\n3 x"),
                HasSubstr("line 7"));
    EXPECT_THAT(groundFault("a.asc", "ncols 2\nnrows 2\n" + place + "1 2 3 4 5"),
                HasSubstr("more heights"));
    EXPECT_THAT(groundFault("a.asc", "ncols 1e9\nnrows 1e9\n" + place),
                HasSubstr("in all can be read"));
    EXPECT_THAT(groundFault("a.asc", "# a\n\n# b\nncols 2\nNCOLS 3\n"),
                HasSubstr("line 5: its header gives NCOLS twice"));
    EXPECT_THAT(groundFault("a.asc", "ncols 2\n" + place), HasSubstr("lacks nrows"));
    EXPECT_THAT(groundFault("a.asc", "ncols 2\nnrows 2\n" + place + "nan nan -9999 nan"),
                HasSubstr("no heights"));
}

TEST_F(SiteImportTest, LaysGroundThroughSurveyPoints) {
    const auto heightAt = [](double east, double north) {
        return 200.0 + 0.05 * north + 3.0 * std::sin(east / 30.0);
    };
    Random random(1);
    std::string text = "9999,30100,50100,2000,SLIP\n";
    for (int i = 0; i < 1500; ++i) {
        const double east = random.uniform(0.0, 200.0);
        const double north = random.uniform(0.0, 200.0);
        text += fmt::format("{},{},{},{},GND\n", i, 30'000.0 + north, 50'000.0 + east,
                            heightAt(east, north));
    }
    const Project project = groundFrom("ground.csv", text);
    for (const double place : {30.0, 100.0, 160.0}) {
        EXPECT_NEAR(surveyedHeight(project, 50'000.0 + place, 30'100.0), heightAt(place, 100.0),
                    0.05);
    }
}

TEST_F(SiteImportTest, ScalesAHeightMap) {
    // Both are 2 by 2: black and 0x0101, over 0x8000 and white. The PNG declares a gamma.
    const std::string raw = "\x00\x00\x01\x01\x00\x80\xff\xff"s;
    const std::string png =
        "\x89\x50\x4e\x47\x0d\x0a\x1a\x0a\x00\x00\x00\x0d\x49\x48\x44\x52\x00\x00\x00\x02"
        "\x00\x00\x00\x02\x10\x00\x00\x00\x00\x07\x4d\x8e\xbb\x00\x00\x00\x04\x67\x41\x4d"
        "\x41\x00\x00\xb1\x8f\x0b\xfc\x61\x05\x00\x00\x00\x12\x49\x44\x41\x54\x78\x9c\x63"
        "\x60\x60\x60\x64\x64\x68\x60\xf8\xff\x1f\x00\x05\x14\x02\x81\x66\x86\x59\x9a\x00"
        "\x00\x00\x00\x49\x45\x4e\x44\xae\x42\x60\x82"s;
    for (const auto& [name, bytes] : {std::pair("map.r16", raw), std::pair("map.PNG", png)}) {
        const Project project = groundFrom(name, bytes, {.mapWidth = 100.0, .mapRelief = 65.535});
        EXPECT_NEAR(surveyedHeight(project, 100.0, 100.0), 0.257, 1e-4);
        EXPECT_NEAR(surveyedHeight(project, 0.0, 0.0), 32.768, 1e-4);
    }
    EXPECT_THAT(groundFault("cut.png", png.substr(0, 60)), HasSubstr("it is damaged"));
}

TEST_F(SiteImportTest, TakesGroundFromAMeshWithZUp) {
    const Project project =
        groundFrom("slope.obj", "v 0 0 0\nv 80 0 8\nv 80 60 8\nv 0 60 0\nf 1 2 3 4\n");
    EXPECT_NEAR(surveyedHeight(project, 60.0, 45.0), 6.0, 1e-3);
}

TEST_F(SiteImportTest, TakesABoundaryFromAPolygonOrAMesh) {
    const Polygon polygon =
        importBoundary(fileWith("edge.csv", "E,N\n0,0\n50,0\n100,0\n100,40\n0,40\n0,0"), {}, {})
            .project.settings.plot.outline;
    EXPECT_THAT(polygon,
                testing::ElementsAre(Vec2(0, 0), Vec2(100, 0), Vec2(100, -40), Vec2(0, -40)));
    const Polygon outline =
        importBoundary(fileWith("box.obj", boxObj), {}, {}).project.settings.plot.outline;
    EXPECT_THAT(outline,
                testing::UnorderedElementsAre(Vec2(0, 0), Vec2(10, 0), Vec2(10, 6), Vec2(0, 6)));
}

TEST_F(SiteImportTest, KeepsEachTrianglesMaterial) {
    const ImportedMesh box = readMeshFile(fileWith("box.obj", boxObj));
    EXPECT_EQ(box.mesh.points.size(), 8U);
    EXPECT_THAT(box.mesh.points, testing::Contains(IsNear(Vec3(10, 4, 6), 1e-6)));
    ASSERT_EQ(box.materialOfTriangle.size(), 12U);
    EXPECT_EQ(box.materialNames[box.materialOfTriangle.front()], "brick");
    EXPECT_EQ(box.materialNames[box.materialOfTriangle.back()], "snow");
}

TEST_F(SiteImportTest, FitsFilesOfOneSiteTogetherInAnyOrder) {
    const auto ground =
        fileWith("ground.asc", "ncols 2\nnrows 2\nxllcenter 50000\nyllcenter 30000\ncellsize 400\n"
                               "300 300 300 300");
    const auto edge = fileWith("edge.csv", "E,N\n50000,30000\n50300,30000\n50300,30200");
    const auto line = fileWith("line.csv", "E,N,Z\n50010,30020,330\n50090,30020,325");
    const Project groundFirst =
        importTrack(line, {},
                    importBoundary(edge, {}, importTerrain(ground, {}, {}).project).project)
            .project;
    const Project trackFirst =
        importTerrain(ground, {},
                      importBoundary(edge, {}, importTrack(line, {}, {}).project).project)
            .project;
    const Project edgeFirst =
        importTrack(line, {},
                    importTerrain(ground, {}, importBoundary(edge, {}, {}).project).project)
            .project;
    for (const Project& project : {groundFirst, trackFirst, edgeFirst}) {
        const Vec3 start = TrackPath(*project.track).at(0.0).position;
        EXPECT_NEAR(start.y - project.survey.terrain->heightAt(inPlan(start)), 30.0, 1e-3);
        EXPECT_THAT(inPlan(start) - project.settings.plot.outline.front(),
                    IsNear(Vec2(10, -20), 1e-3));
    }
}

TEST_F(SiteImportTest, SavesAllThatWasImportedWithTheProject) {
    Project project = groundFrom("slope.obj", "v 0 0 0\nv 80 0 8\nv 80 60 8\nf 1 2 3\n");
    project = importObstacle(fileWith("Caf\xe9.obj", boxObj), {}, project).project;
    project.survey.guide = {{1.0, 2.0}, {3.0, 4.0}};
    project.survey.planImage = {"\x89PNG\0\xff\x01"s, {5.0, 6.0}, 250.0, -30.0};
    EXPECT_EQ(project.survey.obstacles.at(0).name, "Café");
    std::string json = projectToJson(project);
    EXPECT_EQ(projectFromJson(json), project);

    const std::string key = "\"triangles_u32\": \"";
    json.replace(json.find(key) + key.size(), 4, "////");
    EXPECT_THAT(errorFrom([&] { projectFromJson(json); }),
                HasSubstr("names a point that is not there"));
}

} // namespace
} // namespace camelback
