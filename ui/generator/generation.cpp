#include "ui/generator/generation.h"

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

void runGeneration(Workbench& workbench, int seed, const std::function<void(const Layout&)>& use) {
    workbench.cancelTasks(generatingTitle);
    workbench.runTask(
        generatingTitle, TaskScope::Project,
        [project = workbench.document().project(), seed, use](const Progress& progress) {
            return [use, layout = generateFor(project, seed, progress)] { use(layout); };
        });
}

} // namespace

Layout generateFor(const Project& project, int seed, const Progress& progress,
                   KeepRejected keepRejected) {
    Brief brief = briefOf(project);
    brief.layout.seed = seed;
    return generate(brief, progress, keepRejected);
}

void adoptLayout(Workbench& workbench, const QString& label, const Layout& layout,
                 const Settings& settings) {
    workbench.document().edit(label, [&](Project& project) {
        project = withLayout(project, layout);
        project.settings = settings;
    });
    emit workbench.rideReplaced();
    const double length = TrackPath(layout.track).length();
    workbench.showStatus(QString("Seed %1 gave %2 of track")
                             .arg(settings.layout.seed)
                             .arg(quantityText(length, Unit::Metres, workbench.units(), 0)));
}

void startGenerating(Workbench& workbench, const QString& label, int seed) {
    runGeneration(workbench, seed, [&workbench, label, seed](const Layout& layout) {
        adoptLayout(workbench, label, layout, settingsWithSeed(workbench, seed));
    });
}

void generateOpeningRide(Workbench& workbench) {
    const int seed = workbench.document().project().settings.layout.seed;
    runGeneration(workbench, seed, [&workbench, seed](const Layout& layout) {
        Document& document = workbench.document();
        if (document.isModified()) {
            adoptLayout(workbench, "Generate", layout, settingsWithSeed(workbench, seed));
        } else {
            document.reset(withLayout(document.project(), layout), document.filePath());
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
