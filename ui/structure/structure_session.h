#pragma once

#include "core/structure/structure.h"

#include <QObject>

namespace camelback {

class Workbench;

/// What the Structure dock and the support tool share: the structure on show, the picked support,
/// and the edits of supports, each of which is one undo step.
class StructureSession : public QObject {
    Q_OBJECT

public:
    explicit StructureSession(Workbench& workbench);

    Workbench& workbench() const { return m_workbench; }
    /// The last that was designed for the present ride; null while there is none.
    const std::shared_ptr<const Structure>& structure() const { return m_structure; }
    /// Not null while there is a structure.
    const Ride* ride() const { return m_ride.get(); }

    /// The distances of all supports, and of locked ones that do not fit.
    std::vector<double> places() const;
    bool isLocked(double place) const;
    std::optional<double> selected() const { return m_selected; }
    /// None also for a support that does not fit, or is still to be built.
    std::optional<std::size_t> selectedIndex() const;
    void select(std::optional<double> place);

    void add(double distance);
    void addAfterSelected();
    void moveSelected(double distance);
    void removeSelected();
    void setSelectedLocked(bool locked);
    void resetSupports();

signals:
    /// The structure, or the units or the prices that it is shown in, has changed.
    void structureChanged();
    /// The pick, or what is locked, has changed.
    void selectionChanged();

private:
    void follow();
    double onTrack(double distance) const;
    void takeSelectedFrom(SupportEdits& edits) const;
    void edit(const QString& label, const std::function<void(SupportEdits&)>& change);

    Workbench& m_workbench;
    std::shared_ptr<const Structure> m_structure;
    std::shared_ptr<const Ride> m_ride;
    std::optional<double> m_selected;
};

} // namespace camelback
