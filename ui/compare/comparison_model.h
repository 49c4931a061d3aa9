#pragma once

#include "ui/compare/compared_ride.h"

#include <QAbstractTableModel>
#include <QSize>

#include <map>

namespace camelback {

/// Of the patch of each ride's colour in lists.
constexpr QSize swatchSize{10, 10};

/// The rides being compared, a row each. The first column holds the name and the ghost's tick; the
/// rest are `comparisonColumns`. Sorting reorders the rides themselves, so every view follows.
class ComparisonModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    const std::vector<ComparedRide>& rides() const { return m_rides; }
    /// Each ride's project, under the name that it has here.
    std::vector<Project> projects() const;

    /// As a project stores them.
    std::vector<ComparedEntry> entries() const;
    /// Keeps the rides that are among `entries`, and takes any others from `prepared`. Returns the
    /// entries that it has no ride for.
    std::vector<ComparedEntry> follow(const std::vector<ComparedEntry>& entries,
                                      const std::vector<ComparedRide>& prepared);

    /// Gives each a colour and a name of its own. A ride that is already there is left out.
    void add(std::vector<ComparedRide> rides);
    void remove(const QModelIndexList& rows);
    void clear();
    /// Gives each ride that is named there its audience's responses, in place of any that it had.
    void setResponses(const std::map<std::string, std::vector<ViewerResponse>>& byRide);
    void setUnits(UnitSystem units);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    /// The rides, their order, their ghosts or the units have changed.
    void changed();
    /// The designer has changed `entries()`.
    void edited(const QString& label);

private:
    void reset(const std::function<void()>& change);
    QColor leastUsedColour() const;
    std::string unusedName(const std::string& name) const;

    std::vector<ComparedRide> m_rides;
    UnitSystem m_units = UnitSystem::Metric;
};

} // namespace camelback
