#include "ui/analysis/track_marks.h"

#include "ui/analysis/finding_colours.h"
#include "ui/analysis/inspection.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/icons.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace camelback {
namespace {

struct TrackLook {
    std::optional<TrackColouring> colouring;
    Overlay vectors;
    std::vector<ColourScale> scales;
};

TrackLook lookOf(const Derived& derived, const SeatChoice& seat, TrackPaint paint, bool withVectors,
                 UnitSystem units) {
    const SeatSeries series(derived, seat.on(derived.ride->train));
    TrackLook look;
    if (paint != TrackPaint::Own) {
        PaintedTrack painted = paintTrack(paint, derived, series, units);
        look.colouring = std::move(painted.colouring);
        look.scales.push_back(std::move(painted.scale));
    }
    if (withVectors) {
        look.vectors = forceVectors(series);
        look.scales.push_back(forceVectorScale());
    }
    return look;
}

/// Just beyond the riders' heads, where a mark stands clear of the track and its colours.
Vec3 markAt(const Ride& ride, const Pose& pose) {
    return pose.position - ride.train.railOffset() * pose.frame.up;
}

/// Long enough to be seen, however short the span.
OverlayLine lineOver(const Ride& ride, Range span, Colour colour, float widthPixels) {
    constexpr double shortestMark = 2.0;
    constexpr double pointSpacing = 1.0;
    const double half = 0.5 * std::max(span.size(), shortestMark);
    OverlayLine line{.colour = colour, .widthPixels = widthPixels};
    for (const Pose& pose :
         ride.path().poses({span.middle() - half, span.middle() + half}, pointSpacing)) {
        line.points.push_back(markAt(ride, pose));
    }
    return line;
}

/// Each finding's span in the colour of its severity, with a dot where it is worst.
Overlay findingMarks(const Ride& ride, const Findings& findings) {
    constexpr float markWidth = 4.0F;
    Overlay overlay;
    for (const Finding& finding : findings) {
        const Colour colour = colourOf(finding.severity);
        overlay.lines.push_back(lineOver(ride, finding.span, colour, markWidth));
        overlay.dots.push_back({markAt(ride, ride.path().at(finding.place).pose()), colour});
    }
    return overlay;
}

} // namespace

TrackMarks::TrackMarks(Inspection& inspection)
    : QObject(&inspection), m_inspection(inspection), m_workbench(inspection.workbench()) {
    addSwitches();
    connect(&m_workbench.document(), &Document::derivedChanged, this, [this](Stage stage) {
        if (stage == (m_paint == TrackPaint::LimitUse ? Stage::Checks : Stage::Ride)) {
            repaint();
        }
        markSpans();
    });
    connect(&m_workbench, &Workbench::unitsChanged, this, &TrackMarks::repaint);
    connect(&inspection, &Inspection::seatChanged, this, &TrackMarks::repaint);
    connect(&inspection, &Inspection::selectionChanged, this, &TrackMarks::markSpans);
    connect(&inspection, &Inspection::visitedChanged, this, &TrackMarks::markSpans);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) {
        m_workbench.showError("The track could not be coloured", message);
    });
}

void TrackMarks::addSwitches() {
    QMenu* menu =
        m_workbench.menu(MenuId::Analyse)->addMenu(themedIcon("track-colours"), "&Colour Track");
    for (const Named<TrackPaint>& paint : trackPaintNames) {
        addMenuOption(menu,
                      {.name = "paint." + toQString(paint.name), .text = captionOf(paint.name)},
                      paint.value == m_paint, [this, paint] {
                          m_paint = paint.value;
                          repaint();
                      });
    }
    menu->addSeparator();
    m_showsVectors = addMenuSwitch(menu,
                                   {.name = "showForceVectors",
                                    .text = "Force &Vectors",
                                    .help = "Draw the felt force along the track."},
                                   false, [this](bool /*on*/) { repaint(); });
    m_showsFindings = addMenuSwitch(menu,
                                    {.name = "markFindings",
                                     .text = "Mark &Findings",
                                     .help = "Mark the span of each finding on the track."},
                                    true, [this](bool /*on*/) { markSpans(); });

    menu->menuAction()->setToolTip("Colour the track by force, speed, roll rate or limit use");
    m_workbench.toolBar()->addWidget(buttonFor(menu->menuAction()));
}

void TrackMarks::repaint() {
    const auto show = [this](TrackLook look) {
        Viewport& viewport = m_workbench.viewport();
        viewport.setTrackColouring(look.colouring);
        viewport.setOverlay(&m_vectors, std::move(look.vectors));
        viewport.setLegend(legendOf(look.scales, m_workbench.units(), viewport.devicePixelRatio()));
        emit painted(look.colouring.value_or(TrackColouring()).colours);
    };
    const Derived& derived = m_workbench.document().derived();
    const bool withVectors = m_showsVectors->isChecked();
    if (!derived.ride || (m_paint == TrackPaint::Own && !withVectors)) {
        m_job.cancel();
        show({});
        return;
    }
    m_job.start([show, derived, seat = m_inspection.seat(), paint = m_paint, withVectors,
                 units = m_workbench.units()](const Progress&) {
        return [show, look = lookOf(derived, seat, paint, withVectors, units)] { show(look); };
    });
}

void TrackMarks::markSpans() {
    constexpr float pointedWidth = 7.0F;
    constexpr Colour pointedColour{255, 255, 255, 150};
    const Derived& derived = m_workbench.document().derived();
    Overlay findings;
    Overlay pointed{.showsThrough = true};
    if (derived.ride) {
        const Ride& ride = *derived.ride;
        if (derived.findings && m_showsFindings->isChecked()) {
            findings = findingMarks(ride, *derived.findings);
        }
        const auto point = [&](Range span) {
            pointed.lines.push_back(lineOver(ride, span, pointedColour, pointedWidth));
        };
        if (m_inspection.visited()) {
            point(*m_inspection.visited());
        }
        if (const std::optional<Range>& times = m_inspection.selection()) {
            const SeatSeries series(derived, m_inspection.seat().on(ride.train));
            point({series.distanceAt(times->from), series.distanceAt(times->to)});
        }
    }
    m_workbench.viewport().setOverlay(this, std::move(findings));
    m_workbench.viewport().setOverlay(&m_pointedSpans, std::move(pointed));
}

} // namespace camelback
