#include "ui/site/site_plan.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QLabel>
#include <QToolButton>

namespace camelback {
namespace {

struct SiteToolInfo {
    SiteTool tool;
    const char* icon; ///< Also the button's object name.
    const char* text;
    const char* hint;
};

constexpr std::array<SiteToolInfo, 7> siteTools{{
    {SiteTool::Select, "site-select", "Select",
     "Drag a corner, an area or the station. Double-click a side to add a corner; Delete removes."},
    {SiteTool::Rectangle, "site-rectangle", "Rectangle",
     "Drag from one corner of the site to the opposite one."},
    {SiteTool::LShape, "site-l-shape", "L shape",
     "Drag from the outer corner where the site's two arms meet, across both of them."},
    {SiteTool::Outline, "site-outline", "Polygon",
     "Click each corner of the site, then the first again or Enter."},
    {SiteTool::KeepOut, "site-keep-out", "Keep out",
     "Drag across an area to avoid; or click each corner, then the first again or Enter."},
    {SiteTool::GuideLine, "site-guide-line", "Guide line",
     "Click the station's place, then each corner of the way round, then the first again or "
     "Enter."},
    {SiteTool::Station, "site-station", "Station",
     "Click to fix the station's place; drag to fix its heading too."},
}};

constexpr int siteButtonColumns = 3;

QToolButton* siteButton(const QString& icon, const QString& text, const QString& hint) {
    auto* button = new QToolButton;
    button->setObjectName(icon);
    button->setIcon(themedIcon(icon));
    button->setText(text);
    button->setToolTip(plainToolTip(hint));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    return button;
}

NumberBox* coordinateBox(const QString& name) {
    return newNumberBox(name,
                        {Unit::Metres, {-100.0, 100.0}, {-farthestSitePlace, farthestSitePlace}},
                        UnitSystem::Metric);
}

} // namespace

SitePlan::SitePlan(Workbench& workbench)
    : m_workbench(workbench), m_canvas(new SiteCanvas(workbench)), m_tools(new QButtonGroup(this)),
      m_hint(hintLabel()), m_x(coordinateBox("siteX")), m_z(coordinateBox("siteZ")),
      m_height(newNumberBox("siteHeight",
                            {Unit::Metres, {0.0, 30.0}, {0.0, 500.0}, false, "no limit"},
                            UnitSystem::Metric)),
      m_clearLine(siteButton("site-clear-line", "No line", "Remove the guide line.")),
      m_pond(siteButton("site-pond", "Pond",
                        "Fill the selected keep-out area with water. The ride may fly over a pond, "
                        "at the area's height.")) {
    setObjectName("sitePlan");
    m_hint->setAlignment(Qt::AlignTop);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* side = new QVBoxLayout;
    side->setContentsMargins(6, 0, 0, 0);
    side->setSpacing(4);
    side->addLayout(createButtons());
    side->addLayout(createCoordinates());
    side->addWidget(m_hint, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(side);
    layout->addWidget(m_canvas, 1);

    connect(m_canvas, &SiteCanvas::stateChanged, this, &SitePlan::refresh);
    connect(&workbench, &Workbench::unitsChanged, this, &SitePlan::refresh);
    refresh();
}

QLayout* SitePlan::createButtons() {
    auto* grid = new QGridLayout;
    grid->setSpacing(1);
    const auto place = [grid](QToolButton* button) {
        grid->addWidget(button, grid->count() / siteButtonColumns,
                        grid->count() % siteButtonColumns);
        return button;
    };
    for (const SiteToolInfo& info : siteTools) {
        QToolButton* button = place(siteButton(info.icon, info.text, info.hint));
        button->setCheckable(true);
        m_tools->addButton(button, static_cast<int>(info.tool));
    }
    connect(m_tools, &QButtonGroup::idClicked, this, [this](int id) {
        m_canvas->setTool(static_cast<SiteTool>(id));
        m_canvas->setFocus();
    });
    connect(place(siteButton("site-fit", "Fit view", "Show the whole site and ride.")),
            &QToolButton::clicked, m_canvas, &SiteCanvas::fit);
    removeOnClick(place(siteButton("site-clear", "No limit", "Remove the boundary.")),
                  "Remove Boundary", {ShapeId::Kind::Boundary});
    removeOnClick(place(m_clearLine), "Remove Guide Line", {ShapeId::Kind::GuideLine});
    place(m_pond)->setCheckable(true);
    connect(m_pond, &QToolButton::clicked, m_canvas, &SiteCanvas::setSelectedPond);
    return grid;
}

QLayout* SitePlan::createCoordinates() {
    auto* row = new QHBoxLayout;
    for (const auto& [name, box] : {std::pair("X", m_x), std::pair("Z", m_z)}) {
        row->addWidget(plainLabel(name));
        row->addWidget(box, 1);
        connect(box, &NumberBox::edited, this, [this] {
            m_canvas->moveSelected({m_x->value(), m_z->value()});
        });
    }
    row->addWidget(plainLabel("Height"));
    row->addWidget(m_height, 1);
    m_height->setToolTip(plainToolTip("The ride may fly over the selected keep-out area at this "
                                      "height above the ground. Nothing may stand in it."));
    connect(m_height, &NumberBox::edited, m_canvas, &SiteCanvas::setSelectedHeight);
    return row;
}

void SitePlan::removeOnClick(QToolButton* button, const QString& label, ShapeId shape) {
    connect(button, &QToolButton::clicked, this, [this, label, shape] {
        m_workbench.document().edit(
            label, [&shape](Project& project) { removeShape(project.settings, shape); });
    });
}

void SitePlan::refresh() {
    const SiteTool tool = m_canvas->tool();
    m_tools->button(static_cast<int>(tool))->setChecked(true);
    m_hint->setText(std::ranges::find(siteTools, tool, &SiteToolInfo::tool)->hint);
    const std::optional<Vec2> selected = m_canvas->selectedPlace();
    const Vec2 place = selected.value_or(Vec2());
    for (const auto& [box, value] : {std::pair(m_x, place.x), std::pair(m_z, place.y)}) {
        box->setEnabled(selected.has_value());
        box->setUnits(m_workbench.units());
        box->setValue(value);
    }
    const std::optional<double> height = m_canvas->selectedHeight();
    m_height->setEnabled(height.has_value());
    m_height->setUnits(m_workbench.units());
    m_height->setValue(height.value_or(0.0));
    m_pond->setEnabled(height.has_value());
    m_pond->setChecked(m_canvas->selectedIsPond());
    m_clearLine->setEnabled(!m_workbench.document().project().settings.plot.guideLine.empty());
}

} // namespace camelback
