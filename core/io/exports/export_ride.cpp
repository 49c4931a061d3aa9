#include "core/io/exports/export_ride.h"

#include "core/io/exports/force_table.h"
#include "core/io/exports/line_writers.h"
#include "core/io/exports/mesh/mesh_writer.h"
#include "core/io/exports/trains_table.h"
#include "core/io/files.h"
#include "core/io/structure/structure_exports.h"
#include "core/math/error.h"

#include <algorithm>

namespace camelback {
namespace {

/// Turns about the vertical only, so that slopes and banks stay as they are.
void moveToOrigin(std::vector<Pose>& poses) {
    const Pose first = poses.front();
    // At a vertical start the rider's head shows the heading.
    const Vec3 heading =
        unitOr(across(first.frame.front, worldUp), -first.frame.front.y * first.frame.up);
    const auto turned = [&, right = cross(heading, worldUp)](const Vec3& vector) {
        return Vec3(dot(vector, right), vector.y, -dot(vector, heading));
    };
    for (Pose& pose : poses) {
        pose = {turned(pose.position - first.position),
                {turned(pose.frame.front), turned(pose.frame.up)}};
    }
}

std::string lineText(const Project& project, const ExportOptions& options) {
    constexpr double fewestSteps = 4.0;
    constexpr double mostSteps = 400'000.0;
    const TrackPath path(*project.track);
    const double spacing =
        std::min(options.step.value_or(usualExportSpacing), path.length() / fewestSteps);
    if (path.length() / spacing > mostSteps) {
        throw Error("the line would have more than {:.0f} points; choose a longer step", mostSteps);
    }
    const bool onRails = options.line == TrackLine::Rails;
    const double offset = onRails ? project.settings.train.railOffset() : 0.0;
    const Vec3 origin = exportOriginOf(project, options.siteCoordinates);
    std::vector<Pose> poses = path.poses({0.0, path.length()}, spacing);
    for (Pose& pose : poses) {
        pose.position += origin + offset * pose.frame.up;
    }

    if (options.format == ExportFormat::Nl2Csv) {
        return nl2CsvText(poses);
    }
    if (options.format == ExportFormat::Nl2Element) {
        if (options.fromOrigin) {
            moveToOrigin(poses);
        }
        return nl2ElementText(poses, project.name);
    }
    return dxfText(poses, path.closed(), options.drawingUnit, onRails ? "RAILS" : "HEARTLINE");
}

Scene chosenScene(const Project& project, const ExportOptions& options, const Derived& previous,
                  const Progress& progress) {
    const std::vector<Part> parts =
        options.parts.empty() ? usualParts(options.format) : options.parts;
    const bool needsScenery = std::ranges::any_of(
        parts, [](Part part) { return part != Part::Track && part != Part::Train; });
    Scene scene = derive(project, needsScenery ? Stage::Scenery : Stage::Ride, previous, progress)
                      .wholeScene();
    std::erase_if(scene,
                  [&](const auto& model) { return !std::ranges::count(parts, model->part); });
    return scene;
}

std::vector<FileContent> exportedFiles(const Project& project, const ExportOptions& options,
                                       const std::filesystem::path& path, const Derived& previous,
                                       const Progress& progress) {
    const Vec3 origin = exportOriginOf(project, options.siteCoordinates);
    if (holdsMeshes(options.format)) {
        return meshFiles(chosenScene(project, options, previous, progress),
                         {options.format, options.meshUp, origin}, path);
    }
    if (!project.track) {
        throw Error("this ride has no track to export yet");
    }
    if (infoOf(options.format).kind == ExportKind::Line) {
        return {{path, lineText(project, options)}};
    }
    Derived derived = derive(project, Stage::Ride, previous, progress);
    if (holdsStructure(options.format)) {
        derived.structure = structureOf(derived, progress);
        return {{path, structureFileText(derived, options)}};
    }
    if (options.format == ExportFormat::Trains) {
        return {{path, trainsTableText(*derived.ride, project.settings.operations,
                                       options.table.style, progress)}};
    }
    const ForceTableSource source{*derived.ride, *derived.site.terrain,
                                  project.settings.safety.roughness, origin};
    return {{path, forceTableText(source, options.table, options.step)}};
}

} // namespace

std::vector<std::filesystem::path> exportRide(const Project& project, const ExportOptions& options,
                                              const std::filesystem::path& path,
                                              const Derived& previous, const Progress& progress) {
    const std::vector<FileContent> files =
        exportedFiles(project, options, path, previous, progress);
    progress.check();
    writeFilesAtomically(files);
    std::vector<std::filesystem::path> written(files.size());
    std::ranges::transform(files, written.begin(), &FileContent::path);
    return written;
}

} // namespace camelback
