#pragma once

#include "ui/widgets/number_box.h"

#include <optional>

class QCheckBox;

namespace camelback {

/// A number that the importer chooses, and that it shows, until the designer types one.
class AutomaticNumber : public QWidget {
    Q_OBJECT

public:
    /// `name` is given to the box.
    AutomaticNumber(const QString& name, const NumberSpec& spec, UnitSystem units);

    std::optional<double> value() const;
    /// None means that the number does not apply to this file.
    void showUsed(std::optional<double> used);

signals:
    void changed();

private:
    NumberBox* m_box;
    QCheckBox* m_automatic;
};

} // namespace camelback
