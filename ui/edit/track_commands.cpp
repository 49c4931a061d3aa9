#include "ui/edit/track_commands.h"

#include "core/edit/shape/cut.h"
#include "core/edit/shape/roll.h"
#include "core/edit/shape/smooth.h"
#include "core/edit/shape/straighten.h"
#include "core/edit/spans.h"
#include "core/edit/splice/splice.h"
#include "core/math/error.h"
#include "core/project/project_json.h"
#include "core/project/track_edits.h"
#include "ui/edit/edit_session.h"
#include "ui/widgets/actions.h"
#include "ui/workbench/workbench.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QMimeData>

namespace camelback {

namespace {

/// A copied span is a project with only a track, so that it can go from window to window.
constexpr const char* spanMimeType = "application/x-camelback-span";
/// The length of a straight's joins when no falloff is set.
constexpr double usualStraightEasement = 25.0;
/// What an edit leaves of the selected span stays selected if it is longer than this.
constexpr double shortestKeptSpan = 1.0;

/// The generator works within a lap: of a span over a circuit's start, it is given the longer part.
Range withinOneLap(const TrackPath& path, Range span) {
    const Range before{span.from, std::min(span.to, path.length())};
    const Range after{0.0, span.to - path.length()};
    return after.size() > before.size() ? after : before;
}

/// Applies the edit, and returns what it leaves of the selected span. One that stays selected can
/// be done again, with another seed or a longer smoothing.
std::optional<Range> applyKeeping(Project& project, const TrackEdit& edit,
                                  std::optional<Range> selected) {
    applyEdit(project, edit);
    selected = selected ? edit.moved(*selected) : std::nullopt;
    return selected && selected->size() > shortestKeptSpan ? selected : std::nullopt;
}

Track copiedSpan() {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (data == nullptr || !data->hasFormat(spanMimeType)) {
        throw Error("no span has been copied: select one, in this ride or another, and copy it");
    }
    return pathOf(projectFromJson(data->data(spanMimeType).toStdString())).track();
}

} // namespace

TrackCommands::TrackCommands(EditSession& session, QMenu* menu)
    : QObject(&session), m_session(session) {
    addShapeActions(menu);
    menu->addSeparator();
    addBankActions(menu);
    menu->addSeparator();
    addGeneratorActions(menu);
    menu->addSeparator();
    addSpliceActions(menu);
    connect(&session, &EditSession::changed, this, &TrackCommands::enableActions);
    enableActions();
}

void TrackCommands::addShapeActions(QMenu* menu) {
    m_actions.straighten = addMenuAction(
        menu,
        {"straightenSpan", "S&traighten Span", "", QKeySequence("Shift+T"),
         "Make the selected span straight and unbanked."},
        [this] {
            const double falloff = m_session.options().falloff;
            reshape("Straighten Span", [&](const Project& project) {
                return straightenSpan(pathOf(project), m_session.span().value(),
                                      falloff > 0.0 ? falloff : usualStraightEasement);
            });
        });
    m_actions.smooth =
        addMenuAction(menu,
                      {"smoothSpan", "Sm&ooth Span", "", QKeySequence("Shift+S"),
                       "Take the ripples out of the selected span."},
                      [this] {
                          reshape("Smooth Span", [&](const Project& project) {
                              return smoothSpan(pathOf(project), m_session.span().value(),
                                                m_session.options().smoothingLength);
                          });
                      });
}

void TrackCommands::addBankActions(QMenu* menu) {
    const auto bank = [this](const QString& label, std::optional<Range> span) {
        m_session.edit(label, [&](Project& project) { bankByForces(project, span); });
    };
    m_actions.bankSpan =
        addMenuAction(menu,
                      {"bankSpan", "Ban&k Span Automatically", "", QKeySequence("Shift+R"),
                       "Roll the selected span to follow the felt force."},
                      [this, bank] { bank("Bank Span", m_session.span()); });
    m_actions.bankRide = addMenuAction(menu,
                                       {.name = "bankRide",
                                        .text = "Bank &Whole Ride Automatically",
                                        .help = "Roll the whole track to follow the felt force."},
                                       [bank] { bank("Bank Ride", std::nullopt); });
    const auto roll = [this](Hand hand) {
        m_session.edit("Add Barrel Roll", [&](Project& project) {
            project.track = addBarrelRoll(pathOf(project), m_session.span().value(), hand);
        });
    };
    const QString rollHelp = "Add one whole turn of roll over the selected span.";
    m_actions.rollLeft = addMenuAction(
        menu, {.name = "rollLeft", .text = "Add Barrel Roll to the Left", .help = rollHelp},
        [roll] { roll(Hand::Left); });
    m_actions.rollRight = addMenuAction(
        menu, {.name = "rollRight", .text = "Add Barrel Roll to the Right", .help = rollHelp},
        [roll] { roll(Hand::Right); });
    m_actions.hang =
        addMenuSwitch(menu,
                      {.name = "hangTrain",
                       .text = "&Hang Train Below Rails",
                       .help = "Put the rails above the riders, as on an inverted coaster."},
                      false, [this](bool hung) {
                          m_session.edit("Hang Train", [hung](Project& project) {
                              project.settings.train.hung = hung;
                          });
                      });
}

void TrackCommands::addGeneratorActions(QMenu* menu) {
    m_actions.regenerate = addMenuAction(
        menu,
        {"regenerateSpan", "&Regenerate Span", "generate", QKeySequence("Ctrl+R"),
         "Grow the selected span anew from the next seed and the present preferences."},
        [this] { regenerate(); });
    m_actions.cut = addMenuAction(
        menu,
        {.name = "cutTrack",
         .text = "C&ut Off the Rest",
         .help = "End the track where the selection starts, to carry on from there another way."},
        [this] {
            const std::optional<Range> span = m_session.span();
            const double distance =
                span ? span->from : m_session.points()[m_session.activePoint().value()];
            reshape("Cut Track",
                    [&](const Project& project) { return cutAfter(pathOf(project), distance); });
        });
    m_actions.close =
        addMenuAction(menu,
                      {"closeCircuit", "C&lose Circuit", "", QKeySequence("Ctrl+L"),
                       "Lead the open end to a brake run and the station, within the limits."},
                      [this] { close(); });
}

void TrackCommands::addSpliceActions(QMenu* menu) {
    m_actions.copy = addMenuAction(menu,
                                   {"copySpan", "&Copy Span", "", QKeySequence::Copy,
                                    "Copy the selected span, to splice into this ride or another."},
                                   [this] { copy(); });
    m_actions.splice = addMenuAction(
        menu,
        {"spliceSpan", "S&plice In Copied Span", "", QKeySequence::Paste,
         "Join the copied span in, in place of the selected span or at the open end."},
        [this] { splice(); });
    m_actions.mirror =
        addMenuSwitch(menu,
                      {.name = "mirrorSplice",
                       .text = "M&irror When Splicing",
                       .help = "Exchange left and right in spans that are spliced in."},
                      false, [this](bool on) {
                          m_session.options().mirrors = on;
                          emit m_session.changed();
                      });
}

void TrackCommands::enableActions() {
    const Project& project = m_session.project();
    const bool hasSpan = m_session.span().has_value();
    const bool isOpen = project.track && !project.track->closed;
    for (QAction* action :
         {m_actions.straighten, m_actions.smooth, m_actions.bankSpan, m_actions.rollLeft,
          m_actions.rollRight, m_actions.regenerate, m_actions.copy}) {
        action->setEnabled(hasSpan);
    }
    m_actions.bankRide->setEnabled(static_cast<bool>(project.track));
    m_actions.cut->setEnabled(hasSpan || m_session.selectedPoints().size() == 1);
    m_actions.close->setEnabled(isOpen);
    m_actions.splice->setEnabled(hasSpan || isOpen);
    m_actions.hang->setChecked(project.settings.train.hung);
}

void TrackCommands::reshape(const QString& label,
                            const std::function<TrackEdit(const Project&)>& make) {
    std::optional<Range> selected = m_session.span();
    const bool done = m_session.edit(label, [&](Project& project) {
        selected = applyKeeping(project, make(project), selected);
    });
    if (done) {
        m_session.selectSpan(selected);
    }
}

void TrackCommands::generate(const QString& label,
                             std::function<TrackEdit(const Project&, const Progress&)> make,
                             std::function<void()> onDone) {
    // The selection follows the edit, which is only known once the work is done.
    const auto selected = std::make_shared<std::optional<Range>>(m_session.span());
    m_session.editInBackground(
        label,
        [make = std::move(make), selected](Project project, const Progress& progress) {
            *selected = applyKeeping(project, make(project, progress), *selected);
            return project;
        },
        [this, selected, onDone = std::move(onDone)] {
            m_session.selectSpan(*selected);
            if (onDone) {
                onDone();
            }
        });
}

void TrackCommands::regenerate() {
    const int seed = m_session.options().seed++;
    emit m_session.changed();
    generate("Regenerate Span", [span = withinOneLap(*m_session.path(), m_session.span().value()),
                                 seed](const Project& project, const Progress& progress) {
        return regeneratedSpan(project, span, seed, progress);
    });
}

void TrackCommands::close() {
    generate("Close Circuit", closedCircuit, [this, before = m_session.path()->length()] {
        const double lap = m_session.path()->length();
        m_session.workbench().showStatus(
            QString("Closed the circuit with %1 of new track. The lap is %2 long.")
                .arg(m_session.lengthText(lap - before, 0), m_session.lengthText(lap, 0)));
    });
}

void TrackCommands::copy() {
    m_session.workbench().attempt("Could not copy the span", [this] {
        const Range span = m_session.span().value();
        Project clip;
        clip.track = copySpan(*m_session.path(), m_session.project().settings.train, span);
        auto* data = new QMimeData;
        data->setData(spanMimeType, QByteArray::fromStdString(projectToJson(clip)));
        QApplication::clipboard()->setMimeData(data);
        m_session.workbench().showStatus("Copied " + m_session.lengthText(span.size(), 0) +
                                         " of track.");
    });
}

void TrackCommands::splice() {
    const std::optional<Range> replaced = m_session.span();
    const double lengthBefore = m_session.path()->length();
    const auto tell = [this, replaced, lengthBefore] {
        const double added = m_session.path()->length() - lengthBefore;
        m_session.workbench().showStatus(
            replaced ? QString("Spliced in. The span was %1 long, and is now %2 with its joins.")
                           .arg(m_session.lengthText(replaced->size(), 0),
                                m_session.lengthText(replaced->size() + added, 0))
                     : QString("Spliced in at the open end. The span is %1 long with its join.")
                           .arg(m_session.lengthText(added, 0)));
    };
    m_session.workbench().attempt("Could not splice in span", [&] {
        generate(
            "Splice In Span",
            [clip = m_session.options().mirrors ? mirrored(copiedSpan()) : copiedSpan(),
             span = replaced.value_or(Range{lengthBefore, lengthBefore})](
                const Project& project, const Progress& progress) {
                return splicedIn(project, span, clip, progress);
            },
            tell);
    });
}

} // namespace camelback
