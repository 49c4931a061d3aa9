#include "ui/edit/element_commands.h"

#include "core/math/error.h"
#include "ui/edit/edit_session.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/element_look.h"
#include "ui/workbench/element_selection.h"
#include "ui/workbench/workbench.h"

namespace camelback {
namespace {

constexpr int firstElementSeed = 1;

bool hasRideOf(const Project& project, const Project& other) {
    return withRideOf(project, other) == project;
}

} // namespace

ElementCommands::ElementCommands(EditSession& session) : QObject(&session), m_session(session) {
    connect(&session.workbench(), &Workbench::rideReplaced, this, [this] {
        if (const std::optional<Attempt> last = std::exchange(m_last, std::nullopt)) {
            m_session.workbench().cancelTasks(last->request.label);
        }
    });
}

const RideElement* ElementCommands::element() const {
    const bool isCurrent =
        m_session.document().derived().project.track.get() == m_session.project().track.get();
    return isCurrent ? m_session.workbench().elementSelection().element() : nullptr;
}

void ElementCommands::changeHand() {
    if (const RideElement* selected = element()) {
        replace("Change Hand", {selected->kind, -selected->side});
    }
}

void ElementCommands::replaceWith(ElementKind kind) {
    replace("Replace with " + elementTitle(kind), {kind});
}

void ElementCommands::replace(const QString& label, ElementChoice choice) {
    if (const RideElement* selected = element()) {
        begin({label,
               [choice, old = *selected](const Project& from, int seed, const Progress& progress) {
                   return withElementReplaced(from, old, choice, seed, progress);
               },
               choice, selected->span.from});
    }
}

void ElementCommands::insertAfter(ElementKind kind) {
    if (const RideElement* selected = element()) {
        begin({"Insert " + elementTitle(kind),
               [kind, after = *selected](const Project& from, int seed, const Progress& progress) {
                   return withElementInserted(from, after, {kind}, seed, progress);
               },
               ElementChoice{kind}, selected->span.to});
    }
}

void ElementCommands::remove() {
    if (const RideElement* selected = element()) {
        begin({"Delete " + elementTitle(selected->kind),
               [old = *selected](const Project& from, int seed, const Progress& progress) {
                   return withElementDeleted(from, old, seed, progress);
               }});
    }
}

bool ElementCommands::canTryAnother() const {
    const Project& present = m_session.project();
    return m_last && (hasRideOf(present, m_last->made) || hasRideOf(present, m_last->before));
}

void ElementCommands::tryAnother() {
    if (canTryAnother()) {
        ++m_last->seed;
        run();
    }
}

void ElementCommands::begin(Request request) {
    if (m_last) {
        m_session.workbench().cancelTasks(m_last->request.label);
    }
    m_last =
        Attempt{std::move(request), m_session.project(), firstElementSeed, m_session.project()};
    run();
}

void ElementCommands::run() {
    Workbench& workbench = m_session.workbench();
    workbench.cancelTasks(m_last->request.label);
    workbench.runTask(
        m_last->request.label, TaskScope::Project,
        [this, attempt = *m_last, present = m_session.project()](const Progress& progress) {
            const ElementEdited edited =
                attempt.request.grow(withRideOf(present, attempt.before), attempt.seed, progress);
            return Completion([this, present, edited] { take(present, edited); });
        });
    emit changed();
}

void ElementCommands::take(const Project& present, const ElementEdited& edited) {
    const Request& request = m_last->request;
    m_session.document().edit(request.label, [&](Project& project) {
        if (!hasRideOf(project, present)) {
            throw Error("the track was changed meanwhile; try again");
        }
        project = withRideOf(project, edited.project);
        // The settings follow the ride, as in its number of inversions, unless just changed.
        if (project.settings.layout == present.settings.layout) {
            project.settings.layout = edited.project.settings.layout;
        }
    });
    m_last->made = m_session.project();

    Workbench& workbench = m_session.workbench();
    if (request.laid) {
        workbench.elementSelection().seek(
            {edited.regrown, request.start, request.laid->kind, request.laid->side});
    } else {
        workbench.elementSelection().clear();
    }
    workbench.showStatus(
        QString("%1: the track from %2 is new, and the rest is as it was.")
            .arg(request.label, spanText(edited.regrown, Unit::Metres, workbench.units(), 0)));
    emit changed();
}

} // namespace camelback
