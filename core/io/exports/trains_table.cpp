#include "core/io/exports/trains_table.h"

#include "core/io/analysis/run_outcome.h"
#include "core/math/error.h"
#include "core/operations/operations.h"

namespace camelback {

std::string trainsTableText(const Ride& lap, const OperationsSettings& settings, CsvStyle style,
                            const Progress& progress) {
    constexpr double duration = 1800.0;
    constexpr double step = 0.5;
    constexpr int decimals = 3;
    if (lap.outcome != Outcome::Completes) {
        throw Error("trains cannot be run on this ride. {}", describeOutcome(lap));
    }
    Service service(lap, blocksOf(lap), settings.trains, [&] { return settings.loadingTime; });
    const Timetable table = recordService(
        service, step, [&] { return service.time() > duration - 0.5 * step; }, progress);
    if (const std::optional<Breakdown>& breakdown = service.breakdown()) {
        throw Error("after {:.0f} s a train {} at {:.0f} m; see the findings", breakdown->time,
                    breakdown->kind == Breakdown::Kind::Overrun ? "runs out of its block"
                                                                : "stalls",
                    breakdown->place);
    }

    CsvWriter csv(style);
    for (const std::string_view name : {"time_s", "train", "nose_m", "tail_m", "speed_mps"}) {
        csv.addText(name);
    }
    csv.endRow();
    const double half = 0.5 * lap.train.length();
    for (std::size_t row = 0; row < table.trains.front().size(); ++row) {
        for (std::size_t train = 0; train < table.trains.size(); ++train) {
            const TrainState& state = table.trains[train][row];
            csv.addNumber(static_cast<double>(row) * step, 1);
            csv.addNumber(static_cast<double>(train + 1), 0);
            csv.addNumber(lap.rails->at(state.rail + half).distance, decimals);
            csv.addNumber(lap.rails->at(state.rail - half).distance, decimals);
            csv.addNumber(state.speed, decimals);
            csv.endRow();
        }
    }
    return csv.take();
}

} // namespace camelback
