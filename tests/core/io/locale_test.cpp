// The window takes on the system's locale, so files must not depend on it.
#include "core/io/analysis/limits_file.h"
#include "core/io/analysis/report.h"
#include "core/io/exports/export_ride.h"
#include "core/io/imports/site_import.h"
#include "core/io/mesh/mesh_reader.h"
#include "core/io/project_file.h"
#include "core/project/parameters.h"
#include "core/project/project_json.h"
#include "core/scene/theming/blockout.h"
#include "tests/core/io/io_test_support.h"

#include <cstdlib>
#include <locale>

namespace camelback {
namespace {

/// Turkish has decimal commas, points between thousands, and an I whose lower case is not i.
class TurkishLocale {
public:
    TurkishLocale() {
        static const ScratchFolder folder;
        static const int status = std::system(
            fmt::format("localedef -i tr_TR -f ISO-8859-9 '{}'", (folder / "tr_TEST").string())
                .c_str());
        EXPECT_EQ(status, 0) << "localedef needs the package locales; run scripts/setup";
        setenv("LOCPATH", folder.path().c_str(), 1);
        m_before = std::locale::global(std::locale("tr_TEST"));
        EXPECT_STREQ(std::localeconv()->decimal_point, ",");
    }
    ~TurkishLocale() {
        std::locale::global(m_before);
        unsetenv("LOCPATH");
    }
    TurkishLocale(const TurkishLocale&) = delete;
    TurkishLocale& operator=(const TurkishLocale&) = delete;

private:
    std::locale m_before;
};

template <typename Work>
bool isTheSameInTurkish(const Work& work) {
    const auto usual = work();
    const TurkishLocale turkish;
    return work() == usual;
}

using AnyLocale = FileTest;

TEST_F(AnyLocale, ProjectsLimitsAndSettingsAreWrittenAndReadAlike) {
    EXPECT_TRUE(isTheSameInTurkish([&] {
        Project project = loadProject(sourcePath("tests/fixtures/format-1.coaster.json"));
        applyAssignment(project.settings, "height_m=31.5");
        saveLimits(project.settings.safety.limits, pathOf("limits.json"));
        return std::tuple(projectToJson(project), bytesOf(pathOf("limits.json")),
                          loadLimits(pathOf("limits.json")));
    }));
}

TEST_F(AnyLocale, ReportsAndRecordingsAreAlike) {
    const Derived derived = derive(ovalProject(), Stage::Checks);
    exportRide(derived.project, {}, pathOf("forces.csv"), derived);
    EXPECT_TRUE(isTheSameInTurkish([&] {
        const Recording recording = readRecording(pathOf("forces.csv"));
        return rideReportText(derived, UnitSystem::Metric) + rideReportJson(derived) +
               recordingReportJson(recording, checkRecording(recording, {}));
    }));
}

TEST_F(AnyLocale, EveryExportIsWrittenAndReadBackAlike) {
    for (const ExportFormatInfo& format : exportFormats) {
        const auto path = pathOf("RIDE" + std::string(format.extension));
        const bool holdsTheTime =
            format.value == ExportFormat::Fbx || format.value == ExportFormat::Collada;
        EXPECT_TRUE(isTheSameInTurkish([&] {
            std::string bytes;
            for (const auto& file : exportRide(
                     ovalProject(), {.format = format.value, .parts = {Part::Train}}, path)) {
                bytes += holdsTheTime ? "" : bytesOf(file);
            }
            if (format.kind == ExportKind::Timetable || holdsStructure(format.value)) {
                return std::pair(bytes, std::vector<Vec3>{});
            }
            return std::pair(bytes, holdsMeshes(format.value) ? readMeshFile(path).mesh.points
                                                              : allPointsOf(readLineFile(path)));
        })) << format.name;
    }
}

TEST_F(AnyLocale, SurveysGridsAndMaterialNamesAreReadAlike) {
    for (const auto& entry :
         std::filesystem::directory_iterator(sourcePath("tests/fuzz/seeds/lines"))) {
        EXPECT_TRUE(isTheSameInTurkish([&] { return allPointsOf(readLineFile(entry.path())); }))
            << entry.path();
    }
    const auto grid = fileWith(
        "GRID.ASC", "NCOLS 2\nNROWS 2\nXLLCORNER 0.5\nYLLCORNER 0\nCELLSIZE 2.5\n1.5 2 3 4");
    EXPECT_TRUE(isTheSameInTurkish([&] { return importTerrain(grid, {}, {}).project; }));
    EXPECT_TRUE(isTheSameInTurkish([] { return surfaceNamed("CAVE_ICE"); }));
}

} // namespace
} // namespace camelback
