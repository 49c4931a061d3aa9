#pragma once

#include "core/io/text/csv_writer.h"
#include "core/project/viewer_response.h"

#include <span>
#include <vector>

namespace camelback {

/// Whose answers count. Viewers who did not state their experience count only among everyone.
enum class Viewers { Everyone, Experienced, Inexperienced };

/// The grades that one question got.
struct GradeSpread {
    int count = 0;
    double mean = 0.0;
    std::optional<double> deviation; ///< The sample's standard deviation; it takes two grades.
};

/// What an audience made of one ride.
struct AudienceVerdict {
    std::string ride;
    int viewers = 0;
    std::array<GradeSpread, topicNames.size()> grades; ///< In the order of `Topic`.
    /// Of those who said, the share that took it for a person's design.
    std::optional<double> handMadeShare;
    std::vector<std::string> comments;
};

AudienceVerdict verdictOn(std::string ride, std::span<const ViewerResponse> responses,
                          Viewers viewers);

/// A row for each ride, with each question's count, mean and standard deviation.
std::string verdictsCsv(std::span<const AudienceVerdict> verdicts, CsvStyle style);

} // namespace camelback
