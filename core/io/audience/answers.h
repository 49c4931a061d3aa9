#pragma once

#include "core/project/viewer_response.h"

#include <filesystem>
#include <map>
#include <vector>

namespace camelback {

/// Which ride an audience was shown under each number.
using KitKey = std::map<int, std::string>;

struct KitAnswers {
    std::map<std::string, std::vector<ViewerResponse>> byRide; ///< By the names in the key.
    std::size_t viewers = 0;
    /// Headings that name a ride, but ask none of the kit's questions.
    std::vector<std::string> unreadHeadings;
};

// Text is from `decodeText`. All throw `Error`, with the line where there is one.

/// From a survey kit's key.csv.
KitKey parseKitKey(std::string_view text);

/// From the table that a form exports: a row for each viewer, and a column for each question, in
/// any order. A heading is known by "Ride" with its number, and by its question's keyword.
KitAnswers parseKitAnswers(std::string_view text, const KitKey& key);

/// Errors also name the file.
KitAnswers readKitAnswers(const std::filesystem::path& answers, const std::filesystem::path& key);

} // namespace camelback
