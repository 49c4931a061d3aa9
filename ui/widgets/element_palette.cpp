#include "ui/widgets/element_palette.h"

#include "ui/widgets/conversions.h"
#include "ui/widgets/element_look.h"
#include "ui/widgets/plain_text.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QToolButton>
#include <QWidgetAction>

namespace camelback {
namespace {

constexpr int paletteColumnGap = 10;

QWidget* paletteHeading(const ElementGroupInfo& group) {
    QLabel* heading = plainLabel(group.title);
    heading->setStyleSheet(
        QString("font-weight: bold; padding: 2px; margin-bottom: 3px; border-bottom: 2px solid %1;")
            .arg(QColor(group.colour).name()));
    return heading;
}

} // namespace

ElementPalette::ElementPalette(Picks picks, QWidget* parent)
    : QMenu(parent), m_picks(picks), m_grid(new QWidget) {
    auto* grid = new QGridLayout(m_grid);
    grid->setHorizontalSpacing(paletteColumnGap);
    grid->setVerticalSpacing(0);
    for (const ElementGroupInfo& group : elementGroups) {
        const int column = static_cast<int>(group.value);
        int row = 0;
        grid->addWidget(paletteHeading(group), row++, column);
        for (const ElementKindInfo& kind : namedElementKinds) {
            if (groupOf(kind.value) == group.value) {
                grid->addWidget(newButton(kind.value), row++, column, Qt::AlignLeft);
            }
        }
    }
    if (picks == Picks::Several) {
        grid->addWidget(hintLabel("Click them in riding order, then click elsewhere."),
                        grid->rowCount(), 0, 1, grid->columnCount());
    }
    auto* holder = new QWidgetAction(this);
    holder->setDefaultWidget(m_grid);
    addAction(holder);
}

QWidget* ElementPalette::newButton(ElementKind kind) {
    auto* button = new QToolButton;
    button->setObjectName(toQString(infoOf(kind).name));
    button->setText(elementTitle(kind));
    button->setToolTip(plainToolTip(elementHelp(kind)));
    connect(button, &QToolButton::clicked, this, [this, kind] {
        if (m_picks == Picks::One) {
            close();
        }
        emit picked(kind);
    });
    return button;
}

void ElementPalette::mousePressEvent(QMouseEvent* event) {
    if (m_picks == Picks::One || event->button() != Qt::LeftButton ||
        rect().contains(event->pos())) {
        return QMenu::mousePressEvent(event);
    }
    const QWidget* owner = parentWidget()->window();
    auto* button = qobject_cast<QAbstractButton*>(
        owner->childAt(owner->mapFromGlobal(event->globalPosition().toPoint())));
    close();
    if (button != nullptr && button != parentWidget()) {
        button->click();
    }
}

void ElementPalette::keyPressEvent(QKeyEvent* event) {
    auto* focused = qobject_cast<QToolButton*>(focusWidget());
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const bool isArrow = event->key() >= Qt::Key_Left && event->key() <= Qt::Key_Down;
    if (focused != nullptr && isEnter) {
        focused->click();
    } else if (focused == nullptr && isArrow) {
        m_grid->findChild<QToolButton*>()->setFocus(Qt::TabFocusReason);
    } else if (!isArrow) {
        QMenu::keyPressEvent(event);
    }
}

} // namespace camelback
