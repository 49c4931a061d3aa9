#include "ui/shell/help_browser.h"

#include <QBoxLayout>
#include <QDialog>
#include <QImage>
#include <QTextTable>

namespace camelback {
namespace {

constexpr QSize helpWindowSize{760, 620};
constexpr int helpMargin = 18;
/// Leaves room for the margins and a scroll bar.
constexpr int helpPictureWidth = helpWindowSize.width() - 3 * helpMargin;
constexpr double helpCellPadding = 4.0;

} // namespace

HelpBrowser::HelpBrowser() {
    setObjectName("helpText");
    setOpenExternalLinks(true);
    setFrameShape(QFrame::NoFrame);
    document()->setDocumentMargin(helpMargin);
    connect(this, &QTextBrowser::sourceChanged, this, &HelpBrowser::styleTables);
}

HelpBrowser* HelpBrowser::open(const QString& title, QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->resize(helpWindowSize);
    auto* browser = new HelpBrowser;
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins({});
    layout->addWidget(browser);
    dialog->show();
    return browser;
}

QVariant HelpBrowser::loadResource(int type, const QUrl& name) {
    const QVariant bytes = QTextBrowser::loadResource(type, name);
    if (type != QTextDocument::ImageResource) {
        return bytes;
    }
    QImage picture =
        QImage::fromData(bytes.toByteArray())
            .scaledToWidth(qRound(helpPictureWidth * devicePixelRatio()), Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatio());
    return picture;
}

void HelpBrowser::styleTables() {
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(helpCellPadding);
            format.setBorderCollapse(true);
            format.setBorderBrush(palette().midlight());
            table->setFormat(format);
        }
    }
}

} // namespace camelback
