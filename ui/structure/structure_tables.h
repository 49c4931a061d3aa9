#pragma once

#include "ui/structure/structure_session.h"

#include <QTabWidget>

class QTableWidget;

namespace camelback {

/// The bill, the supports, the footers and the sections, a tab each. Picking a support's row picks
/// the support, and a double click turns the view to it or to a footer.
class StructureTables final : public QTabWidget {
public:
    explicit StructureTables(StructureSession& session);

    void refresh();
    void showSelection();

private:
    QTableWidget* addTable(const QString& title, const QStringList& headings);
    void showBill(const Structure& structure);
    void showSupports(const Structure& structure);
    void showFooters(const Structure& structure);
    void showSections(const Structure& structure);

    StructureSession& m_session;
    QTableWidget* m_bill;
    QTableWidget* m_supports;
    QTableWidget* m_footers;
    QTableWidget* m_sections;
};

} // namespace camelback
