#pragma once

#include "ui/site/site_canvas.h"

class QButtonGroup;
class QLabel;
class QToolButton;

namespace camelback {

class NumberBox;

/// The site's canvas with its tools, a line of help, and the selection's coordinates and height.
class SitePlan : public QWidget {
public:
    explicit SitePlan(Workbench& workbench);

private:
    QLayout* createButtons();
    QLayout* createCoordinates();
    void removeOnClick(QToolButton* button, const QString& label, ShapeId shape);
    void refresh();

    Workbench& m_workbench;
    SiteCanvas* m_canvas;
    QButtonGroup* m_tools;
    QLabel* m_hint;
    NumberBox* m_x;
    NumberBox* m_z;
    NumberBox* m_height;
    QToolButton* m_clearLine;
    QToolButton* m_pond;
};

} // namespace camelback
