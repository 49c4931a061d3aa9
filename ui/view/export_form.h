#pragma once

#include "core/math/progress.h"
#include "ui/view/film/frame_sink.h"

#include <QDialog>

class QFormLayout;
class QSpinBox;

namespace camelback {

class Workbench;

/// The dialog that asks how to make a picture or a film. Rows appear in the order they are added.
class ExportForm : public QDialog {
public:
    ExportForm(const QString& title, QWidget* parent);

    QFormLayout& rows() { return *m_rows; }
    void addSizeRow(const QSize& size);
    /// The size and the frame rate, and a word on what is written if ffmpeg is missing.
    void addFilmRows();

    QSize pictureSize() const;
    FilmFormat filmFormat() const;

private:
    QFormLayout* m_rows;
    QSpinBox* m_width = nullptr;
    QSpinBox* m_height = nullptr;
    QSpinBox* m_frameRate = nullptr;
};

/// Runs `work` on the UI thread, where the renderer lives, behind a progress dialog that can cancel
/// it. It returns what to say in the status bar. An `Error` from it is shown.
void runFilming(Workbench& workbench, const QString& title,
                const std::function<QString(const Progress&)>& work);

} // namespace camelback
