#include "ui/exchange/import_dialog.h"

#include "ui/exchange/coordinate_rows.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTextEdit>

namespace camelback {

ImportDialog::ImportDialog(Workbench& workbench, const QString& title, const QString& path)
    : FormDialog(title + " – " + QFileInfo(path).fileName(), "Import", workbench.window()),
      m_workbench(workbench), m_file(toPath(path)), m_coordinates(new CoordinateRows(form())),
      m_report(new QTextEdit) {
    setAttribute(Qt::WA_DeleteOnClose);
    m_report->setObjectName("importReport");
    m_report->setReadOnly(true);
    m_report->setFocusPolicy(Qt::ClickFocus);
    m_report->setPlaceholderText("Reading the file…");
    connect(m_coordinates, &CoordinateRows::changed, this, &ImportDialog::retry);
    // A result carries parts of the project that it was tried on, and fits no other.
    connect(&workbench.document(), &Document::projectChanged, this, [this] {
        if (!m_applying) {
            retry();
        }
    });
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) {
        m_report->clear();
        addParagraph(sentenceOf(message), Tone::Warning);
        showRefusal();
    });
}

void ImportDialog::accept() {
    commitTyping();
    const QScopedValueRollback applying(m_applying, true);
    if (acceptButton().isEnabled() && apply()) {
        FormDialog::accept();
    }
}

void ImportDialog::begin(QWidget* preview) {
    constexpr int columnWidth = 340;
    constexpr QSize usualSize{1000, 640};
    m_report->setFixedWidth(columnWidth);
    column().addWidget(m_report, 1);
    body().addWidget(preview, 1);
    resize(usualSize);
    retry();
}

void ImportDialog::retry() {
    acceptButton().setEnabled(false);
    m_job.start(attempt());
}

void ImportDialog::showReport(const ImportReport& report, const QString& headline, Tone tone) {
    m_report->clear();
    if (!headline.isEmpty()) {
        addParagraph(headline, tone);
    }
    for (const std::string& warning : report.warnings) {
        addParagraph(toQString(warning), Tone::Warning);
    }
    QStringList assumed;
    for (const auto& [topic, value, basis] : report.settings) {
        if (basis == Basis::Assumed) {
            assumed.append(toQString(topic).toLower() + ' ' + toQString(value));
        }
    }
    if (!assumed.isEmpty()) {
        addParagraph("Not in the file, so assumed: " + assumed.join(", ") + '.');
    }
    for (const std::string& remark : report.remarks) {
        addParagraph(toQString(remark));
    }
    m_report->moveCursor(QTextCursor::Start);
    acceptButton().setEnabled(true);
}

void ImportDialog::addParagraph(const QString& text, Tone tone) {
    constexpr double paragraphGap = 6.0;
    QTextBlockFormat spacing;
    spacing.setBottomMargin(paragraphGap);
    QTextCharFormat ink;
    ink.setForeground(tone == Tone::Warning ? warningInk(palette())
                                            : palette().color(QPalette::Text));
    QTextCursor cursor(m_report->document());
    cursor.movePosition(QTextCursor::End);
    if (!cursor.atStart()) {
        cursor.insertBlock();
    }
    cursor.setBlockFormat(spacing);
    cursor.insertText(text, ink);
}

} // namespace camelback
