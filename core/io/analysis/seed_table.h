#pragma once

#include "core/io/text/csv_writer.h"
#include "core/project/project.h"

namespace camelback {

/// A CSV table that compares the rides of several seeds, a row each.
class SeedTable {
public:
    SeedTable();

    /// Simulates, checks and scores the generated ride on its site.
    void addRide(const Project& project, const Site& site);
    void addRefusal(int seed, std::string_view reason);

    std::string take() { return m_csv.take(); }

private:
    CsvWriter m_csv;
};

} // namespace camelback
