#pragma once

#include "core/generate/generate.h"

namespace camelback {

/// A change to a brief that may let it be met. Each step keeps within its setting's range, and is
/// left out if the setting is there already.
class Remedy {
public:
    explicit Remedy(Brief brief) : m_brief(std::move(brief)) {}

    /// Towards that many metres above the floor, by the lift's height or the launch's speed.
    Remedy& head(double metres);
    Remedy& length(double metres);
    Remedy& inversions(int count);
    Remedy& lowestSpeed(double speed);
    Remedy& steepestDrop(double angleDeg);
    /// To the forces and roll rate of an ordinary looping ride.
    Remedy& ordinaryLimits();
    /// To the defaults, of those that bind the generator.
    Remedy& usualChecks();
    /// To no more wind, drag and friction than any real train has.
    Remedy& usualLosses();
    Remedy& siteOfAtLeast(const Vec2& size);
    Remedy& ceiling(double metres);
    Remedy& freeStation();
    Remedy& anyPlan();
    Remedy& anyKinds();
    /// `kinds` is the list of elements with one taken off.
    Remedy& order(const std::vector<ElementKind>& kinds);
    Remedy& trains(int count);
    Remedy& ridersPerHour(double riders);

    const Brief& brief() const { return m_brief; }
    std::vector<SettingAdvice> advice() const;
    std::string inWords() const;

private:
    struct Step {
        SettingAdvice advice;
        std::string phrase;  ///< Empty if another step's has it.
        double before = 0.0; ///< The number that was asked for.
    };

    /// The step for that setting, which is new unless it was changed before.
    Step& stepFor(std::string_view key, double before = 0.0);
    Remedy& move(std::string_view key, double& setting, double value, std::string_view unit = {});
    Remedy& count(std::string_view key, int& setting, int value);
    Remedy& set(std::string_view key, std::string_view value);

    Brief m_brief;
    std::vector<Step> m_steps;
};

} // namespace camelback
