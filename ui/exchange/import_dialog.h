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
    /// The file was refused: takes the last result out of the preview, and may add advice.
    virtual void showRefusal() = 0;
    /// Puts the last result into the document. Returns false if the designer backed out.
    virtual bool apply() = 0;

    enum class Tone { Plain, Warning };
    void showReport(const ImportReport& report, const QString& headline = {},
                    Tone tone = Tone::Plain);
    void addParagraph(const QString& text, Tone tone = Tone::Plain);

private:
    Workbench& m_workbench;
    std::filesystem::path m_file;
    CoordinateRows* m_coordinates;
    QTextEdit* m_report;
    bool m_applying = false;
    BackgroundJob m_job;
};

} // namespace camelback
