#pragma once

#include <QDialog>
#include <QList>
#include <QString>

class QComboBox;
class QLineEdit;

namespace camelback {

class HelpBrowser;

struct ManualPage {
    QString file;  ///< Within docs/.
    QString title; ///< Its first heading.
};

/// The pages that the program carries, in the order of their titles.
QList<ManualPage> manualPages();

/// The manual, with its contents, Back and Forward, and a search through every page.
class ManualWindow : public QDialog {
public:
    explicit ManualWindow(QWidget* parent);

    /// Opens the window too, the first time at the right edge of its parent, beside the ride.
    void showPage(const QString& file);

private:
    QLayout* createBar();
    void turnTo(const QString& file);
    void findNext();

    QList<ManualPage> m_pages = manualPages();
    HelpBrowser* m_browser;
    QComboBox* m_contents;
    QLineEdit* m_search;
};

} // namespace camelback
