#include "panels/search_panel.h"

#include "panels/search_fields.h"
#include "system/qt_text.h"
#include "widgets/modification_chooser.h"
#include "widgets/narrow_combo.h"

#include <QCompleter>
#include <QInputDialog>
#include <QLineEdit>
#include <QStringListModel>

namespace whorl::ui {
namespace {

/// Leaves the list alone if it is the same, so that an open popup survives a reload.
void setItems(QComboBox* combo, const QStringList& items, qsizetype current) {
    const QSignalBlocker blocker(combo);
    bool isSame = combo->count() == items.size();
    for (int i = 0; isSame && i < combo->count(); ++i)
        isSame = combo->itemText(i) == items[i];
    if (!isSame) {
        combo->clear();
        combo->addItems(items);
    }
    combo->setCurrentIndex(static_cast<int>(current));
}

/// A preset says how to search, not where.
SearchSettings withPreset(const SearchSettings& current, SearchSettings preset) {
    preset.databases = current.databases;
    preset.organism = current.organism;
    preset.backgroundMz = current.backgroundMz;
    return preset;
}

} // namespace

SearchPanel::SearchPanel(Session& session)
    : m_session(session), m_form([this](const auto& change, const QString&) { apply(change); }),
      m_problem(plainLabel({}, QStringLiteral("settingsProblem"))) {
    QWidget* usual = m_form.beginSection();
    addPreset();
    addDatabase({"database", tr("Database"), tr("Trypsin and keratins are always searched as well.")}, 0);
    addOrganism();
    addEnzyme();
    m_form.addNumber(
        {"missed", tr("Missed cuts"),
         tr("Missed cleavages: how many sites within one peptide the enzyme may have left uncut.")},
        makeSpinBox(0, maxMissedCleavages, 0), [](auto& s) -> auto& { return s.missedCleavages; });
    addModifications(
        {"fixed", tr("Fixed"),
         tr("Modifications that every such residue carries, such as the alkylation of cysteine.")},
        &SearchSettings::fixed);
    addModifications({"variable", tr("Variable"),
                      tr("Modifications that a residue may or may not carry. Each one makes chance matches "
                         "likelier. The default score also searches pyroglutamate.")},
                     &SearchSettings::variable);
    addTolerance(m_form);
    QWidget* rare = m_form.beginSection();
    addScore(m_form);
    addScoreOptions(m_form);
    addRareSettings(m_form);
    addDatabase({"secondDatabase", tr("Also search"), tr("A second database, such as your own constructs.")},
                1);

    m_problem->hide();
    m_problem->setMargin(6);
    QLayout* layout = column(
        {m_problem,
         scrolling(column(
             {usual, folded(tr("More settings"), QStringLiteral("moreSearchSettings"), rare), Gap()}))},
        1);
    layout->setContentsMargins({});
    setLayout(layout);

    connect(&session.document, &Document::settingsChanged, this, &SearchPanel::reload);
    for (const auto changed :
         {&Session::databasesChanged, &Session::catalogueChanged, &Session::presetsChanged})
        connect(&session, changed, this, &SearchPanel::reload);
    reload();
}

void SearchPanel::reload() {
    m_form.load(m_session.document.settings());
}

void SearchPanel::apply(const SettingsForm<SearchSettings>::Change& change) {
    SearchSettings settings = m_session.document.settings();
    change(settings);
    try {
        settings.validate();
        m_problem->hide();
        m_session.document.editSettings(settings);
    } catch (const Error& error) {
        m_problem->setText(tr("Not changed: %1").arg(toQt(error.what())));
        m_problem->show();
        reload();
    }
}

std::vector<Preset> SearchPanel::presets() const {
    std::vector<Preset> all = m_session.preferences.presets;
    std::ranges::move(builtInPresets(), std::back_inserter(all));
    return all;
}

void SearchPanel::addPreset() {
    QComboBox* combo = m_form.addRow(
        {"preset", tr("Preset"), tr("All settings but the database and the organism.")}, new NarrowCombo);
    combo->setPlaceholderText(tr("Custom"));
    const auto inUse = [this] {
        const SearchSettings& now = m_session.document.settings();
        const std::vector<Preset> all = presets();
        const auto found = std::ranges::find(
            all, now, [&](const Preset& preset) { return withPreset(now, preset.settings); });
        return found == all.end() ? -1 : found - all.begin();
    };
    m_form.onLoad([this, combo, inUse](SearchSettings&) {
        QStringList items;
        for (const Preset& preset : presets())
            items.append(preset.name);
        items.append(tr("Save these settings as a preset…"));
        if (inUse() >= 0 && inUse() < std::ssize(m_session.preferences.presets))
            items.append(tr("Delete this preset"));
        setItems(combo, items, inUse());
    });
    connect(combo, &QComboBox::activated, this, [this, inUse](int index) {
        const std::vector<Preset> all = presets();
        if (index < std::ssize(all)) {
            apply([&](SearchSettings& settings) {
                settings = withPreset(settings, all[static_cast<std::size_t>(index)].settings);
            });
        } else if (index == std::ssize(all)) {
            savePreset();
        } else {
            m_session.preferences.presets.erase(m_session.preferences.presets.begin() + inUse());
            m_session.savePreferences();
        }
        reload();
    });
}

void SearchPanel::savePreset() {
    auto* dialog = new QInputDialog(this);
    dialog->setWindowTitle(tr("Save preset"));
    dialog->setLabelText(tr("Name:"));
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& text) {
        const QString name = text.simplified();
        if (name.isEmpty())
            return;
        std::vector<Preset>& own = m_session.preferences.presets;
        std::erase_if(own, [&](const Preset& preset) { return preset.name == name; });
        own.insert(own.begin(), {name, withPreset({}, m_session.document.settings())});
        m_session.savePreferences();
        emit m_session.presetsChanged();
    });
    openDialog(dialog);
}

void SearchPanel::addDatabase(const FieldText& text, std::size_t position) {
    QComboBox* combo = m_form.addRow(text, new NarrowCombo);
    const auto names = [this, position] {
        std::vector<std::string> all{std::string(starterDatabaseName)};
        if (position > 0)
            all.insert(all.begin(), std::string());
        for (const Library::Entry& entry : m_session.databases())
            all.push_back(entry.info.name);
        // A workspace from another machine can name one that is not here.
        for (const std::string& name : m_session.document.settings().databases) {
            if (std::ranges::find(all, name) == all.end())
                all.push_back(name);
        }
        return all;
    };
    m_form.onLoad([combo, names, position](SearchSettings& settings) {
        const std::vector<std::string> all = names();
        QStringList items;
        for (const std::string& name : all)
            items.append(name.empty()                  ? tr("None")
                         : name == starterDatabaseName ? tr("Starter (standards)")
                                                       : toQt(name));
        setItems(combo, items << tr("Get a database…"),
                 position < settings.databases.size()
                     ? std::ranges::find(all, settings.databases[position]) - all.begin()
                     : 0);
    });
    connect(combo, &QComboBox::activated, this, [this, names, position](int index) {
        const std::vector<std::string> all = names();
        if (index == std::ssize(all)) {
            reload();
            emit databasesRequested();
            return;
        }
        apply([&](SearchSettings& settings) {
            settings.databases.resize(std::max(settings.databases.size(), position + 1),
                                      std::string(starterDatabaseName));
            settings.databases[position] = all[static_cast<std::size_t>(index)];
            std::erase(settings.databases, "");
        });
    });
}

void SearchPanel::addOrganism() {
    QLineEdit* field = m_form.addRow({"organism", tr("Organism"),
                                      tr("Only proteins whose organism contains this text are searched. That "
                                         "makes weak spectra easier to identify.")},
                                     new QLineEdit);
    field->setPlaceholderText(tr("All"));
    auto* organisms = new QStringListModel(field);
    field->setCompleter(new QCompleter(organisms, field));
    field->completer()->setFilterMode(Qt::MatchContains);
    field->completer()->setCaseSensitivity(Qt::CaseInsensitive);
    const auto commit = [this, field] {
        if (const std::string organism = field->text().trimmed().toStdString();
            organism != m_session.document.settings().organism)
            apply([&](SearchSettings& settings) { settings.organism = organism; });
    };
    connect(field, &QLineEdit::editingFinished, this, commit);
    connect(field->completer(), qOverload<const QString&>(&QCompleter::activated), this, commit,
            Qt::QueuedConnection);

    m_form.onLoad(
        [this, field, organisms, listed = std::optional<std::string>()](SearchSettings& settings) mutable {
            if (!field->hasFocus() || !field->isModified())
                field->setText(toQt(settings.organism));
            const std::string database =
                settings.databases.empty() ? std::string(starterDatabaseName) : settings.databases.front();
            if (std::exchange(listed, database) == database)
                return;
            const auto list = [provider = m_session.provider, database](const Job& job) {
                QStringList found;
                for (const std::string& organism : provider->library().open(toQt(database), job)->organisms())
                    found.append(toQt(organism));
                found.removeAll(QString());
                found.sort();
                return found;
            };
            // The search reports a database that cannot be opened.
            m_session.jobs.run({QStringLiteral("organisms"), this, [](const QString&) {}, true}, list,
                               [organisms](const QStringList& found) { organisms->setStringList(found); });
        });
}

void SearchPanel::addEnzyme() {
    QComboBox* combo = m_form.addRow(
        {"enzyme", tr("Enzyme"),
         tr("What the protein was digested with. Add your own under Search, Enzymes and modifications.")},
        new NarrowCombo);
    const auto enzymes = [this] {
        std::vector<Enzyme> all = m_session.catalogue().enzymes();
        if (const Enzyme& chosen = m_session.document.settings().enzyme;
            std::ranges::find(all, chosen.name, &Enzyme::name) == all.end())
            all.push_back(chosen);
        return all;
    };
    m_form.onLoad([combo, enzymes](SearchSettings& settings) {
        QStringList items;
        for (const Enzyme& enzyme : enzymes())
            items.append(toQt(enzyme.name));
        setItems(combo, items, items.indexOf(toQt(settings.enzyme.name)));
    });
    connect(combo, &QComboBox::activated, this, [this, enzymes](int index) {
        apply([&](SearchSettings& settings) {
            settings.enzyme = enzymes().at(static_cast<std::size_t>(index));
        });
    });
}

void SearchPanel::addModifications(const FieldText& text, std::vector<Modification> SearchSettings::* list) {
    ModificationChooser* chooser = m_form.addRow(text, new ModificationChooser);
    m_form.onLoad([this, chooser, list](SearchSettings& settings) {
        chooser->setModifications(m_session.catalogue().modifications(), settings.*list);
    });
    connect(chooser, &ModificationChooser::chosen, this,
            [this, list](const std::vector<Modification>& chosen) {
                apply([&](SearchSettings& settings) { settings.*list = chosen; });
            });
}

} // namespace whorl::ui
