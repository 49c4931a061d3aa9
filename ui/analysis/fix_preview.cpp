#include "ui/analysis/fix_preview.h"

#include "core/io/analysis/report.h"
#include "core/math/error.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/document.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/workbench.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>

namespace camelback {
namespace {

constexpr auto fixTitle = "Fix";

} // namespace

struct FixPreview::Mended {
    Project before;
    Project after;
    Findings had;
    Findings left;
};

FixPreview::FixPreview(Workbench& workbench)
    : m_workbench(workbench), m_text(plainLabel()),
      m_escape(new QShortcut(QKeySequence::Cancel, workbench.window())) {
    setObjectName("fixPreview");
    m_text->setObjectName("fixSummary");
    m_text->setWordWrap(true);
    auto* keep = new QPushButton("Keep");
    keep->setObjectName("keepFix");
    setRole(keep, WidgetRole::Primary);
    auto* cancel = new QPushButton("Cancel");
    cancel->setObjectName("cancelFix");

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(10, 0, 10, 6);
    layout->addWidget(m_text, 0, 0, 1, 2);
    layout->addWidget(keep, 1, 0);
    layout->addWidget(cancel, 1, 1);

    Document& document = workbench.document();
    const auto putAway = [this] {
        hide();
        m_escape->setEnabled(false);
    };
    connect(keep, &QPushButton::clicked, &document, &Document::commitGesture);
    connect(cancel, &QPushButton::clicked, &document, &Document::cancelGesture);
    connect(m_escape, &QShortcut::activated, &document, &Document::cancelGesture);
    connect(&document, &Document::gestureEnded, this, putAway);
    putAway();
}

void FixPreview::fix(std::optional<Findings> chosen) {
    Document& document = m_workbench.document();
    document.commitGesture();
    if (chosen && document.derived().project.track != document.project().track) {
        m_workbench.showStatus("The findings are still catching up with the track; try again");
        return;
    }
    m_workbench.cancelTasks(fixTitle);
    m_workbench.runTask(
        fixTitle, TaskScope::Project,
        [this, chosen = std::move(chosen), project = document.project()](const Progress& progress) {
            const auto findingsOn = [&](const Project& each) {
                return *derive(each, Stage::Checks, {}, {.isCancelled = progress.isCancelled})
                            .findings;
            };
            Mended mended{.before = project, .had = findingsOn(project)};
            mended.after = withFindingsFixed(project, chosen.value_or(mended.had), progress);
            mended.left = findingsOn(mended.after);
            return [this, mended] { offer(mended); };
        });
}

void FixPreview::offer(const Mended& mended) {
    if (mended.before != m_workbench.document().project()) {
        throw Error("the ride was changed meanwhile; try again");
    }
    if (mended.after == mended.before) {
        throw Error("bending the track cannot mend that without making another error{}",
                    mended.before.pins.empty() ? "; regenerate that span, or move it by hand"
                                               : " or moving a pin");
    }
    m_workbench.tuning().propose("Fix Findings", mended.after);
    m_text->setText(
        QString("Moves the track by up to %1, from where its ghost lies. Before: %2. After: %3.")
            .arg(quantityText(farthestBend(*mended.before.track, *mended.after.track), Unit::Metres,
                              m_workbench.units(), 1),
                 toQString(countFindings(mended.had)).toLower(),
                 toQString(countFindings(mended.left)).toLower()));
    m_escape->setEnabled(true);
    show();
    bringForward(parentWidget()->parentWidget());
}

} // namespace camelback
