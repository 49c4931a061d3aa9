#include "ui/structure/structure_tables.h"

#include "core/io/structure/structure_report.h"
#include "core/io/structure/structure_tables.h"
#include "core/structure/bill.h"
#include "render/viewport.h"
#include "ui/structure/structure_marks.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QHeaderView>
#include <QTableWidget>

namespace camelback {
namespace {

/// The view takes in this much around a support or a footer that it is turned to.
constexpr double structureFocusRadius = 18.0;

/// Returns the first cell.
QTableWidgetItem* appendRow(QTableWidget& table, const QStringList& cells) {
    const int row = table.rowCount();
    table.insertRow(row);
    for (int column = 0; column < cells.size(); ++column) {
        auto* item = new QTableWidgetItem(cells[column]);
        item->setTextAlignment(Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight));
        table.setItem(row, column, item);
    }
    return table.item(row, 0);
}

} // namespace

StructureTables::StructureTables(StructureSession& session)
    : m_session(session), m_bill(addTable("Bill", {"Item", "Quantity", "Unit price", "Cost"})),
      m_supports(
          addTable("Supports", {"Support", "At", "Stress", "Buckling", "Fatigue", "Locked"})),
      m_footers(addTable("Footers",
                         {"Footer", "Carries", "Dead", "Most down", "Most up", "Most sideways"})),
      m_sections(addTable("Sections", {"Section, mm", "Length", "Mass"})) {
    setObjectName("structureTables");
    setDocumentMode(true);
    connect(m_supports, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row >= 0) {
            m_session.select(
                m_session.structure()->supports.all[static_cast<std::size_t>(row)].distance);
        }
    });
    const auto focusOn = [this](const Vec3& place) {
        m_session.workbench().viewport().focusOn(place, structureFocusRadius);
    };
    connect(m_supports, &QTableWidget::cellDoubleClicked, this, [this, focusOn](int row) {
        focusOn(m_session.structure()
                    ->supports.all[static_cast<std::size_t>(row)]
                    .members.front()
                    .shape.from);
    });
    connect(m_footers, &QTableWidget::cellDoubleClicked, this, [this, focusOn](int row) {
        focusOn(m_session.structure()->foundations[static_cast<std::size_t>(row)].pier.top());
    });
}

QTableWidget* StructureTables::addTable(const QString& title, const QStringList& headings) {
    constexpr int rowPadding = 4;
    auto* table = new QTableWidget(0, static_cast<int>(headings.size()));
    table->setObjectName("structure" + title);
    table->setHorizontalHeaderLabels(headings);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignVCenter | Qt::AlignRight);
    table->horizontalHeaderItem(0)->setTextAlignment(Qt::AlignVCenter | Qt::AlignLeft);
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(0);
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + rowPadding);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setShowGrid(false);
    table->setTabKeyNavigation(false);
    addTab(table, title);
    return table;
}

void StructureTables::refresh() {
    const QSignalBlocker quiet(m_supports);
    for (QTableWidget* table : {m_bill, m_supports, m_footers, m_sections}) {
        table->setRowCount(0);
    }
    if (const std::shared_ptr<const Structure>& structure = m_session.structure()) {
        showBill(*structure);
        showSupports(*structure);
        showFooters(*structure);
        showSections(*structure);
    }
    showSelection();
}

void StructureTables::showSelection() {
    const QSignalBlocker quiet(m_supports);
    const std::optional<std::size_t> index = m_session.selectedIndex();
    m_supports->setCurrentCell(index ? static_cast<int>(*index) : -1, 0);
}

void StructureTables::showBill(const Structure& structure) {
    const UnitPrices& prices = m_session.workbench().document().derived().project.settings.prices;
    const UnitSystem units = m_session.workbench().units();
    for (const BillLine& line : billOf(structure.quantities, prices)) {
        const DisplayUnit unit = displayUnit(line.unit, units);
        appendRow(*m_bill, {toQString(line.item), quantityText(line.quantity, line.unit, units),
                            toQString(formatMoney(line.price / unit.factor)),
                            toQString(formatMoney(line.cost()))});
    }
    const int total =
        appendRow(*m_bill,
                  {"Total", {}, {}, toQString(formatMoney(costOf(structure.quantities, prices)))})
            ->row();
    QFont bold = font();
    bold.setBold(true);
    for (int column = 0; column < m_bill->columnCount(); ++column) {
        m_bill->item(total, column)->setFont(bold);
    }
}

void StructureTables::showSupports(const Structure& structure) {
    for (std::size_t index = 0; index < structure.supports.all.size(); ++index) {
        const double place = structure.supports.all[index].distance;
        const std::optional<MemberUse> use = useOfSupport(structure, index);
        const auto share = [&](double MemberUse::*kind) {
            return use ? QString::number((*use).*kind, 'f', 2) : QString();
        };
        QTableWidgetItem* name = appendRow(
            *m_supports, {toQString(supportName(index)),
                          quantityText(place, Unit::Metres, m_session.workbench().units()),
                          share(&MemberUse::stress), share(&MemberUse::buckling),
                          share(&MemberUse::fatigue), m_session.isLocked(place) ? "yes" : ""});
        if (use) {
            name->setData(Qt::DecorationRole, toQColor(colourOfUse(use->highest())));
        }
    }
}

void StructureTables::showFooters(const Structure& structure) {
    const auto force = [&](double load) {
        return quantityText(load / newtonsPerKn, Unit::Kilonewtons, m_session.workbench().units(),
                            0);
    };
    for (const Foundation& foundation : structure.foundations) {
        const FooterLoads& loads = foundation.loads;
        appendRow(*m_footers,
                  {toQString(foundation.name), toQString(supportsOn(foundation)), force(loads.dead),
                   force(loads.mostDown), force(loads.mostUp), force(loads.mostShear)});
    }
}

void StructureTables::showSections(const Structure& structure) {
    if (!structure.analysis) {
        return;
    }
    const Settings& settings = m_session.workbench().document().derived().project.settings;
    const UnitSystem units = m_session.workbench().units();
    for (const SectionTotal& total :
         sectionTotalsOf(structure.analysis->frame, designOf(settings.style), settings.structure)) {
        appendRow(*m_sections,
                  {toQString(total.title), quantityText(total.length, Unit::Metres, units),
                   quantityText(total.mass / kilogramsPerTonne, Unit::Tonnes, units)});
    }
}

} // namespace camelback
