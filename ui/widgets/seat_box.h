#pragma once

#include "core/physics/train.h"

#include <QComboBox>

namespace camelback {

/// A list of every seat of a train, and of the middle of each row.
class SeatBox : public QComboBox {
public:
    explicit SeatBox(QWidget* parent = nullptr);

    /// Keeps the chosen seat if the train still has it.
    void setTrain(const Train& train);
    Seat seat() const;

    /// Does nothing for a seat that is not in the list.
    void setSeat(const Seat& seat);

private:
    std::vector<Seat> m_seats;
};

} // namespace camelback
