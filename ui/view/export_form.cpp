#include "ui/view/export_form.h"

#include "render/capture_limits.h"
#include "ui/shell/playback.h"
#include "ui/shell/workbench.h"
#include "ui/widgets/plain_text.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressDialog>
#include <QPushButton>
#include <QSpinBox>

namespace camelback {
namespace {

constexpr int smallestPictureSide = 16;
constexpr int filmingSteps = 1000;

QSpinBox* wholeNumberBox(const QString& name, int least, int most, int value,
                         const QString& suffix) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(least, most);
    box->setValue(value);
    box->setSuffix(suffix);
    return box;
}

} // namespace

ExportForm::ExportForm(const QString& title, QWidget* parent)
    : QDialog(parent), m_rows(new QFormLayout) {
    setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText("Export…");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_rows);
    layout->addWidget(buttons);
    setMinimumWidth(380);
}

void ExportForm::addSizeRow(const QSize& size) {
    m_width = wholeNumberBox("pictureWidth", smallestPictureSide, largestCaptureSide, size.width(),
                             " px");
    m_height = wholeNumberBox("pictureHeight", smallestPictureSide, largestCaptureSide,
                              size.height(), " px");
    m_rows->addRow("&Width", m_width);
    m_rows->addRow("&Height", m_height);
}

void ExportForm::addFilmRows() {
    const FilmFormat usual;
    addSizeRow(usual.size);
    m_width->setSingleStep(2);
    m_height->setSingleStep(2);
    m_frameRate =
        wholeNumberBox("frameRate", 1, mostFramesPerSecond, usual.framesPerSecond, " frames/s");
    m_rows->addRow("Frame &rate", m_frameRate);
    if (!canEncodeVideo()) {
        m_rows->addRow(
            hintLabel("ffmpeg is not installed, so a video is written as a folder of PNG frames."));
    }
}

QSize ExportForm::pictureSize() const {
    return {m_width->value(), m_height->value()};
}

FilmFormat ExportForm::filmFormat() const {
    return {pictureSize(), m_frameRate->value()};
}

void runFilming(Workbench& workbench, const QString& title,
                const std::function<QString(const Progress&)>& work) {
    workbench.playback().setPlaying(false);
    QProgressDialog dialog("Drawing the frames…", "Cancel", 0, filmingSteps, workbench.window());
    dialog.setObjectName("filmingProgress");
    dialog.setWindowTitle(title);
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.show();
    const Progress progress{
        [&dialog] {
            QApplication::processEvents();
            return dialog.wasCanceled();
        },
        [&dialog](double share) { dialog.setValue(static_cast<int>(share * filmingSteps)); }};
    workbench.attempt(title + " failed", [&] {
        try {
            workbench.showStatus(work(progress));
        } catch (const Cancelled&) {
            workbench.showStatus(title + " was cancelled; nothing was written.");
        }
    });
}

} // namespace camelback
