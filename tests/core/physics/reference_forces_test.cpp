#include "core/physics/seat_forces.h"
#include "core/track/pose_fit.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

namespace camelback {
namespace {

struct ReferenceRow {
    int section = 0;
    Pose pose;
    double verticalG = 0.0;
    double lateralG = 0.0;
};

std::vector<ReferenceRow> readReference(const std::filesystem::path& path) {
    std::ifstream file(path);
    std::vector<ReferenceRow> rows;
    std::string line;
    for (std::getline(file, line); std::getline(file, line);) {
        std::ranges::replace(line, ',', ' ');
        std::istringstream cells(line);
        ReferenceRow& row = rows.emplace_back();
        double time = 0.0;
        cells >> row.section >> time;
        for (Vec3* vector : {&row.pose.position, &row.pose.frame.front, &row.pose.frame.up}) {
            cells >> vector->x >> vector->y >> vector->z;
        }
        cells >> row.verticalG >> row.lateralG;
    }
    return rows;
}

/// Fits our track to one section's poses, and adds how far our forces are from the reference's at
/// the reference's own speeds.
void compareSection(std::span<const ReferenceRow> rows, std::vector<double>& vertical,
                    std::vector<double>& lateral) {
    std::vector<Pose> poses;
    std::ranges::transform(rows, std::back_inserter(poses), &ReferenceRow::pose);
    const std::vector<double> distances = distancesAlong(poses);
    const Ride ride =
        simulate(trackThrough(poses, false), {.cars = 1, .rowsPerCar = 1, .heartHeight = 0.0});
    for (std::size_t i = 1; i + 1 < rows.size(); ++i) {
        const double speed = (distances[i + 1] - distances[i - 1]) / (2.0 * rideStep);
        const FeltForce force = sampleSeat(ride, {}, {distances[i], speed}).force;
        vertical.push_back(std::abs(force.vertical - rows[i].verticalG));
        lateral.push_back(std::abs(force.lateral - rows[i].lateralG));
    }
}

double ninetyFifthOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() * 95 / 100];
}

// The reference's own forces follow from its positions only to 0.03 g and 0.12 g.
TEST(ReferenceForces, AgreeWithKexEditOnItsOwnTrack) {
    const auto path = outsideFile("forces/kexedit-shuttle.csv");
    if (!path) {
        GTEST_SKIP() << outsideFileMissing;
    }
    const std::vector<ReferenceRow> rows = readReference(*path);
    std::vector<double> vertical;
    std::vector<double> lateral;
    for (auto first = rows.begin(); first != rows.end();) {
        const auto end = std::ranges::upper_bound(rows, first->section, {}, &ReferenceRow::section);
        compareSection({first, end}, vertical, lateral);
        first = end;
    }
    ASSERT_GT(vertical.size(), 2500U);
    EXPECT_LT(ninetyFifthOf(vertical), 0.05);
    EXPECT_LT(ninetyFifthOf(lateral), 0.15);
}

/// KexEdit's positions are the heartline's; its train is a point on rails this far below.
constexpr double referenceHeartHeight = 1.1;

Vec3 railsUnder(const ReferenceRow& row) {
    return row.pose.position - referenceHeartHeight * row.pose.frame.up;
}

/// The run from the end of KexEdit's launch, through its loop, up its spike and back, with the
/// friction that has the train turn where KexEdit's does.
Ride shuttleAlong(std::span<const ReferenceRow> out) {
    std::vector<Pose> poses;
    for (const ReferenceRow& row : out) {
        poses.push_back({railsUnder(row), row.pose.frame});
    }
    const double reach = distancesAlong(poses).back();
    for (int metre = 0; metre < 10; ++metre) {
        poses.push_back({poses.back().position + poses.back().frame.front, poses.back().frame});
    }
    Track track = trackThrough(poses, false);
    track.entrySpeed = distance(railsUnder(out[0]), railsUnder(out[1])) / rideStep;
    Train train = losslessPoint;
    Range friction{0.0, 0.05};
    for (int halving = 0; halving < 14; ++halving) {
        train.rollingFriction = friction.middle();
        (simulate(track, train).endDistance() > reach ? friction.from : friction.to) =
            friction.middle();
    }
    return followedToRest(simulate(track, train));
}

// KexEdit's friction does not grow with the load as ours does, so the two drift a little apart.
TEST(ReferenceForces, AgreeWithKexEditsShuttleOnItsWayBack) {
    const auto path = outsideFile("forces/kexedit-shuttle.csv");
    if (!path) {
        GTEST_SKIP() << outsideFileMissing;
    }
    const std::vector<ReferenceRow> rows = readReference(*path);
    const auto startOf = [&](int section) {
        return std::ranges::lower_bound(rows, section, {}, &ReferenceRow::section);
    };
    const Ride ride = shuttleAlong({startOf(2), startOf(4)});
    ASSERT_EQ(ride.reversals, 1);
    const std::span back = std::span(ride.states).subspan(ride.failure.value());

    std::vector<double> speeds;
    for (auto row = startOf(4) + 50; row < startOf(6) - 20; ++row) {
        if (row[-1].section != row[1].section) {
            continue;
        }
        const double place = ride.path().nearestDistance(railsUnder(*row));
        const TrainState& state =
            *std::ranges::lower_bound(back, place, std::greater{}, &TrainState::rail);
        const double speed = distance(railsUnder(row[-1]), railsUnder(row[1])) / (2.0 * rideStep);
        speeds.push_back(std::abs(state.speed + speed));
    }
    ASSERT_GT(speeds.size(), 900U);
    EXPECT_LT(ninetyFifthOf(speeds), 0.4);
}

} // namespace

} // namespace camelback
