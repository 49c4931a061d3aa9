#pragma once

#include "ui/exchange/form_dialog.h"
#include "ui/shell/background_job.h"

class QTextEdit;

namespace camelback {

class CoordinateRows;
struct ImportReport;

/// Tries an import in the background whenever its options change, and shows what would come of it.
/// It can be accepted only while the latest try has succeeded, and deletes itself when closed.
class ImportDialog : public FormDialog {
public:
    ImportDialog(const QString& title, const QString& path, QWidget* parent);

    void accept() override;

protected:
    CoordinateRows& coordinates() const { return *m_coordinates; }
    /// Completes the layout, and makes the first try.
    void begin(QWidget* preview);
    void retry();

    /// Its completion shows the result, and calls `showReport`.
    virtual BackgroundJob::Work attempt() = 0;
    /// Takes the last result out of the preview.
    virtual void clearResult() = 0;
    /// Puts the last result into the document.
    virtual void apply() = 0;

    void showReport(const ImportReport& report, const QString& headline = {});

private:
    void addParagraph(const QString& text, const QColor& colour);

    CoordinateRows* m_coordinates;
    QTextEdit* m_report;
    BackgroundJob m_job;
};

} // namespace camelback
