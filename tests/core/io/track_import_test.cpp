#include "core/io/analysis/run_outcome.h"
#include "core/io/exports/export_ride.h"
#include "core/io/imports/track_import.h"
#include "core/physics/statistics.h"
#include "tests/core/io/io_test_support.h"

#include <glm/gtc/quaternion.hpp>

namespace camelback {
namespace {

using testing::HasSubstr;

class TrackImportTest : public FileTest {
protected:
    /// A row a metre of the sample circuit, beneath `header`.
    std::filesystem::path tableOf(const std::string& header,
                                  const std::function<std::string(const Pose&)>& row,
                                  double way = 1.0) const {
        const TrackPath path(m_oval);
        std::string text = header;
        for (const Pose& pose : path.poses({0.0, way * (path.length() - 1.0)}, 1.0)) {
            text += row(pose) + '\n';
        }
        return fileWith("Straße 高さ.csv", text);
    }

    static std::string cells(const Vec3& vector) {
        return fmt::format("{:.5f},{:.5f},{:.5f}", vector.x, vector.y, vector.z);
    }
    static std::string position(const Pose& pose) { return cells(pose.position); }

    static TrackImport imported(const std::filesystem::path& path,
                                const TrackImportOptions& options = {}) {
        return importTrack(path, options, ovalProject());
    }

    /// Against the sample circuit, once the origin is put back and `site` is taken off.
    TrackDifference errorOf(const TrackImport& result, const Vec3& site = {}) const {
        return differenceBetween(*result.project.track, m_oval,
                                 *result.project.survey.origin - site);
    }

private:
    Track m_oval = sampleCircuit();
};

TEST_F(TrackImportTest, MakesABankedRideOfBarePoints) {
    const TrackImport result = imported(tableOf("", position));
    EXPECT_EQ(result.used.roll, RollSource::Automatic);
    EXPECT_EQ(result.project.survey.origin, Vec3());
    EXPECT_LT(errorOf(result).position, 0.001);
    const Ride ride = simulate(*result.project.track, {});
    EXPECT_EQ(ride.outcome, Outcome::Completes);
    EXPECT_LT(measure(ride, flatTerrain()).maxLateralG, 0.6);
    EXPECT_THAT(result.report.text(), HasSubstr("Units:       m (assumed)"));
}

TEST_F(TrackImportTest, BringsASurveyHomeWithoutMirroringIt) {
    const Vec3 site{443'000.0, 210.0, -5'164'000.0};
    const TrackImport result =
        imported(tableOf("",
                         [&](const Pose& pose) {
                             const Vec3 feet = (pose.position + site) / metresPerFoot;
                             return "1," + cells({-feet.z, feet.x, feet.y}) + ",TRACK";
                         }),
                 {.coordinates = {.unit = LengthUnit::Feet}});
    EXPECT_LT(errorOf(result, site).position, 0.001);
    const Vec3 start = TrackPath(*result.project.track).at(0.0).position;
    EXPECT_NEAR(start.y, 3.5, 0.6);
    EXPECT_LT(length(start), 200.0);
    EXPECT_THAT(result.report.text(), HasSubstr("penzd"));
}

TEST_F(TrackImportTest, DetectsZUp) {
    const TrackImport result = imported(tableOf(
        "x,y,z\n", [](const Pose& pose) { return cells(toFileAxes(pose.position, UpAxis::Z)); }));
    EXPECT_EQ(result.used.coordinates.up, UpAxis::Z);
    EXPECT_LT(errorOf(result).position, 0.001);
}

TEST_F(TrackImportTest, TakesTheRollFromBankAnglesInEitherDirection) {
    const auto row = [](double way) {
        return [way](const Pose& pose) {
            return fmt::format("{},{}", position(pose), way * degrees(bankOf(pose.frame)));
        };
    };
    EXPECT_LT(errorOf(imported(tableOf("x,y,z,bank\n", row(1.0)))).angleDeg, 0.2);
    const TrackImport backwards = imported(tableOf("x,y,z,bank\n", row(-1.0), -1.0));
    EXPECT_EQ(backwards.used.direction, LineDirection::Reversed);
    EXPECT_LT(errorOf(backwards).angleDeg, 0.2);
}

TEST_F(TrackImportTest, TakesTheRollFromQuaternionsOfAnyConvention) {
    const auto scalarLast = [](const Pose& pose) {
        const glm::dquat turn =
            quat_cast(glm::dmat3(pose.frame.right(), pose.frame.up, -pose.frame.front));
        return fmt::format("{},{},{}", position(pose), cells({turn.x, turn.y, turn.z}), turn.w);
    };
    const auto scalarFirst = [](const Pose& pose) {
        const glm::dquat turn =
            quat_cast(glm::dmat3(pose.frame.front, -pose.frame.right(), pose.frame.up));
        return fmt::format("{},{},{}", position(pose), turn.w, cells({turn.x, turn.y, turn.z}));
    };
    EXPECT_LT(errorOf(imported(tableOf("x,y,z,qx,qy,qz,qw\n", scalarLast))).angleDeg, 0.2);
    EXPECT_LT(errorOf(imported(tableOf("", scalarFirst))).angleDeg, 0.2);
    EXPECT_THAT(imported(tableOf("", [](const Pose& pose) { return position(pose) + ",1,0,0,0"; }))
                    .report.text(),
                HasSubstr("quaternions do not follow"));
}

TEST_F(TrackImportTest, AnElementCanBeExportedFromTheOrigin) {
    exportRide(ovalProject(), {.format = ExportFormat::Nl2Element, .fromOrigin = true},
               pathOf("a.nl2elem"));
    const Polyline line = readLineFile(pathOf("a.nl2elem")).lines.at(0);
    EXPECT_THAT(line.points.front(), IsNear(Vec3(), 1e-6));
    EXPECT_THAT(normalize(line.points.at(5)), IsNear(Vec3(0.0, 0.0, -1.0), 0.01));
    EXPECT_THAT(line.ups.front(), IsNear(worldUp, 0.01));
}

TEST_F(TrackImportTest, RaisesTheHeartlineOverAPairOfRails) {
    for (const double side : {0.6, -0.6}) {
        const TrackImport result = imported(tableOf("", [side](const Pose& pose) {
            const Vec3 rails = pose.position - 1.1 * pose.frame.up;
            return cells(rails - side * pose.frame.right()) + ',' +
                   cells(rails + side * pose.frame.right());
        }));
        EXPECT_EQ(result.used.line, TrackLine::Rails);
        EXPECT_LT(errorOf(result).position, 0.01);
        EXPECT_LT(errorOf(result).angleDeg, 1.0);
    }
}

TEST_F(TrackImportTest, RaisesTheHeartlineOverACentreLineWithoutRoll) {
    const auto path =
        tableOf("", [](const Pose& pose) { return cells(pose.position - 1.1 * pose.frame.up); });
    EXPECT_LT(errorOf(imported(path, {.line = TrackLine::Rails})).position, 0.6);
    EXPECT_GT(errorOf(imported(path)).position, 1.0);
}

TEST_F(TrackImportTest, TakesAPlanAsAGuideAndKeepsTheTrack) {
    for (const char* text : {"x,y\n0,0\n10,5\n20,0\n", "0 0 0\n10 5 0\n20 0 0\n"}) {
        const TrackImport result = imported(fileWith("plan.txt", text));
        EXPECT_TRUE(result.isGuide);
        EXPECT_THAT(result.project.survey.guide,
                    testing::ElementsAre(Vec2(0, 0), Vec2(10, -5), Vec2(20, 0)));
        EXPECT_EQ(result.project.track, ovalProject().track);
    }
}

TEST_F(TrackImportTest, RunsAnOpenPieceFromItsEntrySpeed) {
    std::string text = "x,y,z,ux,uy,uz\n";
    for (int x = 0; x <= 60; ++x) {
        text += cells({x, 13.0 - 8.0 * std::cos(x / 9.5), 0.0}) + ",0,1,0\n";
    }
    const auto path = fileWith("hill.csv", text);
    EXPECT_EQ(simulate(*imported(path).project.track, {}).outcome, Outcome::Completes);
    const Ride slow = simulate(*imported(path, {.entrySpeed = 6.0}).project.track, {});
    EXPECT_EQ(slow.states.front().speed, 6.0);
    EXPECT_THAT(describeOutcome(slow), testing::ContainsRegex("the hill at [0-9]+ m"));
}

TEST_F(TrackImportTest, FitsLossesSoThatAStallingTrainGetsRound) {
    Project project = ovalProject();
    project.settings.train.rollingFriction = 0.05;
    const Project fitted =
        importTrack(tableOf("", position), {.losses = CompletesLap{}}, project).project;
    EXPECT_EQ(simulate(*fitted.track, fitted.settings.train).outcome, Outcome::Completes);
}

TEST_F(TrackImportTest, NamesTheLineOfAnOutlier) {
    int row = 0;
    const TrackImport result = imported(tableOf("x,y,z\n", [&](const Pose& pose) {
        return cells(pose.position - worldUp * (++row == 200 ? 50.0 : 0.0));
    }));
    EXPECT_THAT(result.report.text(), HasSubstr("1 point far off the curve: line 201"));
    EXPECT_EQ(std::ranges::count(result.points, true, &ImportedPoint::isOutlier), 1);
    EXPECT_EQ(result.project.survey.origin, Vec3());
}

TEST_F(TrackImportTest, RefusesALineHigherThanAnyMountain) {
    const auto path =
        fileWith("slip.csv", "E,N,Z\n70012,50000,0\n70004,50008,6\n70000,50009,5\n5,49991,49996\n");
    EXPECT_THAT(errorFrom([&] { imported(path); }), HasSubstr("its heights span 50 km"));
}

TEST_F(TrackImportTest, NamesTheFileAndTheCause) {
    const auto faultOf = [](const std::filesystem::path& path) {
        return errorFrom([&] { imported(path); });
    };
    EXPECT_THAT(faultOf(pathOf("absent.csv")), HasSubstr("absent.csv: No such file"));
    EXPECT_THAT(faultOf(fileWith("empty.csv", "")), HasSubstr("empty.csv: it is empty"));
    EXPECT_THAT(faultOf(fileWith("one.csv", "1,2,3")), HasSubstr("one.csv: a track needs two"));
    std::filesystem::resize_file(fileWith("huge.csv", ""), 1U << 30U);
    EXPECT_THAT(faultOf(pathOf("huge.csv")), HasSubstr("larger than the limit"));
}

} // namespace
} // namespace camelback
