#pragma once

#include "core/edit/draw/draw.h"
#include "core/edit/draw/station_and_lift.h"
#include "ui/edit/edit_tool.h"

namespace camelback {

class TrackCommands;

/// Draws a track in plan: two clicks lay the station and the lift, and each further one a point.
class DrawTool : public EditTool {
public:
    DrawTool(EditSession& session, const TrackCommands& commands);

    /// The mode that sets heights, which this page leads on to.
    void setHeightsAction(QAction* action) { m_heightsMode = action; }

    void activate() override;
    bool keyPress(const QKeyEvent& event) override;

private:
    /// What has been drawn on a track, all of which is faired afresh with each new point.
    struct Stroke {
        Project base;
        Drawing drawing;
        Shared<Track> result;
    };

    std::optional<ToolDrag> dragFrom(const QMouseEvent& press) override;
    ToolHover hoverAt(const QMouseEvent& move) override;
    void mark(Overlay& overlay) const override;
    void showValues() override;

    void addStartForm();
    void addPointForm(const TrackCommands& commands);
    /// Whether clicks carry the open track on, rather than start a new one.
    bool carriesOn() const;
    /// The stroke that made the present track, which undo may have gone back to, or a new one.
    Stroke stroke() const;
    std::optional<Vec2> groundUnder(const QMouseEvent& event) const;
    bool isOverBrakeRun(const QPointF& pixel) const;
    DrawnPoint pointAt(const Vec2& place) const;
    LiftPlan liftPlan(const Vec2& station, double heading) const;
    double headingTo(const Vec2& place, bool snap) const;
    void layStart(const LiftPlan& plan);
    void extend(const QString& label, const Drawing& more);
    void suggestStart();

    std::vector<Stroke> m_strokes;
    bool m_startsAfresh = false;
    std::optional<Vec2> m_station; ///< Placed, and waiting for its heading.
    std::vector<Pose> m_preview;
    bool m_previewFails = false;
    QAction* m_heightsMode = nullptr;
    ToolForm* m_startForm = nullptr;
    NumberBox* m_stationX = nullptr;
    NumberBox* m_stationZ = nullptr;
    NumberBox* m_heading = nullptr;
    NumberBox* m_liftHeight = nullptr;
    NumberBox* m_liftAngle = nullptr;
    QLabel* m_replaces = nullptr;
    ToolForm* m_pointForm = nullptr;
    NumberBox* m_pointHeight = nullptr;
    QPushButton* m_followGuide = nullptr;
    ToolForm* m_heightsForm = nullptr;
};

} // namespace camelback
