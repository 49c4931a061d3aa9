#include "ui/edit/pin_commands.h"

#include "core/project/tuning_state.h"
#include "ui/edit/edit_session.h"
#include "ui/edit/landmark_handles.h"
#include "ui/widgets/actions.h"

#include <QAction>

namespace camelback {

PinCommands::PinCommands(EditSession& session, const LandmarkHandles& landmarks, QMenu* menu)
    : QObject(&session), m_session(session), m_landmarks(landmarks),
      m_pin(addMenuAction(menu,
                          {"pinSelection", "Pin Selection", "", QKeySequence("P"),
                           "Lock the selected span or points against tuning and Generate."},
                          [this] { pinSelection(); })),
      m_unpin(addMenuAction(menu,
                            {"unpinSelection", "Unpin Selection", "", QKeySequence("Shift+P"),
                             "Take out the pins that the selection touches."},
                            [this] { unpinSelection(); })),
      m_unpinAll(addMenuAction(
          menu, {.name = "unpinAll", .text = "Unpin All", .help = "Take out every pin."},
          [&session] {
              session.edit("Unpin All", [](Project& project) { project.pins.clear(); });
          })) {
    connect(&session, &EditSession::changed, this, &PinCommands::enable);
    connect(&landmarks, &LandmarkHandles::changed, this, &PinCommands::enable);
    enable();
}

std::vector<Range> PinCommands::selection() const {
    if (const std::optional<Range> span = m_session.span()) {
        return {*span};
    }
    std::vector<Range> points;
    for (const std::size_t index : m_session.selectedPoints()) {
        points.push_back({m_session.points()[index], m_session.points()[index]});
    }
    if (points.empty() && m_landmarks.selected() && m_session.path() != nullptr) {
        const double place = m_landmarks.all()[*m_landmarks.selected()].landmark.distance;
        points.push_back({place, place});
    }
    return points;
}

void PinCommands::pinSelection() {
    const bool done = m_session.edit("Pin", [spans = selection()](Project& project) {
        for (const Range& span : spans) {
            addPin(project, span);
        }
    });
    if (done) {
        m_session.selectSpan(std::nullopt); // Its mark would hide the pin's.
    }
}

void PinCommands::unpinSelection() {
    m_session.edit("Unpin", [spans = selection()](Project& project) {
        for (const Range& span : spans) {
            removePins(project, span);
        }
    });
}

void PinCommands::enable() {
    const std::vector<Range> spans = selection();
    m_pin->setEnabled(!spans.empty());
    m_unpin->setEnabled(std::ranges::any_of(spans, [this](const Range& span) {
        return pinWithin(m_session.project(), *m_session.path(), span) != nullptr;
    }));
    m_unpinAll->setEnabled(!m_session.project().pins.empty());
}

} // namespace camelback
