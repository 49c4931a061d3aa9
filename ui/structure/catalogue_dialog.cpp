#include "ui/structure/catalogue_dialog.h"

#include "core/math/error.h"
#include "core/structure/catalogue.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace camelback {
namespace {

class CatalogueDialog final : public FormDialog {
public:
    CatalogueDialog(const SteelCatalogue& catalogue, QWidget* parent)
        : FormDialog("Steel Catalogue", "Use", parent) {
        constexpr QSize leastTextSize(360, 320);
        setObjectName("catalogueDialog");
        m_text->setObjectName("catalogueText");
        m_text->setAccessibleName("Sizes");
        m_text->setMinimumSize(leastTextSize);
        m_text->setTabChangesFocus(true);
        m_problem->setObjectName("catalogueProblem");
        m_problem->setWordWrap(true);
        auto* standard = new QPushButton("Standard Sizes");
        standard->setAutoDefault(false);
        column().addWidget(hintLabel(
            "Sizing chooses from these, in millimetres. A spine line gives a wall for the "
            "track's spine. A tube line gives a diameter and a wall for supports."));
        column().addWidget(m_text, 1);
        column().addWidget(m_problem);
        column().addWidget(standard, 0, Qt::AlignLeft);

        connect(m_text, &QPlainTextEdit::textChanged, this, &CatalogueDialog::read);
        connect(standard, &QPushButton::clicked, this,
                [this] { m_text->setPlainText(toQString(catalogueText(standardCatalogue()))); });
        m_text->setPlainText(toQString(catalogueText(catalogue)));
    }

    const SteelCatalogue& catalogue() const { return m_catalogue; }

private:
    void read() {
        try {
            m_catalogue = catalogueFromText(m_text->toPlainText().toStdString());
            m_problem->clear();
        } catch (const Error& error) {
            m_problem->setText(sentenceOf(toQString(error.what())));
        }
        acceptButton().setEnabled(m_problem->text().isEmpty());
    }

    QPlainTextEdit* m_text = new QPlainTextEdit;
    QLabel* m_problem = plainLabel();
    SteelCatalogue m_catalogue;
};

} // namespace

QWidget* newCatalogueButton(Workbench& workbench) {
    auto* button = new QPushButton("Steel Catalogue…");
    button->setObjectName("editCatalogue");
    button->setToolTip("Edit the tubes and spine walls that sizing chooses from.");
    QObject::connect(button, &QPushButton::clicked, &workbench, [&workbench] {
        Document& document = workbench.document();
        CatalogueDialog dialog(document.project().settings.structure.catalogue, workbench.window());
        if (dialog.exec() == QDialog::Accepted) {
            document.edit("Edit Steel Catalogue", [&](Project& project) {
                project.settings.structure.catalogue = dialog.catalogue();
            });
        }
    });
    return button;
}

} // namespace camelback
