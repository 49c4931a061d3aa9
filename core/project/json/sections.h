#pragma once

#include "core/project/json/json_view.h"
#include "core/project/parameters.h"
#include "core/project/project.h"

namespace camelback {

// The sections of a project file, a source file each. A writer adds its keys to the file's root
// object, leaving out what is empty; its reader takes them back.

void writeSettings(const Project& project, Json& root);
void readSettings(const JsonView& root, Project& project);

void writeTrack(const Project& project, Json& root);
void readTrack(const JsonView& root, Project& project);

void writeLimits(const Project& project, Json& root);
void readLimits(const JsonView& root, Project& project);

void writeForceSpans(const Project& project, Json& root);
void readForceSpans(const JsonView& root, Project& project);

void writeSurvey(const Project& project, Json& root);
void readSurvey(const JsonView& root, Project& project);

void writeResponses(const Project& project, Json& root);
void readResponses(const JsonView& root, Project& project);

void writeTheming(const Project& project, Json& root);
void readTheming(const JsonView& root, Project& project);

void writeStructure(const Project& project, Json& root);
void readStructure(const JsonView& root, Project& project);

void writeTuning(const Project& project, Json& root);
void readTuning(const JsonView& root, Project& project);

void writeReferences(const Project& project, Json& root);
void readReferences(const JsonView& root, Project& project);

/// All the sections, after the name and the notes.
void writeProject(const Project& project, Json& root);
Project readProject(const JsonView& root);

// What several sections share.

/// The parameter's value in `settings`: numbers and switches as JSON's own, and the rest as the
/// text that `--set` takes.
Json settingToJson(const Parameter& parameter, const Settings& settings);
/// Stores each of the object's values under its key.
void readSettingValues(const JsonView& values, Settings& settings);

/// As far along the project's track as anything in `view` may lie.
double reachFor(const JsonView& view, const Project& project);

} // namespace camelback
