#include "core/scene/theming/rock/rock_face.h"

#include "core/math/noise.h"
#include "core/scene/geometry.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

/// Rock further off than this shades nothing.
constexpr double shadeReach = 14.0;
constexpr double temperatureBlur = 2.0;
/// Over this openness the cave's temperature gives way to the park's.
constexpr Range caveMouthOpenness{0.35, 0.65};
/// Over this upward part of its normal, a wall becomes a floor.
constexpr Range wallToFloor{0.45, 0.85};

constexpr double iceTemperature = -12.0;
constexpr double snowTemperature = -6.0;
constexpr double plantTemperature = 27.0;

constexpr Colour paleStone = rgb(0xa39a8b);
constexpr Colour darkStone = rgb(0x6f6a66);
constexpr Colour rustStone = rgb(0x967a5d);
constexpr Colour mortarBrown = rgb(0xb59c88);
constexpr Colour paleIce = rgb(0xdcf4ff);
constexpr Colour deepIce = rgb(0x7cc8f2);
constexpr Colour darkMoss = rgb(0x3f6e2b);
constexpr Colour lightMoss = rgb(0x7a9c3c);

/// 1 if a ray leaves freely, and less the sooner it meets rock.
double freedomOf(const RockField& field, const Vec3& start, const Vec3& direction) {
    for (double reach = field.cell(); reach < shadeReach;) {
        const double clear = field[field.nearestTo(start + direction * reach)].distance;
        if (clear < 0.0) {
            return 0.35 * reach / shadeReach;
        }
        reach += std::max(clear, field.cell());
    }
    return 1.0;
}

double ownTemperature(const FacePoint& point, double cave, double park) {
    switch (point.surface) {
    case RockSurface::Ice:
        return iceTemperature;
    case RockSurface::Snow:
        return snowTemperature;
    case RockSurface::Planted:
        return plantTemperature;
    case RockSurface::Rock:
    case RockSurface::Brick:
        break;
    }
    return glm::mix(cave, park, easeThrough(caveMouthOpenness, point.openness));
}

/// Calls `visit(cell, weight)` for the eight cells of a coarse grid around `place`.
template <typename Visit>
void forCoarseCells(const RockField& coarse, const Vec3& place, const Visit& visit) {
    const GridPoint low = coarse.nearestTo(place - 0.5 * coarse.cell());
    const Vec3 share = (place - coarse.placeOf(low)) / coarse.cell();
    for (int corner = 0; corner < 8; ++corner) {
        const Vec3 weights = mix(1.0 - share, share, Vec3(cubeCorner(corner)));
        visit(coarse.indexOf(low + cubeCorner(corner)), weights.x * weights.y * weights.z);
    }
}

/// Spreads each point's temperature over a coarse grid and reads it back, twice.
void blurTemperatures(RockFace& face, const RockField& field) {
    const double cell = std::max(temperatureBlur, 2.0 * field.cell());
    const RockField coarse(field.bounds(), cell, cell);
    for (int pass = 0; pass < 2; ++pass) {
        std::vector<Vec2> sums(coarse.count()); // of weighted temperatures, and of weights
        for (std::size_t index = 0; index < face.points.size(); ++index) {
            forCoarseCells(coarse, face.mesh.points[index], [&](std::size_t at, double weight) {
                sums[at] += weight * Vec2(face.points[index].temperature, 1.0);
            });
        }
        for (std::size_t index = 0; index < face.points.size(); ++index) {
            Vec2 sum(0.0);
            forCoarseCells(coarse, face.mesh.points[index],
                           [&](std::size_t at, double weight) { sum += weight * sums[at]; });
            face.points[index].temperature = sum.x / sum.y;
        }
    }
}

Colour stoneColour(const Vec3& place, std::uint64_t seed) {
    const double bed = layeredNoise(seed, place * Vec3(0.06, 0.8, 0.06), 2);
    const double stain = noise(seed + 1, place * Vec3(0.3, 0.08, 0.3));
    return blend(blend(darkStone, paleStone, ease(0.55 + 1.2 * bed)), rustStone, ease(1.3 * stain));
}

Colour faceColour(const Vec3& place, const FacePoint& point, std::uint64_t seed) {
    const double ragged = layeredNoise(seed + 2, place / 1.7, 2);
    const double temperature = point.temperature + 5.0 * ragged;
    const bool brick = point.surface == RockSurface::Brick;
    Colour colour = brick ? mortarBrown : stoneColour(place, seed);

    // Ice glazes what is very cold and out of the sun; snow and moss gather where they can lie.
    const double shelter =
        point.surface == RockSurface::Ice ? 1.0 : ease((0.6 - point.openness) / 0.3);
    const double glaze = brick ? 0.0 : shelter * ease(-temperature / 5.0);
    colour = blend(colour, blend(deepIce, paleIce, ease(0.5 + 1.4 * ragged)), 0.9 * glaze);
    const double moss = ease(2.2 * mossCover(temperature) * (0.35 + 0.65 * point.floor) +
                             0.55 * point.floor * point.openness + 1.3 * ragged - 0.55);
    colour = blend(colour, blend(darkMoss, lightMoss, ease(0.4 - 1.2 * ragged)),
                   0.9 * moss * ease(temperature / 8.0));
    colour =
        blend(colour, snowWhite, snowCover(temperature) * ease(1.6 * point.floor + 0.5 * ragged));
    return shaded(colour, daylightAt(point.openness));
}

} // namespace

double opennessAt(const RockField& field, const Vec3& place, const Vec3& normal) {
    constexpr int rays = 12;
    constexpr double goldenAngle = 2.399963;
    static const std::array<Vec3, rays> spread = [] {
        std::array<Vec3, rays> directions;
        for (std::size_t ray = 0; ray < rays; ++ray) {
            const double aside = std::sqrt((static_cast<double>(ray) + 0.5) / rays);
            const double angle = goldenAngle * static_cast<double>(ray);
            directions[ray] = {std::sqrt(1.0 - square(aside)), aside * std::cos(angle),
                               aside * std::sin(angle)};
        }
        return directions;
    }();
    const Frame frame = frameFacing(normal);
    const Vec3 start = place + normal * (0.7 * field.cell());
    double sum = 0.0;
    for (const Vec3& ray : spread) {
        sum +=
            freedomOf(field, start, frame.front * ray.x + frame.up * ray.y + frame.right() * ray.z);
    }
    return sum / rays;
}

double daylightAt(double openness) {
    constexpr double inTheDark = 0.62;
    return inTheDark + (1.0 - inTheDark) * std::sqrt(openness);
}

double steppedDaylightAt(double openness) {
    constexpr double steps = 3.0;
    return daylightAt(std::ceil(steps * openness) / steps);
}

RockFace surveyFace(TriangleMesh mesh, const RockField& field, const ThemingSettings& settings,
                    const Climate& climate) {
    RockFace face{.mesh = std::move(mesh)};
    face.points.resize(face.mesh.points.size());
    for (std::size_t triangle = 0; triangle < face.mesh.triangles.size(); ++triangle) {
        const Vec3 normal = areaNormalOf(face.mesh, triangle);
        for (const std::uint32_t corner : face.mesh.triangles[triangle]) {
            face.points[corner].normal += normal;
        }
    }
    parallelFor(face.points.size(), [&](std::size_t index) {
        const Vec3& place = face.mesh.points[index];
        const Voxel& voxel = field[field.nearestTo(place)];
        FacePoint& point = face.points[index];
        point.normal = unitOr(point.normal, worldUp);
        point.surface = voxel.surface;
        point.openness = opennessAt(field, place, point.normal);
        point.floor = easeThrough(wallToFloor, point.normal.y);
        point.temperature = voxel.warmth + ownTemperature(point, settings.caveTemperatureC,
                                                          climate.temperatureAt(place));
    });
    blurTemperatures(face, field);
    return face;
}

void paintFace(const RockFace& face, std::uint64_t seed, Mesh& mesh) {
    const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
    mesh.vertices.resize(first + face.points.size());
    parallelFor(face.points.size(), [&](std::size_t index) {
        const Vec3& place = face.mesh.points[index];
        const FacePoint& point = face.points[index];
        mesh.vertices[first + index] = {place, point.normal, faceColour(place, point, seed)};
    });
    for (const auto& [a, b, c] : face.mesh.triangles) {
        mesh.indices.insert(mesh.indices.end(), {first + a, first + b, first + c});
    }
}

} // namespace camelback
