#pragma once

#include "core/io/coordinates.h"
#include "core/io/omissions.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace camelback {

/// How to read a file's coordinates. What is left empty is taken from the file, or judged.
struct CoordinateOptions {
    std::optional<std::string> columns; ///< For a table, as `parseColumns` takes them.
    std::optional<LengthUnit> unit;
    std::optional<UpAxis> up;
    /// A reference system as PROJ takes it, such as "EPSG:25832".
    std::optional<std::string> system;
};

/// How an importer came by something that it needs to know, surest first.
enum class Basis { Chosen, Stated, Detected, Assumed };

constexpr std::array<Named<Basis>, 4> basisNames{{{Basis::Chosen, "as chosen"},
                                                  {Basis::Stated, "from the file"},
                                                  {Basis::Detected, "detected"},
                                                  {Basis::Assumed, "assumed"}}};

/// One such thing, as its option would be given.
struct ImportSetting {
    std::string topic; ///< Such as "Units".
    std::string value;
    Basis basis = Basis::Assumed;
};

/// What an importer tells the designer.
struct ImportReport {
    CoordinateOptions coordinates; ///< As they were read; empty where one does not apply.
    std::size_t lineCount = 0;     ///< Of a file that a line was picked from.
    std::vector<ImportSetting> settings;
    std::vector<std::string> remarks;  ///< Whole sentences, as are the warnings.
    std::vector<std::string> warnings; ///< What the designer should look into.

    /// Records and returns the first of the three that there is; `otherwise` has that `basis`.
    template <typename Table, typename Enum>
    Enum settle(std::string topic, const Table& names, std::optional<Enum> chosen,
                std::optional<Enum> stated, Enum otherwise, Basis basis) {
        const Enum value = chosen.value_or(stated.value_or(otherwise));
        basis = stated ? Basis::Stated : basis;
        settings.push_back(
            {std::move(topic), std::string(nameOf(names, value)), chosen ? Basis::Chosen : basis});
        return value;
    }

    /// Says what a file holds that was not read: as a warning, if it may matter.
    void noteOmissions(const Omissions& omissions);

    /// A line for each setting, remark and warning.
    std::string text() const;
};

} // namespace camelback
