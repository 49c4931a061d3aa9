#include "core/io/imports/site_import.h"
#include "core/io/imports/track_import.h"
#include "core/io/las/las_file.h"
#include "core/io/reader/reader_process.h"
#include "core/project/project_json.h"
#include "tests/core/io/io_test_support.h"

#include <cstdlib>
#include <random>

namespace camelback {
namespace {

using testing::Contains;
using testing::HasSubstr;

/// Files are made with GDAL's own programs.
class GisFiles : public FileTest {
protected:
    void run(const std::string& command) const {
        ASSERT_EQ(
            std::system(
                fmt::format("cd '{}' && ({}) > log 2>&1", pathOf("").string(), command).c_str()),
            0)
            << bytesOf(pathOf("log"));
    }

    /// `slope.tif`: metre cells in UTM zone 32 from 500,000 east and 5,400,000 north, rising 1 in
    /// 10 eastwards from 100 m.
    std::filesystem::path slope(int side, const std::string& options = {}) const {
        std::string row;
        for (int column = 0; column < side; ++column) {
            row += fmt::format("{} ", 100.0 + 0.1 * column);
        }
        fileWith(
            "slope.asc",
            fmt::format("ncols {0}\nnrows 200\nxllcenter 500000\nyllcenter 5400000\ncellsize 1\n",
                        side) +
                repeated(row + '\n', 200));
        run("gdal_translate -a_srs EPSG:32632 " + options + " slope.asc slope.tif");
        return pathOf("slope.tif");
    }

    /// `plot.geojson`: 100 by 50 m on that slope.
    std::filesystem::path plot() const {
        return fileWith(
            "plot.geojson",
            R"({"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:32632"}}, "features": [{"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": [[[500050,5400050], [500150,5400050], [500150,5400100], [500050,5400100], [500050,5400050]]]}}]})");
    }

    static double heightOnMap(const Project& project, double east, double north) {
        const Vec3 origin = project.survey.origin.value();
        return origin.y + project.survey.terrain->heightAt(Vec2(east, -north) - inPlan(origin));
    }
};

TEST_F(GisFiles, AGeoTiffMayBeScaledTiledAndCompressed) {
    const auto path = slope(300, "-ot Int16 -scale 100 130 0 3000 -a_scale 0.01 -a_offset 100 -co "
                                 "TILED=YES -co COMPRESS=DEFLATE");
    EXPECT_NEAR(heightOnMap(importTerrain(path, {}, {}).project, 500'123.0, 5'400'050.0), 112.3,
                0.011);
    EXPECT_EQ(evidentKindOf(path), SiteFile::Terrain);
}

TEST_F(GisFiles, FilesInOtherSystemsLineUpWithTheSite) {
    const Project site = importTerrain(slope(300), {}, {}).project;
    EXPECT_EQ(projectFromJson(projectToJson(site)).survey.system.value().name,
              "WGS 84 / UTM zone 32N");
    const Polygon wanted = importBoundary(plot(), {}, site).project.settings.plot.outline;
    for (const auto& [name, system] :
         {std::pair("a.shp", "EPSG:3857"),
          {"b.gpkg", "EPSG:4326"},
          {"c.gpkg", "EPSG:32631"},
          {"d.shp", "'+proj=tmerc +lon_0=8 +datum=WGS84 +units=us-ft'"}}) {
        run(fmt::format("ogr2ogr -t_srs {} {} plot.geojson", system, name));
        const Polygon outline =
            importBoundary(pathOf(name), {}, site).project.settings.plot.outline;
        ASSERT_EQ(outline.size(), 4U) << name;
        for (const Vec2& corner : wanted) {
            EXPECT_THAT(outline, Contains(IsNear(corner, 0.002))) << name;
        }
    }
}

TEST_F(GisFiles, AGridInAnotherSystemIsWarpedOntoTheSite) {
    slope(300);
    run("gdalwarp -t_srs EPSG:3857 -r bilinear -dstnodata -9999 slope.tif mercator.tif");
    const Project site =
        importTerrain(pathOf("mercator.tif"), {}, importBoundary(plot(), {}, {}).project).project;
    EXPECT_NEAR(heightOnMap(site, 500'123.0, 5'400'080.0), 112.3, 0.02);
}

TEST_F(GisFiles, ASystemMayBeChosenOrLieBesideTheFile) {
    const auto path = fileWith(
        "edge.csv", "E,N\n1000000,6100000\n1000150,6100000\n1000150,6100150\n1000000,6100150");
    const auto areaWith = [&](const CoordinateOptions& options) {
        return areaOf(importBoundary(path, {options}, {}).project.settings.plot.outline);
    };
    EXPECT_NEAR(areaWith({}), 22'500.0, 1.0);
    EXPECT_NEAR(areaWith({.system = "EPSG:3857"}), 10'090.0, 30.0);
    EXPECT_THAT(errorFrom([&] { areaWith({.system = "EPSG:1"}); }),
                HasSubstr("not one that is known"));
    run("gdalsrsinfo -o wkt_esri EPSG:3857 > edge.prj");
    EXPECT_NEAR(areaWith({}), 10'090.0, 30.0);
}

TEST_F(GisFiles, ALargeGridKeepsItsDetailWhenCropped) {
    const auto path = slope(3000);
    EXPECT_THAT(importTerrain(path, {}, {}).report.warnings, Contains(HasSubstr("coarsened")));
    const Project site =
        importTerrain(path, {.crop = CropToSite{}}, importBoundary(plot(), {}, {}).project).project;
    EXPECT_NEAR(site.survey.terrain->cell, 1.0, 1e-9);
    EXPECT_NEAR(site.survey.terrain->bounds().size().x, 150.0 + siteCropMargin, 1.0);
    EXPECT_NEAR(heightOnMap(site, 500'123.0, 5'400'050.0), 112.3, 1e-3);
    const Project far =
        importTerrain(
            path, {.crop = CropInFile{{{502'000.0, 5'400'020.0}, {502'100.0, 5'400'080.0}}}}, {})
            .project;
    EXPECT_THAT(far.survey.terrain->bounds().size(), IsNear(Vec2(100.0, 60.0), 1e-6));
    EXPECT_NEAR(heightOnMap(far, 502'050.0, 5'400'050.0), 305.0, 1e-3);
    EXPECT_THAT(errorFrom([&] {
                    importTerrain(path, {.crop = CropInFile{{{0.0, 0.0}, {9.0, 9.0}}}}, {});
                }),
                HasSubstr("none of it lies"));
    EXPECT_THAT(errorFrom([&] { importTerrain(path, {.crop = CropToSite{}}, {}); }),
                HasSubstr("no place on a map"));
}

TEST_F(GisFiles, APictureIsLaidWhereItsFileSays) {
    slope(300);
    run("gdal_translate -ot Byte -b 1 -b 1 -b 1 -of PNG -co WORLDFILE=YES slope.tif photo.png && "
        "rm photo.png.aux.xml && gdal_translate -a_srs EPSG:32632 photo.png photo.tif && gdalwarp "
        "-t_srs EPSG:4326 photo.tif degrees.tif");
    const Project site = importBoundary(plot(), {}, {}).project;
    for (const char* name : {"photo.png", "photo.tif", "degrees.tif"}) {
        EXPECT_EQ(evidentKindOf(pathOf(name)), SiteFile::PlanImage);
        const PlanImage image = importSiteFile(SiteFile::PlanImage, pathOf(name), {}, site)
                                    .project.survey.planImage.value();
        EXPECT_THAT(image.centre + inPlan(*site.survey.origin),
                    IsNear(Vec2(500'149.5, -5'400'099.5), 1.0))
            << name;
        EXPECT_NEAR(image.width, 300.0, 1.0) << name;
        EXPECT_NEAR(image.rotationDeg, 0.0, 0.01) << name;
    }
    EXPECT_THAT(errorFrom([&] { importTerrain(pathOf("photo.tif"), {}, {}); }),
                HasSubstr("import it as a plan image"));
}

TEST_F(GisFiles, AWorkbookIsAPointList) {
    fileWith("points.csv", "Easting,Northing,Elevation,Note\n10.5,20,3,a\n11.5,22,4,b\n");
    run("ogr2ogr points.xlsx points.csv");
    const LineFile file = readLineFile(pathOf("points.xlsx"));
    EXPECT_THAT(file.lines.at(0).points,
                testing::ElementsAre(Vec3(10.5, 20, 3), Vec3(11.5, 22, 4)));
    EXPECT_THAT(file.remarks, Contains(HasSubstr("\"Note\"")));
}

TEST_F(GisFiles, AFileThatPointsElsewhereOrIsCutShortIsRefused) {
    const std::string tiff = bytesOf(slope(300));
    const auto faultIn = [&](const char* name, std::string_view bytes) {
        return errorFrom([&] { importTerrain(fileWith(name, bytes), {}, {}); });
    };
    EXPECT_THAT(faultIn("cut.tif", tiff.substr(0, tiff.size() / 2)),
                HasSubstr("cut.tif: it is damaged"));
    run("gdal_translate -of VRT slope.tif link.vrt");
    EXPECT_THAT(faultIn("link.tif", bytesOf(pathOf("link.vrt"))),
                HasSubstr("not of the format that its name says"));
    EXPECT_THAT(faultIn("ride.fvd", "FVD"), HasSubstr("export the track from FVD++"));
}

TEST_F(GisFiles, TheReaderCanBeCancelledAndMayBreakDown) {
    const DescribeSystem request{"EPSG:32632"};
    EXPECT_THROW(ReaderProcess({.isCancelled = [] { return true; }}).ask(request), Cancelled);
    const auto quitter = fileWith("quitter", "#!/bin/sh\nexit 1\n");
    std::filesystem::permissions(quitter, std::filesystem::perms::owner_all);
    EXPECT_THAT(errorFrom([&] { ReaderProcess({}, quitter).ask(request); }),
                HasSubstr("broke down"));
    EXPECT_THAT(errorFrom([&] { ReaderProcess({}, pathOf("absent")).ask(request); }),
                HasSubstr("cannot be started"));
}

/// What LASzip packed into both fixtures, in three chunks, among random times, colours, returns and
/// channels.
std::vector<CloudPoint> packedCloud() {
    constexpr int count = 1001;
    std::minstd_rand random;
    const auto below = [&random](unsigned limit) { return static_cast<int>(random() % limit); };
    std::vector<CloudPoint> points(count);
    for (int i = 0; i < count; ++i) {
        CloudPoint& point = points[static_cast<std::size_t>(i)];
        point.place.x = i * 37 + below(50);
        point.place.y = (i * 100'000 / count + below(300)) % 100'000;
        point.kind = below(4) == 0 ? 5 : 2;
        point.place.z = 10'000 + point.place.x / 50 + (point.kind == 5 ? below(2000) : 0);
        point.isWithheld = below(50) == 0;
    }
    return points;
}

TEST_F(GisFiles, LazPointsOfBothKindsAreUnpackedExactly) {
    for (const char* name :
         {"tests/fixtures/cloud-legacy.laz", "tests/fixtures/cloud-extended.laz"}) {
        std::vector<CloudPoint> points;
        LasFile(sourcePath(name)).read([&](std::span<const CloudPoint> some) {
            points.insert(points.end(), some.begin(), some.end());
        });
        EXPECT_TRUE(points == packedCloud()) << name;

        const SiteImport ground = importTerrain(sourcePath(name), {}, {});
        EXPECT_NEAR(heightOnMap(ground.project, 500'185.0, 5'400'500.0), 103.7, 0.1);
        EXPECT_THAT(ground.report.text(),
                    testing::AllOf(HasSubstr("ETRS89 / UTM zone 32N"),
                                   HasSubstr("with a class other than ground")));
        EXPECT_THAT(errorFrom([&] {
                        importTerrain(fileWith("cut.laz", sourceText(name).substr(0, 5000)), {},
                                      {});
                    }),
                    HasSubstr("cut short"));
    }
}

} // namespace

} // namespace camelback
