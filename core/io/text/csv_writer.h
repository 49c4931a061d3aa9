#pragma once

#include "core/math/names.h"

#include <array>
#include <string>
#include <string_view>

namespace camelback {

enum class CsvStyle {
    Comma,     ///< Commas between cells, and decimal points.
    Semicolon, ///< Semicolons and decimal commas, for European spreadsheets.
};

constexpr std::array<Named<CsvStyle>, 2> csvStyleNames{
    {{CsvStyle::Comma, "comma"}, {CsvStyle::Semicolon, "semicolon"}}};

/// Builds a CSV file cell by cell, the same in every locale.
class CsvWriter {
public:
    explicit CsvWriter(CsvStyle style = CsvStyle::Comma) : m_style(style) {}

    /// Quoted where it must be. Text that a spreadsheet would run as a formula gets an apostrophe
    /// before it.
    void addText(std::string_view text);
    void addNumber(double value, int decimals);
    void endRow();

    std::string take() { return std::move(m_text); }

private:
    void beginCell();

    CsvStyle m_style;
    std::string m_text;
    bool m_inRow = false;
};

} // namespace camelback
