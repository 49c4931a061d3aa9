#include "ui/generator/gallery.h"

#include "core/math/error.h"
#include "render/viewport.h"
#include "ui/generator/card_delegate.h"
#include "ui/generator/generation.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QListView>
#include <QMouseEvent>
#include <QPushButton>
#include <QStandardItemModel>

namespace camelback {
namespace {

constexpr int seedsInAGallery = 12;
/// When this many seeds fail before any succeeds, the settings are at fault.
constexpr int refusalsToGiveUp = 2;
constexpr int rankRole = cardRole + 1;

int seedAfter(int seed) {
    return seed == std::numeric_limits<int>::max() ? 0 : seed + 1;
}

/// `settings` with all that the generator was told taken from `source`.
Settings withBriefOf(Settings settings, const Settings& source, int seed) {
    settings.layout = source.layout;
    settings.layout.seed = seed;
    settings.plot = source.plot;
    settings.train = source.train;
    settings.banking = source.banking;
    settings.safety = source.safety;
    settings.landscape = source.landscape;
    return settings;
}

} // namespace

Gallery::Gallery(Workbench& workbench)
    : m_workbench(workbench), m_model(new QStandardItemModel(this)), m_cards(new QListView),
      m_delegate(new CardDelegate(this)), m_start(new QPushButton), m_order(new QComboBox),
      m_compare(new QPushButton("Compare Ticked")), m_note(plainLabel()) {
    setObjectName("gallery");
    setUpCards();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(createControls());
    layout->addWidget(m_cards, 1);

    const Document& document = workbench.document();
    connect(&document, &Document::projectChanged, this, &Gallery::refresh);
    connect(&document, &Document::replaced, this, [this] {
        m_model->clear();
        m_lastSeed.reset();
        stop();
    });
    connect(&workbench, &Workbench::unitsChanged, this, &Gallery::refresh);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) {
        stop();
        m_workbench.showError("The gallery could not be filled", message);
    });
    refresh();
}

void Gallery::setUpCards() {
    m_model->setSortRole(rankRole);
    m_cards->setObjectName("galleryCards");
    m_cards->setModel(m_model);
    m_cards->setItemDelegate(m_delegate);
    m_cards->setFlow(QListView::LeftToRight);
    m_cards->setWrapping(true);
    m_cards->setResizeMode(QListView::Adjust);
    m_cards->setVerticalScrollMode(QListView::ScrollPerPixel);
    m_cards->setSpacing(3);
    m_cards->setFrameShape(QFrame::NoFrame);
    m_cards->setEditTriggers(QListView::NoEditTriggers);
    // The selection marks the open ride, so only `refresh` moves it.
    m_cards->setSelectionMode(QListView::NoSelection);
    m_cards->installEventFilter(this);
    m_cards->viewport()->setAutoFillBackground(false);
    m_cards->viewport()->setAttribute(Qt::WA_Hover);
    m_cards->viewport()->installEventFilter(this);
    connect(m_cards, &QListView::clicked, this, &Gallery::open);
    connect(m_cards, &QListView::activated, this, &Gallery::open);
}

QLayout* Gallery::createControls() {
    m_start->setObjectName("galleryStart");
    connect(m_start, &QPushButton::clicked, this,
            [this] { m_seedsLeft > 0 ? stop() : generateDozen(); });
    m_order->setObjectName("galleryOrder");
    m_order->setToolTip("Which cards come first");
    for (const CardOrder& order : cardOrders) {
        m_order->addItem(order.name);
    }
    connect(m_order, &QComboBox::currentIndexChanged, this, &Gallery::sort);
    m_compare->setObjectName("galleryCompare");
    connect(m_compare, &QPushButton::clicked, this, [this] {
        for (const Project& ride : tickedRides()) {
            emit m_workbench.compareRequested(ride);
        }
    });
    m_note->setObjectName("galleryNote");
    setRole(m_note, WidgetRole::Hint);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 6, 3);
    row->setSpacing(6);
    row->addWidget(m_start);
    row->addWidget(m_order);
    row->addWidget(m_note, 1);
    row->addWidget(m_compare);
    return row;
}

void Gallery::generateDozen() {
    commitTyping();
    m_source = m_workbench.document().project();
    m_lastSeed = m_lastSeed.value_or(m_source.settings.layout.seed);
    m_model->clear();
    m_seedsLeft = seedsInAGallery;
    generateNext();
}

void Gallery::generateNext() {
    if (m_seedsLeft > 0) {
        m_job.start(
            [this, source = m_source, seed = seedAfter(*m_lastSeed)](const Progress& progress) {
                return [this, card = makeCard(source, seed, progress)] { add(card); };
            });
    }
    refresh();
}

void Gallery::add(const GalleryCard& card) {
    auto* item = new QStandardItem(QString("Seed %1").arg(card.seed));
    item->setData(QVariant::fromValue(std::make_shared<const GalleryCard>(card)), cardRole);
    item->setEnabled(card.refusal.isEmpty());
    item->setToolTip(card.refusal.isEmpty()
                         ? "Click or Enter opens it; its box or Space ticks it to compare"
                         : plainToolTip(sentenceOf(card.refusal)));
    m_model->appendRow(item);
    sort();
    m_lastSeed = card.seed;
    --m_seedsLeft;
    // Refusals sort last, so the first card is one only if they all are.
    if (m_model->rowCount() == refusalsToGiveUp && !m_model->item(0)->isEnabled()) {
        throw Error("{}", card.refusal.toStdString());
    }
    generateNext();
}

void Gallery::stop() {
    m_job.cancel();
    m_seedsLeft = 0;
    refresh();
}

void Gallery::sort() {
    const CardOrder& order = cardOrders.at(static_cast<std::size_t>(m_order->currentIndex()));
    for (int row = 0; row < m_model->rowCount(); ++row) {
        QStandardItem* item = m_model->item(row);
        item->setData(item->isEnabled() ? order.rank(*cardAt(item->index()))
                                        : std::numeric_limits<double>::max(),
                      rankRole);
    }
    m_model->sort(0);
}

void Gallery::open(const QModelIndex& index) {
    const std::shared_ptr<const GalleryCard> card = cardAt(index);
    const Settings& present = m_workbench.document().project().settings;
    if (card->ride.pins.size() < m_workbench.document().project().pins.size()) {
        m_workbench.showError(
            "Could not open the ride",
            "it was generated before the pins were set; fill the gallery again, or remove them");
        return;
    }
    if (!mayReplaceTrack(m_workbench)) {
        return;
    }
    adoptRide(m_workbench, "Open " + index.data().toString(), card->ride,
              withBriefOf(present, m_source.settings, card->seed));
    // So that Space rides it, where in the gallery it would tick it.
    m_workbench.viewport().setFocus();
}

bool Gallery::eventFilter(QObject* watched, QEvent* event) {
    switch (event->type()) {
    case QEvent::ShortcutOverride:
    case QEvent::KeyPress:
        return handleKey(*static_cast<QKeyEvent*>(event));
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseButtonRelease:
        return watched == m_cards->viewport() && handleMouse(*static_cast<QMouseEvent*>(event));
    default:
        return false;
    }
}

bool Gallery::handleKey(QKeyEvent& event) {
    if (event.keyCombination() != QKeyCombination(Qt::Key_Space) ||
        !m_cards->currentIndex().isValid()) {
        return false;
    }
    event.accept();
    if (event.type() == QEvent::KeyPress) {
        toggleTick(m_cards->currentIndex());
    }
    return true;
}

bool Gallery::handleMouse(const QMouseEvent& event) {
    if (event.button() != Qt::LeftButton) {
        return true;
    }
    const QPoint pixel = event.position().toPoint();
    const QModelIndex index = m_cards->indexAt(pixel);
    if (!index.isValid() || !CardDelegate::tickArea(m_cards->visualRect(index)).contains(pixel)) {
        return false;
    }
    if (event.type() == QEvent::MouseButtonRelease) {
        toggleTick(index);
    }
    return true;
}

void Gallery::toggleTick(const QModelIndex& index) {
    if (QStandardItem* item = m_model->itemFromIndex(index); item->isEnabled()) {
        item->setCheckState(item->checkState() == Qt::Checked ? Qt::Unchecked : Qt::Checked);
        refresh();
    }
}

std::vector<Project> Gallery::tickedRides() const {
    std::vector<Project> rides;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (const QStandardItem* item = m_model->item(row); item->checkState() == Qt::Checked) {
            const std::shared_ptr<const GalleryCard> card = cardAt(item->index());
            rides.emplace_back(card->ride).name = item->text().toStdString();
        }
    }
    return rides;
}

void Gallery::refresh() {
    const Project& project = m_workbench.document().project();
    const int made = m_model->rowCount();
    bool anyTicked = false;
    m_cards->clearSelection();
    for (int row = 0; row < made; ++row) {
        const QStandardItem* item = m_model->item(row);
        anyTicked = anyTicked || item->checkState() == Qt::Checked;
        if (project.track && project.track == cardAt(item->index())->ride.track) {
            m_cards->selectionModel()->select(item->index(), QItemSelectionModel::Select);
        }
    }
    m_compare->setEnabled(anyTicked);
    m_start->setText(m_seedsLeft > 0 ? "Stop" : "Generate a Dozen");
    m_note->setText(note());
    m_delegate->setUnits(m_workbench.units());
    m_cards->viewport()->update();
}

QString Gallery::note() const {
    const int made = m_model->rowCount();
    if (m_seedsLeft > 0) {
        return QString("Generating %1 of %2…").arg(made + 1).arg(seedsInAGallery);
    }
    if (made == 0) {
        return "Twelve seeds of the present settings, side by side.";
    }
    const Settings& present = m_workbench.document().project().settings;
    const bool current = withBriefOf(present, m_source.settings, present.layout.seed) == present;
    return current ? "Click a ride to open it." : "Opening one brings back its earlier settings.";
}

} // namespace camelback
