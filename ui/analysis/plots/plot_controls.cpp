#include "ui/analysis/plots/plot_controls.h"

#include "ui/analysis/inspection.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/page_tabs.h"
#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace camelback {
namespace {

constexpr std::array<Named<SeatChoice::Place>, 3> seatPlaceNames{
    {{SeatChoice::Place::Left, "left"},
     {SeatChoice::Place::Centre, "centre"},
     {SeatChoice::Place::Right, "right"}}};

/// Entries that set one field of the inspected seat.
template <typename Field, typename Table>
void addSeatChoices(QMenu* menu, Inspection& inspection, Field SeatChoice::*field,
                    const Table& names, const QString& noun) {
    for (const Named<Field>& row : names) {
        QAction* action = addMenuOption(
            menu, {.name = "plotSeat." + toQString(row.name), .text = captionOf(row.name) + noun},
            false, [&inspection, field, row] {
                SeatChoice seat = inspection.seat();
                seat.*field = row.value;
                inspection.setSeat(seat);
            });
        QObject::connect(menu, &QMenu::aboutToShow, action, [&inspection, field, row, action] {
            action->setChecked(inspection.seat().*field == row.value);
        });
    }
    menu->addSeparator();
}

QCheckBox* checkBoxFor(QAction* action) {
    auto* box = new QCheckBox(action->iconText());
    box->setToolTip(action->toolTip());
    box->setFocusPolicy(Qt::TabFocus);
    box->setChecked(action->isChecked());
    QObject::connect(box, &QCheckBox::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::toggled, box, &QCheckBox::setChecked);
    return box;
}

void attachMenu(QToolButton* button, QMenu* menu, const QString& help) {
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setAutoRaise(true);
    button->setToolTip(help);
}

} // namespace

PlotControls::PlotControls(Inspection& inspection, QWidget* parent)
    : QWidget(parent), m_inspection(inspection), m_kinds(new PageTabs), m_place(hintLabel()),
      m_seatButton(new QToolButton), m_options(new QMenu(this)) {
    m_kinds->setObjectName("plotKinds");
    m_kinds->setTabToolTip(
        m_kinds->addTab("Forces"),
        "Drag to scrub, Shift-drag to select, scroll to zoom, right-drag to pan, "
        "double-click to see it all.");
    m_kinds->setTabToolTip(m_kinds->addTab("Duration"),
                           "How long each force is held, against the limit curves.");
    m_kinds->setTabToolTip(m_kinds->addTab("Ellipses"),
                           "Each pair of forces, against the ellipse that must hold it.");
    connect(m_kinds, &QTabBar::currentChanged, this, &PlotControls::changed);

    m_place->setObjectName("plotPlace");
    m_place->setWordWrap(false);
    m_place->setAlignment(Qt::AlignCenter);
    m_place->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    m_byDistance = addRemembered(m_options, "plotByDistance", "By &Distance",
                                 "Plot over distance along the track instead of time.");
    m_laneEach = addRemembered(m_options, "plotLaneEach", "A &Lane for Each Channel",
                               "Give every channel an axis of its own.");
    m_options->addSeparator();
    attachMenu(m_seatButton, makeSeatMenu(), "The seat that is plotted");
    connect(&inspection, &Inspection::seatChanged, this, &PlotControls::showSeat);
    connect(m_allRows, &QAction::toggled, this, &PlotControls::showSeat);
    showSeat();

    auto* optionsButton = new QToolButton;
    optionsButton->setIcon(themedIcon("more"));
    attachMenu(optionsButton, m_options, "Plot options, recordings and saving");

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->setSpacing(2);
    layout->addWidget(m_kinds);
    layout->addWidget(m_place, 1);
    layout->addWidget(checkBoxFor(m_byDistance));
    layout->addWidget(m_seatButton);
    layout->addWidget(optionsButton);
}

void PlotControls::setKind(PlotKind kind) {
    m_kinds->setCurrentIndex(static_cast<int>(kind));
}

PlotKind PlotControls::kind() const {
    return static_cast<PlotKind>(m_kinds->currentIndex());
}

Abscissa::Kind PlotControls::abscissaKind() const {
    return m_byDistance->isChecked() ? Abscissa::Kind::Distance : Abscissa::Kind::Time;
}

Lanes PlotControls::lanes() const {
    return m_laneEach->isChecked() ? Lanes::OneEach : Lanes::Shared;
}

bool PlotControls::overlaysRows() const {
    return m_allRows->isChecked();
}

void PlotControls::setPlace(const QString& text) {
    m_place->setText(text);
}

QAction* PlotControls::addRemembered(QMenu* menu, const QString& name, const QString& text,
                                     const QString& help) {
    return addRememberedSwitch(menu, {.name = name, .text = text, .help = help}, "plots/" + name,
                               [this](bool /*on*/) { emit changed(); });
}

QMenu* PlotControls::makeSeatMenu() {
    auto* menu = new QMenu(this);
    addSeatChoices(menu, m_inspection, &SeatChoice::row, rowChoiceNames, " Row");
    addSeatChoices(menu, m_inspection, &SeatChoice::place, seatPlaceNames, "");
    m_allRows = addRemembered(menu, "plotAllRows", "&Overlay Front, Middle and Back",
                              "Also draw the other rows: the front dashed, the back dotted.");
    return menu;
}

void PlotControls::showSeat() {
    const SeatChoice& seat = m_inspection.seat();
    QString text = captionOf(nameOf(rowChoiceNames, seat.row)) + " row";
    if (seat.place != SeatChoice::Place::Centre) {
        text += ", " + toQString(nameOf(seatPlaceNames, seat.place));
    }
    m_seatButton->setText(overlaysRows() ? text + " + 2" : text);
}

} // namespace camelback
