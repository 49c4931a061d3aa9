#include "ui/edit/install.h"

#include "render/viewport.h"
#include "ui/edit/edit_dock.h"
#include "ui/edit/ghost_marks.h"
#include "ui/tools/marks.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

namespace camelback {

namespace {

constexpr Colour guideColour = rgb(0xf07ad8);

/// Keeps the survey's guide, a plan without heights, drawn on the ground.
class GuideMarks : public QObject {
public:
    explicit GuideMarks(Workbench& workbench) : QObject(&workbench), m_workbench(workbench) {
        connect(&workbench.document(), &Document::derivedChanged, this, &GuideMarks::redraw);
    }

private:
    void redraw() {
        const Derived& derived = m_workbench.document().derived();
        std::vector<Vec3> line;
        line.reserve(derived.project.survey.guide.size());
        for (const Vec2& place : derived.project.survey.guide) {
            line.push_back(atHeight(place, derived.site.terrain->heightAt(place)));
        }
        if (line == m_line) {
            return;
        }
        m_line = line;
        Overlay overlay{.showsThrough = true};
        if (!line.empty()) {
            markHandle(overlay, line.front(), Emphasis::Plain, guideColour);
            markLine(overlay, std::move(line), guideColour, 1.5F);
        }
        m_workbench.viewport().setOverlay(this, std::move(overlay));
    }

    Workbench& m_workbench;
    std::vector<Vec3> m_line;
};

} // namespace

void installEdit(Workbench& workbench) {
    workbench.addDock({"Edit", DockPlace::Right}, new EditDock(workbench));
    new GuideMarks(workbench);
    new GhostMarks(workbench);
}

} // namespace camelback
