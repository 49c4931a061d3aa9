#include "core/io/imports/park_import.h"
#include "core/io/nl2_park/park_spline.h"
#include "core/operations/operations.h"
#include "core/project/pipeline.h"
#include "tests/core/io/io_test_support.h"
#include "tests/support/sample_park.h"

namespace camelback {
namespace {

using testing::HasSubstr;

Nl2Track trackIn(const std::string& chunk) {
    return parseNl2Park(parkOf(coasterChunk("One", 3, chunk))).coasters.at(0).tracks.at(0);
}

TrackImport importedPark(const std::string& bytes, const TrackImportOptions& options = {}) {
    return importPark(parseNl2Park(bytes), options, {.survey = {.terrain = flatTerrain()}});
}

std::size_t sampleAt(const Nl2Samples& samples, double position) {
    return static_cast<std::size_t>(std::lround(samples.indexAt(position)));
}

TEST(ParkSpline, WeightsMakeACircleAndAStrictVertexStartsAfresh) {
    const Nl2Samples samples = sampleSpline(trackIn(trackChunk(
        {{{20, 0, 0}}, {{20, 0, 20}, std::sqrt(0.5)}, {{0, 0, 20}, 1.0, true}, {{-30, 0, 20}}})));
    for (const Vec3& point : samples.points) {
        ASSERT_NEAR(point.x > 0.0 ? length(point) : point.z, 20.0, 1e-9);
    }
    EXPECT_THAT(samples.points[sampleAt(samples, 2.5)], IsNear(Vec3(-15, 0, 20), 0.15));
}

TEST(ParkSpline, PositionsCountVerticesAndAClosedTrackHasNoEnds) {
    std::vector<WrittenVertex> line;
    std::vector<WrittenVertex> ring;
    for (int vertex = 0; vertex < 12; ++vertex) {
        line.push_back({{10.0 * vertex, 0.0, 0.0}});
        ring.push_back({40.0 * headingVector(radians(30.0 * vertex))});
    }
    const Nl2Samples straight = sampleSpline(trackIn(trackChunk(line)));
    EXPECT_NEAR(straight.points[sampleAt(straight, 5.5)].x, 55.0, 0.1);

    const Nl2Samples round = sampleSpline(trackIn(trackChunk(ring, {}, true)));
    const double radius = 40.0 * (2.0 + std::cos(radians(30.0))) / 3.0;
    EXPECT_THAT(round.points.front(), IsNear(Vec3(radius, 0, 0), 1e-9));
    EXPECT_THAT(round.points.back(), IsNear(Vec3(radius, 0, 0), 0.11));
}

TEST(ParkSpline, RollIsToTheLeftOfUpOrOfZ) {
    const Nl2Track level = trackIn(trackChunk({{{0, 0, 0}}, {{40, 0, 0}}}, rollChunk(0.5, 90.0)));
    const Nl2Samples along = sampleSpline(level);
    const std::vector<Vec3> ups = upsAlong(level, along);
    EXPECT_THAT(ups.front(), IsNear(worldUp, 1e-9));
    EXPECT_THAT(ups[sampleAt(along, 0.25)], IsNear(normalize(Vec3(0, 1, -1)), 0.01));
    EXPECT_THAT(ups[sampleAt(along, 0.5)], IsNear(Vec3(0, 0, -1), 0.01));

    const Nl2Track tower =
        trackIn(trackChunk({{{0, 0, 0}}, {{0, 40, 0}}}, rollChunk(0.5, 0.0, true)));
    const Nl2Samples upwards = sampleSpline(tower);
    EXPECT_THAT(upsAlong(tower, upwards)[sampleAt(upwards, 0.5)], IsNear(Vec3(0, 0, 1), 0.01));
}

TEST(ParkImport, TakesTheLongestRideWithItsRollZonesAndTrains) {
    const TrackImport result = importedPark(samplePark());
    const Project& project = result.project;
    const TrackDifference difference = differenceBetween(*project.track, sampleCircuit());
    EXPECT_LT(difference.position, 0.15);
    EXPECT_LT(difference.angleDeg, 2.0);

    const std::vector<Zone>& zones = project.track->zones;
    ASSERT_EQ(zones.size(), 4U);
    EXPECT_EQ(zones[0].kind, ZoneKind::Station);
    EXPECT_NEAR(zones[1].span.from, 24.0, 0.1);
    EXPECT_NEAR(zones[1].span.to, 93.0, 0.2);
    EXPECT_EQ(zones[1].speed, 4.5);
    EXPECT_TRUE(zones[2].holds);
    EXPECT_NEAR(zones[2].accelerationG, 0.8, 1e-9);
    EXPECT_EQ(zones[3].kind, ZoneKind::Transport);

    EXPECT_EQ(project.settings.trainType, TrainType::Wooden);
    EXPECT_EQ(project.settings.train.cars, 5);
    EXPECT_EQ(project.settings.operations.trains, 2);
    EXPECT_THAT(result.report.text(),
                HasSubstr("Left out: 1 other coaster, 1 other track, 1 switch or transfer track"));
}

TEST(ParkImport, WhatIsChosenOverrulesThePark) {
    const Project set =
        importedPark(samplePark(), {.assignments = {"train.cars=3", "operations.trains=1"}})
            .project;
    EXPECT_EQ(set.settings.train.cars, 3);
    EXPECT_EQ(set.settings.operations.trains, 1);

    const Project kept =
        importedPark(samplePark(), {.line = TrackLine::Rails, .keepsTrain = true}).project;
    EXPECT_EQ(kept.settings.train, Train());
    EXPECT_NEAR(findZone(*kept.track, ZoneKind::Lift)->span.from, 24.0, 0.5);

    EXPECT_NEAR(TrackPath(*importedPark(samplePark(), {.lineIndex = 1}).project.track).length(),
                40.0, 0.15);
    const TrackImport spur = importedPark(samplePark(), {.coaster = std::string("spur")});
    EXPECT_THAT(spur.report.warnings, testing::Contains(HasSubstr("style, number 200")));
    EXPECT_THAT(errorFrom([] { importedPark(samplePark(), {.coaster = std::size_t{2}}); }),
                testing::AllOf(HasSubstr("no such coaster"), HasSubstr("Oval")));
    EXPECT_THAT(errorFrom([] { importedPark(samplePark(), {.lineIndex = 2}); }),
                HasSubstr("no track 3"));
}

TEST(ParkImport, AFastTransportIsALaunchAndNamesKeepTheirLetters) {
    const TrackImport result = importedPark(
        parkOf(coasterChunk("Fl\xe8"
                            "che",
                            33,
                            trackChunk({{{0, 5, 0}}, {{100, 5, 0}}},
                                       transportSection(0.2, 25.0, gravity) + plainSection(0.7)))));
    const Zone& launch = result.project.track->zones.at(0);
    EXPECT_EQ(launch.kind, ZoneKind::Launch);
    EXPECT_NEAR(launch.span.from, 20.0, 0.05);
    EXPECT_NEAR(launch.span.to, 70.0, 0.05);
    EXPECT_EQ(result.coasters, std::vector<std::string>{"Flèche"});
}

TEST(ParkImport, RefusesWhatDoesNotFitAndSaysWhere) {
    const std::vector<WrittenVertex> ends{{{0, 0, 0}}, {{40, 0, 0}}};
    const auto refusalOf = [](const std::string& chunk) {
        return errorFrom([&] { trackIn(chunk); });
    };
    const std::string track = trackChunk(ends, rollChunk(0.5, 10.0));
    EXPECT_THAT(refusalOf(track.substr(0, track.size() - 1)), HasSubstr("CUTK chunk at byte"));
    std::string crowded = track;
    crowded[8 + 72] = '\x7f';
    EXPECT_THAT(refusalOf(crowded), HasSubstr("too short for its"));
    EXPECT_THAT(refusalOf(trackChunk(ends, rollChunk(1.5, 0.0))), HasSubstr("a position of 1.5"));
    EXPECT_THAT(refusalOf(trackChunk(ends, parkChunk("ROLL", "ab"))), HasSubstr("ends before"));
    EXPECT_THAT(refusalOf(trackChunk(ends, plainSection(0.5, 9))), HasSubstr("kind of section 9"));
    EXPECT_THAT(refusalOf(trackChunk(ends, plainSection(0.5, 2))), HasSubstr("lacks the LIFT"));
    EXPECT_THAT(refusalOf(trackChunk({ends[0], {{std::nan(""), 0, 0}}})),
                HasSubstr("a coordinate of nan"));
    EXPECT_THAT(refusalOf(""), HasSubstr("no coaster with track"));

    const std::string whole = parkOf(coasterChunk("One", 3, track));
    for (std::size_t size = 0; size < whole.size(); ++size) {
        ASSERT_NE(errorFrom([&] { parseNl2Park(whole.substr(0, size)); }), "") << size;
    }
}

TEST(RealParks, CompleteTheirLapsWithTheirOwnZonesAndTrains) {
    if (!outsideFile("parks/venom.nl2park")) {
        GTEST_SKIP() << outsideFileMissing;
    }
    struct Known {
        std::string name;
        int cars;
        ZoneKind drive;
        Range span;
    };
    for (const Known& known : {Known{"venom", 4, ZoneKind::Lift, {67.0, 117.0}},
                               Known{"hydra", 8, ZoneKind::Lift, {112.0, 188.0}},
                               Known{"fenrir", 5, ZoneKind::Launch, {23.0, 59.0}}}) {
        SCOPED_TRACE(known.name);
        const Project project =
            importTrack(outsideFile("parks/" + known.name + ".nl2park").value(), {}, {}).project;
        EXPECT_EQ(project.settings.train.cars, known.cars);
        EXPECT_NEAR(findZone(*project.track, known.drive)->span.from, known.span.from, 1.0);
        EXPECT_NEAR(findZone(*project.track, known.drive)->span.to, known.span.to, 1.0);
        const Derived derived = derive(project, Stage::Checks);
        ASSERT_EQ(derived.ride->outcome, Outcome::Completes);
        EXPECT_GE(derived.operations->trains, 2);
        EXPECT_FALSE(derived.operations->breakdown);
    }
}

std::vector<std::string_view> inversionsAndDropOf(std::string_view park) {
    const Project project = importTrack(outsideFile(park).value(), {}, {}).project;
    std::vector<std::string_view> names;
    for (const RideElement& element : derive(project, Stage::Ride).elements) {
        if (infoOf(element.kind).inversions > 0 || element.kind == ElementKind::FirstDrop) {
            names.push_back(infoOf(element.kind).name);
        }
    }
    return names;
}

TEST(RealParks, HaveTheirInversionsNamed) {
    if (!outsideFile("parks/hydra.nl2park")) {
        GTEST_SKIP() << outsideFileMissing;
    }
    EXPECT_THAT(inversionsAndDropOf("parks/hydra.nl2park"),
                testing::ElementsAre("heartline-roll", "first-drop", "dive-loop", "zero-g-roll",
                                     "corkscrew", "cobra-roll", "corkscrew"));
    EXPECT_THAT(inversionsAndDropOf("parks/venom.nl2park"), testing::Contains("immelmann"));
}

TEST(RealParks, VenomFollowsItsOwnExport) {
    if (!outsideFile("parks/venom.nl2park")) {
        GTEST_SKIP() << outsideFileMissing;
    }
    const Project project = importTrack(outsideFile("parks/venom.nl2park").value(), {}, {}).project;
    const TrackPath path(*project.track);
    const Polyline exported = readLineFile(outsideFile("tracks/venom.nl2.csv").value()).lines.at(0);
    std::vector<double> misses;
    std::vector<double> tiltsDeg;
    for (std::size_t row = 0; row < exported.points.size(); row += 20) {
        const Vec3 point = exported.points[row] - *project.survey.origin;
        const TrackPoint nearest = path.at(path.nearestDistance(point));
        misses.push_back(distance(point, nearest.position));
        tiltsDeg.push_back(degrees(distance(exported.ups[row], nearest.frame.up)));
    }
    std::ranges::sort(misses);
    std::ranges::sort(tiltsDeg);
    EXPECT_LT(misses[misses.size() * 95 / 100], 0.02);
    EXPECT_LT(tiltsDeg[tiltsDeg.size() * 95 / 100], 3.0);
}

} // namespace
} // namespace camelback
