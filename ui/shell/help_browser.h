#pragma once

#include <QTextBrowser>

namespace camelback {

/// Shows pages of the manual, with their pictures and tables, or any other help.
class HelpBrowser : public QTextBrowser {
public:
    /// A browser in a new window of its own, which deletes itself when closed.
    static HelpBrowser* open(const QString& title, QWidget* parent);

    /// Pictures are scaled to the width of the text.
    QVariant loadResource(int type, const QUrl& name) override;

private:
    HelpBrowser();

    void styleTables();
};

} // namespace camelback
