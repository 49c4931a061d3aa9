#pragma once

#include <QTextBrowser>

namespace camelback {

/// Shows pages of the manual, with their pictures and tables, or any other help.
class HelpBrowser : public QTextBrowser {
public:
    HelpBrowser();

    QSize sizeHint() const override;

    /// Pictures are scaled to the width of the text.
    QVariant loadResource(int type, const QUrl& name) override;

private:
    void styleTables();
};

} // namespace camelback
