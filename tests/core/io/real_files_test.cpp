// Other people's tracks and ground, which are not part of the project.
#include "core/io/imports/site_import.h"
#include "core/io/imports/track_import.h"
#include "core/physics/seat_forces.h"
#include "core/track/survey/point_screening.h"
#include "tests/core/io/io_test_support.h"

namespace camelback {
namespace {

const CoordinateOptions pnezdInFeet{"pnezd", LengthUnit::Feet};

class RealFiles : public testing::Test {
protected:
    void SetUp() override {
        if (!outsideFile("tracks/venom.nl2.csv")) {
            GTEST_SKIP() << outsideFileMissing;
        }
    }

    static TrackImport track(const std::string& name, const CoordinateOptions& coordinates = {}) {
        return importTrack(outsideFile("tracks/" + name).value(), {.coordinates = coordinates}, {});
    }

    static Ride rideOf(const TrackImport& result) { return simulate(*result.project.track, {}); }

    /// What the middle row feels at each half metre of the lap.
    static std::vector<SeatSample> byDistance(const Ride& ride, double lap) {
        const Seat seat = seatIn(ride.train, RowChoice::Middle);
        std::vector<SeatSample> samples;
        for (int step = 0; step < 2.0 * lap; ++step) {
            const double time = timeAtDistance(ride, seat, 0.5 * step).value_or(0.0);
            samples.push_back(sampleSeat(ride, seat, ride.stateAt(time)));
        }
        return samples;
    }

    static void record(const char* name, double value) {
        RecordProperty(name, fmt::format("{:.3g}", value));
    }
};

TEST_F(RealFiles, CircuitsCompleteALapAndPiecesReachTheirEnd) {
    for (const std::string name :
         {"venom.nl2.csv", "venom.pnezd-feet.csv", "hydra.xyz.csv", "fenrir.xyz.csv"}) {
        const TrackImport result =
            track(name, name.ends_with("feet.csv") ? pnezdInFeet : CoordinateOptions());
        EXPECT_TRUE(result.project.track->closed) << name;
        EXPECT_THAT(result.report.warnings, testing::IsEmpty()) << name;
        EXPECT_EQ(rideOf(result).outcome, Outcome::Completes) << name;
    }
    for (const char* name :
         {"open-piece.nl2.csv", "fvd-export.nl2elem", "strict-vertices.nl2elem"}) {
        const TrackImport result = track(name);
        EXPECT_FALSE(result.project.track->closed) << name;
        EXPECT_EQ(rideOf(result).outcome, Outcome::Completes) << name;
    }
}

TEST_F(RealFiles, VenomsBareSplineGetsItsMidCourseBrake) {
    const std::vector<Zone> zones = track("venom.nl2.csv").project.track->zones;
    EXPECT_TRUE(std::ranges::any_of(zones, [](const Zone& zone) {
        return zone.kind == ZoneKind::Brake && zone.span.contains(637.0);
    }));
}

TEST_F(RealFiles, CleanVenomIsFittedToACentimetre) {
    const TrackImport result = track("venom.nl2.csv");
    const TrackPath path(*result.project.track);
    double worst = 0.0;
    for (const ImportedPoint& point : result.points) {
        worst = std::max(worst, distance(point.position, path.at(point.distance).position));
    }
    record("worst_residual_m", worst);
    EXPECT_EQ(result.points.size(), 17638U);
    EXPECT_LT(worst, 0.01);
}

TEST_F(RealFiles, NoisyVenomFeelsLikeTheCleanOne) {
    const Ride clean = rideOf(track("venom.nl2.csv"));
    const std::vector<SeatSample> wanted = byDistance(clean, clean.path().length());
    // Without its roll, nothing shows how much the mid-course brake takes off.
    Track noisy = *track("venom.pnezd-feet.csv", pnezdInFeet).project.track;
    noisy.zones = clean.path().track().zones;
    noisy.zones.back().span.to = TrackPath(noisy).length();
    const std::vector<SeatSample> found = byDistance(simulate(noisy, {}), clean.path().length());
    const auto sizeOf = [](const FeltForce& force) {
        return std::hypot(force.vertical, force.lateral, force.longitudinal);
    };
    std::vector<double> misses(wanted.size());
    for (std::size_t i = 0; i < misses.size(); ++i) {
        misses[i] = std::abs(sizeOf(found[i].force) - sizeOf(wanted[i].force));
    }
    record("force_miss_95_g", quantileOf(misses, 0.95));
    EXPECT_LT(quantileOf(misses, 0.95), 0.25);
}

TEST_F(RealFiles, HydraIsBankedToLittleLateralForce) {
    const Ride ride = rideOf(track("hydra.xyz.csv"));
    std::vector<double> lateral;
    for (const SeatSample& sample : byDistance(ride, ride.path().length())) {
        lateral.push_back(std::abs(sample.force.lateral));
    }
    double fastest = 0.0;
    for (int row = 0; row < ride.train.rows(); ++row) {
        for (const SeatSample& sample : traceSeat(ride, {.row = row})) {
            fastest = std::max(fastest, degrees(std::abs(sample.rollRate)));
        }
    }
    record("lateral_95_g", quantileOf(lateral, 0.95));
    record("roll_rate_dps", fastest);
    EXPECT_LT(quantileOf(lateral, 0.95), 0.5);
    EXPECT_LT(fastest, 150.0);
}

TEST_F(RealFiles, RidesListedBackwardsAreTurnedRound) {
    for (const std::string name : {"hydra.xyz.csv", "fenrir.xyz.csv", "venom.pnezd-feet.csv"}) {
        LineFile file = readLineFile(outsideFile("tracks/" + name).value());
        std::ranges::reverse(file.lines.front().points);
        const CoordinateOptions coordinates =
            name.ends_with("feet.csv") ? pnezdInFeet : CoordinateOptions();
        const TrackImport result = importTrack(file, {.coordinates = coordinates}, {});
        EXPECT_EQ(result.used.direction, LineDirection::Reversed) << name;
    }
}

TEST_F(RealFiles, EveryTerrainLoadsAboutTheOrigin) {
    for (const char* name : {"DEM-kootenai_37x50_1x1.asc", "hugo_site.asc",
                             "srtm_colorado_degrees.asc", "independence-park.pnezd.csv"}) {
        const Project project =
            importTerrain(outsideFile(std::string("terrain/") + name).value(), {}, {}).project;
        EXPECT_NEAR(project.survey.terrain->heightAt({}), 0.0, 0.51) << name;
        EXPECT_GT(depthInside(cornersOf(project.survey.terrain->bounds()), {}), 10.0) << name;
    }
}

} // namespace
} // namespace camelback
