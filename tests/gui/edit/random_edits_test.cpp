#include "core/edit/forces/read_forces.h"
#include "core/edit/shape/cut.h"
#include "core/edit/shape/roll.h"
#include "core/edit/shape/smooth.h"
#include "core/edit/shape/straighten.h"
#include "core/edit/spans.h"
#include "core/edit/splice/splice.h"
#include "core/edit/zone_edits.h"
#include "core/generate/generate.h"
#include "core/io/project_file.h"
#include "core/math/error.h"
#include "core/math/random.h"
#include "core/physics/seat_forces.h"
#include "core/project/presets.h"
#include "core/project/project_json.h"
#include "core/project/track_edits.h"
#include "core/project/tuning.h"
#include "core/track/pose_fit.h"
#include "tests/gui/support/window_test.h"
#include "tests/support/track_measures.h"

#include <QUndoStack>

namespace camelback {
namespace {

/// From straight to the tightest radius that edits allow, within a metre.
constexpr double brokenCurvature = 1.0 / tightestEditRadius;

enum class EditKind {
    Move,
    Insert,
    Delete,
    Roll,
    Bank,
    Straighten,
    Smooth,
    Zone,
    Forces,
    Splice,
    Cut,
    Draw,
    Count
};

Drawing randomDrawing(const TrackPath& path, Random& random) {
    const TrackPoint end = path.at(path.length());
    const double heading = headingOf(end.frame.front) + random.uniform(-0.7, 0.7);
    const Vec2 place = inPlan(end.position + random.uniform(30.0, 80.0) * headingVector(heading));
    return {{{place, std::nullopt}}, random.chance(0.5)};
}

void editAtRandom(Project& project, EditKind kind, Random& random) {
    const TrackPath path = pathOf(project);
    const Train& train = project.settings.train;
    const std::vector<double> points = editPointsOf(project, path);
    PointSelection selected;
    for (int count = random.below(3); count >= 0; --count) {
        selected.insert(static_cast<std::size_t>(random.below(static_cast<int>(points.size()))));
    }
    const double from = random.uniform(0.0, path.length());
    const Range span = spanOn(path, {from, from + random.uniform(5.0, 120.0)});
    const double falloff = random.uniform(0.0, 80.0);
    const double amount = random.normal();
    switch (kind) {
    case EditKind::Move:
        movePoints(project, selected, Vec3{random.normal(), 0.3 * amount, random.normal()} * 6.0,
                   falloff);
        return;
    case EditKind::Insert:
        insertPoint(project, from);
        return;
    case EditKind::Delete:
        return deletePoints(project, selected);
    case EditKind::Roll:
        project.track = bankPoints(path, points, selected, amount, falloff);
        return;
    case EditKind::Bank:
        return bankByForces(project, span);
    case EditKind::Straighten:
        return applyEdit(project, straightenSpan(path, span, falloff));
    case EditKind::Smooth:
        return applyEdit(project, smoothSpan(path, span));
    case EditKind::Zone:
        project.track =
            addZone(path, typicalZone(amount > 0.0 ? ZoneKind::Launch : ZoneKind::Lift, span));
        return;
    case EditKind::Forces: {
        ForceCurves curves = readForces(path, train, span, RowChoice::Back);
        curves.verticalG.points.back().y += 0.3 * amount;
        project = designByForces(project, {span, 40.0 + falloff, curves}).project;
        return;
    }
    case EditKind::Splice: {
        const Track clip =
            mirrored(copySpan(path, train, spanOn(path, {from + 50.0, from + 80.0})));
        return applyEdit(project, splicedIn(project, span, clip));
    }
    case EditKind::Cut:
        return applyEdit(project, cutAfter(path, std::max(from, 0.6 * path.length())));
    default:
        return drawTrack(project, randomDrawing(path, random));
    }
}

/// A plain circuit, a generated one with inversions, and one with nodes as sparse as an import's.
std::vector<Project> startingProjects() {
    Project looper = sampleProject();
    looper.settings = withPreset(looper.settings, Preset::Looper);
    const TrackPath plain = pathOf(sampleProject());
    Track sparse = trackThrough(plain.poses({0.0, plain.length()}, 0.5), true, 4.0);
    sparse.zones = plain.track().zones;
    return {sampleProject(), withLayout(looper, generate(briefOf(looper))),
            withTrack(sampleProject(), sparse)};
}

void expectSound(const Project& project) {
    const TrackPath path = pathOf(project);
    EXPECT_LT(sharpestCurvatureChange(path), brokenCurvature);
    double sum = 0.0;
    for (const SeatSample& sample : traceSeat(simulate(path.track(), project.settings.train), {})) {
        sum += sample.force.vertical + sample.force.lateral + sample.force.longitudinal +
               sample.rollRate;
    }
    EXPECT_TRUE(std::isfinite(sum));
}

TEST(RandomEdits, NeverBreakTheTrackAndUndoToTheSameBytes) {
    constexpr int seeds = 12;
    constexpr int steps = 25;
    const ScratchFolder folder;
    const std::vector<Project> starts = startingProjects();
    std::set<EditKind> done;
    for (int seed = 1; seed <= seeds; ++seed) {
        Random random(static_cast<std::uint64_t>(seed));
        Document document;
        document.setLastStage(Stage::Ride);
        document.reset(starts[static_cast<std::size_t>(seed) % starts.size()]);
        const std::string start = projectToJson(document.project());
        for (int step = 0; step < steps; ++step) {
            const auto kind =
                static_cast<EditKind>(random.below(static_cast<int>(EditKind::Count)));
            SCOPED_TRACE(
                fmt::format("seed {}, step {}, edit {}", seed, step, static_cast<int>(kind)));
            try {
                document.edit("Edit",
                              [&](Project& project) { editAtRandom(project, kind, random); });
                done.insert(kind);
            } catch (const Error&) {
                continue; // Many random edits make no sense, and refusing them is right.
            }
            expectSound(document.project());
            if (random.chance(0.2)) {
                document.undo();
            }
            if (random.chance(0.3)) {
                saveProject(document.project(), folder / "ride.coaster.json");
                ASSERT_TRUE(loadProject(folder / "ride.coaster.json") == document.project());
            }
        }
        while (document.history().canUndo()) {
            document.undo();
        }
        EXPECT_TRUE(projectToJson(document.project()) == start) << seed;
    }
    EXPECT_EQ(done.size(), static_cast<std::size_t>(EditKind::Count));
}

} // namespace
} // namespace camelback
