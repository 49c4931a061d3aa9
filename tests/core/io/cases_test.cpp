#include "core/io/analysis/recording_check.h"
#include "core/io/imports/site_import.h"
#include "core/io/imports/track_import.h"
#include "core/math/bounds.h"
#include "core/physics/loss_fit.h"
#include "core/project/pipeline.h"
#include "core/safety/limits.h"
#include "tests/core/io/io_test_support.h"

namespace camelback {

// Made-up files, each of which stands for a kind of fault that real files have.
namespace {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

std::filesystem::path casePath(const std::string& name) {
    return sourcePath("tests/fixtures/cases/" + name);
}

TrackImport trackCase(const std::string& name, const TrackImportOptions& options = {}) {
    Project level;
    level.settings.landscape.relief = 0.0;
    return importTrack(casePath(name), options, level);
}

double lengthOf(const TrackImport& result) {
    return TrackPath(*result.project.track).length();
}
double heightOf(const TrackImport& result) {
    return boundsAround(result.project.track->nodes).size().y;
}

bool coldTrainGetsRound(const TrackImport& result) {
    return simulate(*result.project.track, emptyOnAColdDay(result.project.settings.train))
               .outcome == Outcome::Completes;
}

MATCHER_P4(HasZone, kind, from, to, tolerance, "") {
    *result_listener << arg.report.text();
    return std::ranges::any_of(arg.project.track->zones, [&](const Zone& zone) {
        return zone.kind == kind && std::abs(zone.span.from - from) < tolerance &&
               std::abs(zone.span.to - to) < tolerance;
    });
}

TEST(ZoneCases, ABrakeGoesWhereTheTrackAfterItIsMadeForASlowerTrain) {
    for (const auto& [name, span] :
         {std::pair("midcourse-brake.csv", Range{278.0, 318.0}),
          std::pair("brake-before-last-turn.csv", Range{578.0, 620.0})}) {
        const TrackImport result = trackCase(name);
        EXPECT_THAT(result, HasZone(ZoneKind::Brake, span.from, span.to, 12.0));
        EXPECT_THAT(*derive(result.project, Stage::Checks).findings, IsEmpty()) << name;
        EXPECT_THAT(result.report.text(), HasSubstr("guesses"));
    }
}

TEST(ZoneCases, TheStationIsFoundWhereverTheFileStarts) {
    const TrackImport result = trackCase("starts-on-the-drop.csv");
    EXPECT_EQ(result.used.direction, LineDirection::Forward);
    EXPECT_THAT(result, HasZone(ZoneKind::Brake, 397.0, 445.0, 12.0));
    EXPECT_THAT(result, HasZone(ZoneKind::Station, 450.0, 467.0, 5.0));
    EXPECT_NEAR(findZone(*result.project.track, ZoneKind::Lift)->span.from, 517.0, 6.0);
}

TEST(ZoneCases, ALaunchIsSizedForTheColdTrain) {
    const TrackImport result = trackCase("launch-stall.csv", {.keepsLosses = true});
    EXPECT_TRUE(coldTrainGetsRound(result));
    EXPECT_NEAR(findZone(*result.project.track, ZoneKind::Launch)->speed, 28.0, 2.5);
}

TEST(ZoneCases, DefaultLossesThatStallACircuitAreFittedUnlessTheyAreToBeKept) {
    const TrackImport result = trackCase("losses-stall.csv");
    EXPECT_TRUE(coldTrainGetsRound(result));
    EXPECT_THAT(result.report.text(),
                HasSubstr(fmt::format("rolling friction of {:.4f}",
                                      result.project.settings.train.rollingFriction)));
    EXPECT_EQ(trackCase("losses-stall.csv", {.keepsLosses = true}).project.settings.train, Train());
}

TEST(LineCases, AdviceOnColumnsWorks) {
    EXPECT_THAT(trackCase("pnez-local.csv").report.text(), HasSubstr("choose the columns pnez,"));
    EXPECT_NEAR(heightOf(trackCase("pnez-local.csv", {.coordinates = {"pnez"}})), 10.0, 0.3);
}

TEST(LineCases, AHelixIsPartOfTheLine) {
    const TrackImport result = trackCase("helix.dxf");
    EXPECT_NEAR(lengthOf(result), 196.0, 0.7);
    EXPECT_NEAR(heightOf(result), 6.0, 0.1);
}

TEST(LineCases, ATrackTooSmallToRideGetsTheUnitThatWouldDo) {
    EXPECT_THAT(trackCase("metres-marked-inches.dxf").report.warnings,
                Contains(AllOf(HasSubstr("too small to ride"), HasSubstr(" m with the units m"))));
    EXPECT_NEAR(lengthOf(trackCase("metres-marked-inches.dxf",
                                   {.coordinates = {.unit = LengthUnit::Metres}})),
                742.0, 1.0);
}

TEST(LineCases, MapsAndGpsComeInAsTrueMetresWithoutThePointsThatHaveNoFix) {
    for (const char* name :
         {"web-mercator.geojson", "gps-zero-first.gpx", "gps-no-height-yet.gpx"}) {
        SCOPED_TRACE(name);
        const TrackImport result = trackCase(name);
        EXPECT_TRUE(result.project.track->closed);
        EXPECT_NEAR(lengthOf(result), 742.0, 1.5);
        EXPECT_NEAR(heightOf(result), 28.0, 0.7);
        EXPECT_EQ(result.project.survey.system.value().definition, "EPSG:32632");
    }
    EXPECT_THAT(trackCase("gps-no-height-yet.gpx").report.text(),
                HasSubstr("5 points without a height"));
}

TEST(LineCases, HeightsRelativeToTheGroundStandOnTheTerrain) {
    const Project site = importTerrain(casePath("ground-in-degrees.asc"), {}, {}).project;
    const Bounds bounds = boundsAround(
        importTrack(casePath("relative-to-ground.kml"), {}, site).project.track->nodes);
    EXPECT_NEAR(bounds.min.y - site.survey.terrain->heightAt({}), 5.0, 0.2);
    EXPECT_NEAR(bounds.max.y - site.survey.terrain->heightAt({}), 15.0, 0.2);
}

double reliefOf(const Terrain& terrain) {
    return std::ranges::max(terrain.heights) - std::ranges::min(terrain.heights);
}

TEST(GroundCases, EveryFormatGivesTheSameGround) {
    for (const std::string name :
         {"ground-nodata.xyz", "ground-degrees.xyz", "ground-two-setups.txt", "ground.tif",
          "ground.las", "ground.landxml.xml"}) {
        SCOPED_TRACE(name);
        const SiteImportOptions options{
            {name.ends_with(".txt") ? std::optional<std::string>("penzd") : std::nullopt}};
        const Terrain ground = *importTerrain(casePath(name), options, {}).project.survey.terrain;
        EXPECT_THAT(ground.bounds().size(), IsNear(Vec2(190.0, 140.0), 1.6));
        EXPECT_NEAR(reliefOf(ground), 8.0, 0.1);
        EXPECT_NEAR(ground.heightAt(ground.origin + Vec2(190.0, 0.0)) -
                        ground.heightAt(ground.origin),
                    3.8, 0.1);
    }
}

TEST(GroundCases, FacesKeepTheirFourthCorners) {
    EXPECT_NEAR(
        reliefOf(*importTerrain(casePath("quad-faces-ground.dxf"), {}, {}).project.survey.terrain),
        10.0, 0.1);
}

TEST(GroundCases, WhatCannotBeGroundIsRefusedByName) {
    EXPECT_THAT(errorFrom([] { importTerrain(casePath("ground.gsi"), {}, {}); }),
                AllOf(HasSubstr("Leica GSI"), HasSubstr("export the points")));
    EXPECT_THAT(errorFrom([] { importTerrain(casePath("contours-without-heights.dxf"), {}, {}); }),
                HasSubstr("no line or point in it has a height"));
}

TEST(PlotCases, EachBoundaryHasItsTrueArea) {
    for (const auto& [name, area] : {std::pair("plot.shp", 20'400.0),
                                     {"plot.kmz", 20'400.0},
                                     {"binary.dxf", 5000.0},
                                     {"yards.dxf", 4181.0},
                                     {"nearly-meeting-lines.dxf", 7500.0},
                                     {"closed-fit-spline-plot.dxf", pi * 2500.0}}) {
        EXPECT_NEAR(areaOf(importBoundary(casePath(name), {}, {}).project.settings.plot.outline),
                    area, 0.006 * area)
            << name;
    }
}

TEST(PlotCases, AMeshStandsOnTheAxisThatItDeclares) {
    EXPECT_NEAR(boundsAround(importObstacle(casePath("tower-z-up.fbx"), {}, {})
                                 .project.survey.obstacles.at(0)
                                 .mesh->points)
                    .size()
                    .y,
                30.0, 0.01);
}

TEST(LogCases, EveryLogFromAPocketGivesTheControlsForces) {
    const RecordingOptions named{.up = SensorAxis::PlusZ, .front = SensorAxis::PlusY};
    for (const auto& [name, options] : {std::pair("phone-control.csv", RecordingOptions()),
                                        {"phone-gap.csv", {}},
                                        {"phone-gap.csv", named},
                                        {"phone-handled.csv", {}},
                                        {"phone-clock-time.csv", {}},
                                        {"phone-time-steps-back.csv", {}}}) {
        SCOPED_TRACE(name);
        const RecordingCheck check = checkRecording(readRecording(casePath(name), options), {});
        EXPECT_NEAR(check.least.vertical, -0.21, 0.02);
        EXPECT_NEAR(check.most.vertical, 3.41, 0.02);
        EXPECT_NEAR(std::max(check.most.lateral, -check.least.lateral), 0.52, 0.02);
        EXPECT_NEAR(check.least.longitudinal, -0.6, 0.1);
        EXPECT_NEAR(check.curveUse, 0.57, 0.01);
        EXPECT_THAT(check.findings, IsEmpty());
    }
}

TEST(LogCases, ALogCanBeTrimmedToAfterItsLift) {
    const Recording recording =
        readRecording(casePath("phone-control.csv"), {.from = 70.0, .to = 80.0});
    EXPECT_NEAR(recording.trace.times().from, 70.0, 0.02);
    EXPECT_NEAR(recording.trace.times().to, 80.0, 0.02);
    EXPECT_NEAR(checkRecording(recording, {}).most.vertical, 3.41, 0.03);
    EXPECT_THAT(errorFrom([] { readRecording(casePath("phone-control.csv"), {.from = 200.0}); }),
                HasSubstr("runs from 0.0 to 110.0 s"));
}

TEST(LogCases, ALogWithoutGravityIsRefused) {
    EXPECT_THAT(errorFrom([] { readRecording(casePath("phone-no-gravity.csv")); }),
                HasSubstr("holds no gravity"));
}

} // namespace

} // namespace camelback
