#include "ui/edit/ghost_marks.h"

#include "core/physics/runs.h"
#include "render/viewport.h"
#include "ui/tools/marks.h"
#include "ui/workbench/document.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/workbench.h"

namespace camelback {
namespace {

constexpr Colour ghostColour{170, 220, 255, 150};
constexpr float ghostPixels = 1.0F;
constexpr float pinPixels = 4.0F;
constexpr std::chrono::seconds ghostLinger{3};
/// Track that has moved by less than this has no ghost. A ghost has a tie at every so many nodes.
constexpr double leastGhostedMove = 0.15;
constexpr std::size_t nodesPerGhostTie = 6;

/// The rails of `before`, wherever `after` has left them.
Overlay ghostOf(const Track& before, const Track& after, const Settings& settings) {
    const std::size_t count = before.layout().spanCount() + 1;
    const std::vector<double> moves = before.layout().nodeCount == after.layout().nodeCount
                                          ? bendsAlong(before, after)
                                          : std::vector(count, 2.0 * leastGhostedMove);
    Overlay ghost{.showsThrough = true};
    for (const ExcessRun& run : runsInExcess(
             count, [&](std::size_t index) { return moves[index] - leastGhostedMove; },
             nodesPerGhostTie)) {
        std::array<OverlayLine, 2> rails{
            {{{}, ghostColour, ghostPixels}, {{}, ghostColour, ghostPixels}}};
        for (std::size_t index = run.first; index <= run.last; ++index) {
            const TrackPoint point = pointAtParameter(before, static_cast<double>(index));
            const Vec3 middle = point.position + settings.train.railOffset() * point.frame.up;
            const Vec3 side = 0.5 * settings.style.gauge * point.frame.right();
            rails[0].points.push_back(middle - side);
            rails[1].points.push_back(middle + side);
            if (index % nodesPerGhostTie == 0) {
                ghost.lines.push_back({{middle - side, middle + side}, ghostColour, ghostPixels});
            }
        }
        if (run.last > run.first) {
            ghost.lines.insert(ghost.lines.end(), rails.begin(), rails.end());
        }
    }
    return ghost;
}

} // namespace

GhostMarks::GhostMarks(Workbench& workbench) : QObject(&workbench), m_workbench(workbench) {
    m_linger.setSingleShot(true);
    m_linger.setInterval(ghostLinger);
    connect(&m_linger, &QTimer::timeout, this, &GhostMarks::hideGhost);
    connect(&workbench.tuning(), &LiveTuning::bent, this, &GhostMarks::showGhost);
    connect(&workbench.tuning(), &LiveTuning::ended, &m_linger, qOverload<>(&QTimer::start));
    connect(&workbench.document(), &Document::projectChanged, this, [this] {
        if (!m_workbench.tuning().isActive() || !m_workbench.document().inGesture()) {
            hideGhost();
        }
    });
    connect(&workbench.document(), &Document::rideDerived, this, &GhostMarks::showPins);
}

void GhostMarks::showPins() {
    const Derived& derived = m_workbench.document().derived();
    Overlay overlay{.showsThrough = true};
    for (const Range& pin : derived.project.pins) {
        const TrackPath& path = derived.ride->path();
        if (pin.size() > 0.0) {
            markSpan(overlay, path, pin, pinnedMark, pinPixels);
        }
        for (const double end : {pin.from, pin.to}) {
            markHandle(overlay, path.at(end).position, Emphasis::Plain, pinnedMark);
        }
    }
    m_workbench.viewport().setOverlay(this, std::move(overlay));
}

void GhostMarks::showGhost() {
    const Project& project = m_workbench.document().project();
    m_linger.stop();
    m_workbench.viewport().setOverlay(
        &m_linger, ghostOf(*m_workbench.tuning().origin(), *project.track, project.settings));
}

void GhostMarks::hideGhost() {
    m_workbench.viewport().setOverlay(&m_linger, {});
}

} // namespace camelback
