#include "ui/compare/spreadsheet_export.h"

#include "core/io/files.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/commands.h"

#include <QLocale>

namespace camelback {

void askToSaveSpreadsheet(Workbench& workbench, const QString& title, const QString& name,
                          const std::function<std::string(CsvStyle)>& table) {
    // Spreadsheets where the decimal mark is a comma expect semicolons, and all need the byte-order
    // mark to read units and names as UTF-8.
    const bool decimalComma = QLocale::system().decimalPoint() == ",";
    askAndSave(workbench, title, name, "Table (*.csv)", [&](const QString& path) {
        writeFileAtomically(toPath(path), "\xEF\xBB\xBF" + table(decimalComma ? CsvStyle::Semicolon
                                                                              : CsvStyle::Comma));
    });
}

} // namespace camelback
