#pragma once

#include "core/io/reader/requests.h"

namespace camelback {

// Requests and answers as bytes. Both ends are of one build, so the format has no version.

std::string messageOf(const ReaderRequest& request);
std::string messageOf(const ReaderAnswer& answer);

/// Both throw `std::exception` for a message that is damaged.
ReaderRequest requestIn(const std::string& message);
ReaderAnswer answerIn(const std::string& message);

} // namespace camelback
