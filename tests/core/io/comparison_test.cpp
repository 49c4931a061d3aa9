#include "core/io/analysis/comparison.h"
#include "core/io/text/table.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

TEST(ComparisonCsv, KeepsRidesNamesPlainTextInEitherStyle) {
    const std::vector<RideSummary> rides{{.name = "=HYPERLINK(1);2,3\n4", .errors = 7},
                                         {.name = "\t@Viper"}};
    for (const auto& [style, name] : csvStyleNames) {
        const Table table(comparisonCsv(rides, UnitSystem::Metric, style));
        ASSERT_EQ(table.rowCount(), 2U) << name;
        EXPECT_EQ(table.cell(0, 0), "'=HYPERLINK(1);2,3 4");
        EXPECT_EQ(table.cell(1, 0), "' @Viper");
        EXPECT_EQ(table.number(0, table.find({"errors"}).value()), 7.0);
    }
}

} // namespace
} // namespace camelback
