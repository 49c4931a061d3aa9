#include "ui/structure/structure_panel.h"

#include "core/io/structure/structure_report.h"
#include "core/structure/bill.h"
#include "render/viewport.h"
#include "ui/structure/structure_tables.h"
#include "ui/tools/tool_form.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

namespace camelback {
namespace {

constexpr int structureFiguresWidth = 400;
constexpr int placeBoxWidth = 90;

/// Each band of use, written in its own colour.
QString useKeyText() {
    constexpr int bands = 5;
    QString text = "0";
    for (int band = 0; band <= bands; ++band) {
        text += QString(" <span style='color:%1'>■■</span> %2")
                    .arg(toQColor(colourOfUse((band + 0.5) / bands)).name(),
                         band < bands ? QString::number((band + 1.0) / bands) : "fails");
    }
    return text;
}

} // namespace

StructurePanel::StructurePanel(StructureSession& session, const SupportActions& actions,
                               QAction* drawings)
    : m_session(session), m_workbench(session.workbench()), m_actions(actions),
      m_colouring(new EnumBox<UseShown>("structureColouring", useShownNames)),
      m_key(new QLabel(useKeyText())), m_showsLoads(new QCheckBox("Train's loads")),
      m_loadFigures(plainLabel()), m_figures(new QLabel),
      m_place(newNumberBox("supportPlace", trackDistanceSpec(), m_workbench.units())),
      m_tables(new StructureTables(session)) {
    setObjectName("structure");
    m_figures->setObjectName("structureFigures");
    m_figures->setTextFormat(Qt::RichText);
    m_figures->setAlignment(Qt::AlignTop);
    m_figures->setWordWrap(true);
    auto* scroll = new QScrollArea;
    scroll->setWidget(m_figures);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setMaximumWidth(structureFiguresWidth);
    auto* body = new QHBoxLayout;
    body->addWidget(scroll, 2);
    body->addWidget(m_tables, 3);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 2, 4, 0);
    layout->setSpacing(2);
    layout->addLayout(createViewRow(drawings));
    layout->addLayout(createSupportRow());
    layout->addLayout(body, 1);

    connect(&session, &StructureSession::structureChanged, this, &StructurePanel::refresh);
    connect(&session, &StructureSession::selectionChanged, this, &StructurePanel::showSelection);
    connect(&m_workbench.playback(), &Playback::timeChanged, this, &StructurePanel::markLoads);
    showSelection();
}

QLayout* StructurePanel::createViewRow(QAction* drawings) {
    m_colouring->setValue(UseShown::Highest);
    m_colouring->setAccessibleName("Colour by");
    m_colouring->setToolTip("Colour each member by the share of its limit that it uses.");
    connect(m_colouring, &QComboBox::currentIndexChanged, this, &StructurePanel::markUses);
    m_key->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_showsLoads->setObjectName("showTrainLoads");
    m_showsLoads->setToolTip(
        "Show what each car puts on the track, and what reaches the footers, as the train runs.");
    connect(m_showsLoads, &QCheckBox::toggled, this, &StructurePanel::markLoads);
    auto* settings = new QAction("Loads and Prices", this);
    settings->setObjectName("showStructureSettings");
    connect(settings, &QAction::triggered, this,
            [this] { m_workbench.showPanel(Panel::Structure); });

    auto* row = new QHBoxLayout;
    row->addWidget(m_colouring);
    row->addWidget(m_key, 1);
    row->addWidget(m_showsLoads);
    row->addWidget(buttonFor(settings));
    row->addWidget(buttonFor(drawings));
    return row;
}

QLayout* StructurePanel::createSupportRow() {
    m_place->setAccessibleName("Place of the support");
    m_place->setToolTip("The picked support's distance along the track. Type another to move it.");
    m_place->setFixedWidth(placeBoxWidth);
    connect(m_place, &NumberBox::edited, &m_session, &StructureSession::moveSelected);
    m_loadFigures->setObjectName("trainLoadFigures");
    m_loadFigures->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_loadFigures->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* row = new QHBoxLayout;
    row->addWidget(buttonFor(m_actions.tool));
    row->addWidget(m_place);
    for (QAction* action : {m_actions.add, m_actions.lock, m_actions.remove, m_actions.reset}) {
        row->addWidget(buttonFor(action));
    }
    row->addWidget(m_loadFigures, 1);
    return row;
}

void StructurePanel::setInSight(bool inSight) {
    m_inSight = inSight;
    if (inSight) {
        return refresh();
    }
    m_workbench.viewport().setOverlay(m_colouring, {});
    m_workbench.viewport().setOverlay(m_showsLoads, {});
    if (!m_actions.tool->isChecked()) {
        m_session.select(std::nullopt);
    }
}

void StructurePanel::refresh() {
    m_passing.reset();
    m_place->setUnits(m_workbench.units());
    if (m_inSight) {
        showFigures();
        m_tables->refresh();
        markUses();
        markLoads();
    }
}

void StructurePanel::showFigures() {
    const Derived& derived = m_workbench.document().derived();
    if (!m_session.structure() || !derived.structure) {
        return m_figures->setText(derived.ride ? "Sizing the structure…" : "There is no ride yet.");
    }
    const QString quiet = palette().color(QPalette::PlaceholderText).name();
    QString rows;
    for (const auto& [label, text] : structureLines(derived, m_workbench.units())) {
        rows +=
            QString(
                "<tr><td style='color:%1; white-space:nowrap'>%2&nbsp;&nbsp;</td><td>%3</td></tr>")
                .arg(quiet, toQString(label), toQString(text));
    }
    m_figures->setText(QString("<div style='color:%1'>%2</div><table>%3</table>")
                           .arg(quiet, toQString(conceptEstimateNotice), rows));
}

void StructurePanel::showSelection() {
    const std::optional<double> place = m_session.structure() ? m_session.selected() : std::nullopt;
    if (place) {
        NumberSpec spec = trackDistanceSpec();
        spec.hard.to = m_session.ride()->path().length();
        m_place->setSpec(spec);
    }
    showNumber(*m_place, place);
    m_actions.add->setEnabled(m_session.selectedIndex().has_value());
    m_actions.lock->setEnabled(place.has_value());
    m_actions.lock->setChecked(place && m_session.isLocked(*place));
    m_actions.remove->setEnabled(place.has_value());
    m_actions.reset->setEnabled(!m_workbench.document().project().supportEdits.empty());
    m_tables->showSelection();
}

void StructurePanel::markUses() {
    const std::shared_ptr<const Structure>& structure = m_session.structure();
    const bool isAnalysed = structure && structure->analysis;
    const bool shown = isAnalysed && m_colouring->value() != UseShown::Nothing;
    m_colouring->setEnabled(isAnalysed);
    m_key->setText(shown ? useKeyText() : QString());
    m_workbench.viewport().setOverlay(
        m_colouring,
        shown ? useMarks(structure->analysis->frame, m_colouring->value()) : Overlay{});
}

void StructurePanel::markLoads() {
    if (!m_inSight) {
        return;
    }
    if (!m_showsLoads->isChecked() || !m_session.structure()) {
        m_loadFigures->clear();
        return m_workbench.viewport().setOverlay(m_showsLoads, {});
    }
    if (!m_passing) {
        m_passing.emplace(m_session.structure(), *m_session.ride());
    }
    PassingLoads::Moment moment = m_passing->at(m_workbench.playback().time());
    const UnitSystem units = m_workbench.units();
    const auto force = [units](double load) {
        return quantityText(load / newtonsPerKn, Unit::Kilonewtons, units, 0);
    };
    QString text = force(moment.onTrack) + " on the track";
    if (moment.busiest != nullptr) {
        text += QString(", %1 on %2, deflection %3")
                    .arg(force(moment.onBusiest), toQString(moment.busiest->name),
                         quantityText(moment.deflection / metresPerMm, Unit::Millimetres, units));
    }
    m_loadFigures->setText(text);
    m_workbench.viewport().setOverlay(m_showsLoads, std::move(moment.arrows));
}

} // namespace camelback
