#include "ui/structure/support_tool.h"

#include "ui/tools/marks.h"
#include "ui/tools/picking.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QKeyEvent>
#include <QMouseEvent>

namespace camelback {
namespace {

constexpr float pickedMemberPixels = 4.0F;

} // namespace

SupportTool::SupportTool(StructureSession& session, QAction* action)
    : QObject(&session), m_session(session), m_action(action) {
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, &SupportTool::take);
    connect(action, &QAction::enabledChanged, this,
            [action](bool enabled) { action->setChecked(enabled && action->isChecked()); });
    connect(&session, &StructureSession::selectionChanged, this, [this] {
        if (!m_session.selected() || !m_session.structure()) {
            m_drag.reset();
        }
        mark();
    });
}

Viewport& SupportTool::viewport() const {
    return m_session.workbench().viewport();
}

void SupportTool::take(bool on) {
    if (on) {
        viewport().setTool(this);
        viewport().setFocus();
        m_session.workbench().showStatus(m_action->statusTip());
    } else if (viewport().tool() == this) {
        viewport().setTool(nullptr);
    }
    mark();
}

void SupportTool::deactivated() {
    m_drag.reset();
    m_action->setChecked(false);
}

std::optional<double> SupportTool::supportUnder(const QPointF& pixel) const {
    std::optional<double> nearest;
    double least = grabPixels;
    for (const double place : m_session.places()) {
        double pixels = pixelsTo(viewport(), pixel, m_session.ride()->path().at(place).position);
        if (const Support* support = m_session.structure()->supports.at(place)) {
            for (const Member& member : support->members) {
                pixels = std::min(
                    pixels, pixelsToLine(viewport(), pixel, member.shape.from, member.shape.to));
            }
        }
        if (pixels < least) {
            least = pixels;
            nearest = place;
        }
    }
    return nearest;
}

bool SupportTool::mousePress(const QMouseEvent& event) {
    const QPointF pixel = event.position();
    const std::optional<double> place = supportUnder(pixel);
    m_session.select(place);
    if (place) {
        const QPointF handle =
            viewport().pixelOf(m_session.ride()->path().at(*place).position).value_or(pixel);
        m_drag = {pixel, handle - pixel};
    }
    // A press on the track may be half of a double click, which the camera must not take.
    return place ||
           (m_session.structure() && trackUnder(viewport(), m_session.ride()->path(), pixel));
}

bool SupportTool::mouseMove(const QMouseEvent& event) {
    if (m_drag && (m_drag->place || isDrag(m_drag->pressed, event.position()))) {
        m_drag->place =
            slideAlong(viewport(), m_session.ride()->path(), event.position() + m_drag->grip,
                       m_drag->place.value_or(*m_session.selected()));
        mark();
    }
    return m_drag.has_value();
}

bool SupportTool::mouseRelease(const QMouseEvent& /*event*/) {
    const std::optional<SupportDrag> drag = std::exchange(m_drag, std::nullopt);
    if (drag && drag->place) {
        m_session.moveSelected(*drag->place);
    }
    return drag.has_value();
}

bool SupportTool::mouseDoubleClick(const QMouseEvent& event) {
    if (!m_session.structure() || supportUnder(event.position())) {
        return false;
    }
    const std::optional<double> place =
        trackUnder(viewport(), m_session.ride()->path(), event.position());
    if (place) {
        m_session.add(*place);
    }
    return place.has_value();
}

bool SupportTool::keyPress(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Delete) {
        m_session.removeSelected();
    } else if (event.key() != Qt::Key_Escape) {
        return false;
    } else if (std::exchange(m_drag, std::nullopt)) {
        mark();
    } else {
        viewport().setTool(nullptr);
    }
    return true;
}

void SupportTool::mark() {
    Overlay overlay{.showsThrough = true};
    if (const std::optional<std::size_t> index = m_session.selectedIndex()) {
        for (const Member& member : m_session.structure()->supports.all[*index].members) {
            markLine(overlay, {member.shape.from, member.shape.to}, selectedMark,
                     pickedMemberPixels);
        }
    }
    if (m_session.structure() && m_action->isChecked()) {
        const TrackPath& path = m_session.ride()->path();
        for (const double place : m_session.places()) {
            const Colour colour = m_session.isLocked(place) ? pinnedMark : plainMark;
            markHandle(overlay, path.at(place).position,
                       place == m_session.selected() ? Emphasis::Selected : Emphasis::Plain,
                       m_session.structure()->supports.at(place) == nullptr ? refusedMark : colour);
        }
        if (m_drag && m_drag->place) {
            markHandle(overlay, path.at(*m_drag->place).position, Emphasis::Hovered);
        }
    }
    viewport().setOverlay(this, std::move(overlay));
}

} // namespace camelback
