#include "core/io/text/csv_writer.h"

#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"

#include <algorithm>

namespace camelback {

void CsvWriter::addText(std::string_view text) {
    beginCell();
    const std::string plain = withoutControls(text);
    const bool needsQuotes = plain.find_first_of(",;\"") != std::string::npos;
    m_text += needsQuotes ? "\"" : "";
    if (trimmed(plain).find_first_of("=+-@") == 0) {
        m_text += '\'';
    }
    for (const char letter : plain) {
        m_text.append(letter == '"' ? 2 : 1, letter);
    }
    m_text += needsQuotes ? "\"" : "";
}

void CsvWriter::addNumber(double value, int decimals) {
    beginCell();
    const auto start = std::ssize(m_text);
    appendFixed(m_text, value, decimals);
    if (m_style == CsvStyle::Semicolon) {
        std::replace(m_text.begin() + start, m_text.end(), '.', ',');
    }
}

void CsvWriter::endRow() {
    m_text += '\n';
    m_inRow = false;
}

void CsvWriter::beginCell() {
    if (m_inRow) {
        m_text += m_style == CsvStyle::Semicolon ? ';' : ',';
    }
    m_inRow = true;
}

} // namespace camelback
