#include "ui/generator/generation.h"

#include "core/math/error.h"
#include "core/project/regrow.h"
#include "core/track/track_path.h"
#include "ui/generator/install.h"
#include "ui/generator/refusal_banner.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QUndoStack>

namespace camelback {
namespace {

constexpr auto generatingTitle = "Generating";

/// The project's settings as they are now, with the seed and the advice.
Settings settingsAsked(Workbench& workbench, int seed, std::span<const SettingAdvice> advice = {}) {
    Settings settings = workbench.document().project().settings;
    settings.layout.seed = seed;
    std::vector<std::string> assignments;
    for (const auto& [key, value] : advice) {
        assignments.push_back(fmt::format("{}={}", key, value));
    }
    applyAssignments(settings, std::move(assignments));
    return settings;
}

void runGeneration(Workbench& workbench, BackgroundWork work) {
    workbench.cancelTasks(generatingTitle);
    workbench.runTask(generatingTitle, TaskScope::Project, std::move(work));
}

void takeGenerated(Workbench& workbench, const QString& label, const Project& asked,
                   const Regrown& grown, std::span<const SettingAdvice> advice) {
    const Project& present = workbench.document().project();
    if (present.pins != asked.pins || (!asked.pins.empty() && present.track != asked.track)) {
        throw Error("the pinned track was changed meanwhile; try again");
    }
    const Settings settings = settingsAsked(workbench, asked.settings.layout.seed, advice);
    adoptRide(workbench, label, grown.project, settings);
    if (!asked.pins.empty()) {
        workbench.showStatus(QString("Seed %1 grew %2 of the %3 stretches between the pins anew")
                                 .arg(settings.layout.seed)
                                 .arg(grown.spansGrown)
                                 .arg(grown.spansGrown + grown.spansKept));
    }
}

void takeOpeningRide(Workbench& workbench, const Project& ride, int seed) {
    Document& document = workbench.document();
    if (document.isModified()) {
        adoptRide(workbench, "Generate", ride, settingsAsked(workbench, seed));
    } else {
        document.reset(withRideOf(document.project(), ride), document.filePath());
    }
}

} // namespace

bool mayReplaceTrack(Workbench& workbench) {
    const Document& document = workbench.document();
    return !document.hasUnsavedHandWork() || !document.project().pins.empty() ||
           confirm(workbench.window(), "Replace the Track",
                   "This track was drawn, imported or edited, and is not saved. Replace it with a "
                   "generated one? Undo brings it back.");
}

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

void startGenerating(Workbench& workbench, const QString& label, int seed,
                     const std::vector<SettingAdvice>& advice) {
    if (!mayReplaceTrack(workbench)) {
        return;
    }
    auto* banner = workbench.window()->findChild<RefusalBanner*>();
    banner->dismiss();
    Project asked = workbench.document().project();
    asked.settings = settingsAsked(workbench, seed, advice);
    const auto refused = [banner, settings = asked.settings](const Refusal& refusal) {
        return Completion([=] { banner->showRefusal(refusal, settings); });
    };
    runGeneration(workbench, [=, &workbench](const Progress& progress) -> Completion {
        try {
            return [=, &workbench, grown = generatedFrom(asked, seed, progress)] {
                takeGenerated(workbench, label, asked, grown, advice);
            };
        } catch (const Refusal& refusal) {
            return refused(refusal);
        } catch (const Error& error) {
            return refused(Refusal(error.what(), {}, {}));
        }
    });
}

void generateOpeningRide(Workbench& workbench) {
    runGeneration(workbench,
                  [&workbench,
                   asked = workbench.document().project()](const Progress& progress) -> Completion {
                      const int seed = asked.settings.layout.seed;
                      return [&workbench, seed, grown = generatedFrom(asked, seed, progress)] {
                          takeOpeningRide(workbench, grown.project, seed);
                      };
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
