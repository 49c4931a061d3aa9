#include "core/io/exports/force_table.h"

#include "core/io/text/table.h"
#include "core/math/error.h"
#include "core/physics/seat_forces.h"

namespace camelback {
namespace {

constexpr int fineDecimals = 6;
constexpr int angleDecimals = 3;

struct Moment {
    double time = 0.0;
    TrainState state;
};

std::size_t rowsOver(double extent, double step) {
    const double rows = std::floor(std::max(extent, 0.0) / step + 1e-9) + 1.0;
    if (rows > Table::mostRows) {
        throw Error("the table would have {:.0f} rows, and {} is the most; choose a longer step",
                    rows, Table::mostRows);
    }
    return static_cast<std::size_t>(rows);
}

std::vector<Moment> momentsByTime(const Ride& ride, double step) {
    std::vector<Moment> moments(rowsOver(ride.duration(), step));
    for (std::size_t i = 0; i < moments.size(); ++i) {
        const double time = static_cast<double>(i) * step;
        moments[i] = {time, step == rideStep ? ride.states[i] : ride.stateAt(time)};
    }
    return moments;
}

/// When the seat has ridden each multiple of `step`, either way.
std::vector<Moment> momentsByDistance(const Ride& ride, const Seat& seat, double step) {
    std::vector<double> reached;
    reached.reserve(ride.states.size());
    double last = 0.0;
    double backwards = 0.0;
    for (const TrainState& state : ride.states) {
        const double distance = travelled(ride, seat, state);
        backwards += excessOver(std::exchange(last, distance), distance);
        reached.push_back(distance + 2.0 * backwards);
    }
    std::vector<Moment> moments(rowsOver(reached.back(), step), {0.0, ride.states.front()});
    std::size_t after = 1;
    for (std::size_t i = 1; i < moments.size(); ++i) {
        const double wanted = std::min(static_cast<double>(i) * step, reached.back());
        while (reached[after] < wanted) {
            ++after;
        }
        const double early = (reached[after] - wanted) / (reached[after] - reached[after - 1]);
        const double time = (static_cast<double>(after) - early) * rideStep;
        moments[i] = {time, ride.stateAt(time)};
    }
    return moments;
}

class ForceTableWriter {
public:
    ForceTableWriter(const ForceTableSource& source, const ForceTableOptions& options,
                     const Seat& seat)
        : m_source(source), m_seat(seat), m_csv(options.style),
          m_length(displayUnit(Unit::Metres, options.units)),
          m_speed(options.units == UnitSystem::Imperial
                      ? displayUnit(Unit::MetresPerSecond, options.units)
                      : DisplayUnit{"mps"}) {}

    void addHeader() {
        m_csv.addText("time_s");
        for (const std::string_view name : {"distance", "x", "y", "z"}) {
            m_csv.addText(fmt::format("{}_{}", name, m_length.symbol));
        }
        m_csv.addText(fmt::format("speed_{}", m_speed.symbol));
        for (const std::string_view name :
             {"g_vertical", "g_lateral", "g_longitudinal", "bank_deg", "roll_rate_dps", "front_x",
              "front_y", "front_z", "up_x", "up_y", "up_z"}) {
            m_csv.addText(name);
        }
        m_csv.addText(fmt::format("ground_{}", m_length.symbol));
        m_csv.addText("zone");
        m_csv.endRow();
    }

    void addRow(const Moment& moment, const SeatSample& sample, int timeDecimals) {
        const Pose pose = seatPose(m_source.ride, m_seat, moment.state);
        const double ground = m_source.ground.heightAt(inPlan(pose.position)) + m_source.origin.y;
        m_csv.addNumber(moment.time, timeDecimals);
        m_csv.addNumber(m_length.shown(travelled(m_source.ride, m_seat, moment.state)),
                        fineDecimals);
        addVector((pose.position + m_source.origin) * m_length.factor);
        m_csv.addNumber(m_speed.shown(sample.speed), fineDecimals);
        addVector({sample.force.vertical, sample.force.lateral, sample.force.longitudinal});
        m_csv.addNumber(degrees(bankOf(pose.frame)), angleDecimals);
        m_csv.addNumber(degrees(sample.rollRate), angleDecimals);
        addVector(pose.frame.front);
        addVector(pose.frame.up);
        m_csv.addNumber(m_length.shown(ground), fineDecimals);
        m_csv.addText(moment.state.drive ? nameOf(zoneKindNames, *moment.state.drive) : "coast");
        m_csv.endRow();
    }

    std::string take() { return m_csv.take(); }

private:
    void addVector(const Vec3& vector) {
        for (const double component : {vector.x, vector.y, vector.z}) {
            m_csv.addNumber(component, fineDecimals);
        }
    }

    const ForceTableSource& m_source;
    Seat m_seat;
    CsvWriter m_csv;
    DisplayUnit m_length;
    DisplayUnit m_speed;
};

} // namespace

std::string forceTableText(const ForceTableSource& source, const ForceTableOptions& options,
                           std::optional<double> step) {
    const Ride& ride = source.ride;
    const Seat seat = options.seat.value_or(seatIn(ride.train, RowChoice::Middle));
    if (seat.row < 0 || seat.row >= ride.train.rows()) {
        throw Error("the train has no row {}; its rows are 1 to {}", seat.row + 1,
                    ride.train.rows());
    }
    const bool byTime = options.axis == TableAxis::Time;
    const double stride = step.value_or(byTime ? rideStep : usualExportSpacing);
    const std::vector<Moment> moments =
        byTime ? momentsByTime(ride, stride) : momentsByDistance(ride, seat, stride);

    std::vector<SeatSample> samples(moments.size());
    for (std::size_t i = 0; i < moments.size(); ++i) {
        samples[i] = sampleSeat(ride, seat, moments[i].state);
    }
    addRoughness(samples, source.roughness);

    ForceTableWriter writer(source, options, seat);
    writer.addHeader();
    for (std::size_t i = 0; i < moments.size(); ++i) {
        writer.addRow(moments[i], samples[i], byTime && stride == rideStep ? 2 : fineDecimals);
    }
    return writer.take();
}

} // namespace camelback
