#include "ui/analysis/findings_panel.h"

#include "core/edit/tune/fix.h"
#include "core/io/analysis/report.h"
#include "ui/analysis/finding_delegate.h"
#include "ui/analysis/fix_preview.h"
#include "ui/analysis/inspection.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QToolButton>

namespace camelback {

FindingsPanel::FindingsPanel(Inspection& inspection, QWidget* parent)
    : QWidget(parent), m_inspection(inspection), m_workbench(inspection.workbench()),
      m_summary(plainLabel()), m_list(new QListWidget), m_fixPreview(new FixPreview(m_workbench)) {
    setObjectName("findings");
    m_summary->setObjectName("findingSummary");
    m_summary->setWordWrap(true);
    m_list->setObjectName("findingList");
    m_list->setFrameShape(QFrame::NoFrame);
    connect(new FindingDelegate(m_list), &FindingDelegate::fixRequested, this, &FindingsPanel::fix);
    addFixActions();

    QLabel* notice = hintLabel(toQString(designAidNotice));
    for (QLabel* label : {m_summary, notice}) {
        label->setContentsMargins(10, 6, 10, 6);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    auto* top = new QHBoxLayout;
    top->setContentsMargins(0, 0, 6, 0);
    top->addWidget(m_summary, 1);
    top->addWidget(buttonFor(m_fixAll), 0, Qt::AlignTop);
    layout->addLayout(top);
    layout->addWidget(m_fixPreview);
    layout->addWidget(m_list, 1);
    layout->addWidget(notice);

    // Merely gaining the focus makes a row current, so it is the selection that is followed.
    connect(m_list, &QListWidget::itemSelectionChanged, this, [this] {
        enableFixes();
        if (m_list->selectionModel()->hasSelection()) {
            visit(m_list->row(m_list->selectedItems().constFirst()));
        }
    });
    connect(m_list, &QListWidget::pressed, this,
            [this](const QModelIndex& index) { visit(index.row()); });
    connect(&m_workbench.document(), &Document::derivedChanged, this, [this] {
        const Derived& derived = m_workbench.document().derived();
        if (!derived.findings || m_ofRide.empty() || worstFirst(*derived.findings) != m_ofRide) {
            refill();
        }
    });
    connect(&m_workbench, &Workbench::unitsChanged, this, &FindingsPanel::refill);
    connect(&inspection, &Inspection::recordingChanged, this, &FindingsPanel::refill);
    refill();
}

void FindingsPanel::addFixActions() {
    QMenu* menu = m_workbench.menu(MenuId::Analyse);
    m_fixSelected =
        addMenuAction(menu,
                      {"fixFinding", "Fi&x Selected Finding", "", QKeySequence("Shift+F8"),
                       "Bend the track until the selected finding has gone."},
                      [this] { fix(m_list->currentRow()); });
    m_fixAll = addMenuAction(menu,
                             {"fixAll", "Fix &All", "edit-tune", QKeySequence(Qt::Key_F8),
                              "Bend the track until every finding that can go has gone."},
                             [this] { m_fixPreview->fix(std::nullopt); });
    menu->addSeparator();
}

void FindingsPanel::fix(int row) {
    m_fixPreview->fix(Findings{m_ofRide.at(static_cast<std::size_t>(row))});
}

void FindingsPanel::enableFixes() {
    const auto row = static_cast<std::size_t>(m_list->currentRow());
    m_fixSelected->setEnabled(m_list->selectionModel()->hasSelection() && row < m_ofRide.size() &&
                              isMendable(m_ofRide[row].rule));
    m_fixAll->setEnabled(std::ranges::any_of(m_ofRide, isMendable, &Finding::rule));
}

void FindingsPanel::refill() {
    const Derived& derived = m_workbench.document().derived();
    const ShownRecording* recording = m_inspection.recording();
    const bool checked = derived.ride && derived.findings;
    m_list->clear();
    m_ofRide = checked ? worstFirst(*derived.findings) : Findings();
    m_ofRecording = recording != nullptr ? worstFirst(recording->findings) : Findings();

    QString summary = derived.ride ? "Checking…" : "There is no track to check yet.";
    if (checked) {
        summary = m_ofRide.empty() ? "No findings: every seat is within the limits, the envelope "
                                     "is clear, and the train gets round in any weather."
                                   : toQString(countFindings(m_ofRide));
    }
    for (const Finding& finding : m_ofRide) {
        FindingDelegate::add(*m_list, rowOf(finding, m_workbench.units()));
    }
    if (recording != nullptr) {
        if (checked) {
            summary = "Ride: " + toQString(countFindings(m_ofRide)).toLower();
        }
        summary += "\nRecording: " + toQString(countFindings(m_ofRecording)).toLower();
        for (const Finding& finding : m_ofRecording) {
            FindingDelegate::add(*m_list,
                                 rowOfRecorded(finding, recording->name, recording->shift));
        }
    }
    m_summary->setText(summary);
    enableFixes();
}

void FindingsPanel::visit(int row) {
    const auto index = static_cast<std::size_t>(row);
    if (index < m_ofRide.size()) {
        m_inspection.visit(m_ofRide[index]);
    } else {
        m_workbench.playback().setTime(m_ofRecording.at(index - m_ofRide.size()).place +
                                       m_inspection.recording()->shift);
    }
}

} // namespace camelback
