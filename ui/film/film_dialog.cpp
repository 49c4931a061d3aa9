#include "ui/film/film_dialog.h"

#include "render/capture_limits.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

#include <QApplication>
#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressDialog>
#include <QPushButton>
#include <QSpinBox>

namespace camelback {
namespace {

constexpr int smallestPictureSide = 16;
constexpr int filmingSteps = 1000;
constexpr int filmDialogWidth = 380;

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

FilmDialog::FilmDialog(const QString& title, QWidget* parent)
    : FormDialog(title, "Export…", parent), m_problem(plainLabel()) {
    setMinimumWidth(filmDialogWidth);
    QPalette amber;
    amber.setColor(QPalette::WindowText, warningInk(palette()));
    m_problem->setObjectName("filmProblem");
    m_problem->setPalette(amber);
    column().addWidget(m_problem);
}

void FilmDialog::addSizeRow(const QSize& size) {
    m_width = wholeNumberBox("pictureWidth", smallestPictureSide, largestCaptureSide, size.width(),
                             " px");
    m_height = wholeNumberBox("pictureHeight", smallestPictureSide, largestCaptureSide,
                              size.height(), " px");
    form().addRow("&Width", m_width);
    form().addRow("&Height", m_height);
}

void FilmDialog::addTimeRows(double duration) {
    m_from = addSecondsRow("&From", 0.0, duration);
    m_to = addSecondsRow("&To", duration, duration);
}

QDoubleSpinBox* FilmDialog::addSecondsRow(const QString& label, double value, double most) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName("film" + QString(label).remove('&'));
    box->setRange(0.0, most);
    box->setValue(value);
    box->setSuffix(" s");
    form().addRow(label, box);
    connect(box, &QDoubleSpinBox::valueChanged, this, &FilmDialog::showProblem);
    return box;
}

void FilmDialog::addFilmRows() {
    const FilmFormat usual;
    addSizeRow(usual.size);
    for (QSpinBox* side : {m_width, m_height}) {
        side->setSingleStep(2);
        connect(side, &QSpinBox::valueChanged, this, &FilmDialog::showProblem);
    }
    m_frameRate =
        wholeNumberBox("frameRate", 1, mostFramesPerSecond, usual.framesPerSecond, " frames/s");
    form().addRow("Frame &rate", m_frameRate);
    m_sound = new QCheckBox("With so&und");
    m_sound->setObjectName("filmSound");
    m_sound->setChecked(usual.hasSound);
    form().addRow(m_sound);
    if (!canEncodeVideo()) {
        form().addRow(
            hintLabel("ffmpeg is not installed, so a video is written as a folder of PNG frames."));
    }
}

QSize FilmDialog::pictureSize() const {
    return {m_width->value(), m_height->value()};
}

FilmFormat FilmDialog::filmFormat() const {
    return {pictureSize(), m_frameRate->value(), m_sound->isChecked()};
}

Range FilmDialog::seconds() const {
    return {m_from->value(), m_to->value()};
}

QString FilmDialog::problem() const {
    if (m_from != nullptr && seconds().size() <= 0.0) {
        return "To must be later than From.";
    }
    if (m_frameRate != nullptr && !canFilmAt(pictureSize())) {
        return "A video's width and height must be even.";
    }
    return {};
}

void FilmDialog::showProblem() {
    m_problem->setText(problem());
    acceptButton().setEnabled(m_problem->text().isEmpty());
}

void runFilming(Workbench& workbench, const QString& title,
                const std::function<QString(const Progress&)>& work) {
    workbench.playback().setPlaying(false);
    workbench.attempt(title + " failed", [&] {
        QProgressDialog dialog("Drawing the frames…", "Cancel", 0, filmingSteps,
                               workbench.window());
        dialog.setObjectName("filmingProgress");
        dialog.setWindowTitle(title);
        dialog.setWindowModality(Qt::ApplicationModal);
        // Escape may reject the dialog, which by itself would only hide it.
        QObject::connect(&dialog, &QDialog::rejected, &dialog, &QProgressDialog::cancel);
        dialog.show();
        const Progress progress{
            [&dialog] {
                QApplication::processEvents();
                return dialog.wasCanceled();
            },
            [&dialog](double share) { dialog.setValue(static_cast<int>(share * filmingSteps)); }};
        try {
            workbench.waitUntilSettled(progress);
            workbench.showStatus(work(progress));
        } catch (const Cancelled&) {
            workbench.showStatus(title + " was cancelled; nothing was written.");
        }
    });
}

} // namespace camelback
