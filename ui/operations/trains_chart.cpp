#include "ui/operations/trains_chart.h"

#include "ui/tools/marks.h"
#include "ui/widgets/conversions.h"

namespace camelback {
namespace {

QColor trainColour(std::size_t train) {
    constexpr double firstHue = 0.58;
    constexpr double goldenStep = 0.382;
    return QColor::fromHsvF(
        static_cast<float>(wrap(firstHue + goldenStep * static_cast<double>(train), 1.0)), 0.7F,
        0.85F);
}

} // namespace

Chart trainsChart(const Operations& operations, const Ride& lap, UnitSystem units) {
    const DisplayUnit length = displayUnit(Unit::Metres, units);
    const double lapLength = lap.path().length();
    const Timetable& table = operations.timetable;
    ChartPane pane{
        .x = {.unit = "s", .covers = {0.0, table.duration()}},
        .left = {"Along the track", toQString(length.symbol), {0.0, length.shown(lapLength)}}};
    for (std::size_t index = 0; index < operations.blocks.size(); ++index) {
        const double end = operations.blocks[index].span.to;
        pane.levels.push_back(
            {length.shown(end > lapLength ? end - lapLength : end), toQColor(blockMark(index))});
    }

    std::vector<LegendEntry> legend;
    for (std::size_t train = 0; train < table.trains.size(); ++train) {
        legend.push_back({QString("Train %1").arg(train + 1), trainColour(train)});
        std::vector<double> times;
        std::vector<double> places;
        const auto endLine = [&] {
            pane.lines.push_back({thinnedLine(times, places), trainColour(train)});
            times.clear();
            places.clear();
        };
        for (std::size_t row = 0; row < table.trains[train].size(); ++row) {
            const double nose = table.trains[train][row].rail + 0.5 * lap.train.length();
            const double place = length.shown(lap.rails->at(nose).distance);
            if (!places.empty() &&
                std::abs(place - places.back()) > length.shown(0.5 * lapLength)) {
                endLine();
            }
            times.push_back(static_cast<double>(row) * table.step);
            places.push_back(place);
        }
        endLine();
    }
    return {.panes = {std::move(pane)}, .legend = std::move(legend)};
}

} // namespace camelback
