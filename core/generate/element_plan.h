#pragma once

#include "core/generate/search/course.h"

namespace camelback {

/// The elements that a whole ride must have, and when: those asked for, and the drives in
/// mid-course that its length and its trains need.
struct ElementPlan {
    std::vector<WantedElement> wanted;
    double boostHead = 0.0; ///< As `Gap` has it.
    double spareHead = 0.0; ///< What the train should reach the brakes with, beyond its needs.

    int blocks() const;
    int boosts() const;
};

/// The inversions that the elements of an order have between them.
int inversionsIn(std::span<const ElementKind> order);

/// Whether the trains or the capacity asked for need a block between the lift and the final brakes.
bool needsMidCourseBlock(const Brief& brief);

/// The longest lap after which the cold train still has `endHead`, with all the lifts or launches
/// that may be added.
double longestBoostedLap(const Brief& brief, double endHead);

/// `caution`, from -1 to 1, has it count on more or less of the train's energy.
ElementPlan planElements(const Brief& brief, bool midCourseBlock, double caution);

} // namespace camelback
