#pragma once

#include "core/math/names.h"

#include <array>
#include <optional>
#include <string>

namespace camelback {

/// What a survey kit asks about each ride.
enum class Topic { Realism, Excitement, Creativity, Layout, Scenery, Intensity, Fear, Nausea };

constexpr std::array<Named<Topic>, 8> topicNames{{{Topic::Realism, "realism"},
                                                  {Topic::Excitement, "excitement"},
                                                  {Topic::Creativity, "creativity"},
                                                  {Topic::Layout, "layout"},
                                                  {Topic::Scenery, "scenery"},
                                                  {Topic::Intensity, "intensity"},
                                                  {Topic::Fear, "fear"},
                                                  {Topic::Nausea, "nausea"}}};

/// Every scale runs between these.
constexpr int lowestGrade = 1;
constexpr int highestGrade = 5;

/// What one viewer said of one ride. Whatever they did not answer is empty.
struct ViewerResponse {
    std::optional<int> experience; ///< The viewer's own, of roller coasters.
    std::array<std::optional<int>, topicNames.size()> grades; ///< In the order of `Topic`.
    std::optional<bool> seemsHandMade;
    std::string comment;

    std::optional<int>& gradeFor(Topic topic) { return grades[static_cast<std::size_t>(topic)]; }
    std::optional<int> gradeFor(Topic topic) const {
        return grades[static_cast<std::size_t>(topic)];
    }

    bool operator==(const ViewerResponse&) const = default;
};

} // namespace camelback
