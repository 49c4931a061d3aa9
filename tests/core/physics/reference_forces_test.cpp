#include "core/physics/seat_forces.h"
#include "core/track/pose_fit.h"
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

} // namespace

} // namespace camelback
