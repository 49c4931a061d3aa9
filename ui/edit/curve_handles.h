#pragma once

#include "core/project/tuning.h"
#include "ui/workbench/plot_editing.h"

namespace camelback {

class EditSession;

/// The points of one force span's curves, as handles on the plots.
class CurveHandles : public QObject, public PlotEditor {
    Q_OBJECT

public:
    /// One of the curves, and one of its points.
    struct Point {
        std::size_t curve = 0; ///< An index into `forceCurveMembers`.
        std::size_t index = 0;

        bool operator==(const Point&) const = default;
    };

    explicit CurveHandles(EditSession& session);
    ~CurveHandles() override;

    /// Takes the plots for the project's force span at that index, or gives them back.
    void setSpan(std::optional<std::size_t> span);

    /// The selected point's channel, time and value; none without one.
    std::optional<PlotHandle> selectedHandle() const;
    /// Moves the selected point there, in one undo step.
    void place(double seconds, double value);

    PlotMarks plotMarks(const Derived& derived) const override;
    void grabHandle(std::size_t handle) override;
    void dragHandle(double secondsLater, double value) override;
    void removeHandle() override;
    QString dragLabel() const override { return "Edit Force Curve"; }
    void addHandle(Channel channel, double seconds, double value) override;

signals:
    void selectionChanged();

private:
    /// Null if there is none.
    const ForceSpan* spanIn(const Project& project) const;
    void select(std::optional<Point> point);
    /// Notes the span as it is, for a change to start from.
    void remember();

    EditSession& m_session;
    PlotEditing& m_plots;
    std::optional<std::size_t> m_span;
    std::optional<Point> m_selected;
    ForceChange m_grabbed; ///< The span as it was then.
};

} // namespace camelback
