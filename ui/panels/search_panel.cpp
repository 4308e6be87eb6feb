#include "panels/search_panel.h"

#include "choices/resolution.h"
#include "choices/setting_text.h"
#include "dialogs/dialogs.h"
#include "panels/chemistry_fields.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "widgets/narrow_combo.h"
#include "wording/database_notes.h"
#include "wording/methods.h"
#include "workspace/analysis.h"

#include <QDir>
#include <QInputDialog>
#include <QLineEdit>
#include <QToolButton>

namespace whorl::ui {

SearchPanel::SearchPanel(Session& session)
    : m_session(session), m_form([this](const auto& change, const QString&) { apply(change); }),
      m_problem(plainLabel({}, QStringLiteral("settingsProblem"))),
      m_remarks(hintLabel({}, QStringLiteral("settingsRemarks"))),
      m_useFile(makeButton(tr("Use the file's settings"), QStringLiteral("useFileSettings"), [this] {
          SearchSettings settings = m_session.document.settings();
          for (const Setting* setting : overrulingFile())
              resetToDefault(*setting, settings);
          adopt(settings);
      })) {
    QWidget* usual = m_form.beginSection();
    addPreset();
    addFields(Setting::Place::Usual);
    addFields(Setting::Place::CommandLine);
    QWidget* rare = m_form.beginSection();
    addFields(Setting::Place::Rare);
    addDatabase({"secondDatabase", tr("Also search"), tr("A second database, such as your own constructs.")},
                1);

    m_problem->hide();
    m_problem->setMargin(6);
    QLayout* layout = column(
        {m_problem,
         scrolling(column({usual, m_remarks, m_useFile,
                           folded(tr("More settings"), QStringLiteral("moreSearchSettings"), rare), Gap()}))},
        1);
    layout->setContentsMargins({});
    setLayout(layout);

    connect(&session.document, &Document::settingsChanged, this, &SearchPanel::reload);
    connect(&session.document, &Document::currentChanged, this, &SearchPanel::reload);
    connect(&session.document, &Document::sampleChanged, this, [this](int id) {
        if (id == m_session.document.workspace().currentId)
            reload();
    });
    for (const auto changed :
         {&Session::databasesChanged, &Session::catalogueChanged, &Session::presetsChanged})
        connect(&session, changed, this, &SearchPanel::reload);
    reload();
}

void SearchPanel::addFields(Setting::Place place) {
    for (const Setting& setting : allSettings()) {
        if (setting.place != place)
            continue;
        const FieldText text = fieldTextOf(setting);
        if (setting.name == "db") {
            addDatabase({"database", text.label, text.help}, 0);
        } else if (setting.name == "organism") {
            addOrganism(text);
        } else if (setting.name == "enzyme") {
            addEnzymeFields(m_form, setting, m_session);
        } else if (setting.holds<std::vector<Modification>>()) {
            addModificationField(m_form, setting, m_session);
        } else {
            addField(m_form, setting);
        }
    }
}

SearchSettings SearchPanel::shown() const {
    const Sample* sample = m_session.document.current();
    const SearchSettings& settings = m_session.document.settings();
    return sample && sample->result ? withStatedOf(*sample->result, settings) : settings;
}

void SearchPanel::reload() {
    const SearchSettings settings = shown();
    m_form.load(settings);
    showRemarks(settings);
}

std::vector<const Setting*> SearchPanel::overrulingFile() const {
    const Sample* sample = m_session.document.current();
    std::vector<const Setting*> overruling;
    for (const Setting& setting : allSettings()) {
        if (sample && sample->result && overrulesFile(setting, sample->result->context))
            overruling.push_back(&setting);
    }
    return overruling;
}

void SearchPanel::showRemarks(const SearchSettings& settings) {
    std::vector<const Setting*> unused;
    for (const Setting& setting : allSettings()) {
        if (!setting.isUsed(settings) && !isAtDefault(setting, settings))
            unused.push_back(&setting);
    }
    std::vector<const Setting*> foldedAway;
    for (const Setting* setting : differingSettings(
             settings, withPreset(settings, presetNamed(QStringLiteral("reflector")).settings))) {
        if (setting->place == Setting::Place::Rare)
            foldedAway.push_back(setting);
    }
    const std::vector<const Setting*> overruling = overrulingFile();
    QStringList remarks;
    for (const auto& [sentence, named] :
         {std::pair(tr("From this spectrum's file: %1."),
                    differingSettings(settings, m_session.document.settings())),
          std::pair(tr("Yours overrule the file's: %1."), overruling),
          std::pair(tr("This score does not use: %1."), unused),
          std::pair(tr("Changed under \"More settings\": %1."), foldedAway)}) {
        if (!named.empty())
            remarks.append(sentence.arg(titlesOf(named)));
    }
    if (const Sample* sample = m_session.document.current()) {
        QStringList own;
        const SearchSettings samples = resolveSettings({.base = settings, .sheet = sample->facts}).settings;
        for (const Setting* setting : differingSettings(settings, samples))
            own.append(toQt(setting->fullTitle()) + u' ' + settingText(*setting, samples));
        if (!own.isEmpty())
            remarks.prepend(tr("For this sample: %1.").arg(own.join(u", ")));
    }
    m_remarks->setText(remarks.join(u'\n'));
    m_remarks->setVisible(!remarks.isEmpty());
    m_useFile->setVisible(!overruling.empty());
}

void SearchPanel::apply(const SettingsForm<SearchSettings>::Change& change) {
    const SearchSettings before = shown();
    SearchSettings after = before;
    change(after);
    SearchSettings settings = m_session.document.settings();
    for (const Setting* setting : differingSettings(before, after)) {
        setting->copy(after, settings);
        setting->setChosen(settings);
    }
    adopt(settings);
}

void SearchPanel::adopt(const SearchSettings& settings) {
    try {
        settings.validate();
        m_problem->hide();
        m_session.document.editSettings(settings);
    } catch (const Error& error) {
        m_problem->setText(tr("Not changed: %1").arg(toQt(error.what())));
        m_problem->show();
    }
    // A field can show a choice that was refused, or that changed nothing.
    reload();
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
        const auto found = std::ranges::find_if(all, [&](const Preset& preset) {
            return differingSettings(now, withPreset(now, preset.settings)).empty();
        });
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
            adopt(withPreset(m_session.document.settings(), all[static_cast<std::size_t>(index)].settings));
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
            items.append(name.empty()                       ? tr("None")
                         : name == starterDatabaseName      ? tr("Starter (standards)")
                         : QDir::isAbsolutePath(toQt(name)) ? QFileInfo(toQt(name)).fileName()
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

void SearchPanel::addOrganism(const FieldText& text) {
    QLineEdit* field = named(new QLineEdit, text.name, text.label);
    field->setPlaceholderText(tr("All"));
    const auto choose = [this](const std::string& organism) {
        if (organism != shown().organism)
            apply([&](SearchSettings& settings) { settings.organism = organism; });
    };
    QToolButton* tree =
        named(new QToolButton, QStringLiteral("chooseTaxa"), tr("Choose from the tree of life"));
    tree->setIcon(lineIcon("tree"));
    tree->setToolTip(tree->accessibleName());
    QBoxLayout* both = row({field, tree}, 0);
    both->setSpacing(2);
    m_form.addRow({text.name + QStringLiteral("Row"), text.label, text.help}, widgetOf(both))
        ->setFocusProxy(field);
    QLabel* matched = m_form.addRow({QStringLiteral("organismMatch"), {}, {}}, hintLabel());
    connect(tree, &QToolButton::clicked, this,
            [this, choose] { chooseTaxa(this, m_session, shown(), choose); });
    connect(field, &QLineEdit::editingFinished, this,
            [field, choose] { choose(field->text().trimmed().toStdString()); });
    m_form.onLoad([this, field, matched](SearchSettings& settings) {
        if (!field->hasFocus() || !field->isModified())
            field->setText(toQt(settings.organism));
        const Sample* sample = m_session.document.current();
        matched->setText(sample && sample->result && sample->result->settings.organism == settings.organism
                             ? summariseOrganismMatch(sample->result->databases)
                             : QString());
    });
    m_form.showOnlyIf(matched, [matched](const SearchSettings&) { return !matched->text().isEmpty(); });
}

} // namespace whorl::ui
