#include "ui/view/seat_choice.h"

namespace camelback {

SeatChoice::SeatChoice(QWidget* parent) : QComboBox(parent) {
    setToolTip("Where the seat camera rides. Seats count from the riders' left.");
    setMaxVisibleItems(20);
}

void SeatChoice::setTrain(const Train& train) {
    std::vector<Seat> seats;
    QStringList names;
    for (int row = 0; row < train.rows(); ++row) {
        const QString rowName = QString("Row %1").arg(row + 1);
        seats.push_back({row});
        names.append(rowName);
        for (int place = 0; train.seatsPerRow > 1 && place < train.seatsPerRow; ++place) {
            seats.push_back({row, place * train.seatSpacing - outerSeatOffset(train)});
            names.append(QString("%1, seat %2").arg(rowName).arg(place + 1));
        }
    }
    if (seats == m_seats) {
        return;
    }
    const QString chosen = currentText();
    m_seats = std::move(seats);
    clear();
    addItems(names);
    setCurrentText(chosen);
}

Seat SeatChoice::seat() const {
    return currentIndex() < 0 ? Seat{} : m_seats.at(static_cast<std::size_t>(currentIndex()));
}

} // namespace camelback
