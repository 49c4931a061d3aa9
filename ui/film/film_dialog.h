#pragma once

#include "core/math/progress.h"
#include "core/math/scalar.h"
#include "ui/film/frame_sink.h"
#include "ui/widgets/form_dialog.h"

class QCheckBox;
class QDoubleSpinBox;
class QLabel;
class QSpinBox;

namespace camelback {

class Workbench;

/// The dialog that asks how to make a picture or a film. Rows appear in the order they are added.
/// While they ask for a film that cannot be made, it says why and cannot be accepted.
class FilmDialog : public FormDialog {
public:
    FilmDialog(const QString& title, QWidget* parent);

    void addSizeRow(const QSize& size);
    /// From and To, within a ride of that duration.
    void addTimeRows(double duration);
    /// The size, the frame rate and the sound, and a word on what is written if ffmpeg is missing.
    void addFilmRows();

    QSize pictureSize() const;
    FilmFormat filmFormat() const;
    Range seconds() const;

private:
    QDoubleSpinBox* addSecondsRow(const QString& label, double value, double most);
    /// Empty if there is none.
    QString problem() const;
    void showProblem();

    QLabel* m_problem;
    QDoubleSpinBox* m_from = nullptr;
    QDoubleSpinBox* m_to = nullptr;
    QSpinBox* m_width = nullptr;
    QSpinBox* m_height = nullptr;
    QSpinBox* m_frameRate = nullptr;
    QCheckBox* m_sound = nullptr;
};

/// Runs `work` on the UI thread, where the renderer lives, behind a progress dialog that can cancel
/// it. It starts once the workbench has settled, so that no late result changes the ride in
/// mid-film, and returns what to say in the status bar. An `Error` from it is shown.
void runFilming(Workbench& workbench, const QString& title,
                const std::function<QString(const Progress&)>& work);

} // namespace camelback
