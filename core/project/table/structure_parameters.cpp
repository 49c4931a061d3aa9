#include "core/project/table/section.h"

namespace camelback {
namespace {

void addMaterialParameters(ParameterTable& table) {
    Section steel(table, Panel::Structure, "Materials",
                  [](auto& settings) -> auto& { return settings.structure; });
    steel.add(&StructureSettings::yieldMpa,
              {"structure.yield_mpa",
               "Yield strength",
               Unit::Megapascals,
               {235, 460},
               {100, 1000},
               "The stress at which the steel yields; S355 is usual."});
    steel.add(&StructureSettings::fatigueRangeMpa,
              {"structure.fatigue_range_mpa",
               "Fatigue range",
               Unit::Megapascals,
               {35, 65},
               {10, 300},
               "The range of stress that welds may see each time a train passes. It sizes most of "
               "the steel."});
    steel.add(&StructureSettings::modulusMpa, {"structure.modulus_mpa",
                                               "Elastic modulus",
                                               Unit::Megapascals,
                                               {190'000, 215'000},
                                               {50'000, 300'000},
                                               "The steel's Young's modulus."});
    steel.add(&StructureSettings::steelDensity, {"structure.steel_kg_m3",
                                                 "Steel, a m³",
                                                 Unit::Kilograms,
                                                 {7700, 8000},
                                                 {2000, 10'000},
                                                 "The mass of a cubic metre of steel."});
    steel.add(&StructureSettings::timberDensity, {"structure.timber_kg_m3",
                                                  "Timber, a m³",
                                                  Unit::Kilograms,
                                                  {450, 900},
                                                  {200, 1500},
                                                  "The mass of a cubic metre of timber."});
    steel.add(&StructureSettings::railWallMm,
              {"structure.rail_wall_mm",
               "Rail wall",
               Unit::Millimetres,
               {8, 25},
               {4, 40},
               "The wall of the rails, which are tubes of 140 mm."});
    steel.add(&StructureSettings::fittingsShare,
              {"structure.fittings",
               "Fittings",
               Unit::None,
               {0, 0.2},
               {0, 1},
               "Flanges, stiffeners and bolts, as a share of the sections' mass."});
    steel.add(&StructureSettings::soilBearingKpa,
              {"structure.soil_bearing_kpa",
               "Soil bearing",
               Unit::Kilopascals,
               {100, 500},
               {25, 5000},
               "The pressure that the ground bears under a footer."});
}

void addLoadParameters(ParameterTable& table) {
    Section loads(table, Panel::Structure, "Loads",
                  [](auto& settings) -> auto& { return settings.structure; });
    loads.add(&StructureSettings::impactFactor,
              {"structure.impact_factor",
               "Impact",
               Unit::None,
               {1, 1.5},
               {1, 3},
               "Multiplies the train's loads, for joints and uneven rails."});
    loads.add(&StructureSettings::vibrationFactor,
              {"structure.vibration_factor",
               "Vibration",
               Unit::None,
               {1, 1.5},
               {1, 3},
               "Multiplies the train's loads, for the swinging of the structure."});
    loads.add(&StructureSettings::loadFactor,
              {"structure.load_factor",
               "Load factor",
               Unit::None,
               {1, 1.6},
               {1, 3},
               "The partial factor on all loads, for stress and buckling."});
    loads.add(&StructureSettings::materialFactor,
              {"structure.material_factor",
               "Material factor",
               Unit::None,
               {1, 1.3},
               {1, 3},
               "The partial factor that divides the yield strength."});
    loads.add(&StructureSettings::windInUse, {"structure.wind_in_use_mps",
                                              "Wind in use",
                                              Unit::MetresPerSecond,
                                              {10, 25},
                                              {0, 60},
                                              "The strongest wind in which trains run."});
    loads.add(&StructureSettings::stormPressureKpa,
              {"structure.storm_kpa",
               "Storm",
               Unit::Kilopascals,
               {0.5, 1.3},
               {0, 5},
               "The pressure of a storm, from any side and at every height, with no train."});
}

void addPriceParameters(ParameterTable& table) {
    constexpr Range anyPrice{0.0, 1e8};
    Section prices(table, Panel::Structure, "Prices",
                   [](auto& settings) -> auto& { return settings.prices; });
    prices.add(&UnitPrices::trackPerTonne, {"price.track_per_t",
                                            "Track, a t",
                                            Unit::None,
                                            {0, 20'000},
                                            anyPrice,
                                            "The price of a metric tonne of track, made and put "
                                            "up. All prices are in one currency of your choice."});
    prices.add(&UnitPrices::supportsPerTonne,
               {"price.supports_per_t",
                "Supports, a t",
                Unit::None,
                {0, 10'000},
                anyPrice,
                "The price of a metric tonne of steel supports, made and put up."});
    prices.add(&UnitPrices::timberPerCubicMetre,
               {"price.timber_per_m3",
                "Timber, a m³",
                Unit::None,
                {0, 5000},
                anyPrice,
                "The price of a cubic metre of timber, built in."});
    prices.add(&UnitPrices::concretePerCubicMetre,
               {"price.concrete_per_m3",
                "Concrete, a m³",
                Unit::None,
                {0, 1000},
                anyPrice,
                "The price of a cubic metre of reinforced concrete."});
    prices.add(&UnitPrices::earthworksPerCubicMetre,
               {"price.earthworks_per_m3",
                "Digging, a m³",
                Unit::None,
                {0, 100},
                anyPrice,
                "The price of digging out a cubic metre of ground."});
}

} // namespace

void addStructureParameters(ParameterTable& table) {
    addMaterialParameters(table);
    addLoadParameters(table);
    addPriceParameters(table);
}

} // namespace camelback
