#include "core/project/project_json.h"

#include "core/math/error.h"
#include "core/project/json/migrations.h"
#include "core/project/json/sections.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

constexpr std::string_view formatName = "camelback-project";

struct FileSection {
    void (*write)(const Project&, Json&);
    void (*read)(const JsonView&, Project&);
};

constexpr std::array fileSections{
    FileSection{writeSettings, readSettings},   FileSection{writeLimits, readLimits},
    FileSection{writeTrack, readTrack},         FileSection{writeForceSpans, readForceSpans},
    FileSection{writeSurvey, readSurvey},       FileSection{writeTheming, readTheming},
    FileSection{writeTuning, readTuning},       FileSection{writeStructure, readStructure},
    FileSection{writeResponses, readResponses}, FileSection{writeReferences, readReferences},
};

std::string onOneLine(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// Indents like `dump`, but keeps a list of plain values, such as a point, on one line.
void appendIndented(std::string& text, const Json& value, std::size_t depth) {
    if (!value.is_structured() || value.empty() ||
        (value.is_array() && value.front().is_primitive())) {
        text += onOneLine(value);
        return;
    }
    text += value.is_array() ? '[' : '{';
    for (auto item = value.begin(); item != value.end(); ++item) {
        text.append(item == value.begin() ? "\n" : ",\n").append(depth + 1, '\t');
        if (value.is_object()) {
            text.append(onOneLine(item.key())).append(": ");
        }
        appendIndented(text, *item, depth + 1);
    }
    text.append("\n").append(depth, '\t') += value.is_array() ? ']' : '}';
}

int formatVersionOf(const Json& root) {
    if (!root.is_object() || root.value("format", Json()) != formatName) {
        throw Error("it is not a Camelback project");
    }
    const int version = JsonView(root)["version"].integer({1.0, 1e9});
    if (version > projectFormatVersion) {
        throw Error("it was saved by a newer Camelback, in format version {}; this one reads up to "
                    "version {}",
                    version, projectFormatVersion);
    }
    return version;
}

} // namespace

void writeProject(const Project& project, Json& root) {
    root["name"] = project.name;
    root["notes"] = project.notes;
    for (const FileSection& section : fileSections) {
        section.write(project, root);
    }
}

Project readProject(const JsonView& root) {
    Project project{.name = root["name"].text(), .notes = root["notes"].text()};
    for (const FileSection& section : fileSections) {
        section.read(root, project);
    }
    return project;
}

std::string projectToJson(const Project& project) {
    Json root{{"format", formatName}, {"version", projectFormatVersion}};
    writeProject(project, root);
    std::string text;
    appendIndented(text, root, 0);
    return text + '\n';
}

Project projectFromJson(std::string_view text) {
    Json json = parseJson(text);
    migrate(json, formatVersionOf(json));

    return readProject(JsonView(json));
}

} // namespace camelback
