#include "ui/analysis/ride_sheet.h"

#include "core/io/analysis/report.h"
#include "core/project/pipeline.h"
#include "ui/analysis/element_blocks.h"
#include "ui/analysis/finding_colours.h"
#include "ui/analysis/finding_rows.h"
#include "ui/analysis/plots/ride_charts.h"
#include "ui/analysis/ride_facts.h"
#include "ui/charts/chart_file.h"
#include "ui/drawings/annotations.h"
#include "ui/drawings/track_drawing.h"
#include "ui/film/portraits.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/element_look.h"
#include "ui/widgets/theme.h"

#include <QDate>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>

namespace camelback {
namespace {

// A4 at 96 units an inch, less its margins.
constexpr QRectF sheetBody(44.0, 40.0, 706.0, 1026.0);
constexpr double sheetGutter = 20.0;
constexpr double sheetPictureGap = 8.0;
constexpr QMarginsF sheetDrawingMargins(4.0, 8.0, 4.0, 4.0);
constexpr QMarginsF sheetProfileMargins(4.0, 8.0, 34.0, 4.0);
constexpr double sheetTrackWidth = 1.8;
constexpr int sheetTextPixels = 10;
constexpr double sheetElementsHeight = 14.0;
constexpr int sheetElementPixels = 8;
constexpr std::size_t sheetDullStretches = 3;

/// The date, the seed of a ride that stands as it was generated, and the train.
QString particularsOf(const Project& project) {
    const Train& train = project.settings.train;
    QStringList parts{QDate::currentDate().toString(Qt::ISODate)};
    if (!project.segmentBounds.empty()) {
        parts << QString("seed %1").arg(project.settings.layout.seed);
    }
    parts << QString("%1-car train, %2 seats").arg(train.cars).arg(train.seats());
    return parts.join(" · ");
}

/// The track, with the boundary and the keep-out areas.
PlanBox planExtentOf(const TrackOutline& outline, const Plot& plot) {
    Polygon places = cornersOf(outline.plan);
    places.insert(places.end(), plot.outline.begin(), plot.outline.end());
    if (plot.length > 0.0 && plot.width > 0.0) {
        std::ranges::copy(boundaryOf(plot), std::back_inserter(places));
    }
    for (const Polygon& area : plot.keepOuts) {
        places.insert(places.end(), area.begin(), area.end());
    }
    for (const LowKeepOut& area : plot.lowKeepOuts) {
        places.insert(places.end(), area.outline.begin(), area.outline.end());
    }
    return boundsOf(places);
}

/// Fills pages from the top down.
class SheetWriter {
public:
    SheetWriter(ChartPainter& charts, const Derived& derived, UnitSystem units)
        : m_charts(charts), m_painter(charts.painter()), m_derived(derived), m_units(units),
          m_character(characterOf(*derived.ride, derived.statistics)) {
        for (const RowChoice row : {RowChoice::Middle, RowChoice::Front, RowChoice::Back}) {
            m_rows.emplace_back(derived, seatIn(derived.ride->train, row));
        }
        m_painter.setFont(fontOfPixels(sheetTextPixels));
        m_painter.setRenderHint(QPainter::Antialiasing);
    }

    void writeCover(const QString& name, const RidePortraits& portraits) {
        title(name);
        take(sheetPictureGap);
        pictures({&portraits.overview});
        pictures({&portraits.trackside, &portraits.seat});
        elementList();
        footer(name);
    }

    void writeFiguresPage(const QString& name) {
        title(name);
        drawings();

        std::vector<Facts> groups;
        for (const Named<FigureGroup>& group : figureGroupNames) {
            addFigures(groups.emplace_back(), m_derived.statistics, group.value, m_units);
        }
        columns(groups);
        columns({{FactHeading{"Forces, speed and height", "middle row"}}});
        chart(forceChart(sources(1), usualChannels(), {.units = m_units}, Lanes::Shared),
              sheetBody.bottom() - m_top);
        footer(name);
    }

    void writeChecksPage(const QString& name) {
        m_top = sheetBody.top();
        columns({{FactHeading{"Against the limits",
                              toQString(m_derived.project.settings.safety.limits.name)}}});
        chart(durationChart(sources(m_rows.size())), 175.0);
        Chart ellipses = ellipseChart(sources(m_rows.size()));
        ellipses.legend.clear();
        chart(ellipses, 160.0);

        const RideStatistics& statistics = m_derived.statistics;
        std::vector<Facts> character(3);
        addRatings(character[0], statistics, m_character);
        addRecordedRides(character[1], statistics, m_character, m_units);
        addVerdict(character[1], statistics, m_character);
        addHeightClass(character[2], statistics, m_units);
        addPacing(character[2], m_character, m_units, sheetDullStretches);
        columns(character);
        elementList();
        findings();
        footer(name);
    }

private:
    ChartSources sources(std::size_t rows) const {
        return {std::span(m_rows).first(rows), &m_derived.project.settings.safety,
                m_derived.findings.get()};
    }

    QRectF take(double height) {
        m_top += height;
        return {sheetBody.left(), m_top - height, sheetBody.width(), height};
    }

    void text(const QRectF& area, const QString& words, QPalette::ColorRole role,
              Qt::Alignment side = Qt::AlignLeft) {
        m_painter.setPen(m_palette.color(role));
        m_painter.drawText(area, static_cast<int>(side | Qt::AlignVCenter),
                           m_painter.fontMetrics().elidedText(words.simplified(), Qt::ElideRight,
                                                              qRound(area.width())));
    }

    /// The name, the notes and the main figures, at the top of a page.
    void title(const QString& name) {
        m_top = sheetBody.top();
        m_painter.setFont(fontOfPixels(24, QFont::Bold));
        text(take(34.0), name, QPalette::Text);
        m_painter.setFont(fontOfPixels(sheetTextPixels));
        if (!m_derived.project.notes.empty()) {
            text(take(16.0), toQString(m_derived.project.notes), QPalette::PlaceholderText);
        }
        text(take(16.0), particularsOf(m_derived.project), QPalette::PlaceholderText);
        Facts headlines;
        addHeadlines(headlines, m_derived.statistics, m_units, 6);
        columns({headlines});
    }

    /// Side by side, across the page.
    void pictures(std::initializer_list<const QImage*> row) {
        const double pitch =
            (sheetBody.width() + sheetPictureGap) / static_cast<double>(row.size());
        const double width = pitch - sheetPictureGap;
        QRectF frame = take(width * (*row.begin())->height() / (*row.begin())->width());
        frame.setWidth(width);
        for (const QImage* picture : row) {
            m_painter.drawImage(frame, *picture);
            frame.translate(pitch, 0.0);
        }
        take(sheetPictureGap);
    }

    void columns(const std::vector<Facts>& all) {
        const double pitch = (sheetBody.width() + sheetGutter) / static_cast<double>(all.size());
        QRectF column(sheetBody.left(), m_top, pitch - sheetGutter, 0.0);
        for (const Facts& facts : all) {
            m_top = std::max(m_top, paintFacts(m_painter, facts, column, m_palette));
            column.translate(pitch, 0.0);
        }
    }

    void chart(const Chart& shown, double height) { m_charts.draw(shown, take(height), m_palette); }

    void drawings() {
        const TrackOutline outline =
            outlineOf(m_derived.ride->path(), m_derived.site.terrain.get());
        plan(outline);
        profile(outline);
    }

    void plan(const TrackOutline& outline) {
        columns({{FactHeading{"Plan", "north is up"}}});
        const Plot& plot = m_derived.site.plot;
        const QRectF area = take(260.0);
        const QRectF inside = area - sheetDrawingMargins;
        const DrawingMap map =
            fitPlan(planExtentOf(outline, plot), inside.adjusted(0.0, 0.0, 0.0, -14.0));
        m_painter.save();
        m_painter.setClipRect(area);
        drawPlot(m_painter, plot, map, m_palette);
        m_painter.restore();
        drawPlan(m_painter, outline, map, {freeTrackColour, sheetTrackWidth});
        drawStartArrow(m_painter, outline, map, m_palette.color(QPalette::Text));
        drawZoneKey(m_painter, outline, inside);
        m_painter.setPen(m_palette.color(QPalette::PlaceholderText));
        drawScaleBar(m_painter, inside, map, m_units);
    }

    void profile(const TrackOutline& outline) {
        columns({{FactHeading{"Profile",
                              quantityText(outline.profile.size().x, Unit::Metres, m_units, 0) +
                                  " along the track"}}});
        const QRectF names = take(m_derived.elements.empty() ? 0.0 : sheetElementsHeight);
        const DrawingMap map = fitProfile(outline.profile, take(104.0) - sheetProfileMargins);
        elementBlocks(names, map);
        m_painter.setPen(m_palette.color(QPalette::PlaceholderText));
        drawHeightScale(m_painter, outline, map, m_units);
        drawProfile(m_painter, outline, map, {freeTrackColour, sheetTrackWidth});
    }

    /// Along the top of the profile. One that crosses the track's start comes in two parts.
    void elementBlocks(const QRectF& row, const DrawingMap& map) {
        const double length = m_derived.ride->path().length();
        m_painter.save();
        m_painter.setFont(fontOfPixels(sheetElementPixels));
        for (const RideElement& element : m_derived.elements) {
            for (const double lap : {0.0, length}) {
                QRectF block = row;
                block.setLeft(map.pixelOf({std::max(element.span.from - lap, 0.0), 0.0}).x());
                block.setRight(map.pixelOf({std::min(element.span.to - lap, length), 0.0}).x());
                if (!block.isEmpty()) {
                    paintElementBlock(m_painter, element.kind, block, BlockLook::Plain, m_palette);
                }
            }
        }
        m_painter.restore();
    }

    void elementList() {
        if (m_derived.elements.empty()) {
            return;
        }
        QStringList titles;
        for (const RideElement& element : m_derived.elements) {
            titles << elementTitle(element.kind);
        }
        columns({{FactHeading{"Elements", "in riding order"}, FactNote{titles.join(" · ")}}});
    }

    void findings() {
        const Findings all = worstFirst(*m_derived.findings);
        columns({{FactHeading{"Findings", toQString(countFindings(all))}}});
        constexpr double rowHeight = 14.0;
        const auto room =
            static_cast<std::size_t>(std::max(sheetBody.bottom() - m_top, rowHeight) / rowHeight);
        const std::size_t listed = all.size() <= room ? all.size() : room - 1;
        for (const Finding& finding : std::span(all).first(listed)) {
            findingLine(rowOf(finding, m_units), take(rowHeight));
        }
        if (listed < all.size()) {
            text(take(rowHeight),
                 QString("And %1 more, which the Findings dock lists.").arg(all.size() - listed),
                 QPalette::PlaceholderText);
        }
    }

    void findingLine(const FindingRow& row, QRectF cell) {
        m_painter.fillRect(QRectF(cell.left(), cell.top() + 2.0, 4.0, cell.height() - 4.0),
                           toQColor(colourOf(row.severity)));
        cell.translate(9.0, 0.0);
        const std::array<std::pair<QString, double>, 5> cells{
            {{toQString(keyOf(row.severity)), 48.0},
             {row.place, 92.0},
             {row.message, 318.0},
             {row.figures, 165.0},
             {row.seat, 74.0}}};
        for (const auto& [words, width] : cells) {
            cell.setWidth(width);
            text(cell, words, QPalette::Text);
            cell.translate(width, 0.0);
        }
    }

    void footer(const QString& name) {
        const QRectF line(sheetBody.left(), sheetBody.bottom() + 12.0, sheetBody.width(), 16.0);
        text(line, "Camelback. " + toQString(designAidNotice), QPalette::PlaceholderText);
        text(line.adjusted(0.6 * line.width(), 0.0, 0.0, 0.0),
             QString("Page %1: ").arg(++m_pages) + name, QPalette::PlaceholderText, Qt::AlignRight);
    }

    ChartPainter& m_charts;
    QPainter& m_painter;
    const Derived& m_derived;
    UnitSystem m_units;
    std::vector<SeatSeries> m_rows; ///< Middle, front and back.
    Character m_character;
    QPalette m_palette = paletteOf(Theme::Light);
    double m_top = 0.0;
    int m_pages = 0;
};

} // namespace

void saveRideSheet(const Derived& derived, const QString& name, UnitSystem units,
                   const QString& path) {
    const std::optional<RidePortraits> portraits = portraitsOf(derived);
    savePdf(path, name, QPageSize(QPageSize::A4), [&](ChartPainter& charts, QPdfWriter& pages) {
        SheetWriter sheet(charts, derived, units);
        if (portraits) {
            sheet.writeCover(name, *portraits);
            pages.newPage();
        }
        sheet.writeFiguresPage(name);
        pages.newPage();
        sheet.writeChecksPage(name);
    });
}

} // namespace camelback
