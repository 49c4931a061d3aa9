#include "ui/compare/compared_ride.h"

#include "core/io/project_file.h"
#include "core/io/text/decode.h"
#include "core/project/pipeline.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/bundled_rides.h"

namespace camelback {

ComparedRide prepareRide(const Project& project, const QString& name, const Progress& progress) {
    if (!project.track) {
        throw Error("it has no track to compare");
    }
    const Derived derived = derive(project, Stage::Checks, {}, {progress.isCancelled, {}});
    Project alone = project;
    alone.compared.clear();
    alone.recording.reset();
    return {.project = std::move(alone),
            .summary = summaryOf(derived, project.name.empty() ? name.toStdString() : project.name,
                                 {progress.isCancelled, {}}),
            .outline = laidLengthways(outlineOf(derived.ride->path(), derived.site.terrain.get())),
            .series = std::make_shared<const SeatSeries>(
                derived, seatIn(derived.ride->train, RowChoice::Middle))};
}

LoadedRides loadRides(const QStringList& paths, const Progress& progress) {
    LoadedRides loaded;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        progress.advance(static_cast<double>(index) / static_cast<double>(paths.size()));
        const QString& path = paths[index];
        try {
            const Project project =
                path.startsWith(':') ? bundledProject(path) : loadProject(toPath(path));
            loaded.rides.push_back(namingFile(toPath(path), [&] {
                return prepareRide(project, rideNameOfFile(path), progress);
            }));
        } catch (const Error& error) {
            loaded.faults << toQString(error.what());
        }
    }
    return loaded;
}

} // namespace camelback
