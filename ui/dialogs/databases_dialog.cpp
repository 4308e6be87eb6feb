#include "dialogs/dialogs.h"
#include "models/rows_model.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "uniprot/taxonomy_download.h"
#include "widgets/controls.h"
#include "widgets/file_dialogs.h"
#include "widgets/job_strip.h"
#include "widgets/table.h"
#include "wording/database_notes.h"
#include "wording/methods.h"

#include <QDialog>
#include <QInputDialog>

namespace whorl::ui {
namespace {

class DatabasesDialog final : public QDialog {
public:
    DatabasesDialog(QWidget* parent, Session& session)
        : QDialog(parent), m_session(session),
          m_model(new RowsModel({{Text::tr("Name")}, {Text::tr("Content")}, {Text::tr("Source")}}, this)),
          m_table(new Table(QStringLiteral("databases"), Text::tr("Databases"), m_model)),
          m_message(plainLabel({}, QStringLiteral("message"))),
          m_cacheSize(hintLabel({}, QStringLiteral("cacheSize"))),
          m_clearCache(makeButton(Text::tr("Clear the cache"), QStringLiteral("clearCache"),
                                  [this] { measureCache(true); })),
          m_taxonomy(hintLabel({}, QStringLiteral("taxonomyInUse"))),
          m_useBundled(makeButton(
              Text::tr("Use the bundled one"), QStringLiteral("useBundledTaxonomy"),
              [this] { changeTaxonomy([](TaxonomyStore& store, const Job&) { store.useBundled(); }); })),
          m_use(makeButton(Text::tr("Search this one"), QStringLiteral("useDatabase"),
                           [this] { useSelected(); })),
          m_rename(makeButton(Text::tr("Rename…"), QStringLiteral("renameDatabase"),
                              [this] { renameSelected(); })),
          m_remove(makeButton(Text::tr("Remove…"), QStringLiteral("removeDatabase"),
                              [this] { removeSelected(); })) {
        setObjectName(QStringLiteral("databasesDialog"));
        setWindowTitle(Text::tr("Databases"));
        QPushButton* download =
            makeButton(Text::tr("Download from UniProt…"), QStringLiteral("downloadDatabase"),
                       [this] { downloadDatabase(this, m_session); });
        QPushButton* add =
            makeButton(Text::tr("Add a file…"), QStringLiteral("addDatabase"), [this] { chooseAndAdd(); });
        QPushButton* import = makeButton(Text::tr("Import a taxonomy…"), QStringLiteral("importTaxonomy"),
                                         [this] { chooseTaxonomy(); });
        QPushButton* current =
            makeButton(Text::tr("Download the current taxonomy"), QStringLiteral("downloadTaxonomy"), [this] {
                m_message->clear();
                changeTaxonomy([](TaxonomyStore& store, const Job& job) {
                    downloadTaxonomy(TaxonomyService::standard(), store, job);
                });
            });
        m_useBundled->hide();
        setLayout(
            column({row({m_table, column({download, add, Gap(), m_use, m_rename, m_remove})}, 0),
                    row({m_taxonomy, m_useBundled, current, import}, 0), row({m_cacheSize, m_clearCache}, 0),
                    m_message, new JobStrip(session.jobs), dialogButtons(this, QDialogButtonBox::Close)},
                   0));
        resize(860, 380);
        connect(&session, &Session::databasesChanged, this, [this] { reload(); });
        connect(&session.document, &Document::settingsChanged, this, [this] { reload(); });
        connect(&session.jobs, &JobRunner::failed, m_message, &QLabel::setText);
        connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this] { enableButtons(); });
        connect(m_table, &QTreeView::activated, this, [this] { useSelected(); });
        reload();
        session.reloadLibrary();
        measureCache(false);
        changeTaxonomy([](TaxonomyStore&, const Job&) {});
    }

private:
    void measureCache(bool clearsFirst) {
        m_clearCache->setEnabled(false);
        const auto work = [clearsFirst, provider = m_session.provider](const Job& job) {
            if (clearsFirst)
                provider->clearCache(job);
            return provider->cache().usedBytes();
        };
        m_session.jobs.run({QStringLiteral("cache"), this, {}, true}, work, [this](qint64 usedBytes) {
            m_cacheSize->setText(describeCache(usedBytes));
            m_clearCache->setEnabled(usedBytes > 0);
        });
    }

    void chooseTaxonomy() {
        chooseFiles(this, Text::tr("Import NCBI's taxonomy"),
                    {Text::tr("Taxonomy dump (*.tar.gz *.zip *.dmp)"), Text::tr("All files (*)")},
                    [this](const QStringList& paths) {
                        m_message->clear();
                        changeTaxonomy([path = paths.front()](TaxonomyStore& store, const Job& job) {
                            store.import(path, job);
                        });
                    });
    }

    void changeTaxonomy(const std::function<void(TaxonomyStore&, const Job&)>& change) {
        const auto work = [change, provider = m_session.provider](const Job& job) {
            TaxonomyStore& store = provider->taxonomies();
            change(store, job);
            return std::pair(describeTaxonomy(*store.open(job), store.isImported()), store.isImported());
        };
        // A damaged import must leave the way back open.
        const auto onFailure = [this](const QString& message) {
            m_message->setText(message);
            m_useBundled->show();
        };
        m_session.jobs.run({QStringLiteral("taxonomy"), this, onFailure}, work,
                           [this](const std::pair<QString, bool>& inUse) {
                               m_taxonomy->setText(inUse.first);
                               m_useBundled->setVisible(inUse.second);
                           });
    }

    /// Row 0 is the starter database.
    [[nodiscard]] std::string selectedName() const {
        const int selected = m_table->currentIndex().row();
        return selected > 0 ? m_session.databases().at(static_cast<std::size_t>(selected - 1)).info.name
                            : std::string(starterDatabaseName);
    }

    void reload() {
        const std::vector<std::string>& used = m_session.document.settings().databases;
        std::vector<Row> rows{
            {0,
             {Text::tr("Starter (standards)"), Text::tr("Common standards and contaminants"),
              Text::tr("Comes with Whorl")}}};
        std::size_t current = 0;
        for (const Library::Entry& entry : m_session.databases()) {
            current = !used.empty() && used.front() == entry.info.name ? rows.size() : current;
            rows.push_back(
                {std::ssize(rows),
                 {toQt(entry.info.name), entry.fault.isEmpty() ? describeDatabase(entry.info) : entry.fault,
                  toQt(entry.info.source)}});
        }
        for (Row& each : rows)
            each.icon = verdictIcon(
                std::cmp_equal(each.key, current) ? std::optional(Verdict::Kind::Identified) : std::nullopt);
        m_model->setRows(std::move(rows));
        m_table->setCurrentIndex(m_model->indexOf(static_cast<qsizetype>(current)));
    }

    void enableButtons() {
        for (QPushButton* button : {m_rename, m_remove})
            button->setEnabled(m_table->currentIndex().row() > 0);
    }

    void useSelected() {
        m_session.useDatabase(selectedName());
        accept();
    }

    void chooseAndAdd() {
        chooseFiles(this, Text::tr("Add a database"),
                    {Text::tr("Sequences (*.fasta *.fas *.fa *.faa *.fna *.peff *.dat *.txt *.gz)"),
                     Text::tr("Tables of collagen markers (*.csv *.tsv)"), Text::tr("All files (*)")},
                    [this](const QStringList& paths) {
                        m_message->clear();
                        for (const QString& path : paths)
                            m_session.addDatabase(path);
                    });
    }

    /// Runs a change to the library, and then puts `newName` in the place of the selected one in the
    /// settings.
    void changeLibrary(const std::function<void(const Library&, const QString&)>& change,
                       const std::string& newName) {
        const std::string name = selectedName();
        const auto work = [change, name, provider = m_session.provider](const Job&) {
            change(provider->library(), toQt(name));
            return true;
        };
        m_session.jobs.run({QStringLiteral("change library"), &m_session}, work,
                           [session = &m_session, name, newName](bool) {
                               SearchSettings settings = session->document.settings();
                               std::ranges::replace(settings.databases, name, newName);
                               std::erase(settings.databases, "");
                               session->document.setSettings(settings);
                               session->reloadLibrary();
                           });
    }

    void renameSelected() {
        auto* dialog = new QInputDialog(this);
        dialog->setWindowTitle(Text::tr("Rename database"));
        dialog->setLabelText(Text::tr("Name:"));
        dialog->setTextValue(toQt(selectedName()));
        connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& text) {
            changeLibrary([text](const Library& library, const QString& name) { library.rename(name, text); },
                          text.simplified().toStdString());
        });
        openDialog(dialog);
    }

    void removeSelected() {
        ask(this,
            Text::tr("Remove \"%1\" from the library? The file that it came from, and results that were "
                     "saved, stay as they are.")
                .arg(toQt(selectedName())),
            QDialogButtonBox::Yes | QDialogButtonBox::Cancel,
            [this](QDialogButtonBox::StandardButton answer) {
                if (answer == QDialogButtonBox::Yes)
                    changeLibrary([](const Library& library, const QString& name) { library.remove(name); },
                                  {});
            });
    }

    Session& m_session;
    RowsModel* m_model;
    QTreeView* m_table;
    QLabel* m_message;
    QLabel* m_cacheSize;
    QPushButton* m_clearCache;
    QLabel* m_taxonomy;
    QPushButton* m_useBundled;
    QPushButton* m_use;
    QPushButton* m_rename;
    QPushButton* m_remove;
};

} // namespace

void manageDatabases(QWidget* parent, Session& session) {
    openDialog(new DatabasesDialog(parent, session));
}

} // namespace whorl::ui
