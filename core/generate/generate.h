#pragma once

#include "core/generate/brief.h"
#include "core/generate/layout.h"
#include "core/math/error.h"
#include "core/math/frame.h"
#include "core/math/progress.h"

#include <string>
#include <vector>

namespace camelback {

/// A setting to change, as `--set` takes it.
struct SettingAdvice {
    std::string key;
    std::string value;

    bool operator==(const SettingAdvice&) const = default;
};

/// Why a brief cannot be met. Its message names the cause, and gives the advice in words.
class Refusal : public Error {
public:
    Refusal(std::string_view message, std::vector<SettingAdvice> tried, std::vector<Pose> nearest)
        : Error("{}", message), advice(std::move(tried)), nearestAttempt(std::move(nearest)) {}

    /// Changes with which this seed was tried and gave a ride; empty if none was found.
    std::vector<SettingAdvice> advice;
    /// The heartline that got farthest, from the station on; empty if nothing could be laid.
    std::vector<Pose> nearestAttempt;
};

/// A closed circuit for the brief; the same brief gives the same layout on any number of threads.
/// Throws `Refusal` if the brief cannot be met.
Layout generate(const Brief& asked, const Progress& progress = {},
                KeepRejected keepRejected = KeepRejected::No);

} // namespace camelback
