#include "ui/shell/help_browser.h"

#include <QImage>
#include <QTextTable>

namespace camelback {
namespace {

constexpr QSize helpPageSize{600, 560};
constexpr int helpMargin = 18;
/// Leaves room for the margins and a scroll bar.
constexpr int helpPictureWidth = helpPageSize.width() - 3 * helpMargin;
constexpr double helpCellPadding = 4.0;

} // namespace

HelpBrowser::HelpBrowser() {
    setObjectName("helpText");
    setOpenExternalLinks(true);
    setFrameShape(QFrame::NoFrame);
    document()->setDocumentMargin(helpMargin);
    connect(this, &QTextBrowser::sourceChanged, this, &HelpBrowser::styleTables);
}

QSize HelpBrowser::sizeHint() const {
    return helpPageSize;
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
