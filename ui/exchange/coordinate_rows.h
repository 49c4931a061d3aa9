#pragma once

#include "core/io/imports/file_axes.h"
#include "ui/widgets/enum_box.h"

class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace camelback {

/// The rows of an import dialog that say how to read a file's coordinates, and which of its lines.
class CoordinateRows : public QObject {
    Q_OBJECT

public:
    /// Appends its rows to `form`, which owns it.
    explicit CoordinateRows(QFormLayout& form);

    CoordinateOptions options() const;
    std::size_t lineIndex() const;
    void pickFirstLine();
    /// Rows that do not apply to the file are greyed or hidden.
    void showUsed(const CoordinateOptions& used, std::size_t lineCount);

signals:
    void changed();

private:
    QFormLayout& m_form;
    QSpinBox* m_line;
    QComboBox* m_columns;
    AutomaticEnumBox<LengthUnit>* m_unit;
    AutomaticEnumBox<UpAxis>* m_up;
    QLineEdit* m_system;
};

} // namespace camelback
