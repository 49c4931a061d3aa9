#pragma once

#include "core/project/viewer_response.h"

#include <string_view>

namespace camelback {

/// A question that is answered with a grade from 1 to 5.
struct GradedQuestion {
    std::string_view text;    ///< With {} for the ride's title, if it is about one.
    std::string_view keyword; ///< In lower case. It tells the question's column in a form's table.
    std::string_view lowest;  ///< What the grades stand for.
    std::string_view middle;  ///< May be empty.
    std::string_view highest;
};

constexpr GradedQuestion experienceQuestion{
    "How much experience do you have of riding roller coasters?", "experience", "none", "",
    "enthusiast"};

const GradedQuestion& questionOn(Topic topic);

/// Such as "1 (dull) to 5 (thrilling)".
std::string scaleOf(const GradedQuestion& question);

constexpr std::string_view commentKeyword = "comment";
constexpr std::string_view handMadeKeyword = "person";

/// What the audience knows a ride by: "Ride 1" for `place` 0.
std::string neutralTitle(std::size_t place);

/// All the questions on so many rides, to paste into a form.
std::string questionSheet(std::size_t rides);

} // namespace camelback
