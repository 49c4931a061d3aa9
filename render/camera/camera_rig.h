#pragma once

#include "core/math/shared.h"
#include "core/physics/ride.h"
#include "core/scene/scene.h"
#include "core/site/terrain.h"
#include "core/sound/listener.h"
#include "render/camera/orbit.h"
#include "render/viewport.h"

namespace camelback {

/// Every camera of the viewport, and how each answers a gesture. Drags are in pixels of a picture
/// of `size`.
class CameraRig {
public:
    CameraRig();

    /// What the cameras look at.
    void present(const Derived& derived);
    void setTime(double seconds) {
        m_time = seconds;
        m_trains.clear();
    }
    void setTrains(std::vector<TrainState> trains) { m_trains = std::move(trains); }
    /// Those that were set, or else the one train at the time; none without a ride.
    std::vector<TrainState> trains() const;
    double time() const { return m_time; }
    void setSeat(const Seat& seat) { m_seat = seat; }

    CameraMode mode() const { return m_mode; }
    void setMode(CameraMode mode);
    void standAt(const Pose& eye);
    bool followsTrain() const;
    Camera camera(const Vec2& size) const;
    /// The working cameras hear the train as the chase camera does, however far off they are.
    Listener listener() const;
    /// What the orbit turns on, or else where the camera is.
    Vec3 subject(const Vec2& size) const;
    /// Points of the track and of the ground beneath it; without a track, of what there is to draw
    /// one over.
    const std::vector<Vec3>& rideOutline() const { return m_outline; }

    /// Keeps the whole ride in the picture, whatever its shape, until the next gesture.
    void frameAll();
    void focusOn(const Vec3& centre, double radius);

    /// Orbits, or turns the head of a camera that is carried.
    void turn(const Vec2& drag, const Vec2& size);
    void pan(const Vec2& drag, const Vec2& size);
    /// `factor` below 1 moves in, towards `pixel`.
    void zoom(double factor, const Vec2& pixel, const Vec2& size);

private:
    bool isOrbiting() const;
    Orbit orbit(const Vec2& size) const;
    /// Takes the orbit as it is now as the start of a gesture.
    void holdOrbit(const Vec2& size);
    Camera carriedCamera() const;
    /// The chosen seat, or the nearest that the train has.
    Seat riddenSeat() const;
    void placeStands();
    void cutSection(Camera& camera) const;

    std::shared_ptr<const Ride> m_ride;
    Shared<Terrain> m_terrain;
    Scene m_scenery;
    std::vector<Vec3> m_outline;
    std::vector<Vec3> m_stands; ///< Kept up to date only while the trackside camera is in use.
    double m_time = 0.0;
    std::vector<TrainState> m_trains;
    Seat m_seat;
    CameraMode m_mode = CameraMode::Orbit;
    Orbit m_orbit;
    double m_sideHeading = -0.5 * pi;
    std::vector<Vec3> m_framed; ///< What `frameAll` keeps in the picture; emptied by a gesture.
    Pose m_standing;
    Vec2 m_headTurn; ///< To the right, and upward.
    double m_magnification = 1.0;
};

} // namespace camelback
