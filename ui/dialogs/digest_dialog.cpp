#include "dialogs/dialogs.h"
#include "dialogs/sequence_field.h"
#include "models/result_rows.h"
#include "storage/stored_settings.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/enzyme_combo.h"
#include "widgets/table.h"

#include <QCheckBox>
#include <QDialog>

namespace whorl::ui {
namespace {

class DigestDialog final : public QDialog {
public:
    DigestDialog(QWidget* parent, Session& session)
        : QDialog(parent), m_session(session),
          m_sequence(new SequenceField(session, QStringLiteral("digested"), Text::tr("Protein"))),
          m_enzyme(named(new EnzymeCombo, QStringLiteral("digestEnzyme"), Text::tr("Enzyme"))),
          m_missed(named(makeSpinBox(0, maxMissedCleavages, 0), QStringLiteral("digestMissed"),
                         Text::tr("Missed cuts"))),
          m_wholeRange(new QCheckBox(Text::tr("Also outside the m/z range"))),
          m_model(new RowsModel(listedPeptideColumns(), this)),
          m_summary(plainLabel({}, QStringLiteral("digestSummary"))) {
        setWindowTitle(Text::tr("Digest a protein"));
        const SearchSettings& settings = session.document.settings();
        m_enzyme->setEnzymes(session.catalogue().enzymes(), settings.enzyme);
        m_enzyme->setMinimumContentsLength(20);
        m_missed->setValue(settings.missedCleavages);
        m_wholeRange->setObjectName(QStringLiteral("digestWholeRange"));
        auto* table = new Table(QStringLiteral("digest"), Text::tr("Peptides"), m_model);
        table->setSortingEnabled(true);
        table->sortByColumn(-1, Qt::AscendingOrder);
        QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Close);
        buttons->addButton(makeButton(Text::tr("Copy the table"), QStringLiteral("copyDigest"),
                                      [table] { table->copyAll(); }),
                           QDialogButtonBox::ActionRole);
        QBoxLayout* whole =
            column({m_sequence,
                    row({new QLabel(m_enzyme->accessibleName()), m_enzyme,
                         new QLabel(m_missed->accessibleName()), m_missed, m_wholeRange, Gap()}),
                    m_summary, table, buttons});
        whole->setStretchFactor(m_sequence, 1);
        whole->setStretchFactor(table, 3);
        setLayout(whole);
        resize(820, 640);

        connect(m_sequence, &SequenceField::changed, this, [this] { digest(); });
        connect(m_enzyme, &QComboBox::activated, this, [this] { digest(); });
        connect(m_missed, &QDoubleSpinBox::valueChanged, this, [this] { digest(); });
        connect(m_wholeRange, &QCheckBox::toggled, this, [this] { digest(); });
        if (const Hit* hit = session.selection.view().hit)
            m_sequence->setProtein(hit->protein);
        m_sequence->focusEditor();
    }

private:
    static QString summaryOf(const SearchSettings& settings, const ProteinRecord& protein,
                             std::size_t peptides) {
        QStringList fixed;
        for (const Modification& modification : settings.digest().allFixed())
            fixed.append(toQt(modification.name));
        return Text::tr("%1 residues, %2 kDa, pI %3. Peptides: %4, as %6 (%5). Fixed modifications: %7.")
            .arg(QString::number(protein.sequence.size()),
                 QString::number(proteinMassDa(protein.sequence) / 1000, 'f', 2),
                 QString::number(isoelectricPoint(protein.sequence), 'f', 1), QString::number(peptides),
                 settings.massType == MassType::Average ? Text::tr("average") : Text::tr("monoisotopic"),
                 toQt(nameOf(settings.ion)), fixed.isEmpty() ? Text::tr("none") : fixed.join(u", "));
    }

    void digest() {
        const QString channel = QStringLiteral("digest");
        m_session.jobs.cancel(channel);
        m_model->setRows({});
        m_summary->clear();
        SearchSettings settings = m_session.document.settings();
        settings.enzyme = m_enzyme->enzyme();
        settings.missedCleavages = static_cast<int>(m_missed->value());
        try {
            const std::optional<ProteinRecord> protein = m_sequence->protein();
            if (!protein)
                return;
            const auto work = [settings, record = *protein,
                               wholeRange = m_wholeRange->isChecked()](const Job&) {
                settings.validate();
                return listedPeptideRows(settings, record, digestProtein(settings, record, wholeRange));
            };
            m_session.jobs.run(
                {channel, this, [this](const QString& message) { m_summary->setText(message); }, true}, work,
                [this, settings, record = *protein](std::vector<Row> rows) {
                    m_summary->setText(summaryOf(settings, record, rows.size()));
                    m_model->setRows(std::move(rows));
                });
        } catch (const Error& error) {
            m_summary->setText(toQt(error.what()));
        }
    }

    Session& m_session;
    SequenceField* m_sequence;
    EnzymeCombo* m_enzyme;
    QDoubleSpinBox* m_missed;
    QCheckBox* m_wholeRange;
    RowsModel* m_model;
    QLabel* m_summary;
};

} // namespace

void showDigest(QWidget* parent, Session& session) {
    openDialog(new DigestDialog(parent, session));
}

} // namespace whorl::ui
