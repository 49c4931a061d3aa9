#include "ui/widgets/seat_box.h"

#include "ui/widgets/conversions.h"

#include <algorithm>

namespace camelback {
namespace {

/// " (middle)" for the row that plots and statistics call so, and likewise for the front and back.
QString placeOfRow(const Train& train, int row) {
    const RowChoice choice = nearestRowChoice(train, row);
    return seatIn(train, choice).row == row ? " (" + toQString(nameOf(rowChoiceNames, choice)) + ")"
                                            : QString();
}

} // namespace

SeatBox::SeatBox(QWidget* parent) : QComboBox(parent) {
    setMaxVisibleItems(20);
    setSizeAdjustPolicy(AdjustToContents);
}

void SeatBox::setTrain(const Train& train) {
    std::vector<Seat> seats;
    QStringList names;
    for (int row = 0; row < train.rows(); ++row) {
        const QString rowName = QString("Row %1").arg(row + 1);
        seats.push_back({row});
        names.append(rowName + placeOfRow(train, row));
        for (int place = 0; train.seatsPerRow > 1 && place < train.seatsPerRow; ++place) {
            seats.push_back({row, seatOffset(train, place)});
            names.append(QString("%1, seat %2").arg(rowName).arg(place + 1));
        }
    }
    if (seats == m_seats) {
        return;
    }
    const Seat chosen = seat();
    m_seats = std::move(seats);
    clear();
    addItems(names);
    setSeat(chosen);
}

Seat SeatBox::seat() const {
    return currentIndex() < 0 ? Seat{} : m_seats.at(static_cast<std::size_t>(currentIndex()));
}

void SeatBox::setSeat(const Seat& seat) {
    if (const auto found = std::ranges::find(m_seats, seat); found != m_seats.end()) {
        setCurrentIndex(static_cast<int>(found - m_seats.begin()));
    }
}

} // namespace camelback
