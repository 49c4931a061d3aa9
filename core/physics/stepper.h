#pragma once

#include "core/physics/coasting.h"
#include "core/physics/drives.h"

namespace camelback {

/// What a train did in a step.
enum class Stepped {
    Moved,   ///< Or it stood out part of a pause, and will go on by itself.
    Arrived, ///< It stands where it was to stop.
    Turned,  ///< It came to a halt, and is setting off the other way.
    Halted,  ///< It came to a halt, and nothing moves it.
};

/// Moves one train along its rails, either way, under the drives.
class TrainStepper {
public:
    /// The train is at the start of its run. `rails` must outlive the stepper.
    TrainStepper(const Rails& rails, const Train& train, double step = rideStep);

    const TrainState& state() const { return m_state; }
    const Drives& drives() const { return m_drives; }
    /// How far the train has still to go to where it is to stop; negative if it has overshot.
    std::optional<double> gapToStop() const;

    /// Sets the train off on a new run, from `rail`.
    void start(double rail, double speed = 0.0);
    /// Sets it off again from where it stands.
    void restart();
    /// With none, it runs on to the station.
    void stopAt(std::optional<StoppingPlace> place) { m_stop = place; }
    /// From now on, every drive tries to stop it.
    void declareEmergency() { m_orders.emergency = true; }

    Stepped advance();

private:
    TrainState stateFor(double rail, double speed);
    bool hasArrived() const;
    /// Whether the train has just come to stand for a pause. One that runs through is let go.
    bool beginsPause(double predictedSpeed);

    CoastingTrain m_coasting;
    Drives m_drives;
    double m_step;
    DriveOrders m_orders;
    std::optional<StoppingPlace> m_stop;
    TrainState m_state;
    long m_pausedSteps = 0; ///< For which it has still to stand.
};

} // namespace camelback
