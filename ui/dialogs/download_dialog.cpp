#include "base/numeric.h"
#include "dialogs/dialogs.h"
#include "models/rows_model.h"
#include "system/qt_text.h"
#include "uniprot/proxy_login.h"
#include "uniprot/uniprot.h"
#include "widgets/controls.h"
#include "widgets/job_strip.h"
#include "widgets/table.h"
#include "wording/methods.h"

#include <QCheckBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPointer>
#include <QRadioButton>

namespace whorl::ui {
namespace {

constexpr QLatin1String downloadChannel("download");

void askForProxyLogin(QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("Proxy login"));
    QLineEdit* user =
        named(new QLineEdit(ProxyLogin::current().user), QStringLiteral("proxyUser"), Text::tr("User"));
    QLineEdit* password = named(new QLineEdit, QStringLiteral("proxyPassword"), Text::tr("Password"));
    password->setEchoMode(QLineEdit::Password);
    auto* form = new QFormLayout;
    for (QLineEdit* field : {user, password})
        form->addRow(field->accessibleName(), field);
    dialog->setLayout(column({form, hintLabel(Text::tr("Whorl forgets it when it closes.")),
                              dialogButtons(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel)}));
    QObject::connect(dialog, &QDialog::accepted, dialog,
                     [user, password] { ProxyLogin{user->text(), password->text()}.makeCurrent(); });
    openDialog(dialog);
}

class DownloadDialog final : public QDialog {
public:
    DownloadDialog(QWidget* parent, Session& session)
        : QDialog(parent), m_session(session),
          m_swissProt(new QRadioButton(Text::tr("Swiss-Prot: all reviewed proteins, about 570,000"))),
          m_collagen(new QRadioButton(Text::tr("Type I collagen of the vertebrates, for species from bone"))),
          m_organism(named(new QLineEdit, QStringLiteral("proteomeQuery"), Text::tr("Organism"))),
          m_model(new RowsModel(
              {{Text::tr("Organism")}, {Text::tr("Proteins"), true}, {Text::tr("Proteome")}}, this)),
          m_table(new Table(QStringLiteral("proteomes"), Text::tr("Proteomes"), m_model)),
          m_message(plainLabel({}, QStringLiteral("downloadMessage"))),
          m_download(
              makeButton(Text::tr("Download"), QStringLiteral("startDownload"), [this] { download(); })) {
        setObjectName(QStringLiteral("downloadDialog"));
        setWindowTitle(Text::tr("Download from UniProt"));
        auto* proteome = new QRadioButton(Text::tr("One organism's proteome"));
        proteome->setObjectName(QStringLiteral("chooseProteome"));
        m_organism->setPlaceholderText(Text::tr("A name such as Escherichia coli, or a taxonomy number"));
        QPushButton* find =
            makeButton(Text::tr("Find"), QStringLiteral("findProteomes"), [this] { findProteomes(); });
        QWidget* choice = widgetOf(column({row({m_organism, find}, 0), m_table, m_reviewed}));
        m_reviewed->setObjectName(QStringLiteral("reviewedOnly"));
        QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Close);
        buttons->addButton(m_download, QDialogButtonBox::ActionRole);
        buttons->addButton(makeButton(Text::tr("Proxy login…"), QStringLiteral("proxyLogin"),
                                      [this] { askForProxyLogin(this); }),
                           QDialogButtonBox::ResetRole);
        setLayout(column(
            {m_swissProt, m_collagen, proteome, choice, m_message, new JobStrip(session.jobs), buttons}, 3));
        resize(660, 440);
        find->setDefault(true);

        m_collagen->setObjectName(QStringLiteral("chooseCollagen"));
        choice->setEnabled(false);
        connect(proteome, &QRadioButton::toggled, this, [this, choice](bool chosen) {
            choice->setEnabled(chosen);
            offerDownload();
        });
        connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this] { offerDownload(); });
        m_swissProt->setChecked(true);
    }

    void chooseCollagens() {
        m_collagen->setChecked(true);
        m_usesPreset = true;
    }

private:
    void offerDownload() {
        m_download->setText(Text::tr("Download"));
        m_download->setEnabled(
            !m_session.jobs.isRunning(downloadChannel) &&
            (m_swissProt->isChecked() || m_collagen->isChecked() || m_table->currentIndex().isValid()));
    }

    void findProteomes() {
        if (m_organism->text().trimmed().isEmpty())
            return;
        m_message->clear();
        const auto work = [organism = m_organism->text()](const Job& job) {
            return whorl::findProteomes(UniProtService::standard(), organism, job);
        };
        m_session.jobs.run({QStringLiteral("proteomes"), this,
                            [this](const QString& message) { m_message->setText(message); }},
                           work, [this](std::vector<Proteome> found) {
                               m_proteomes = std::move(found);
                               std::vector<Row> rows;
                               for (const Proteome& proteome : m_proteomes)
                                   rows.push_back(
                                       {std::ssize(rows),
                                        {proteome.organism, {toDouble(proteome.proteins), 0}, proteome.id}});
                               m_model->setRows(std::move(rows));
                               m_table->setCurrentIndex(m_model->index(0, 0));
                               offerDownload();
                               if (m_proteomes.empty())
                                   m_message->setText(Text::tr("UniProt has no proteome of that name."));
                           });
    }

    /// It goes on if the dialog is closed.
    void download() {
        std::optional<Proteome> proteome;
        if (!m_swissProt->isChecked() && !m_collagen->isChecked())
            proteome = m_proteomes.at(static_cast<std::size_t>(m_model->keyAt(m_table->currentIndex())));
        if (proteome)
            proteome->isReviewedOnly = m_reviewed->isChecked();
        m_message->clear();
        m_download->setEnabled(false);
        const QPointer<DownloadDialog> dialog(this);
        const auto onFailure = [dialog, session = &m_session](const QString& message) {
            if (dialog)
                dialog->offerRetry(message);
            else if (!message.isEmpty())
                emit session->jobs.failed(message);
        };
        const auto work = [proteome, wantsCollagens = m_collagen->isChecked(),
                           provider = m_session.provider](const Job& job) {
            const UniProtService service = UniProtService::standard();
            if (wantsCollagens)
                return downloadCollagen(service, provider->library(), job);
            return proteome ? downloadProteome(service, *proteome, provider->library(), job)
                            : downloadSwissProt(service, provider->library(), job);
        };
        m_session.jobs.run(
            {downloadChannel, &m_session, onFailure}, work,
            [dialog, session = &m_session,
             usesPreset = m_usesPreset && m_collagen->isChecked()](const Downloaded& downloaded) {
                session->reloadLibrary();
                session->useDatabase(downloaded.database->info().name);
                if (usesPreset)
                    session->useCollagenPreset();
                if (!downloaded.notes.isEmpty())
                    emit session->analyst.noted(downloaded.notes +
                                                QStringList{describeImport(*downloaded.database)});
                if (dialog)
                    dialog->accept();
            });
    }

    void offerRetry(const QString& message) {
        m_message->setText(
            (message.isEmpty() ? Text::tr("The download was cancelled.") : message) + u' ' +
            Text::tr("Nothing was added to the library. Retry goes on from where it stopped."));
        m_download->setText(Text::tr("Retry"));
        m_download->setEnabled(true);
    }

    Session& m_session;
    QRadioButton* m_swissProt;
    QRadioButton* m_collagen;
    QLineEdit* m_organism;
    RowsModel* m_model;
    QTreeView* m_table;
    QLabel* m_message;
    QPushButton* m_download;
    std::vector<Proteome> m_proteomes;
    bool m_usesPreset = false;
    QCheckBox* m_reviewed = new QCheckBox(Text::tr("Only its reviewed entries, with their chains and sites"));
};

} // namespace

void downloadDatabase(QWidget* parent, Session& session) {
    openDialog(new DownloadDialog(parent, session));
}

void downloadCollagens(QWidget* parent, Session& session) {
    auto* dialog = new DownloadDialog(parent, session);
    dialog->chooseCollagens();
    openDialog(dialog);
}

} // namespace whorl::ui
