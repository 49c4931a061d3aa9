#include "core/scene/theming/rock/carving.h"

namespace camelback {
namespace {

constexpr double rockToRiders = 0.3;
/// The mesh cuts the corners of the field's face, by less than this many cells.
constexpr double strayCells = 1.0;
/// Around the rail line; it holds the rails, ties and spine of every style.
constexpr double roomForTrack = 1.15;
constexpr double rockUnderGround = 0.6;

} // namespace

void carveRide(RockField& field, const RideSpace& space) {
    const double margin = rockToRiders + strayCells * field.cell();
    const double nearFace = 2.0 * field.cell();
    field.forEachNear(field.bounds(), [&](const GridPoint& at) {
        if (field[at].distance < nearFace) {
            const double gap = space.envelope().clearance(field.placeOf(at), margin + nearFace);
            if (gap < margin + nearFace) {
                field[at].carve(gap - margin);
            }
        }
    });
    const double radius = roomForTrack + 0.5 * field.cell();
    for (const Pose& rails : space.line().evenRun(space.line().whole(), 0.5 * radius).poses) {
        const Bounds part = Bounds{rails.position, rails.position}.grownBy(radius);
        if (part.meets(field.bounds())) {
            field.forEachNear(part, [&](const GridPoint& at) {
                field[at].carve(distance(field.placeOf(at), rails.position) - radius);
            });
        }
    }
}

void cutBelowGround(RockField& field, const Ground& ground) {
    const GridPoint& size = field.size();
    parallelFor(static_cast<std::size_t>(size.z), [&](std::size_t slice) {
        for (GridPoint at(0, 0, slice); at.x < size.x; ++at.x) {
            const double bottom =
                ground.heightAt(inPlan(field.placeOf(at))) - rockUnderGround - 0.5 * field.cell();
            for (at.y = 0; at.y < size.y; ++at.y) {
                field[at].carve(field.isOnBorder(at) ? -field.cell()
                                                     : field.placeOf(at).y - bottom);
            }
        }
    });
}

} // namespace camelback
