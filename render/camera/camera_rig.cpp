#include "render/camera/camera_rig.h"

#include "core/math/principal_axis.h"
#include "core/project/pipeline.h"
#include "render/camera/ride_cameras.h"
#include "render/camera/trackside.h"

namespace camelback {
namespace {

constexpr double turnPerPixel = radians(0.3);
constexpr double eyeAboveGround = 0.4;
/// The side view cuts the land away from this far before and behind the ride.
constexpr double sectionAroundRide = 40.0;
/// In the side view, in halves of the picture's height.
constexpr double groundBelowMiddle = 0.6;
/// The overview looks this far off square to the ride's length, which shows its depth as well.
constexpr double overviewSkew = radians(24.0);
constexpr double overviewPitch = radians(-15.0);
/// What is framed while there is nothing to see.
constexpr PlanBox emptySite{{-100.0, -50.0}, {100.0, 50.0}};
/// Above the heartline, so that riders are in the picture too.
constexpr double headroomInOutline = 2.0;
/// Zooming closes on ground that is no more than this many times as far as the orbit's target.
constexpr double groundBeyondTarget = 1.5;

constexpr double standingFieldOfView = radians(60.0);
/// Right round, and up or down short of the pole.
constexpr Vec2 furthestHeadTurn{pi, 0.45 * pi};
/// Of a carried camera's lens; any wider, and the seat's picture would be bent out of shape.
constexpr Range magnifications{0.7, 6.0};

Frame withHeadTurned(const Frame& body, const Vec2& turn) {
    const Vec3 level = body.front * std::cos(turn.x) + body.right() * std::sin(turn.x);
    return {level * std::cos(turn.y) + body.up * std::sin(turn.y),
            body.up * std::cos(turn.y) - level * std::sin(turn.y)};
}

/// A guide or a plan image, or else some room about the origin.
std::vector<Vec3> outlineOfSite(const Survey& survey, const Terrain& terrain) {
    Polygon places = survey.guide;
    if (const std::optional<PlanImage>& plan = survey.planImage; plan && places.empty()) {
        places = cornersOf({plan->centre - 0.5 * plan->width, plan->centre + 0.5 * plan->width});
    }
    std::vector<Vec3> outline;
    for (const Vec2& corner : cornersOf(places.empty() ? emptySite : boundsOf(places))) {
        outline.push_back(atHeight(corner, terrain.heightAt(corner)));
    }
    return outline;
}

std::vector<Vec3> outlineOfRide(const TrackPath& path, const Terrain& terrain) {
    constexpr double outlinePoints = 200.0;
    std::vector<Vec3> outline;
    for (const Pose& pose : path.poses({0.0, path.length()}, path.length() / outlinePoints)) {
        const Vec2 place = inPlan(pose.position);
        outline.push_back(pose.position + headroomInOutline * worldUp);
        outline.push_back(atHeight(place, terrain.heightAt(place)));
    }
    return outline;
}

} // namespace

CameraRig::CameraRig() {
    present({});
}

void CameraRig::present(const Derived& derived) {
    m_ride = derived.ride;
    m_terrain = derived.site.terrain;
    m_scenery = derived.scenery;
    m_outline = m_ride ? outlineOfRide(m_ride->path(), *m_terrain)
                       : outlineOfSite(derived.project.survey, *m_terrain);
    placeStands();
}

void CameraRig::placeStands() {
    if (m_ride && m_mode == CameraMode::Trackside) {
        m_stands = tracksideStands(*m_ride, *m_terrain, m_scenery);
    }
}

void CameraRig::setMode(CameraMode mode) {
    m_mode = mode;
    m_headTurn = Vec2(0.0);
    m_magnification = 1.0;
    placeStands();
}

void CameraRig::standAt(const Pose& eye) {
    if (m_mode != CameraMode::Standing) {
        setMode(CameraMode::Standing);
    }
    m_standing = eye;
}

bool CameraRig::followsTrain() const {
    return m_ride && (m_mode == CameraMode::Seat || m_mode == CameraMode::Chase ||
                      m_mode == CameraMode::Trackside);
}

bool CameraRig::isOrbiting() const {
    return !followsTrain() && m_mode != CameraMode::Standing;
}

Orbit CameraRig::orbit(const Vec2& size) const {
    Orbit result = m_orbit;
    if (m_mode == CameraMode::Top || m_mode == CameraMode::Side) {
        const bool top = m_mode == CameraMode::Top;
        result.heading = top ? -0.5 * pi : m_sideHeading;
        result.pitch = top ? -0.5 * pi : 0.0;
        result.orthographic = true;
    }
    result.frame(m_framed, size.x / size.y);
    if (m_mode == CameraMode::Side && !m_framed.empty()) {
        // Room that a long, low ride leaves over goes to the sky, where hills will be drawn.
        const double ground =
            std::ranges::min(m_framed, {}, [](const Vec3& point) { return point.y; }).y;
        result.target.y = std::max(result.target.y,
                                   ground + groundBelowMiddle * result.camera().halfHeightAt(0.0));
    }
    return result;
}

void CameraRig::holdOrbit(const Vec2& size) {
    const Orbit now = orbit(size);
    m_orbit.target = now.target;
    m_orbit.distance = now.distance;
    m_framed.clear();
}

std::vector<TrainState> CameraRig::trains() const {
    if (!m_ride) {
        return {};
    }
    return m_trains.empty() ? std::vector{m_ride->stateAt(m_time)} : m_trains;
}

Camera CameraRig::carriedCamera() const {
    if (m_mode == CameraMode::Standing) {
        return {.pose = m_standing, .fieldOfView = standingFieldOfView};
    }
    const TrainState train = trains().front();
    if (m_mode == CameraMode::Chase) {
        return chaseCamera(*m_ride, train);
    }
    if (m_mode == CameraMode::Trackside) {
        return tracksideCamera(*m_ride, m_stands, train);
    }
    return seatCamera(*m_ride, riddenSeat(), train);
}

Seat CameraRig::riddenSeat() const {
    const Train& train = m_ride->train;
    Seat seat = m_seat;
    seat.row = std::clamp(seat.row, 0, train.rows() - 1);
    if (std::abs(seat.side) < 0.5 * train.aisle) {
        seat.side = seatOffset(train, train.seatsPerRow / 2);
    }
    return seat;
}

Listener CameraRig::listener() const {
    if (isOrbiting() || m_mode == CameraMode::Chase) {
        return {};
    }
    if (m_mode == CameraMode::Seat) {
        return {.place = Listener::Place::InSeat, .seat = riddenSeat()};
    }
    const Pose eye = carriedCamera().pose;
    return {.place = Listener::Place::Standing,
            .pose = {eye.position, withHeadTurned(eye.frame, m_headTurn)}};
}

Camera CameraRig::camera(const Vec2& size) const {
    if (!isOrbiting()) {
        Camera result = carriedCamera();
        result.pose.frame = withHeadTurned(result.pose.frame, m_headTurn);
        result.fieldOfView /= m_magnification;
        return result;
    }
    const Orbit now = orbit(size);
    Camera result = now.camera();
    if (m_mode == CameraMode::Side) {
        cutSection(result);
    }
    Vec3& eye = result.pose.position;
    const double lowest = m_terrain->heightAt(inPlan(eye)) + eyeAboveGround;
    if (!now.orthographic && eye.y < lowest) {
        eye.y = lowest;
        result.nearest = std::min(result.nearest, eyeAboveGround);
    }
    return result;
}

Vec3 CameraRig::subject(const Vec2& size) const {
    return isOrbiting() ? orbit(size).target : carriedCamera().pose.position;
}

void CameraRig::cutSection(Camera& camera) const {
    const auto depthOf = [&camera](const Vec3& point) { return camera.depthOf(point); };
    const auto [nearest, farthest] = std::ranges::minmax(m_outline, {}, depthOf);
    camera.nearest = std::max(camera.nearest, depthOf(nearest) - sectionAroundRide);
    camera.farthest = std::max(camera.nearest, depthOf(farthest)) + sectionAroundRide;
}

void CameraRig::frameAll() {
    if (!isOrbiting()) {
        setMode(CameraMode::Orbit);
    }
    m_framed = m_outline;
    m_sideHeading = headingOfLength(m_framed) - 0.5 * pi;
    m_orbit.heading = m_sideHeading + overviewSkew;
    m_orbit.pitch = overviewPitch;
}

void CameraRig::focusOn(const Vec3& centre, double radius) {
    if (!isOrbiting()) {
        setMode(CameraMode::Orbit);
    }
    m_framed.clear();
    m_orbit.target = centre;
    m_orbit.distance = std::max(radius, 0.5) / std::sin(0.5 * Camera{}.fieldOfView);
}

void CameraRig::turn(const Vec2& drag, const Vec2& size) {
    const Vec2 angle = turnPerPixel * Vec2(drag.x, -drag.y);
    if (!isOrbiting()) {
        m_headTurn = clamp(m_headTurn + angle, -furthestHeadTurn, furthestHeadTurn);
        return;
    }
    holdOrbit(size);
    if (m_mode == CameraMode::Top) {
        pan(drag, size);
    } else if (m_mode == CameraMode::Side) {
        m_sideHeading = wrapAngle(m_sideHeading + angle.x);
    } else {
        m_orbit.turn(angle.x, angle.y);
    }
}

void CameraRig::pan(const Vec2& drag, const Vec2& size) {
    if (!isOrbiting()) {
        turn(drag, size);
        return;
    }
    holdOrbit(size);
    const Camera now = camera(size);
    const Vec2 shift = drag * now.metresPerPixel(m_orbit.target, size);
    m_orbit.target += now.pose.frame.up * shift.y - now.pose.frame.right() * shift.x;
}

void CameraRig::zoom(double factor, const Vec2& pixel, const Vec2& size) {
    if (!isOrbiting()) {
        m_magnification =
            std::clamp(m_magnification / factor, magnifications.from, magnifications.to);
        return;
    }
    holdOrbit(size);
    const Camera now = camera(size);
    const Ray ray = now.rayThrough(pixel, size);
    const double reach = now.depthOf(m_orbit.target) / dot(ray.direction, now.pose.frame.front);
    const Vec3 besideTarget = ray.origin + ray.direction * reach;
    // Closing on the ground under the pointer keeps the pivot from hanging in the air.
    const std::optional<Vec3> ground = now.orthographicHeight
                                           ? std::nullopt
                                           : intersect(*m_terrain, ray, groundBeyondTarget * reach);
    m_orbit.zoom(factor, ground.value_or(besideTarget));
}

} // namespace camelback
