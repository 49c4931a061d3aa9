#include "core/io/sheets/sheet_kinds.h"

#include <fmt/core.h>

namespace camelback {
namespace {

constexpr double stripWidthMm = 360.0;
constexpr double stripLeftMm = 40.0;
/// Under the drawing: the distances, and a band each for supports, zones and elements.
constexpr double bandMm = 7.0;
constexpr double bandsMm = 4.0 * bandMm;
constexpr double stripGapMm = 9.0;
constexpr int largestProfileScale = 500;
constexpr double profileStep = 0.5;

/// One stretch of the track, unrolled.
class ProfileStrip {
public:
    /// `baseMm` is where on the sheet the lowest of `levels` lies.
    ProfileStrip(DrawingSheet& sheet, const SheetSource& source, Range span, Range levels,
                 double baseMm)
        : m_sheet(sheet), m_source(source), m_path(source.line.path()), m_span(span),
          m_levels(levels), m_view{{span.from, levels.from}, {stripLeftMm, baseMm}, sheet.scale} {}

    void draw() {
        drawAxes();
        drawSupports();
        drawLines();
        drawCaption(2, "Zones");
        for (const Zone& zone : m_path.track().zones) {
            drawSpan(2, zone.span, titleOf(zone));
        }
        drawCaption(3, "Elements");
        for (const RideElement& element : m_source.derived.elements) {
            drawSpan(3, element.span, infoOf(element.kind).title);
        }
    }

private:
    Vec2 at(double distance, double height) const {
        return m_view.at({distance, height + m_source.origin.y});
    }
    Vec2 inBand(int band, double distance) const {
        return m_view.at({distance, m_levels.from}) + Vec2(0.0, band * bandMm);
    }

    void drawCaption(int band, std::string text) {
        m_sheet.texts.push_back({inBand(band, m_span.from) + Vec2(-6.0, 4.2),
                                 std::move(text),
                                 {2.2, TextAlign::Right}});
    }

    void drawAxes() {
        const double rise = roundStepFrom(8.0 / m_view.mm(1.0));
        for (auto step = std::lround(std::ceil(m_levels.from / rise));
             static_cast<double>(step) * rise <= m_levels.to; ++step) {
            const double level = static_cast<double>(step) * rise;
            const Vec2 left = m_view.at({m_span.from, level});
            m_sheet.lines.push_back({{left, m_view.at({m_span.to, level})}, SheetInk::Context});
            m_sheet.texts.push_back(
                {left + Vec2(-1.5, 0.7), fmt::format("{:g}", level), {2.0, TextAlign::Right}});
        }
        m_sheet.lines.push_back(
            {{m_view.at({m_span.from, m_levels.to}), inBand(0, m_span.from), inBand(0, m_span.to)},
             SheetInk::Fine});
        drawCaption(0, "Distance, m");
        const double run = roundStepFrom(15.0 / m_view.mm(1.0));
        for (auto step = std::lround(std::ceil(m_span.from / run));
             static_cast<double>(step) * run <= m_span.to; ++step) {
            const Vec2 tick = inBand(0, static_cast<double>(step) * run);
            m_sheet.lines.push_back({{tick, tick + Vec2(0.0, 1.5)}, SheetInk::Fine});
            m_sheet.texts.push_back({tick + Vec2(0.0, 4.2),
                                     fmt::format("{:g}", static_cast<double>(step) * run),
                                     {2.0, TextAlign::Centre}});
        }
    }

    void drawSupports() {
        constexpr double nameMm = 1.9;
        drawCaption(1, "Supports");
        const std::vector<Support>& supports = m_source.structure.supports.all;
        double lastName = 0.0;
        for (std::size_t index = 0; index < supports.size(); ++index) {
            const double distance = supports[index].distance;
            if (!m_span.contains(distance)) {
                continue;
            }
            const Vec3 rails = m_source.line.at(distance).position;
            m_sheet.lines.push_back(
                {{at(distance, rails.y), at(distance, m_source.groundAt(rails))}, SheetInk::Fine});
            if (const Vec2 place = inBand(1, distance); place.x > lastName + 1.2 * nameMm) {
                lastName = place.x;
                m_sheet.texts.push_back({place + Vec2(0.7, 2.6),
                                         supportName(index),
                                         {nameMm, TextAlign::Centre, false, true}});
            }
        }
    }

    void drawLines() {
        const RailRun run = m_source.line.evenRun(m_span, profileStep);
        std::array lines{SheetLine{.ink = SheetInk::Ground}, SheetLine{.ink = SheetInk::Clearance},
                         SheetLine{.ink = SheetInk::Frame}};
        for (std::size_t index = 0; index < run.poses.size(); ++index) {
            const double distance = run.distances[index];
            lines[0].points.push_back(at(distance, m_source.groundAt(run.poses[index].position)));
            lines[1].points.push_back(at(distance, m_path.at(distance).position.y));
            lines[2].points.push_back(at(distance, run.poses[index].position.y));
        }
        m_sheet.lines.insert(m_sheet.lines.end(), lines.begin(), lines.end());
    }

    void drawSpan(int band, Range span, std::string_view name) {
        constexpr Range nameSizesMm{1.3, 2.2};
        for (const double lap : {0.0, m_path.length()}) {
            const Range part{std::max(span.from - lap, m_span.from),
                             std::min(span.to - lap, m_span.to)};
            if (part.size() <= 0.0) {
                continue;
            }
            const PlanBox box{inBand(band, part.from) + Vec2(0.0, 0.8),
                              inBand(band + 1, part.to) - Vec2(0.0, 0.8)};
            drawBox(m_sheet, box, SheetInk::Fine, SheetFill::Grey);
            const double size = std::min(box.size().x / widthOfText(name, 1.0), nameSizesMm.to);
            if (size >= nameSizesMm.from || part.size() > 0.5 * span.size()) {
                m_sheet.texts.push_back({box.centre() + Vec2(0.0, 0.7),
                                         std::string(name),
                                         {std::max(size, nameSizesMm.from), TextAlign::Centre}});
            }
        }
    }

    DrawingSheet& m_sheet;
    const SheetSource& m_source;
    const TrackPath& m_path;
    Range m_span;
    Range m_levels;
    SheetView m_view;
};

/// Of track and ground, with a little room.
Range levelsOf(const SheetSource& source) {
    constexpr double room = 3.0;
    const RailRun run = source.line.evenRun(source.line.whole(), 1.0);
    std::vector<double> heights;
    for (const Pose& pose : run.poses) {
        heights.insert(heights.end(), {pose.position.y, source.groundAt(pose.position)});
    }
    const auto [lowest, highest] = std::ranges::minmax(heights);
    return {source.origin.y + lowest - room, source.origin.y + highest + room};
}

} // namespace

std::vector<DrawingSheet> profileSheets(const SheetSource& source) {
    constexpr double mostStrips = 6.0;
    const double lap = source.line.path().length();
    const Range levels = levelsOf(source);
    const double room = sheetField.size().y - stripGapMm;
    const int scale = std::max(
        largestProfileScale,
        scaleToFit({lap, levels.size()}, {mostStrips * stripWidthMm, room - bandsMm - stripGapMm}));
    const double stripLength = stripWidthMm * scale / 1000.0;
    const double pitch = SheetView{.scale = scale}.mm(levels.size()) + bandsMm + stripGapMm;
    const int stripsOnSheet = std::max(static_cast<int>(room / pitch), 1);
    std::vector<DrawingSheet> sheets;
    for (int strip = 0; strip * stripLength < lap; ++strip) {
        if (strip % stripsOnSheet == 0) {
            sheets.push_back({fmt::format("D{}", sheets.size() + 1), "Developed profile", scale});
            sheets.back().texts.push_back(
                {sheetField.min + Vec2(4.0, 5.0),
                 "Levels in m against distance along the heartline, to one scale. Heavy: rails. "
                 "Dashed: heartline. Brown: ground."});
        }
        const Range span{strip * stripLength, std::min((strip + 1) * stripLength, lap)};
        ProfileStrip(sheets.back(), source, span, levels,
                     sheetField.min.y + (strip % stripsOnSheet + 1) * pitch - bandsMm)
            .draw();
    }
    return sheets;
}

} // namespace camelback
