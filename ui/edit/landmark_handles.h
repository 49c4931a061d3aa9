#pragma once

#include "core/edit/tune/landmarks.h"
#include "ui/workbench/plot_editing.h"

namespace camelback {

class EditSession;

/// A crest or valley with what its handles show.
struct ShownLandmark {
    Landmark landmark;
    Vec3 position;
    double height = 0.0;    ///< Above the ground at the station, as the plots have it.
    double verticalG = 1.0; ///< Of the middle row.
};

/// The crests and valleys of a ride whose tuning is on, and which of them is selected. The plots
/// show them as handles unless another editor has those.
class LandmarkHandles : public QObject, public PlotEditor {
    Q_OBJECT

public:
    explicit LandmarkHandles(EditSession& session);
    ~LandmarkHandles() override;

    /// Those that the train gets to, in riding order.
    const std::vector<ShownLandmark>& all() const { return m_landmarks; }
    std::optional<std::size_t> selected() const { return m_selected; }
    void select(std::optional<std::size_t> index);
    /// "Crest 3, at 640 m".
    QString titleOf(std::size_t index) const;

    /// Makes a landmark's height or vertical g what `dragHandle` changes.
    void grab(std::size_t index, Channel channel);

    /// Bends the track to a typed value, in one undo step.
    void set(std::size_t index, Channel channel, double value);

    PlotMarks plotMarks(const Derived& derived) const override;
    void grabHandle(std::size_t handle) override;
    void dragHandle(double secondsLater, double value) override;
    QString dragLabel() const override;

signals:
    void changed();

private:
    void follow();

    EditSession& m_session;
    PlotEditing& m_plots;
    std::vector<ShownLandmark> m_landmarks;
    std::optional<std::size_t> m_selected;
    ShownLandmark m_grabbed; ///< As it was then.
    Channel m_grabbedChannel = Channel::Height;
};

} // namespace camelback
