#include "ui/compare/comparison_model.h"

#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// Far apart, and each reads on light and on dark.
constexpr std::array<QRgb, 10> rideColours{0x3d9bf5, 0xee8f35, 0x35b87c, 0xe8649a, 0xa77df0,
                                           0x25b3bf, 0xb5a832, 0xe0524f, 0x8a94a3, 0xb07d56};

const ComparisonColumn& figureColumn(int column) {
    return comparisonColumns().at(static_cast<std::size_t>(column) - 1);
}

QVariant nameData(const ComparedRide& ride, int role) {
    const QString name = toQString(ride.summary.name).simplified();
    switch (role) {
    case Qt::DisplayRole:
        return name;
    case Qt::DecorationRole:
        return ride.colour;
    case Qt::CheckStateRole:
        return ride.isGhost ? Qt::Checked : Qt::Unchecked;
    case Qt::ToolTipRole: {
        const QString notes = toQString(ride.project.notes);
        return plainToolTip((name + "\n" + notes).trimmed() +
                            "\nTick to show it as a ghost in the 3D view.");
    }
    default:
        return {};
    }
}

} // namespace

std::vector<Project> ComparisonModel::projects() const {
    std::vector<Project> named;
    for (const ComparedRide& ride : m_rides) {
        named.emplace_back(ride.project).name = ride.summary.name;
    }
    return named;
}

std::vector<ComparedEntry> ComparisonModel::entries() const {
    std::vector<ComparedEntry> entries;
    entries.reserve(m_rides.size());
    for (const ComparedRide& ride : m_rides) {
        entries.push_back({ride.project, ride.summary.name, ride.isGhost});
    }
    return entries;
}

std::vector<ComparedEntry> ComparisonModel::follow(const std::vector<ComparedEntry>& entries,
                                                   const std::vector<ComparedRide>& prepared) {
    std::vector<ComparedEntry> missing;
    reset([&] {
        std::erase_if(m_rides, [&](const ComparedRide& ride) {
            return std::ranges::none_of(
                entries, [&](const ComparedEntry& entry) { return *entry.ride == ride.project; });
        });
        for (const ComparedEntry& entry : entries) {
            auto ride = std::ranges::find(m_rides, *entry.ride, &ComparedRide::project);
            if (const auto fresh = std::ranges::find(prepared, *entry.ride, &ComparedRide::project);
                ride == m_rides.end() && fresh != prepared.end()) {
                const QColor colour = leastUsedColour();
                ride = m_rides.insert(m_rides.end(), *fresh);
                ride->colour = colour;
            }
            if (ride == m_rides.end()) {
                missing.push_back(entry);
            } else {
                ride->summary.name = entry.name;
                ride->isGhost = entry.isGhost;
            }
        }
    });
    return missing;
}

void ComparisonModel::add(std::vector<ComparedRide> rides) {
    reset([&] {
        for (ComparedRide& ride : rides) {
            if (std::ranges::count(m_rides, ride.project, &ComparedRide::project) == 0) {
                ride.colour = leastUsedColour();
                ride.summary.name = unusedName(ride.summary.name);
                m_rides.push_back(std::move(ride));
            }
        }
    });
    emit edited("Add to Comparison");
}

void ComparisonModel::remove(const QModelIndexList& rows) {
    std::set<int, std::greater<>> lastFirst;
    for (const QModelIndex& index : rows) {
        lastFirst.insert(index.row());
    }
    reset([&] {
        for (const int row : lastFirst) {
            m_rides.erase(m_rides.begin() + row);
        }
    });
    emit edited("Remove from Comparison");
}

void ComparisonModel::clear() {
    reset([this] { m_rides.clear(); });
    emit edited("Clear Comparison");
}

void ComparisonModel::setResponses(
    const std::map<std::string, std::vector<ViewerResponse>>& byRide) {
    reset([&] {
        for (ComparedRide& ride : m_rides) {
            if (const auto found = byRide.find(ride.summary.name); found != byRide.end()) {
                ride.project.responses = found->second;
            }
        }
    });
    emit edited("Read Survey Answers");
}

void ComparisonModel::setUnits(UnitSystem units) {
    reset([&] { m_units = units; });
}

int ComparisonModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rides.size());
}

int ComparisonModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(comparisonColumns().size()) + 1;
}

QVariant ComparisonModel::data(const QModelIndex& index, int role) const {
    const ComparedRide& ride = m_rides.at(static_cast<std::size_t>(index.row()));
    if (index.column() == 0) {
        return nameData(ride, role);
    }
    const ComparisonColumn& column = figureColumn(index.column());
    if (role == Qt::DisplayRole) {
        return column.word ? captionOf(column.word(ride.summary))
                           : quantityText(column.value(ride.summary), column.unit, m_units,
                                          column.decimals);
    }
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    }
    return {};
}

QVariant ComparisonModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return section == 0 ? "Ride (tick for a ghost)" : toQString(figureColumn(section).label);
}

Qt::ItemFlags ComparisonModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    return index.column() == 0 ? usual | Qt::ItemIsUserCheckable : usual;
}

bool ComparisonModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (index.column() != 0 || role != Qt::CheckStateRole) {
        return false;
    }
    m_rides.at(static_cast<std::size_t>(index.row())).isGhost = value.toInt() == Qt::Checked;
    emit dataChanged(index, index, {role});
    emit changed();
    emit edited("Show Ghost");
    return true;
}

void ComparisonModel::sort(int column, Qt::SortOrder order) {
    if (column < 0) {
        return;
    }
    const auto isBefore = [column](const RideSummary& a, const RideSummary& b) {
        return column == 0 ? toQString(a.name).localeAwareCompare(toQString(b.name)) < 0
                           : figureColumn(column).value(a) < figureColumn(column).value(b);
    };
    reset([&] {
        std::ranges::stable_sort(
            m_rides,
            [&](const RideSummary& a, const RideSummary& b) {
                return order == Qt::AscendingOrder ? isBefore(a, b) : isBefore(b, a);
            },
            &ComparedRide::summary);
    });
}

void ComparisonModel::reset(const std::function<void()>& change) {
    beginResetModel();
    change();
    endResetModel();
    emit changed();
}

QColor ComparisonModel::leastUsedColour() const {
    return std::ranges::min(rideColours, {}, [this](QRgb colour) {
        return std::ranges::count(m_rides, QColor(colour), &ComparedRide::colour);
    });
}

std::string ComparisonModel::unusedName(const std::string& name) const {
    std::string unused = name;
    const auto isTaken = [&](const ComparedRide& ride) { return ride.summary.name == unused; };
    for (int copy = 2; std::ranges::any_of(m_rides, isTaken); ++copy) {
        unused = fmt::format("{} ({})", name, copy);
    }
    return unused;
}

} // namespace camelback
