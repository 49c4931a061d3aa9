#include "core/scene/park/path_covers.h"

#include "core/scene/blocks.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

constexpr double coverLength = 2.4;
/// Of the eaves and the ridge. A path has this much headroom under any track.
constexpr Range coverRoof{2.45, 2.95};
/// A canopy reaches this far beyond its path's edges, and beyond the track's sides.
constexpr double coverVerge = 0.25;
constexpr double coverOverrun = 0.8;
constexpr Colour canopyGreen = rgb(0x4f7566);

/// A metre wide; neighbours overlap a little, to close the gaps on a bend.
Mesh coverMesh() {
    const double half = 0.58 * coverLength;
    MeshBuilder mesh;
    mesh.setColour(canopyGreen);
    mesh.addPrism({-half, 0.0, 0.0}, {half, 0.0, 0.0},
                  {{{-0.5, coverRoof.from},
                    {0.5, coverRoof.from},
                    {0.3, coverRoof.to - 0.15},
                    {0.0, coverRoof.to},
                    {-0.3, coverRoof.to - 0.15}}});
    mesh.setColour(galvanisedGrey);
    for (const double side : {-0.48, 0.48}) {
        mesh.addBox({-0.05, -0.6, side - 0.012}, {0.05, coverRoof.from, side + 0.012});
    }
    return mesh.take();
}

} // namespace

Claims groundUnderRide(const RideSpace& space, const Ground& ground, double margin) {
    Claims under(ground.park());
    for (const Claim& piece : space.claims(margin)) {
        under.add(Claim{piece.centre, piece.radius});
    }
    return under;
}

std::vector<PathCover> coverPaths(Placer& placer, const Paths& paths, const RideSpace& space) {
    const Claims under = groundUnderRide(space, placer.ground, coverOverrun);
    std::vector<PathCover> covers;
    for (const PathSpot& spot : spotsAlong(paths, coverLength)) {
        if (under.isFree(Claim{spot.place, 0.5 * spot.width})) {
            continue;
        }
        const PathCover cover{
            {placer.ground.pointAt(spot.place), {atHeight(spot.direction, 0.0), worldUp}},
            spot.width + 2.0 * coverVerge};
        const Vec3 corner(0.6 * coverLength, coverRoof.to, 0.5 * cover.width);
        if (space.clears(boxIn(cover.foot, {-corner.x, -1.0, -corner.z}, corner))) {
            covers.push_back(cover);
            placer.claims.add(Claim{
                spot.place,
                length(inPlan(corner)),
                {cover.foot.position.y + coverRoof.from, cover.foot.position.y + coverRoof.to}});
        }
    }
    return covers;
}

Scene buildCoverModels(std::span<const PathCover> covers) {
    std::vector<Instance> copies;
    for (const PathCover& cover : covers) {
        copies.push_back(instanceAt(cover.foot, {1.0, 1.0, cover.width}));
    }
    Scene scene;
    addParkModel(scene, "path-covers", std::move(copies), coverMesh());
    return scene;
}

} // namespace camelback
