#include "core/generate/generate.h"
#include "core/io/exports/export_ride.h"
#include "core/io/imports/track_import.h"
#include "core/io/text/decode.h"
#include "core/io/text/table.h"
#include "core/physics/seat_forces.h"
#include "core/project/presets.h"
#include "tests/core/io/io_test_support.h"

namespace camelback {
namespace {

using testing::HasSubstr;

class TextExport : public FileTest {
protected:
    std::filesystem::path exported(const Project& project, const ExportOptions& options) const {
        return exportRide(project, options,
                          pathOf("out" + std::string(infoOf(options.format).extension)))
            .at(0);
    }

    Table forceTable(const ExportOptions& options) const {
        return Table(readTextFile(exported(ovalProject(), options)));
    }

    static std::vector<double> column(const Table& table, std::string_view name) {
        return table.numbers(table.find({name}).value());
    }
};

TEST_F(TextExport, ForceTableHasTheAgreedColumnsAndARowEachHundredthOfASecond) {
    const std::string text = bytesOf(exported(ovalProject(), {}));
    EXPECT_THAT(text,
                testing::StartsWith(
                    "time_s,distance_m,x_m,y_m,z_m,speed_mps,g_vertical,g_lateral,g_longitudinal,"
                    "bank_deg,roll_rate_dps,front_x,front_y,front_z,up_x,up_y,up_z,ground_m,zone\n"
                    "0.00,0.000000,"));
    const Table table(text);
    EXPECT_EQ(table.rowCount(), simulate(sampleCircuit(), {}).states.size());
    EXPECT_EQ(column(table, "time")[250], 2.5);
    EXPECT_NEAR(column(table, "gvertical").front(), 1.0, 1e-3);
    EXPECT_EQ(column(table, "speed").back(), 0.0);
    EXPECT_EQ(table.cell(0, *table.find({"zone"})), "station");
}

TEST_F(TextExport, ForceTableIsForTheChosenSeat) {
    const Seat seat{.row = 11, .side = 0.3, .height = 0.5};
    const Table table = forceTable({.table = {.seat = seat}});
    const Ride ride = simulate(sampleCircuit(), {});
    EXPECT_NEAR(column(table, "glateral")[3500], traceSeat(ride, seat)[3500].force.lateral, 1e-6);
    EXPECT_NEAR(column(table, "y")[3500], seatPose(ride, seat, ride.states[3500]).position.y, 1e-6);
    EXPECT_THAT(errorFrom([&] { forceTable({.table = {.seat = Seat{.row = 12}}}); }),
                HasSubstr("no row 13"));
}

TEST_F(TextExport, ForceTableByDistanceInFeetWithDecimalCommas) {
    const Table metric = forceTable({.step = 2.0, .table = {.axis = TableAxis::Distance}});
    const Table imperial = forceTable({.step = 2.0,
                                       .table = {.axis = TableAxis::Distance,
                                                 .units = UnitSystem::Imperial,
                                                 .style = CsvStyle::Semicolon}});
    EXPECT_NEAR(column(metric, "distance")[100], 200.0, 1e-3);
    EXPECT_EQ(imperial.separator(), Separator::Semicolon);
    EXPECT_EQ(imperial.decimalMark(), DecimalMark::Comma);
    EXPECT_EQ(imperial.heading(5).text, "speed_mph");
    EXPECT_NEAR(column(imperial, "x")[100] * 0.3048, column(metric, "x")[100], 1e-5);
    EXPECT_NEAR(column(imperial, "speed")[100] * 0.44704, column(metric, "speed")[100], 1e-5);
}

TEST_F(TextExport, EveryLineFormatReadsBackAsTheSameTrack) {
    const std::vector<ExportOptions> choices{
        {.format = ExportFormat::ForceTable, .table = {.units = UnitSystem::Imperial}},
        {.format = ExportFormat::Nl2Csv, .line = TrackLine::Rails},
        {.format = ExportFormat::Nl2Element, .step = 2.0},
        {.format = ExportFormat::Dxf, .drawingUnit = LengthUnit::Millimetres}};
    for (const ExportOptions& options : choices) {
        const Project back =
            importTrack(exported(ovalProject(), options), {.line = options.line}, ovalProject())
                .project;
        const TrackDifference difference = differenceBetween(*back.track, sampleCircuit());
        EXPECT_TRUE(back.track->closed);
        EXPECT_LT(difference.position, 0.005) << infoOf(options.format).name;
        if (options.format != ExportFormat::Dxf) {
            EXPECT_LT(difference.angleDeg, 0.3);
        }
    }
}

TEST_F(TextExport, GeneratedRidesComeBackFromNoLimitsWithinTwoCentimetresAndADegree) {
    TrackDifference worst;
    for (const auto& [preset, name] : presetNames) {
        Project project{.settings = withPreset({}, preset)};
        project = withLayout(project, generate(briefOf(project)));
        for (const ExportFormat format : {ExportFormat::Nl2Csv, ExportFormat::Nl2Element}) {
            const Project back = importTrack(exported(project, {.format = format}), {},
                                             {.settings = project.settings})
                                     .project;
            const TrackDifference difference = differenceBetween(*back.track, *project.track);
            worst = {std::max(worst.position, difference.position),
                     std::max(worst.angleDeg, difference.angleDeg)};
            EXPECT_EQ(simulate(*back.track, back.settings.train).outcome, Outcome::Completes)
                << name;
        }
    }
    RecordProperty("position_m", fmt::format("{:.2g}", worst.position));
    RecordProperty("angle_deg", fmt::format("{:.2g}", worst.angleDeg));
    EXPECT_LT(worst.position, 0.02);
    EXPECT_LT(worst.angleDeg, 1.0);
}

TEST_F(TextExport, GoesBackToSiteCoordinates) {
    Project project = ovalProject();
    const ExportOptions options{.format = ExportFormat::Dxf, .siteCoordinates = true};
    EXPECT_THAT(errorFrom([&] { exported(project, options); }), HasSubstr("no site coordinates"));
    project.survey.origin = Vec3(400'000.0, 200.0, -5'000'000.0);
    EXPECT_THAT(readLineFile(exported(project, options)).lines.at(0).points.front(),
                IsNear(Vec3(399'955.0, 5'000'028.0, 203.0), 0.001));
}

TEST_F(TextExport, ANameStaysPlainTextInXml) {
    Project project = ovalProject();
    project.name = "</description><vertex>&\x01";
    const auto path = exported(project, {.format = ExportFormat::Nl2Element});
    EXPECT_THAT(bytesOf(path),
                HasSubstr("<description>&lt;/description&gt;&lt;vertex&gt;&amp; </description>"));
    EXPECT_NO_THROW(readLineFile(path));
}

TEST_F(TextExport, AProjectWithoutATrackWritesNothing) {
    EXPECT_THAT(errorFrom([&] { exported({}, {}); }), HasSubstr("no track"));
    EXPECT_EQ(fileCount(), 0);
}

} // namespace
} // namespace camelback
