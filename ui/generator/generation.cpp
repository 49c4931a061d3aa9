#include "ui/generator/generation.h"

#include "core/math/error.h"
#include "core/project/regrow.h"
#include "core/track/track_path.h"
#include "ui/generator/install.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QUndoStack>

namespace camelback {
namespace {

constexpr auto generatingTitle = "Generating";

Settings settingsWithSeed(Workbench& workbench, int seed) {
    Settings settings = workbench.document().project().settings;
    settings.layout.seed = seed;
    return settings;
}

void runGeneration(Workbench& workbench, int seed, const std::function<void(const Regrown&)>& use) {
    workbench.cancelTasks(generatingTitle);
    workbench.runTask(
        generatingTitle, TaskScope::Project,
        [project = workbench.document().project(), seed, use](const Progress& progress) {
            return [use, grown = generatedFrom(project, seed, progress)] { use(grown); };
        });
}

} // namespace

void adoptRide(Workbench& workbench, const QString& label, const Project& ride,
               const Settings& settings) {
    workbench.document().edit(label, [&](Project& project) {
        project = withRideOf(project, ride);
        project.settings = settings;
    });
    emit workbench.rideReplaced();
    const double length = TrackPath(*ride.track).length();
    workbench.showStatus(QString("Seed %1 gave %2 of track")
                             .arg(settings.layout.seed)
                             .arg(quantityText(length, Unit::Metres, workbench.units(), 0)));
}

void startGenerating(Workbench& workbench, const QString& label, int seed) {
    const Project& asked = workbench.document().project();
    runGeneration(
        workbench, seed,
        [&workbench, label, seed, track = asked.track, pins = asked.pins](const Regrown& grown) {
            const Project& present = workbench.document().project();
            if (present.pins != pins || (!pins.empty() && present.track != track)) {
                throw Error("the pinned track was changed meanwhile; try again");
            }
            adoptRide(workbench, label, grown.project, settingsWithSeed(workbench, seed));
            if (!pins.empty()) {
                workbench.showStatus(
                    QString("Seed %1 grew %2 of the %3 stretches between the pins anew")
                        .arg(seed)
                        .arg(grown.spansGrown)
                        .arg(grown.spansGrown + grown.spansKept));
            }
        });
}

void generateOpeningRide(Workbench& workbench) {
    const int seed = workbench.document().project().settings.layout.seed;
    runGeneration(workbench, seed, [&workbench, seed](const Regrown& grown) {
        Document& document = workbench.document();
        if (document.isModified()) {
            adoptRide(workbench, "Generate", grown.project, settingsWithSeed(workbench, seed));
        } else {
            document.reset(withRideOf(document.project(), grown.project), document.filePath());
        }
    });
}

void cancelOutdatedGenerating(Workbench& workbench) {
    QObject::connect(&workbench, &Workbench::rideReplaced, &workbench,
                     [&workbench] { workbench.cancelTasks(generatingTitle); });
    QObject::connect(&workbench.document().history(), &QUndoStack::indexChanged, &workbench,
                     [&workbench, before = 0](int index) mutable {
                         if (index < std::exchange(before, index)) {
                             workbench.cancelTasks(generatingTitle);
                         }
                     });
}

} // namespace camelback
