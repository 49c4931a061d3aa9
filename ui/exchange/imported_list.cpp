#include "ui/exchange/imported_list.h"

#include "ui/exchange/plan_image_dialog.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace camelback {
namespace {

QToolButton* flatButton(const QString& name, const QString& icon, const QString& help) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(themedIcon(icon));
    button->setToolTip(help);
    button->setAutoRaise(true);
    return button;
}

} // namespace

ImportedList::ImportedList(Workbench& workbench, const QList<QAction*>& imports)
    : m_workbench(workbench) {
    QToolButton* button = flatButton("importSite", "import", "Bring in a real site.");
    button->setText("Import a Site");
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(imports);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(button);
    connect(&workbench.document(), &Document::projectChanged, this, &ImportedList::refresh);
}

void ImportedList::refresh() {
    const Survey& survey = m_workbench.document().project().survey;
    if (survey == m_shown) {
        return;
    }
    m_shown = survey;
    if (m_rows != nullptr) {
        // Later, as one of its own buttons may have made the change.
        m_rows->setParent(nullptr);
        m_rows->deleteLater();
    }
    m_rows = new QWidget;
    (new QVBoxLayout(m_rows))->setContentsMargins({});
    m_rows->layout()->setSpacing(0);
    layout()->addWidget(m_rows);

    if (survey.terrain) {
        addRow("Terrain", "Imported terrain", [](Survey& changed) { changed.terrain = {}; });
    }
    for (std::ptrdiff_t i = 0; i < std::ssize(survey.obstacles); ++i) {
        addRow("Obstacle",
               "Obstacle: " + toQString(survey.obstacles[static_cast<std::size_t>(i)].name),
               [i](Survey& changed) { changed.obstacles.erase(changed.obstacles.begin() + i); });
    }
    if (!survey.guide.empty()) {
        addRow("Guide", "Guide to draw over", [](Survey& changed) { changed.guide.clear(); });
    }
    if (survey.planImage) {
        QToolButton* place = flatButton("placePlanImage", "site-fit", "Move, turn or scale it.");
        connect(place, &QToolButton::clicked, this,
                [this] { openPlanImagePlacement(m_workbench); });
        addRow("Plan Image", "Plan image", [](Survey& changed) {
            changed.planImage.reset();
        })->insertWidget(1, place);
    }
}

QHBoxLayout* ImportedList::addRow(const QString& name, const QString& text,
                                  const std::function<void(Survey&)>& remove) {
    constexpr int rowIndent = 8;
    QLabel* label = plainLabel(text);
    label->setIndent(rowIndent);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QToolButton* button = flatButton("remove" + QString(name).remove(' '), "close", "Remove it.");
    connect(button, &QToolButton::clicked, this, [this, name, remove] {
        m_workbench.document().edit("Remove " + name,
                                    [&](Project& project) { remove(project.survey); });
    });

    auto* row = new QWidget;
    auto* cells = new QHBoxLayout(row);
    cells->setContentsMargins({});
    cells->addWidget(label, 1);
    cells->addWidget(button);
    m_rows->layout()->addWidget(row);
    return cells;
}

} // namespace camelback
