#include "ui/edit/element_tool.h"

#include "core/edit/spans.h"
#include "core/physics/ride.h"
#include "ui/edit/element_labels.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/element_look.h"
#include "ui/widgets/element_palette.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/element_selection.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/workbench.h"

#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

namespace camelback {
namespace {

constexpr float selectedElementPixels = 5.0F;
constexpr float hoveredElementPixels = 3.0F;
/// An element's crest or valley lies within this many metres of its top or its end.
constexpr double elementLandmarkReach = 15.0;

QString handText(const RideElement& element) {
    if (element.side == 0) {
        return {};
    }
    return element.side > 0 ? " This one is right-handed." : " This one is left-handed.";
}

/// Only a kind that can be asked for can be laid again.
bool hasOtherHand(const RideElement& element) {
    return element.side != 0 && indexOf(element.kind) < namedElementKinds.size();
}

} // namespace

ElementTool::ElementTool(EditSession& session, LandmarkHandles& landmarks,
                         const ElementLabels& labels)
    : EditTool(session, "Click an element or its name, in the view or over the plots."),
      m_selection(session.workbench().elementSelection()), m_landmarks(landmarks), m_labels(labels),
      m_commands(new ElementCommands(session)) {
    ToolForm* form = addForm({});
    m_choices =
        form->addChoice({"elementChoice", "Element", "The elements, in riding order."}, {},
                        [this](int row) { m_selection.pick(static_cast<std::size_t>(row)); });
    m_about = form->addHint();
    addShapeForm();
    addCommandForm();
    connect(&m_selection, &ElementSelection::changed, &session, &EditSession::changed);
    connect(m_commands, &ElementCommands::changed, this, &ElementTool::refresh);
    connect(&landmarks, &LandmarkHandles::changed, this, &ElementTool::refresh);
    connect(&session.workbench().tuning(), &LiveTuning::ended, this, &ElementTool::refresh);
}

void ElementTool::addShapeForm() {
    m_shape = addForm({});
    m_switch = m_shape->addSwitch({"elementTuningSwitch", "Tuning is on for this track",
                                   "Until it is, heights and g cannot be changed."},
                                  [this](bool on) { switchTuning(session().workbench(), on); });
    addField({"elementHeight", "Height", "Of its top, above the ground at the station."}, Spot::Top,
             Channel::Height);
    addField({"elementEntryG", "g going in", "What the middle row feels in the valley before it."},
             Spot::Entry, Channel::Vertical);
    addField({"elementTopG", "g at the top", "What the middle row feels over its top."}, Spot::Top,
             Channel::Vertical);
    addField({"elementExitG", "g coming out", "What the middle row feels in the valley after it."},
             Spot::Exit, Channel::Vertical);
    m_obstacle = m_shape->addHint();
}

void ElementTool::addField(const RowInfo& row, Spot spot, Channel channel) {
    const NumberSpec spec = channel == Channel::Height
                                ? NumberSpec{Unit::Metres, {0.0, 20.0}, {-500.0, 500.0}}
                                : NumberSpec{Unit::G, {-1.5, 4.5}, designedVerticalRangeG};
    NumberBox* box = m_shape->addNumber(row, spec, [this, spot, channel](double value) {
        if (const std::optional<std::size_t> landmark = landmarkAt(spot)) {
            m_landmarks.set(*landmark, channel, value);
        }
    });
    m_fields.push_back({spot, channel, box});
}

void ElementTool::addCommandForm() {
    ToolForm* form = addForm({});
    m_changeHand = form->addButton(
        {"changeHand", "Change Hand", "Lay it again, turning or rolling the other way."},
        [this] { m_commands->changeHand(); });
    m_needSelection = {
        addPaletteButton(*form, {"replaceElement", "Replace…", "Lay another kind in its place."},
                         &ElementCommands::replaceWith),
        addPaletteButton(*form, {"insertElement", "Insert After…", "Lay another element after it."},
                         &ElementCommands::insertAfter),
        form->addButton({"deleteElement", "Delete", "Lay plain track in its place."},
                        [this] { m_commands->remove(); })};
    m_tryAnother = form->addButton(
        {"tryAnotherElement", "Try Another", "Make the last change again, with other new track."},
        [this] { m_commands->tryAnother(); });
}

QPushButton* ElementTool::addPaletteButton(ToolForm& form, const RowInfo& row,
                                           void (ElementCommands::*command)(ElementKind)) {
    QPushButton* button = form.addButton(row, [] {});
    auto* palette = new ElementPalette(ElementPalette::Picks::One, button);
    connect(button, &QPushButton::clicked, palette, [button, palette] {
        palette->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    connect(palette, &ElementPalette::picked, m_commands, command);
    return button;
}

bool ElementTool::keyPress(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape) {
        m_selection.clear();
    }
    return EditTool::keyPress(event);
}

void ElementTool::deactivated() {
    EditTool::deactivated();
    m_hovered.reset();
    m_selection.clear();
}

std::optional<std::size_t> ElementTool::elementUnder(const QPointF& pixel) const {
    if (const std::optional<std::size_t> named = m_labels.elementAt(pixel)) {
        return named;
    }
    const std::vector<RideElement>& elements = derived().elements;
    if (elements.empty()) {
        return std::nullopt;
    }
    const TrackPath& path = derived().ride->path();
    const std::optional<double> place = trackUnder(viewport(), path, pixel);
    const auto found = std::ranges::find_if(elements, [&](const RideElement& element) {
        return place && covers(path, element.span, *place);
    });
    return found == elements.end() ? std::nullopt
                                   : std::optional<std::size_t>(found - elements.begin());
}

std::optional<ToolDrag> ElementTool::dragFrom(const QMouseEvent& press) {
    const std::optional<std::size_t> index = elementUnder(press.position());
    if (!index) {
        return std::nullopt;
    }
    m_selection.pick(*index);
    return ToolDrag();
}

ToolHover ElementTool::hoverAt(const QMouseEvent& move) {
    m_hovered = elementUnder(move.position());
    if (!m_hovered) {
        return {};
    }
    const ElementKind kind = derived().elements[*m_hovered].kind;
    return {elementTitle(kind) + ". " + elementHelp(kind), Qt::PointingHandCursor};
}

void ElementTool::mark(Overlay& overlay) const {
    const std::vector<RideElement>& elements = derived().elements;
    if (m_hovered && *m_hovered < elements.size()) {
        markSpan(overlay, derived().ride->path(), elements[*m_hovered].span, hoveredMark,
                 hoveredElementPixels);
    }
    if (const RideElement* selected = m_selection.element()) {
        markSpan(overlay, derived().ride->path(), selected->span, selectedMark,
                 selectedElementPixels);
    }
}

std::optional<std::size_t> ElementTool::landmarkAt(Spot spot) const {
    const RideElement* element = m_selection.element();
    if (element == nullptr) {
        return std::nullopt;
    }
    const double end = spot == Spot::Entry ? element->span.from : element->span.to;
    const double place = spot == Spot::Top ? element->top : end;
    const LandmarkKind kind = spot == Spot::Top ? LandmarkKind::Crest : LandmarkKind::Valley;
    std::optional<std::size_t> nearest;
    double least = elementLandmarkReach;
    for (std::size_t index = 0; index < m_landmarks.all().size(); ++index) {
        const Landmark& landmark = m_landmarks.all()[index].landmark;
        const double away =
            std::abs(lapNearest(derived().ride->path(), landmark.distance, place) - place);
        if (landmark.kind == kind && away < least) {
            least = away;
            nearest = index;
        }
    }
    return nearest;
}

void ElementTool::showValues() {
    showChoices();
    showShape();
    const RideElement* element = m_commands->element();
    m_changeHand->setEnabled(element != nullptr && hasOtherHand(*element));
    for (QPushButton* button : m_needSelection) {
        button->setEnabled(element != nullptr);
    }
    m_tryAnother->setEnabled(m_commands->canTryAnother());
}

void ElementTool::showChoices() {
    m_choices->clear();
    for (const RideElement& element : derived().elements) {
        m_choices->addItem(elementTitle(element.kind) + ", at " +
                           session().lengthText(element.span.from, 0));
    }
    m_choices->setEnabled(m_choices->count() > 0);
    const RideElement* selected = m_selection.element();
    m_choices->setCurrentIndex(selected != nullptr ? static_cast<int>(*m_selection.index()) : -1);
    m_about->setVisible(selected != nullptr);
    if (selected != nullptr) {
        m_about->setText(elementHelp(selected->kind) + handText(*selected));
    }
}

void ElementTool::showShape() {
    const Project& project = session().project();
    m_switch->setChecked(project.shapedBy.has_value());
    m_shape->showRow(m_switch, project.track && !project.shapedBy);
    for (const Field& field : m_fields) {
        std::optional<double> value;
        if (const std::optional<std::size_t> index = landmarkAt(field.spot)) {
            const ShownLandmark& shown = m_landmarks.all()[*index];
            value = field.channel == Channel::Height ? shown.height : shown.verticalG;
        }
        showNumber(*field.box, value);
        m_shape->showRow(field.box, value.has_value());
    }
    m_obstacle->setText(session().workbench().tuning().obstacle());
    m_obstacle->setVisible(!m_obstacle->text().isEmpty());
}

} // namespace camelback
