#include "core/io/analysis/recording.h"

#include "core/io/analysis/log_columns.h"
#include "core/io/analysis/log_times.h"
#include "core/io/foreign_text.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"
#include "core/io/text/table.h"
#include "core/physics/ride_in_log.h"
#include "core/track/survey/point_screening.h"

namespace camelback {
namespace {

/// The 5 Hz filter needs ten samples a second; the rest is slack for a logger's jitter.
constexpr double slowestLogStep = 0.11;
/// Slower logs are interpolated up to 50 Hz, and faster ones averaged down to 1 kHz.
constexpr Range resampledSteps{0.001, 0.02};
/// A step that passes the longest of those by less than this share is left as it is.
constexpr double stepSlack = 0.01;
/// Rows are unevenly spaced if the longest step is this many times the shortest.
constexpr double unevenSteps = 1.1;
constexpr Range logDurations{1.0, 4000.0};
constexpr double notableGap = 0.2;
/// A log's median force, in g, is gravity's; outside this range the unit or the log is wrong.
constexpr Range plausibleMedianG{0.5, 3.0};
constexpr double strongestReadingG = 1000.0;
/// Sensors hand over their readings in batches, which may overlap by up to this many seconds.
constexpr double longestStepBack = 1.0;
/// A longer gap is a pause in the recording.
constexpr double longestHiccup = 1.0;

class LogReader {
public:
    LogReader(const Table& table, const RecordingOptions& options)
        : m_table(table), m_options(options), m_columns(findLogColumns(table)) {}

    Recording read() && {
        readTimes();
        readForces();
        putInOrder();
        chooseStep();
        const std::vector<Vec3> readings = resampled();
        if (lacksGravity(readings, m_recording.trace.step)) {
            throw Error("it holds no gravity, so the forces on the rider cannot be told; record "
                        "the plain accelerometer or \"g-force\", and not \"linear acceleration\"");
        }
        const Range ride = findRideIn(readings);
        const Range kept = timesToKeep(ride);
        // The lift shows the front, and may have been trimmed off.
        const bool keepsOfRide = kept.from < ride.to && kept.to > ride.from;
        turnToRider(partOf(readings, kept), partOf(readings, keepsOfRide ? ride : kept));
        m_recording.trace.start += static_cast<double>(indexAt(kept.from)) * m_recording.trace.step;
        return std::move(m_recording);
    }

private:
    template <typename... Args>
    void assume(fmt::format_string<Args...> format, Args&&... args) {
        m_recording.assumptions.push_back(fmt::format(format, std::forward<Args>(args)...));
    }

    void readTimes() {
        LogTimes times = readLogTimes(m_table, m_columns, m_options.timeUnit);
        m_times = std::move(times.seconds);
        m_recording.trace.start = times.start.value_or(0.0);
        if (!times.start) {
            assume("Times count from the first row.");
        }
    }

    void putInOrder() {
        std::vector<std::pair<double, Vec3>> rows;
        double latest = 0.0;
        std::size_t early = 0;
        for (std::size_t row = 0; row < m_times.size(); ++row) {
            if (m_times[row] < latest - longestStepBack) {
                throw Error("line {}: the time goes backwards", m_table.lineOf(row));
            }
            early += m_times[row] < latest ? 1 : 0;
            latest = std::max(latest, m_times[row]);
            rows.emplace_back(m_times[row], m_readings[row]);
        }
        if (early == 0) {
            return;
        }
        assume("Put {} back in order of time.", counted(early, "row"));
        std::ranges::stable_sort(rows, {}, &std::pair<double, Vec3>::first);
        m_recording.trace.start += rows.front().first;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            m_times[row] = rows[row].first - rows.front().first;
            m_readings[row] = rows[row].second;
        }
    }

    void readForces() {
        std::vector<double> sizes;
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            const auto [x, y, z] = m_columns.forces;
            m_readings.emplace_back(m_table.number(row, x), m_table.number(row, y),
                                    m_table.number(row, z));
            sizes.push_back(length(m_readings.back()));
        }
        const double median = quantileOf(std::move(sizes), 0.5);
        const std::optional<ForceUnit> known =
            m_options.forceUnit ? m_options.forceUnit : statedForceUnit(m_table, m_columns);
        const bool inG = known ? known == ForceUnit::G : median <= plausibleMedianG.to;
        const double perG = inG ? 1.0 : gravity;
        if (!plausibleMedianG.contains(median / perG)) {
            throw Error("its median force is {:.3g} {}, which is not about 1 g; a log must include "
                        "gravity, and be in g or m/s²",
                        median, inG ? "g" : "m/s²");
        }
        assume("Forces are in {}{}.", inG ? "g" : "m/s²", known ? "" : ", judged by their size");
        for (std::size_t row = 0; row < m_readings.size(); ++row) {
            m_readings[row] /= perG;
            if (length(m_readings[row]) > strongestReadingG) {
                throw Error("line {}: the force is over {} g", m_table.lineOf(row),
                            strongestReadingG);
            }
        }
    }

    void chooseStep() {
        std::vector<double> steps;
        for (std::size_t row = 1; row < m_times.size(); ++row) {
            if (m_times[row] > m_times[row - 1]) {
                steps.push_back(m_times[row] - m_times[row - 1]);
            }
        }
        const double usual = steps.empty() ? 0.0 : quantileOf(steps, 0.5);
        if (usual > slowestLogStep) {
            constexpr double ticksInAMillisecond = 1000.0;
            const int smaller = static_cast<int>(
                std::ceil(std::log(usual / slowestLogStep) / std::log(ticksInAMillisecond)));
            const bool mayBeSmaller =
                !m_options.timeUnit && usual >= 1.0 && smaller < std::ssize(timeUnitNames) &&
                logDurations.contains(m_times.back() / std::pow(ticksInAMillisecond, smaller));
            throw Error("its rows are {:.3g} s apart, and the limits need 10 a second{}", usual,
                        mayBeSmaller
                            ? fmt::format("; if its times are in {}, give that as their unit",
                                          timeUnitNames[static_cast<std::size_t>(smaller)].name)
                            : "");
        }
        if (!logDurations.contains(m_times.back())) {
            throw Error("it lasts {:.4g} s; a log must last from {} to {} s", m_times.back(),
                        logDurations.from, logDurations.to);
        }
        const double parts = std::ceil(usual / resampledSteps.to - stepSlack);
        const double count = std::round(
            m_times.back() / std::max(usual / std::max(parts, 1.0), resampledSteps.from));
        m_recording.trace.step = m_times.back() / count;

        const auto [shortest, longest] = std::ranges::minmax(steps);
        assume("{:.1f} s at {:.0f} rows a second{}.", m_times.back(), 1.0 / usual,
               longest > unevenSteps * shortest ? ", unevenly spaced and resampled" : "");
    }

    /// Seconds since the first row, as are the times below.
    std::vector<Range> gapsOver(double seconds) const {
        std::vector<Range> gaps;
        for (std::size_t row = 1; row < m_times.size(); ++row) {
            if (m_times[row] - m_times[row - 1] > seconds) {
                gaps.push_back({m_times[row - 1], m_times[row]});
            }
        }
        return gaps;
    }

    std::size_t indexAt(double time) const {
        return static_cast<std::size_t>(std::lround(time / m_recording.trace.step));
    }

    std::span<const Vec3> partOf(std::span<const Vec3> readings, Range times) const {
        return readings.first(std::min(indexAt(times.to) + 1, readings.size()))
            .subspan(indexAt(times.from));
    }

    Range findRideIn(std::span<const Vec3> readings) {
        const RideInLog ride = findRide(readings, m_recording.trace.step, gapsOver(longestHiccup));
        if (ride.otherRides > 0) {
            assume("It seems to hold {} besides the strongest; trim it to see one.",
                   counted(ride.otherRides, "other ride"));
        }
        return ride.times;
    }

    Range timesToKeep(Range ride) {
        const double start = m_recording.trace.start;
        const Range whole{0.0, m_times.back()};
        Range kept{m_options.from ? *m_options.from - start : ride.from,
                   m_options.to ? *m_options.to - start : ride.to};
        kept.from =
            m_options.from || kept.from < kept.to ? std::max(kept.from, whole.from) : whole.from;
        kept.to = m_options.to || kept.to > kept.from ? std::min(kept.to, whole.to) : whole.to;
        if (kept.size() < logDurations.from) {
            throw Error("less than {} s of it would be kept; it runs from {:.1f} to {:.1f} s",
                        logDurations.from, start, start + whole.to);
        }
        if (kept.size() < whole.size() - m_recording.trace.step) {
            assume("{} from {:.1f} to {:.1f} s; the other {:.1f} s are left out.",
                   m_options.from || m_options.to ? "It is trimmed to run" : "The ride was found",
                   start + kept.from, start + kept.to, whole.size() - kept.size());
        }
        std::vector<Range> gaps = gapsOver(notableGap);
        std::erase_if(gaps,
                      [kept](Range gap) { return gap.to <= kept.from || gap.from >= kept.to; });
        if (!gaps.empty()) {
            const Range longest = std::ranges::max(gaps, {}, &Range::size);
            assume("Gaps of up to {:.1f} s, the longest at {:.1f} s, are bridged by straight "
                   "lines: the forces there are not known.",
                   longest.size(), start + longest.from);
        }
        return kept;
    }

    /// At each even step, the mean of the rows nearest to it or, with fewer than two of those, the
    /// line between its neighbours.
    std::vector<Vec3> resampled() const {
        const double step = m_recording.trace.step;
        std::vector<Vec3> even(static_cast<std::size_t>(std::lround(m_times.back() / step)) + 1);
        std::size_t next = 1;
        std::size_t taken = 0;
        for (std::size_t index = 0; index < even.size(); ++index) {
            const double time = static_cast<double>(index) * step;
            Vec3 sum{0.0};
            double rows = 0.0;
            for (; taken < m_times.size() && m_times[taken] < time + 0.5 * step; ++taken) {
                sum += m_readings[taken];
                rows += 1.0;
            }
            while (next + 1 < m_times.size() && m_times[next] <= time) {
                ++next;
            }
            const double width = m_times[next] - m_times[next - 1];
            const double share = width > 0.0 ? (time - m_times[next - 1]) / width : 1.0;
            even[index] =
                rows > 1.0 ? sum / rows : glm::mix(m_readings[next - 1], m_readings[next], share);
        }
        return even;
    }

    /// `ride` shows how the sensor sat.
    void turnToRider(std::span<const Vec3> readings, std::span<const Vec3> ride) {
        std::vector<FeltForce>& forces = m_recording.trace.forces;
        if (m_columns.axes == LogAxes::Rider) {
            if (m_options.up || m_options.front) {
                throw Error("it is already in the rider's axes, so no sensor axes can be named");
            }
            assume("The columns are in the rider's axes.");
            std::ranges::transform(readings, std::back_inserter(forces), forceFrom);
            return;
        }
        if (m_columns.axes == LogAxes::Unnamed) {
            assume("There is no header: the columns are taken as time, x, y and z.");
        }
        const SensorMount mount =
            findMount(ride, m_recording.trace.step, m_options.up, m_options.front);
        const auto text = [](const Vec3& v) {
            return fmt::format("({:.2f}, {:.2f}, {:.2f})", v.x, v.y, v.z);
        };
        assume("In the sensor's axes, up is {} and the front is {}.", text(mount.rider.up),
               text(mount.rider.front));
        if (mount.offset != Vec3{0.0}) {
            assume("At rest the sensor does not read 1 g: an offset of {} g is taken off.",
                   text(mount.offset));
        }
        for (const Vec3& reading : readings) {
            forces.push_back(mount.felt(reading));
        }
    }

    const Table& m_table;
    const RecordingOptions& m_options;
    LogColumns m_columns;
    std::vector<double> m_times;  ///< Seconds since the first row.
    std::vector<Vec3> m_readings; ///< In g, in the order of the columns.
    Recording m_recording;
};

} // namespace

Recording parseRecording(std::string text, const RecordingOptions& options) {
    const Table table(std::move(text));
    return LogReader(table, options).read();
}

Recording readRecording(const std::filesystem::path& path, const RecordingOptions& options) {
    std::string text = readForeignText(path);
    return namingFile(path, [&] { return parseRecording(std::move(text), options); });
}

} // namespace camelback
