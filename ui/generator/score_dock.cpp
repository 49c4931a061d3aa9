#include "ui/generator/score_dock.h"

#include "core/physics/seat_forces.h"
#include "render/viewport.h"
#include "ui/generator/rejected_fan.h"
#include "ui/generator/score_chart.h"
#include "ui/shell/background_job.h"
#include "ui/shell/document.h"
#include "ui/shell/playback.h"
#include "ui/shell/workbench.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QMenu>
#include <QToolButton>

namespace camelback {
namespace {

std::vector<TimedScore> timedScoresOf(const Derived& derived) {
    std::vector<TimedScore> timed;
    if (!derived.ride) {
        return timed;
    }
    const Ride& ride = *derived.ride;
    const Project& project = derived.project;
    const Seat middle = seatIn(ride.train, RowChoice::Middle);
    for (const SegmentScore& score :
         scoreRide(ride, project.settings.layout.preferences, project.segmentBounds)) {
        if (const std::optional<double> start = timeAtDistance(ride, middle, score.span.from)) {
            timed.push_back({score, *start});
        }
    }
    return timed;
}

/// Scores the open ride whenever it changes in sight, and links the chart to the viewport.
class ScorePane : public QWidget {
public:
    ScorePane(Workbench& workbench, QAction* showRejected) : m_workbench(workbench) {
        setObjectName("score");
        auto* fanRow = new QHBoxLayout;
        fanRow->setContentsMargins(4, 0, 4, 2);
        fanRow->addWidget(buttonFor(showRejected));
        fanRow->addWidget(new RejectedFan(workbench, showRejected), 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addLayout(fanRow);
        layout->addWidget(m_chart, 1);

        connect(&workbench.document(), &Document::derivedChanged, this, [this](Stage stage) {
            if (stage == Stage::Ride) {
                rescore();
            }
        });
        connect(&workbench, &Workbench::unitsChanged, this, &ScorePane::rescore);
        connect(&m_job, &BackgroundJob::failed, &workbench, &Workbench::showStatus);
        connect(&workbench.playback(), &Playback::timeChanged, m_chart, &ScoreChart::setTime);
        connect(m_chart, &ScoreChart::clicked, &workbench.playback(), &Playback::setTime);
        connect(m_chart, &ScoreChart::hovered, this, &ScorePane::markOnTrack);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { rescore(); }

private:
    void rescore() {
        m_chart->setUnits(m_workbench.units());
        if (isVisible()) {
            m_job.start([chart = m_chart,
                         derived = m_workbench.document().derived()](const Progress& /*progress*/) {
                return [chart, scores = timedScoresOf(derived)] { chart->setSegments(scores); };
            });
        }
    }

    void markOnTrack(const TimedScore* segment) {
        Overlay overlay{.showsThrough = true};
        const std::shared_ptr<const Ride>& ride = m_workbench.document().derived().ride;
        if (segment != nullptr && ride) {
            OverlayLine line{.colour = toColour(palette().color(QPalette::Highlight)),
                             .widthPixels = 6.0F};
            for (const Pose& pose : ride->path().poses(segment->score.span, 1.0)) {
                line.points.push_back(pose.position);
            }
            overlay.lines.push_back(line);
        }
        m_workbench.viewport().setOverlay(this, overlay);
    }

    Workbench& m_workbench;
    ScoreChart* m_chart = new ScoreChart;
    BackgroundJob m_job;
};

} // namespace

void installScoreDock(Workbench& workbench) {
    QAction* showRejected =
        addMenuAction(workbench.menu(MenuId::Generate),
                      {"showRejected",
                       "&Rejected Candidates",
                       "candidates",
                       {},
                       "Show the segments that the generator tried and turned down."});
    showRejected->setCheckable(true);
    QDockWidget* dock =
        workbench.addDock("Score", new ScorePane(workbench, showRejected), DockPlace::Bottom);
    QObject::connect(showRejected, &QAction::toggled, dock, [dock](bool shown) {
        if (shown) {
            bringForward(dock);
        }
    });
}

} // namespace camelback
