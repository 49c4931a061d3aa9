#include "core/io/imports/file_axes.h"
#include "core/io/lines/line_file.h"
#include "core/io/reader/reader_process.h"
#include "core/io/text/strings.h"
#include "tests/core/io/io_test_support.h"

namespace camelback {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

LineFile linesIn(const std::string& text, std::string_view extension = ".txt") {
    return parseLineFile(text, extension);
}

std::string lineFaultIn(const std::string& text, std::string_view extension = ".txt") {
    return errorFrom([&] { linesIn(text, extension); });
}

/// A drawing whose entities are these words, a line each.
std::string drawingOf(std::string_view entities) {
    std::string text;
    const std::string all = "0 SECTION 2 ENTITIES " + std::string(entities) + " 0 ENDSEC 0 EOF";
    for (const std::string_view word : splitWords(all)) {
        text.append(word).append("\n");
    }
    return text;
}

TEST(PointTable, TellsItsColumnsFromTheHeaderOrTheNumbers) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"Z,X,Y\n1,2,3", "zxy"},
        {"Point,Easting,Northing,Elev,Code\n1,2,3,4,T", "-enz"},
        {"x,y,Höhe\n1,2,3", "enz"},
        {"x,y,z,Roll (deg)\n1,2,3,4", "xyzb"},
        {"x,y,z,up_x,up_y,up_z\n1,2,3,0,1,0", "xyzuvw"},
        {"lx,ly,lz,rx,ry,rz\n1,2,3,1,2,4", "xyzxyz"},
        {"lat,lon,alt\n50,8,100", "aoz"},
        {"x,z\n1,2", "xz"},
        {"1.5 2 3", "xyz"},
        {"1.5 2 3 45", "xyzb"},
        {"1 2.5 3 4", "pxyz"},
        {"1,538470.4,1455599.9,709.5,TRACK", "pnezd"},
        {"1.0,538470.4,1455599.9,709.5", "pnezd"},
        {"0 9 0 0\n0 9 1 5\n0 9 2 10", "xyzb"},
        {"A1,538470.4,1455599.9,709.5,102", "pnezd"},
        {"1.5 2 3 0 1 0", "xyzuvw"},
        {"1.5 2 3 1.5 2 4.2", "xyzxyz"},
        {"1 0.5 9 9 0 0 -1 -1 0 0 0 1 0", "pxyz------uvw"}};
    for (const auto& [text, letters] : cases) {
        EXPECT_EQ(linesIn(text).columns, letters) << text;
    }
}

TEST(PointTable, PutsEastFirstWhicheverColumnHoldsIt) {
    EXPECT_EQ(parseLineFile("7,20,10,5,T", ".csv", "pnezd").lines[0].points[0], Vec3(10, 20, 5));
    EXPECT_EQ(parseLineFile("7,10,20,5,T", ".csv", "PENZD").lines[0].points[0], Vec3(10, 20, 5));
}

TEST(PointTable, TakesUnitsFromTheHeader) {
    const LineFile file = linesIn("E (m),N (m),Elevation (ft)\n1,2,10");
    EXPECT_EQ(file.unit, LengthUnit::Metres);
    EXPECT_THAT(file.lines[0].points[0], IsNear(Vec3(1.0, 2.0, 3.048), 1e-12));
}

TEST(PointTable, RefusesColumnsThatMakeNoSense) {
    for (const char* letters : {"", "xq", "xn", "xxx", "xyzu", "bz"}) {
        EXPECT_THAT(errorFrom([&] { parseLineFile("1,2,3,4", "", letters); }),
                    HasSubstr("no position"));
    }
    EXPECT_THAT(errorFrom([] { parseLineFile("1,2,3", "", "pnezd"); }), HasSubstr("need 4"));
    EXPECT_THAT(lineFaultIn("1.5,2,3,4,5,6,7,8"), HasSubstr("no telling"));
    EXPECT_THAT(lineFaultIn("Time,Lateral,Vertical,Longitudinal\n0,0,1,0"),
                HasSubstr("load it as a recording"));
    EXPECT_THAT(lineFaultIn("1,2,3\n4,1e300,6"), HasSubstr("line 2: \"1e300\" is beyond any map"));
}

TEST(Nl2Element, IsASplineThatRestartsAtStrictVertices) {
    const auto vertex = [](int x, int y, bool strict) {
        return fmt::format("<vertex><x>{}</x><y>{}</y><z>0</z><strict>{}</strict></vertex>", x, y,
                           strict);
    };
    const LineFile file =
        linesIn("<root><element>" + vertex(0, 0, true) + vertex(0, 8, false) + vertex(8, 8, false) +
                vertex(8, 0, true) + vertex(20, 0, true) +
                "<roll><ux>0</ux><uy>0</uy><uz>1</uz><coord>0,75</coord></roll></element></root>");
    const Polyline& line = file.lines.front();
    EXPECT_THAT(line.points, testing::Contains(IsNear(Vec3(4, 6, 0), 0.07)));
    EXPECT_THAT(line.points, testing::Contains(IsNear(Vec3(8, 0, 0), 1e-9)));
    // The cubic is 16 long and the straight 12, so three quarters lie 5 along the straight.
    const auto roll = std::ranges::find(line.ups, Vec3(0, 0, 1)) - line.ups.begin();
    EXPECT_THAT(line.points.at(static_cast<std::size_t>(roll)), IsNear(Vec3(13, 0, 0), 0.005));
}

TEST(XmlLines, NameTheLineOfAFault) {
    EXPECT_THAT(lineFaultIn("<root>\n<element>\n</root>"),
                HasSubstr("line 3: it is not valid XML"));
    EXPECT_THAT(
        lineFaultIn(
            "<root><vertex><x>1</x><y>1</y><z>1</z></vertex>\n<vertex><x>far</x></vertex></root>"),
        HasSubstr("line 2, in <x>: \"far\" is not a number"));
    EXPECT_THAT(lineFaultIn("<svg/>"), HasSubstr("not LandXML, GPX, KML or a NoLimits 2 element"));
}

TEST(LineFiles, RefuseWhatIsAbsurdlyNested) {
    EXPECT_THAT(
        lineFaultIn("<kml>" + repeated("<a>", 100'000) + repeated("</a>", 100'000) + "</kml>"),
        HasSubstr("nested"));
    EXPECT_THAT(lineFaultIn("{\"type\":" + repeated("[", 100'000)), HasSubstr("nested"));
}

TEST(LineFiles, KeepOnlyTheStartOfALongName) {
    const std::string name = "a" + repeated("ö", 1000);
    const std::string kept = "a" + repeated("ö", 31);
    const std::vector<std::pair<std::string, std::string>> files{
        {"<kml><Placemark><name>" + name +
             "</name><coordinates>9,50 9,51</coordinates></Placemark></kml>",
         ".kml"},
        {"<gpx><rte><name>" + name + R"(</name><rtept lat="50" lon="9"/></rte></gpx>)", ".gpx"},
        {R"({"type": "Feature", "properties": {"name": ")" + name +
             R"("}, "geometry": {"type": "LineString", "coordinates": [[9,50], [9,51]]}})",
         ".geojson"},
        {drawingOf("0 LINE 8 " + name + " 11 5"), ".dxf"},
        {"o " + name + "\nv 0 0 0\nv 1 0 0\nl 1 2", ".obj"}};
    for (const auto& [text, extension] : files) {
        EXPECT_EQ(linesIn(text, extension).lines.at(0).name, kept) << extension;
    }
}

TEST(ObjLines, JoinsTwoOfManyLinesThatMeetAtOnePoint) {
    const LineFile file =
        linesIn("v 0 0 0\nv 1 0 0\nv 0 2 0\nv 0 0 4\nv -8 0 0\nl 2 1\nl 1 3\nl 4 1\nl 5 1", ".obj");
    ASSERT_EQ(file.lines.size(), 2U);
    EXPECT_THAT(file.lines[0].points, ElementsAre(Vec3(0, 0, 4), Vec3(), Vec3(-8, 0, 0)));
    EXPECT_THAT(file.lines[1].points, ElementsAre(Vec3(1, 0, 0), Vec3(), Vec3(0, 2, 0)));
}

TEST(Dxf, ReadsA3dPolylineAndItsUnit) {
    const LineFile file = linesIn(
        "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n2\n0\nENDSEC\n" +
        drawingOf(
            "0 POLYLINE 8 TRACK 70 9 0 VERTEX 10 1 20 2 30 3 0 VERTEX 10 4 20 5 30 6 0 SEQEND"));
    EXPECT_EQ(file.unit, LengthUnit::Feet);
    ASSERT_EQ(file.lines.size(), 1U);
    EXPECT_THAT(file.lines[0].points, ElementsAre(Vec3(1, 2, 3), Vec3(4, 5, 6)));
    EXPECT_TRUE(file.lines[0].closed);
    EXPECT_FALSE(file.lines[0].planOnly);
    EXPECT_EQ(file.lines[0].name, "TRACK");
}

TEST(Dxf, FollowsBulgesAndMirroredPlanes) {
    const Polyline line =
        linesIn(drawingOf("0 LWPOLYLINE 10 0 20 0 42 1 10 10 20 0 210 0 220 0 230 -1")).lines.at(0);
    EXPECT_TRUE(line.planOnly);
    EXPECT_THAT(line.points, testing::Contains(IsNear(Vec3(-5, -5, 0), 0.2)));
    EXPECT_THAT(line.points.back(), IsNear(Vec3(-10, 0, 0), 1e-9));
}

TEST(Dxf, JoinsPiecesAndPutsTheLongestFirst) {
    const LineFile file = linesIn(drawingOf(
        "0 LINE 10 50 20 50 11 51 21 50 0 LINE 10 0 20 0 11 10 21 0 "
        "0 ARC 10 10 20 5 40 5 50 270 51 90 0 LINE 10 0 20 0 11 -9 21 0 0 LINE 67 1 11 900"));
    ASSERT_EQ(file.lines.size(), 2U);
    EXPECT_THAT(file.lines[0].points.front(), IsNear(Vec3(-9, 0, 0), 1e-9));
    EXPECT_THAT(file.lines[0].points.back(), IsNear(Vec3(10, 10, 0), 1e-9));
}

TEST(Dxf, EvaluatesRationalSplines) {
    const LineFile file = linesIn(drawingOf("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 "
                                            "0.70710678 41 1 10 1 20 0 10 1 20 1 10 0 20 1"));
    EXPECT_THAT(file.lines.at(0).points, testing::Each(testing::Truly([](const Vec3& point) {
                    return std::abs(length(point) - 1.0) < 1e-6;
                })));
}

TEST(Dxf, PlacesEachCopyOfABlockAndCountsWhatItCannotRead) {
    const std::string blocks = "0 BLOCK 2 Rod 10 1 0 LINE 10 1 11 2 0 TEXT 0 ENDBLK 0 BLOCK 2 Pair "
                               "0 INSERT 2 ROD 70 2 44 5 0 ENDBLK";
    const auto withBlocks = [](const std::string& definitions, std::string_view entities) {
        std::string text = drawingOf(definitions);
        return text.replace(text.find("ENTITIES"), 8, "BLOCKS").erase(text.find("0\nEOF")) +
               drawingOf(entities);
    };
    const LineFile file = linesIn(withBlocks(
        blocks, "0 INSERT 2 Pair 10 100 30 7 41 2 50 90 0 INSERT 2 Gone 0 REGION 0 REGION"));
    ASSERT_EQ(file.lines.size(), 2U);
    EXPECT_THAT(allPointsOf(file), testing::UnorderedElementsAre(IsNear(Vec3(100, 0, 7), 1e-9),
                                                                 IsNear(Vec3(100, 2, 7), 1e-9),
                                                                 IsNear(Vec3(100, 10, 7), 1e-9),
                                                                 IsNear(Vec3(100, 12, 7), 1e-9)));
    EXPECT_EQ(file.omissions.list(true),
              "2 REGION objects, 1 block with its contents in another file");
    EXPECT_EQ(file.omissions.list(false), "2 labels");
    EXPECT_THAT(lineFaultIn(withBlocks("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK", "0 INSERT 2 A")),
                HasSubstr("hold themselves"));
}

TEST(Dxf, FollowsEllipsesAndHelicesThatHaveNoSpline) {
    const Polyline ellipse =
        linesIn(drawingOf("0 ELLIPSE 10 5 11 20 40 0.5 41 0 42 6.28319")).lines.at(0);
    EXPECT_TRUE(ellipse.closed);
    EXPECT_THAT(ellipse.points, testing::Contains(IsNear(Vec3(5, 10, 0), 0.3)));
    const Polyline helix =
        linesIn(drawingOf("0 HELIX 100 AcDbHelix 11 10 32 1 40 10 41 1.25 42 4 290 1")).lines.at(0);
    EXPECT_THAT(helix.points.back(), IsNear(Vec3(0, 10, 5), 1e-9));
}

TEST(PointTable, CountsRowsWithoutData) {
    const LineFile file = linesIn("E,N,Z\n1,2,3\n2,2,null\n3,2,-3.4e38\n4,2,-9999\n5,2,4");
    EXPECT_THAT(file.lines.at(0).fileLines, ElementsAre(2, 6));
    EXPECT_EQ(file.omissions.list(true), "2 points without data, 1 point with -9999 for a height");
    EXPECT_EQ(linesIn("1,-998,0\n2,-999,1\n3,-1000,2").lines.at(0).points.size(), 3U);
}

TEST(Dxf, RefusesDamage) {
    EXPECT_THAT(lineFaultIn("0\nSECTION\n2\nENTITIES\n0\nLINE\n"), HasSubstr("cut short"));
    EXPECT_THAT(lineFaultIn(drawingOf("0 LINE 10 ten")), HasSubstr("line 8"));
    EXPECT_THAT(lineFaultIn(drawingOf("0 SPLINE 71 3 10 0 10 1")), HasSubstr("do not fit"));
}

TEST(ObjLines, ChainsEdgesInAnyOrder) {
    const LineFile file =
        linesIn("v 0 0 0\nv 1 0 0\nv 2 0 0\nv 3 0 0\nl 2 3\nl -1 \\\n3\nl 1/1 2/2", ".obj");
    EXPECT_THAT(file.lines.at(0).points,
                ElementsAre(Vec3(0, 0, 0), Vec3(1, 0, 0), Vec3(2, 0, 0), Vec3(3, 0, 0)));
    EXPECT_THAT(lineFaultIn("v 0 0 0\nl 1 2", ".obj"),
                HasSubstr("line 2: there is no vertex \"2\""));
}

// On the central meridian of zone 32, a thousandth of a degree at 50° north is 111.2 m northward
// and 71.7 m eastward.
class GeographicLine : public testing::TestWithParam<const char*> {};

TEST_P(GeographicLine, ComesInAsMetresEastAndNorth) {
    const LineFile file = linesIn(GetParam());
    ReaderProcess reader;
    ImportReport report;
    const std::vector<Vec3>& inFile = file.lines.at(0).points;
    const std::vector<Vec3> points =
        settleAxes(file, inFile, {}, UpAxis::Y, {}, reader, report).placesOf(inFile);
    EXPECT_THAT(report.text(), HasSubstr("UTM zone 32N"));
    ASSERT_EQ(points.size(), 2U);
    EXPECT_THAT(points[0], IsNear(Vec3(500'000.0, 100.0, -5'538'630.7), 0.1));
    EXPECT_THAT(points[1] - points[0], IsNear(Vec3(71.67, 5.0, -111.18), 0.02));
}

INSTANTIATE_TEST_SUITE_P(
    Formats, GeographicLine,
    testing::Values(
        R"(<gpx><trk><trkseg><trkpt lat="49" lon="9"/><trkpt lat="50" lon="9"><ele>100</ele></trkpt>
           </trkseg><trkseg><trkpt lat="50.001" lon="9.001"><ele>105</ele></trkpt></trkseg></trk></gpx>)",
        R"(<k:kml><k:Placemark><k:LineString><k:coordinates>9,50,100
           9.001, 50.001, 105</k:coordinates></k:LineString></k:Placemark></k:kml>)",
        R"(<kml><gx:Track><gx:coord>9 50 100</gx:coord><gx:coord>9.001 50.001 105</gx:coord>
           </gx:Track></kml>)",
        R"({"type": "FeatureCollection", "features": [{"type": "Feature", "properties": null,
            "geometry": {"type": "MultiLineString", "coordinates": [[[9,50,100], [9.001,50.001,105]]]}}]})",
        "Longitude,Latitude,Height\n9,50,100\n9.001,50.001,105"));

TEST(GeoJson, LeavesMapCoordinatesAlone) {
    const LineFile file =
        linesIn(R"({"type": "LineString", "coordinates": [[5000,6000], [5001,6000]]})");
    EXPECT_EQ(file.lines.at(0).points[0], Vec3(5000, 6000, 0));
}

TEST(Gpx, RefusesAPlaceOffTheGlobe) {
    EXPECT_THAT(lineFaultIn(R"(<gpx><wpt lat="95" lon="9"/></gpx>)"),
                HasSubstr("not on the globe"));
}

} // namespace
} // namespace camelback
