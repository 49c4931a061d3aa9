#pragma once

#include <vector>

namespace camelback {

/// A round steel tube.
struct TubeSize {
    double diameterMm = 0.0;
    double wallMm = 0.0;

    bool operator==(const TubeSize&) const = default;
};

/// The sections that sizing chooses from.
struct SteelCatalogue {
    std::vector<TubeSize> tubes;      ///< For supports.
    std::vector<double> spineWallsMm; ///< The style sets a spine's outline, and this its walls.

    bool operator==(const SteelCatalogue&) const = default;
};

/// Common sizes of European hollow sections, and of plate.
const SteelCatalogue& standardCatalogue();

/// The materials, loads and factors that the structure is sized with.
struct StructureSettings {
    double yieldMpa = 355.0;
    double modulusMpa = 210'000.0;
    double steelDensity = 7850.0;
    double fatigueRangeMpa = 55.0; ///< The range of stress that a weld bears without end.
    double railWallMm = 12.5;
    double fittingsShare = 0.08; ///< Flanges, stiffeners and bolts, over the bare sections' mass.
    double timberDensity = 650.0;

    double impactFactor = 1.2;
    double vibrationFactor = 1.2;
    double loadFactor = 1.35;
    double materialFactor = 1.1;
    double windInUse = 15.0;
    double stormPressureKpa = 0.8;
    double soilBearingKpa = 200.0;

    SteelCatalogue catalogue = standardCatalogue();

    double dynamicFactor() const { return impactFactor * vibrationFactor; }

    bool operator==(const StructureSettings&) const = default;
};

/// In any one currency, for work that is made, delivered and put up.
struct UnitPrices {
    double trackPerTonne = 9000.0;
    double supportsPerTonne = 4500.0;
    double timberPerCubicMetre = 2000.0;
    double concretePerCubicMetre = 450.0;
    double earthworksPerCubicMetre = 30.0;

    bool operator==(const UnitPrices&) const = default;
};

} // namespace camelback
