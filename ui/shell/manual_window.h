#pragma once

#include <QDialog>
#include <QList>
#include <QString>

class QComboBox;
class QLineEdit;

namespace camelback {

class HelpBrowser;

enum class ManualPart { Guide, Reference, Development };

struct ManualPage {
    QString file;  ///< Within docs/.
    QString title; ///< Its first heading.
    ManualPart part = ManualPart::Guide;
};

/// The pages that the program carries, part by part, in the order for reading.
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
    /// Selects the next `words` in the open page, and brings them to its middle.
    bool findInPage(const QString& words);

    QList<ManualPage> m_pages = manualPages();
    HelpBrowser* m_browser;
    QComboBox* m_contents;
    QLineEdit* m_search;
};

} // namespace camelback
