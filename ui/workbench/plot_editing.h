#pragma once

#include "core/math/ramp.h"
#include "ui/charts/channels.h"

#include <QObject>

#include <utility>
#include <vector>

namespace camelback {

struct Derived;

/// A moment of the ride: so many seconds after the plotted seat passes a place on the track.
struct RideMoment {
    double place = 0.0;
    double seconds = 0.0;
};

/// Something to take hold of on the plot of a channel. Values are in the channel's own unit.
struct PlotHandle {
    Channel channel = Channel::Vertical;
    RideMoment moment;
    double value = 0.0;
    bool selected = false;
    QString hint; ///< For the status bar.
};

/// A curve that is drawn over a channel, against the seconds after `place`.
struct PlotCurve {
    Channel channel = Channel::Vertical;
    double place = 0.0;
    double duration = 0.0;
    Ramp ramp;
};

/// What a tool puts on the plots. While there are curves, the plots show just their channels.
struct PlotMarks {
    std::vector<PlotHandle> handles;
    std::vector<PlotCurve> curves;
};

/// A tool that edits the ride in the plots. A `handle` is an index into its latest marks.
class PlotEditor {
public:
    virtual ~PlotEditor() = default;

    /// `derived` has a ride, and may lag behind the project.
    virtual PlotMarks plotMarks(const Derived& derived) const = 0;

    /// Selects the handle, and makes it the one that the next three are about.
    virtual void grabHandle(std::size_t handle) = 0;
    /// Previews it that many seconds later, with another value.
    virtual void dragHandle(double secondsLater, double value) = 0;
    virtual void removeHandle() {}
    /// The label of the undo step for a drag.
    virtual QString dragLabel() const = 0;
    /// Adds a point to the curve of that channel.
    virtual void addHandle(Channel /*channel*/, double /*seconds*/, double /*value*/) {}
};

/// Where the editing tools and the plots meet.
class PlotEditing : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Null if there is none.
    PlotEditor* editor() const { return m_special != nullptr ? m_special : m_usual; }
    /// The special one takes the usual one's place while it is set. Either may be null.
    void setUsualEditor(PlotEditor* editor) { replace(m_usual, editor); }
    void setSpecialEditor(PlotEditor* editor) { replace(m_special, editor); }

signals:
    /// The editor, or its marks, have changed.
    void changed();
    /// An editor wants the plots in view, zoomed to its curves.
    void curvesRequested();

private:
    void replace(PlotEditor*& slot, PlotEditor* editor) {
        if (std::exchange(slot, editor) != editor) {
            emit changed();
        }
    }

    PlotEditor* m_usual = nullptr;
    PlotEditor* m_special = nullptr;
};

} // namespace camelback
