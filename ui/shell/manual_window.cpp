#include "ui/shell/manual_window.h"

#include "ui/shell/help_browser.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QScrollBar>
#include <QToolButton>
#include <QToolTip>

#include <algorithm>
#include <array>

namespace camelback {
namespace {

constexpr double manualHeightShare = 0.85;

constexpr std::array guidePages{
    "first-design.md", "window.md",       "generator.md", "elements.md", "tuning.md",
    "operations.md",   "structure.md",    "analysis.md",  "editing.md",  "import-export.md",
    "view.md",         "sound.md",        "scenery.md",   "theming.md",  "compare.md",
    "survey-kits.md",  "survey-tracks.md"};
constexpr std::array referencePages{"parameters.md",   "limits.md",         "physics.md",
                                    "command-line.md", "project-format.md", "licences.md"};

QString pageText(const QString& file) {
    QFile page(":/docs/" + file);
    page.open(QIODevice::ReadOnly);
    return QString::fromUtf8(page.readAll());
}

/// Searches the page as it is shown, without its markup or the descriptions of its pictures.
bool pageShows(const QString& file, const QString& words) {
    QTextDocument page;
    page.setMarkdown(pageText(file));
    return !page.find(words).isNull();
}

QToolButton* historyButton(const QString& name, const QString& icon, const QString& help) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(themedIcon(icon));
    button->setToolTip(help);
    button->setEnabled(false);
    return button;
}

} // namespace

QList<ManualPage> manualPages() {
    QList<ManualPage> pages;
    QStringList unlisted = QDir(":/docs").entryList({"*.md"});
    const auto add = [&](const auto& files, ManualPart part) {
        for (const auto& file : files) {
            pages.append({file, pageText(file).section('\n', 0, 0).remove('#').trimmed(), part});
            unlisted.removeOne(file);
        }
    };
    add(guidePages, ManualPart::Guide);
    add(referencePages, ManualPart::Reference);
    add(QStringList(unlisted), ManualPart::Development);
    return pages;
}

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent), m_browser(new HelpBrowser), m_contents(new QComboBox),
      m_search(new QLineEdit) {
    setWindowTitle("Camelback Manual");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(createBar());
    layout->addWidget(m_browser);

    connect(m_browser, &QTextBrowser::sourceChanged, this, [this](const QUrl& source) {
        m_contents->setCurrentIndex(m_contents->findData(source.fileName()));
    });
    connect(m_contents, &QComboBox::activated, this,
            [this] { turnTo(m_contents->currentData().toString()); });
    connect(m_search, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
}

QLayout* ManualWindow::createBar() {
    QToolButton* back = historyButton("manualBack", "undo", "Back (Alt+Left)");
    connect(back, &QToolButton::clicked, m_browser, &QTextBrowser::backward);
    connect(m_browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QToolButton* forward = historyButton("manualForward", "redo", "Forward (Alt+Right)");
    connect(forward, &QToolButton::clicked, m_browser, &QTextBrowser::forward);
    connect(m_browser, &QTextBrowser::forwardAvailable, forward, &QWidget::setEnabled);

    m_contents->setObjectName("manualContents");
    ManualPart part = ManualPart::Guide;
    for (const ManualPage& page : m_pages) {
        if (std::exchange(part, page.part) != page.part) {
            m_contents->insertSeparator(m_contents->count());
        }
        m_contents->addItem(page.title, page.file);
    }
    m_contents->setMaxVisibleItems(m_contents->count());
    m_search->setObjectName("manualSearch");
    m_search->setPlaceholderText("Search; Enter finds the next");
    m_search->addAction(themedIcon("search"), QLineEdit::LeadingPosition);

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(6, 4, 6, 4);
    bar->setSpacing(4);
    bar->addWidget(back);
    bar->addWidget(forward);
    bar->addWidget(m_contents);
    bar->addWidget(m_search, 1);
    return bar;
}

void ManualWindow::showPage(const QString& file) {
    if (m_browser->source().isEmpty()) {
        const QRect beside = parentWidget()->geometry();
        resize(m_browser->sizeHint().width(), qRound(manualHeightShare * beside.height()));
        move(beside.right() - width(), beside.center().y() - height() / 2);
    }
    turnTo(file);
    show();
    activateWindow();
    m_browser->setFocus();
}

void ManualWindow::turnTo(const QString& file) {
    m_browser->setSource(QUrl("qrc:/docs/" + file));
}

bool ManualWindow::findInPage(const QString& words) {
    if (!m_browser->find(words)) {
        return false;
    }
    QScrollBar* bar = m_browser->verticalScrollBar();
    bar->setValue(bar->value() + m_browser->cursorRect().center().y() -
                  m_browser->viewport()->height() / 2);
    return true;
}

void ManualWindow::findNext() {
    const QString words = m_search->text().trimmed();
    if (words.isEmpty() || findInPage(words)) {
        return;
    }
    // On through the other pages, and round to the top of this one.
    const qsizetype present =
        std::ranges::find(m_pages, m_browser->source().fileName(), &ManualPage::file) -
        m_pages.begin();
    for (qsizetype ahead = 1; ahead <= m_pages.size(); ++ahead) {
        const QString& file = m_pages[(present + ahead) % m_pages.size()].file;
        if (pageShows(file, words)) {
            turnTo(file);
            m_browser->moveCursor(QTextCursor::Start);
            findInPage(words);
            return;
        }
    }
    QToolTip::showText(m_search->mapToGlobal(m_search->rect().bottomLeft()),
                       plainToolTip("“" + words + "” is not in the manual."), m_search);
}

} // namespace camelback
