#pragma once

#include "core/project/json/json_view.h"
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

void writeTheming(const Project& project, Json& root);
void readTheming(const JsonView& root, Project& project);

} // namespace camelback
