#pragma once

#include "core/physics/train.h"

#include <QComboBox>

namespace camelback {

/// A list of every seat of a train, and of the middle of each row.
class SeatChoice : public QComboBox {
public:
    explicit SeatChoice(QWidget* parent = nullptr);

    /// Keeps the chosen seat if the train still has it.
    void setTrain(const Train& train);
    Seat seat() const;

private:
    std::vector<Seat> m_seats;
};

} // namespace camelback
