#include "ui/compare/compared_ride.h"

#include "core/io/project_file.h"
#include "core/io/text/decode.h"
#include "core/project/pipeline.h"
#include "ui/shell/bundled_rides.h"
#include "ui/widgets/conversions.h"

#include <complex>

namespace camelback {
namespace {

/// The outline turned in plan until its principal axis runs along X, so that rides of any heading
/// lie alike and can be drawn large.
TrackOutline laidLengthways(TrackOutline outline) {
    Vec2 centre{0.0};
    for (const OutlinePoint& point : outline.points) {
        centre += inPlan(point.position) / static_cast<double>(outline.points.size());
    }
    // As complex numbers, squaring makes opposite directions one.
    const auto offsetOf = [&](const OutlinePoint& point) {
        return std::complex(point.position.x - centre.x, point.position.z - centre.y);
    };
    std::complex<double> squares;
    for (const OutlinePoint& point : outline.points) {
        squares += offsetOf(point) * offsetOf(point);
    }
    const std::complex<double> turn = std::polar(1.0, -0.5 * std::arg(squares));
    std::vector<Vec2> plan;
    for (OutlinePoint& point : outline.points) {
        const std::complex<double> turned = offsetOf(point) * turn;
        point.position =
            atHeight(plan.emplace_back(turned.real(), turned.imag()), point.position.y);
    }
    outline.plan = boundsOf(plan);
    return outline;
}

} // namespace

ComparedRide prepareRide(const Project& project, const QString& name, const Progress& progress) {
    if (!project.track) {
        throw Error("it has no track to compare");
    }
    const Derived derived = derive(project, Stage::Checks, {}, {progress.isCancelled, {}});
    return {.project = project,
            .summary = summaryOf(derived, project.name.empty() ? name.toStdString() : project.name),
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
