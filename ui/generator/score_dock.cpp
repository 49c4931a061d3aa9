#include "ui/generator/score_dock.h"

#include "core/physics/seat_forces.h"
#include "render/viewport.h"
#include "ui/generator/rejected_fan.h"
#include "ui/generator/score_chart.h"
#include "ui/tools/marks.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/background_job.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QMenu>
#include <QToolButton>

namespace camelback {
namespace {

constexpr float hoveredSegmentPixels = 5.0F;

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

        connect(&workbench.document(), &Document::rideDerived, this, &ScorePane::rescore);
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
            markSpan(overlay, ride->path(), segment->score.span,
                     toColour(palette().color(QPalette::Highlight)), hoveredSegmentPixels);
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
        addMenuSwitch(workbench.menu(MenuId::Generate),
                      {.name = "showRejected",
                       .text = "&Rejected Candidates",
                       .icon = "candidates",
                       .help = "Show the segments that the generator tried and turned down."},
                      false);
    QDockWidget* dock =
        workbench.addDock({"Score", DockPlace::Bottom}, new ScorePane(workbench, showRejected));
    QObject::connect(showRejected, &QAction::toggled, dock, [dock](bool shown) {
        if (shown) {
            bringForward(dock);
        }
    });
}

} // namespace camelback
