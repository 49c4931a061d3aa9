#pragma once

#include "ui/widgets/form_dialog.h"
#include "ui/workbench/background_job.h"

#include <filesystem>

class QTextEdit;

namespace camelback {

class CoordinateRows;
class Workbench;
struct ImportReport;

/// Tries an import in the background whenever its options or the project change, and shows what
/// would come of it. It can be accepted only while the latest try has succeeded, and deletes itself
/// when closed.
class ImportDialog : public FormDialog {
public:
    ImportDialog(Workbench& workbench, const QString& title, const QString& path);

    void accept() override;

protected:
    Workbench& workbench() const { return m_workbench; }
    const std::filesystem::path& file() const { return m_file; }
    CoordinateRows& coordinates() const { return *m_coordinates; }
    /// Completes the layout, and makes the first try.
    void begin(QWidget* preview);
    void retry();

    /// Its completion shows the result, and calls `showReport`.
    virtual BackgroundWork attempt() = 0;
    /// Takes the last result out of the preview.
    virtual void clearResult() = 0;
    /// Puts the last result into the document.
    virtual void apply() = 0;

    void showReport(const ImportReport& report, const QString& headline = {});

private:
    void addParagraph(const QString& text, const QColor& colour);

    Workbench& m_workbench;
    std::filesystem::path m_file;
    CoordinateRows* m_coordinates;
    QTextEdit* m_report;
    BackgroundJob m_job;
};

} // namespace camelback
