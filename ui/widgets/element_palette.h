#pragma once

#include "core/track/element_kind.h"

#include <QMenu>

namespace camelback {

/// A menu of the kinds of element that can be asked for, a column for each group. Each button's
/// object name is its kind's name.
class ElementPalette : public QMenu {
    Q_OBJECT

public:
    /// A palette for several stays open until a click beside it, or Escape.
    enum class Picks { One, Several };

    ElementPalette(Picks picks, QWidget* parent);

signals:
    void picked(camelback::ElementKind kind);

protected:
    /// The arrow keys move among the buttons, and Enter presses one.
    void keyPressEvent(QKeyEvent* event) override;
    /// The click that closes a palette for several also presses the button that it lands on.
    void mousePressEvent(QMouseEvent* event) override;

private:
    QWidget* newButton(ElementKind kind);

    Picks m_picks;
    QWidget* m_grid;
};

} // namespace camelback
