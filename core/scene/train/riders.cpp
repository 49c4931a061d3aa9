#include "core/scene/train/riders.h"

#include "core/math/random.h"
#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"
#include "core/scene/people_colours.h"
#include "core/scene/train/train_pose.h"

#include <numeric>

namespace camelback {
namespace {

// A seated rider, from the heart.
constexpr Vec3 riderHips{-0.05, -0.31, 0.0};
constexpr Vec3 riderShoulders{-0.11, 0.14, 0.0};
constexpr Vec3 riderHead{-0.08, 0.37, 0.0};
constexpr double shoulderHalfWidth = 0.185;

/// The share of riders who throw their arms up where a lap bar lets them, and how far.
constexpr double boldShare = 0.45;
constexpr Range raisedArms{radians(105.0), radians(135.0)};

Mesh riderTop() {
    const auto ringAt = [](const Vec3& middle, double depth, double width) {
        constexpr int points = 8;
        std::vector<Vec3> ring;
        ring.reserve(points);
        for (int point = 0; point < points; ++point) {
            ring.push_back(middle + Vec3(depth, 0.0, width) *
                                        headingVector(2.0 * pi * (point + 0.5) / points));
        }
        return ring;
    };
    MeshBuilder mesh;
    mesh.addLoft(std::array{ringAt(riderHips, 0.12, 0.17), ringAt({-0.08, 0.0, 0.0}, 0.125, 0.19),
                            ringAt(riderShoulders, 0.1, shoulderHalfWidth + 0.05),
                            ringAt(riderShoulders + 0.08 * worldUp, 0.055, 0.08)},
                 Shading::Smooth, Ends::Capped);
    return mesh.take();
}

/// With the feet on the floor, or dangling.
Mesh riderLegs(const CarPlan& car) {
    constexpr Colour shoeShade = rgb(0x909090);
    constexpr double danglingLevel = -0.74;
    const double ankleLevel = hasFloor(car.shape) ? car.floorLevel() + 0.07 : danglingLevel;
    MeshBuilder mesh;
    for (const double side : {-0.1, 0.1}) {
        const Vec3 knee(0.35 * car.legroom(), -0.28, side);
        const Vec3 ankle(knee.x + (hasFloor(car.shape) ? 0.03 : -0.02), ankleLevel, side);
        mesh.setColour({});
        mesh.addTube({riderHips.x, riderHips.y, 0.85 * side}, knee + Vec3(0.04, 0.0, 0.0), 0.075, 6,
                     Ends::Capped);
        mesh.addTube(knee, ankle, 0.055, 6);
        mesh.setColour(shoeShade);
        mesh.addBox(ankle + Vec3(-0.06, -0.06, -0.045), ankle + Vec3(0.15, 0.02, 0.045));
    }
    return mesh.take();
}

/// About the shoulders, with the hands on the restraint.
Mesh riderArms() {
    MeshBuilder mesh;
    for (const double side : {-1.0, 1.0}) {
        const Vec3 elbow(0.16, -0.23, 0.23 * side);
        mesh.addTube({0.0, 0.0, shoulderHalfWidth * side}, elbow, 0.042, 5, Ends::Capped);
        mesh.addTube(elbow - Vec3(0.02, 0.0, 0.0), {0.39, -0.25, 0.14 * side}, 0.036, 5,
                     Ends::Capped);
        mesh.addTube({0.37, -0.25, 0.147 * side}, {0.45, -0.24, 0.13 * side}, 0.046, 5,
                     Ends::Capped);
    }
    return mesh.take();
}

Mesh riderFace() {
    MeshBuilder mesh;
    mesh.addLathe(riderHead,
                  {{0.048, -0.17}, {0.05, -0.11}, {0.085, -0.06}, {0.094, 0.02}, {0.07, 0.08}}, 8,
                  Shading::Smooth);
    return mesh.take();
}

/// A cap that is tipped back, to leave the face free.
Mesh riderHair() {
    MeshBuilder mesh;
    mesh.setPlacement({riderHead, frameFacing({1.0, 1.0, 0.0})});
    mesh.addLathe({}, {{0.09, -0.035}, {0.108, 0.02}, {0.085, 0.085}, {0.045, 0.115}, {0.0, 0.122}},
                  8, Shading::Smooth);
    return mesh.take();
}

/// Seats are numbered from the front left, row by row.
std::vector<int> seatsTaken(const Train& train) {
    std::vector<int> seats(static_cast<std::size_t>(train.seats()));
    std::iota(seats.begin(), seats.end(), 0);
    std::ranges::sort(seats, {},
                      [](int seat) { return mixSeed(0, static_cast<std::uint64_t>(seat)); });
    seats.resize(static_cast<std::size_t>(std::lround(train.occupancy * train.seats())));
    return seats;
}

struct RiderMounts {
    std::vector<CarMount> tops;
    std::vector<CarMount> legs;
    std::vector<CarMount> arms;
    std::vector<CarMount> faces;
    std::vector<CarMount> hair;
};

void seatRider(RiderMounts& mounts, const CarPlan& plan, int seat) {
    const int row = seat / plan.train.seatsPerRow;
    const int car = row / plan.train.rowsPerCar;
    const glm::vec3 heart(plan.heartOf(row % plan.train.rowsPerCar, seat % plan.train.seatsPerRow));
    Random random(static_cast<std::uint64_t>(seat));
    const Colour skin = anyColourOf(skinColours, random);
    mounts.faces.push_back({car, heart, skin});
    mounts.tops.push_back({car, heart, anyColourOf(topColours, random)});
    mounts.legs.push_back({car, heart, anyColourOf(trouserColours, random)});
    mounts.hair.push_back({car, heart, anyColourOf(hairColours, random)});
    const bool isBold = random.chance(boldShare) && plan.restraint == Restraint::LapBar;
    mounts.arms.push_back({car, heart + glm::vec3(riderShoulders), skin,
                           isBold ? Swing::WithThrill : Swing::Never,
                           static_cast<float>(random.uniform(raisedArms.from, raisedArms.to))});
}

} // namespace

Scene buildRiderModels(const CarPlan& car) {
    RiderMounts mounts;
    for (const int seat : seatsTaken(car.train)) {
        seatRider(mounts, car, seat);
    }
    Scene scene;
    const auto add = [&scene](const std::string& name, std::vector<CarMount>& copies, Mesh mesh) {
        addTrainModel(scene,
                      {.name = name,
                       .detail = Detail::Decoration,
                       .material = matt(name),
                       .mounts = std::move(copies)},
                      std::move(mesh));
    };
    add("rider-tops", mounts.tops, riderTop());
    add("rider-legs", mounts.legs, riderLegs(car));
    add("rider-arms", mounts.arms, riderArms());
    add("rider-faces", mounts.faces, riderFace());
    add("rider-hair", mounts.hair, riderHair());
    return scene;
}

} // namespace camelback
