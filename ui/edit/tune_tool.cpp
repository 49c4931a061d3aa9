#include "ui/edit/tune_tool.h"

#include "core/edit/spans.h"
#include "core/project/tuning_state.h"
#include "ui/edit/pin_commands.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/workbench.h"

#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>

namespace camelback {
namespace {

constexpr Colour crestMark = rgb(0x7fe0a8);
constexpr Colour valleyMark = rgb(0x35c7f0);
constexpr Colour gaugeMark = rgb(0x3d9bf5);
/// The gauge of g stands this many pixels beside its landmark, with this many to a g.
constexpr double gaugeOffsetPixels = 30.0;
constexpr double gaugePixelsPerG = 24.0;
constexpr double gaugeTickPixels = 4.0;
constexpr std::array gaugeTicksG{-1.0, 0.0, 1.0, 2.0, 3.0, 4.0, 5.0};
constexpr double gaugeMiddleG = 2.0;
constexpr double draggedHeightStep = 0.1;
constexpr double draggedStepG = 0.02;

} // namespace

TuneTool::TuneTool(EditSession& session, LandmarkHandles& landmarks, const PinCommands& pins)
    : SpanPicker(session,
                 "Drag a crest or valley up or down, or the knob beside it for its g. Drag "
                 "along the track, or click it, to select what to pin."),
      m_landmarks(landmarks) {
    addLandmarkForm();
    ToolForm* form = addForm("Pins");
    addSpanRows(*form, "pin");
    form->addButtons(
        {{"Pin", pins.pin()}, {"Unpin", pins.unpin()}, {"Unpin All", pins.unpinAll()}});
    m_pins = form->addHint();
    connect(&landmarks, &LandmarkHandles::changed, this, &TuneTool::refresh);
    connect(&session.workbench().tuning(), &LiveTuning::ended, this, &TuneTool::refresh);
}

void TuneTool::addLandmarkForm() {
    ToolForm* form = addForm({});
    m_switch = form->addSwitch({"tuningSwitch", "Tuning is on for this track",
                                "Until it is, no slider or handle moves the track."},
                               [this](bool on) { switchTuning(session().workbench(), on); });
    m_choices = form->addChoice({"landmarks", "Handle", "The crests and valleys, in riding order."},
                                {}, [this](int row) { choose(static_cast<std::size_t>(row)); });
    m_height = form->addNumber(
        {"landmarkHeight", "Height", "Of the heartline, above the ground at the station."},
        {Unit::Metres, {0.0, 20.0}, {-500.0, 500.0}},
        [this](double height) { type(Channel::Height, height); });
    m_verticalG = form->addNumber({"landmarkG", "Vertical g", "What the middle row feels there."},
                                  {Unit::G, {-1.5, 4.5}, designedVerticalRangeG},
                                  [this](double g) { type(Channel::Vertical, g); });
    m_note = form->addHint();
}

bool TuneTool::keyPress(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape && !isDragging()) {
        m_landmarks.select(std::nullopt);
    }
    return SpanPicker::keyPress(event);
}

std::optional<ToolDrag> TuneTool::dragFrom(const QMouseEvent& press) {
    const std::optional<Grip> grip = gripAt(press.position());
    if (!grip) {
        return SpanPicker::dragFrom(press);
    }
    choose(grip->landmark);
    m_landmarks.grab(grip->landmark, grip->channel);
    const ShownLandmark shown = m_landmarks.all()[grip->landmark];
    const bool isHeight = grip->channel == Channel::Height;
    // Seen from above, a metre of height takes no room, so it is given that of a metre across.
    const double perPixel =
        isHeight ? viewport().metresPerPixel(shown.position) : 1.0 / gaugePixelsPerG;
    LiveTuning& tuning = session().workbench().tuning();
    const auto move = [=, this, &tuning, from = press.position().y(),
                       begun = false](const QMouseEvent& event) mutable {
        if (!std::exchange(begun, true)) {
            tuning.begin(m_landmarks.dragLabel());
        }
        const double step = isHeight
                                ? (snaps(event) ? session().options().gridStep : draggedHeightStep)
                                : draggedStepG;
        m_landmarks.dragHandle(0.0, (isHeight ? shown.height : shown.verticalG) +
                                        snapped((from - event.position().y()) * perPixel, step));
    };
    return ToolDrag{.move = move,
                    .finish = [&tuning] { tuning.finish(); },
                    .cancel = [this] { session().document().cancelGesture(); }};
}

ToolHover TuneTool::hoverAt(const QMouseEvent& move) {
    m_hovered = gripAt(move.position());
    if (!m_hovered) {
        return SpanPicker::hoverAt(move);
    }
    unhoverTrack();
    const ShownLandmark& shown = m_landmarks.all()[m_hovered->landmark];
    return {QString("%1: %2 high, %3 g. Drag up or down for its %4.")
                .arg(m_landmarks.titleOf(m_hovered->landmark), session().lengthText(shown.height))
                .arg(shown.verticalG, 0, 'f', 2)
                .arg(m_hovered->channel == Channel::Height ? "height" : "g"),
            Qt::SizeVerCursor};
}

void TuneTool::mark(Overlay& overlay) const {
    SpanPicker::mark(overlay);
    for (std::size_t index = 0; index < m_landmarks.all().size(); ++index) {
        const ShownLandmark& shown = m_landmarks.all()[index];
        Emphasis emphasis = m_hovered == Grip{index} ? Emphasis::Hovered : Emphasis::Plain;
        if (index == m_landmarks.selected()) {
            emphasis = Emphasis::Selected;
            markGauge(overlay, shown);
        }
        markHandle(overlay, shown.position, emphasis,
                   shown.landmark.kind == LandmarkKind::Crest ? crestMark : valleyMark);
    }
}

void TuneTool::markGauge(Overlay& overlay, const ShownLandmark& shown) const {
    const Vec3 tick = viewport().eye().frame.right() *
                      (gaugeTickPixels * viewport().metresPerPixel(shown.position));
    markLine(overlay, {gaugeAt(shown, gaugeTicksG.front()), gaugeAt(shown, gaugeTicksG.back())},
             plainMark, 1.0F);
    for (const double g : gaugeTicksG) {
        const Vec3 half = (g == 0.0 ? 2.0 : 1.0) * tick;
        markLine(overlay, {gaugeAt(shown, g) - half, gaugeAt(shown, g) + half}, plainMark, 1.0F);
    }
    const bool hovered = m_hovered && m_hovered->channel == Channel::Vertical;
    markHandle(overlay, gaugeAt(shown, shown.verticalG),
               hovered ? Emphasis::Hovered : Emphasis::Plain, gaugeMark);
}

Vec3 TuneTool::gaugeAt(const ShownLandmark& shown, double verticalG) const {
    const Frame screen = viewport().eye().frame;
    return shown.position + viewport().metresPerPixel(shown.position) *
                                (gaugeOffsetPixels * screen.right() +
                                 gaugePixelsPerG * (verticalG - gaugeMiddleG) * screen.up);
}

std::optional<TuneTool::Grip> TuneTool::gripAt(const QPointF& pixel) const {
    std::optional<Grip> nearest;
    double least = grabPixels;
    const auto consider = [&](const Grip& grip, const Vec3& place) {
        if (const double away = pixelsTo(viewport(), pixel, place); away < least) {
            least = away;
            nearest = grip;
        }
    };
    for (std::size_t index = 0; index < m_landmarks.all().size(); ++index) {
        const ShownLandmark& shown = m_landmarks.all()[index];
        consider({index, Channel::Height}, shown.position);
        if (index == m_landmarks.selected()) {
            consider({index, Channel::Vertical}, gaugeAt(shown, shown.verticalG));
        }
    }
    return nearest;
}

void TuneTool::showValues() {
    SpanPicker::showValues();
    const Project& project = session().project();
    m_switch->setEnabled(static_cast<bool>(project.track));
    m_switch->setChecked(project.shapedBy.has_value());

    const std::optional<std::size_t> selected = m_landmarks.selected();
    m_choices->clear();
    for (std::size_t index = 0; index < m_landmarks.all().size(); ++index) {
        m_choices->addItem(m_landmarks.titleOf(index));
    }
    m_choices->setEnabled(m_choices->count() > 0);
    m_choices->setCurrentIndex(selected ? static_cast<int>(*selected) : -1);
    const ShownLandmark* shown = selected ? &m_landmarks.all()[*selected] : nullptr;
    showNumber(*m_height, shown != nullptr ? std::optional(shown->height) : std::nullopt);
    showNumber(*m_verticalG, shown != nullptr ? std::optional(shown->verticalG) : std::nullopt);
    m_note->setText(session().workbench().tuning().obstacle());
    m_note->setVisible(!m_note->text().isEmpty());

    QStringList pins;
    for (const Range& pin : project.pins) {
        pins << (pin.size() > 0.0 ? spanText(pin, Unit::Metres, session().workbench().units(), 0)
                                  : session().lengthText(pin.from, 0));
    }
    m_pins->setText(pins.isEmpty() ? "Neither tuning nor Generate moves what is pinned."
                                   : "Pinned: " + pins.join(", ") + ".");
}

void TuneTool::clickAt(double distance) {
    const Range* pin = pinWithin(
        session().project(), *session().path(),
        widened({distance, distance},
                grabPixels * viewport().metresPerPixel(session().path()->at(distance).position)));
    m_landmarks.select(std::nullopt);
    session().selectSpan(pin != nullptr ? *pin : Range{distance, distance});
}

void TuneTool::type(Channel channel, double value) {
    if (const std::optional<std::size_t> selected = m_landmarks.selected()) {
        m_landmarks.set(*selected, channel, value);
    }
}

void TuneTool::choose(std::optional<std::size_t> landmark) {
    session().selectSpan(std::nullopt);
    m_landmarks.select(landmark);
}

} // namespace camelback
