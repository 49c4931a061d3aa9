#include "core/scene/coaster/track_model.h"

#include "core/scene/coaster/drive_hardware.h"
#include "core/scene/coaster/track_design.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

Mesh sweptAlong(const RailRun& run, const std::vector<Outline>& outlines, Ends ends) {
    MeshBuilder mesh;
    for (const Outline& outline : outlines) {
        mesh.addSweep(run.poses, outline, ends, run.distances);
    }
    return mesh.take();
}

Mesh tieMesh(const RailLine& line, const TrackDesign& design, double gauge) {
    const RailRun ties = line.evenRun(line.whole(), design.tieSpacing);
    MeshBuilder mesh;
    for (std::size_t tie = 0; tie + 1 < ties.poses.size(); ++tie) {
        mesh.setTrackDistance(ties.distances[tie]);
        design.addBay(mesh, {ties.poses[tie], ties.poses[tie + 1], gauge, tie % 2 == 1});
    }
    return mesh.take();
}

} // namespace

Scene buildTrackModels(const RailLine& line, const StyleSettings& style) {
    const TrackDesign design = designOf(style);
    const bool wooden = design.isTimber();
    const Material railFinish =
        wooden ? bareSteel("rail", rgb(0x5d5f63)) : paintedSteel("rail", style.railColour);
    const Material bodyFinish = wooden ? timber("track", shaded(style.timberColour, 0.82))
                                       : paintedSteel("track", style.trackColour);
    const RailRun run = line.smoothRun(line.whole());
    const Ends ends = line.path().closed() ? Ends::Open : Ends::Capped;

    Scene scene;
    addModel(
        scene, {.name = "rails", .material = railFinish},
        sweptAlong(run, {design.rail(-0.5 * style.gauge), design.rail(0.5 * style.gauge)}, ends));
    addModel(scene, {.name = "spine", .material = bodyFinish},
             sweptAlong(run, design.spines(style.gauge), ends));
    addModel(scene, {.name = "ties", .material = bodyFinish}, tieMesh(line, design, style.gauge));
    addModel(scene,
             {.name = "drives", .detail = Detail::Decoration, .material = bareSteel("drives")},
             driveHardware(line));
    return scene;
}

} // namespace camelback
