#include "core/project/json/sections.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

std::optional<int> gradeUnder(const JsonView& response, std::string_view key) {
    const std::optional<JsonView> grade = response.find(key);
    return grade ? std::optional(grade->integer({lowestGrade, highestGrade})) : std::nullopt;
}

} // namespace

void writeResponses(const Project& project, Json& root) {
    for (const ViewerResponse& response : project.responses) {
        Json item = Json::object();
        if (response.experience) {
            item["experience"] = *response.experience;
        }
        for (const auto& [topic, name] : topicNames) {
            if (const std::optional<int> grade = response.gradeFor(topic)) {
                item[std::string(name)] = *grade;
            }
        }
        if (response.seemsHandMade) {
            item["by_a_person"] = *response.seemsHandMade;
        }
        if (!response.comment.empty()) {
            item["comment"] = response.comment;
        }
        root["responses"].push_back(std::move(item));
    }
}

void readResponses(const JsonView& root, Project& project) {
    const std::optional<JsonView> responses = root.find("responses");
    for (const JsonView& item : responses ? responses->items() : std::vector<JsonView>()) {
        ViewerResponse& response = project.responses.emplace_back();
        response.experience = gradeUnder(item, "experience");
        for (const auto& [topic, name] : topicNames) {
            response.gradeFor(topic) = gradeUnder(item, name);
        }
        if (const std::optional<JsonView> handMade = item.find("by_a_person")) {
            response.seemsHandMade = handMade->boolean();
        }
        if (const std::optional<JsonView> comment = item.find("comment")) {
            response.comment = comment->text();
        }
    }
}

} // namespace camelback
