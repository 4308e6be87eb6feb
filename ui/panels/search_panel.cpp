#include "panels/search_panel.h"

#include "scoring/scores.h"
#include "system/qt_text.h"
#include "widgets/modification_chooser.h"

#include <QCompleter>
#include <QInputDialog>
#include <QLineEdit>
#include <QSlider>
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

QDoubleSpinBox* optional(QDoubleSpinBox* box, const QString& whenZero) {
    box->setSpecialValueText(whenZero);
    return box;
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
    addModifications(
        {"variable", tr("Variable"),
         tr("Modifications that a residue may or may not carry. Each one makes chance matches likelier.")},
        &SearchSettings::variable);
    addTolerance();
    QWidget* rare = m_form.beginSection();
    addScore();
    addScoreOptions();
    addRareSettings();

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
        m_session.analyst.changeSettings(settings);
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
        {"preset", tr("Preset"), tr("All settings but the database and the organism.")}, makeCombo());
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
    QComboBox* combo = m_form.addRow(text, makeCombo());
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
        makeCombo());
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

void SearchPanel::addTolerance() {
    const FieldText text{"toleranceRow", tr("Tolerance"),
                         tr("The largest error of a match, once the drift of the calibration is removed.")};
    QDoubleSpinBox* value = named(makeSpinBox(0.001, 3000, 3), {}, text.label);
    QComboBox* unit = named(makeCombo(), QStringLiteral("toleranceUnit"), tr("Unit of the tolerance"));
    unit->addItems({QStringLiteral("ppm"), QStringLiteral("Da")});
    unit->setMinimumContentsLength(3);
    QSlider* slider = makeLogSlider(
        value, [unit] { return unit->currentIndex() == 0 ? std::pair(5.0, 1000.0) : std::pair(0.01, 2.0); });
    m_form.onLoad([unit, value](SearchSettings& settings) {
        unit->setCurrentIndex(static_cast<int>(settings.scoring.tolerance.unit));
        value->setSingleStep(unit->currentIndex() == 0 ? 5 : 0.01);
    });
    m_form.bind(QStringLiteral("tolerance"), value,
                [](auto& s) -> auto& { return s.scoring.tolerance.value; });
    connect(unit, &QComboBox::activated, this, [this](int index) {
        apply([&](SearchSettings& settings) {
            Tolerance& tolerance = settings.scoring.tolerance;
            tolerance =
                index == 0
                    ? Tolerance{std::round(tolerance.ppmAt(Calibration::pivotMz)), Tolerance::Unit::Ppm}
                    : Tolerance{std::ceil(1000 * tolerance.daAt(Calibration::pivotMz) - 1e-6) / 1000,
                                Tolerance::Unit::Dalton};
        });
    });
    m_form.addRow(text, widgetOf(row({value, unit}, 0)));
    m_form.addRow({"toleranceSlider", {}, text.help}, slider);
}

void SearchPanel::addScore() {
    QComboBox* combo = m_form.addRow({"score", tr("Score"), {}}, makeCombo());
    for (const ScoreInfo& info : allScores()) {
        combo->addItem(toQt(info.title), toQt(info.id));
        combo->setItemData(combo->count() - 1, plainToolTip(toQt(info.summary)), Qt::ToolTipRole);
    }
    m_form.onLoad([combo](SearchSettings& settings) {
        combo->setCurrentIndex(combo->findData(toQt(settings.score)));
        combo->setToolTip(combo->currentData(Qt::ToolTipRole).toString());
    });
    connect(combo, &QComboBox::activated, this, [this, combo] {
        apply([&](SearchSettings& settings) {
            const ScoreInfo chosen = scoreInfo(combo->currentData().toString().toStdString());
            if (settings.scoring.driftPpm == scoreInfo(settings.score).defaultDriftPpm)
                settings.scoring.driftPpm = chosen.defaultDriftPpm;
            settings.score = chosen.id;
        });
    });
}

void SearchPanel::addScoreOptions() {
    const auto onlyFor = [this](QWidget* field, std::vector<std::string> scores) {
        m_form.showOnlyIf(field, [ids = std::move(scores)](const SearchSettings& settings) {
            return std::ranges::find(ids, settings.score) != ids.end();
        });
    };
    onlyFor(m_form.addNumber(
                {"gelMass", tr("Gel mass"),
                 tr("The mass read off the gel. Proteins near it are preferred, and none is excluded.")},
                optional(makeSpinBox(0, 5000, 1, QStringLiteral(" kDa")), tr("Unknown")),
                [](auto& s) -> auto& { return s.scoring.gelMassKda; }),
            {"bayes"});
    onlyFor(m_form.addNumber({"gelPi", tr("Gel pI"),
                              tr("The isoelectric point read off the gel. Proteins near it are preferred, "
                                 "and none is excluded.")},
                             optional(makeSpinBox(0, 14, 1), tr("Unknown")),
                             [](auto& s) -> auto& { return s.scoring.gelIsoelectricPoint; }),
            {"bayes"});
    onlyFor(m_form.addChoice<int>(
                {"regions", tr("Regions"), tr("The mass regions of the model of random matching.")},
                {"2", "4", "8"}, {2, 4, 8}, [](auto& s) -> auto& { return s.scoring.massRegions; }),
            {"count"});
    onlyFor(m_form.addFlag({"largestOnly", tr("Largest proteins only"),
                            tr("The paper's shortcut for the significance. It is a little too bold.")},
                           [](auto& s) -> auto& { return s.scoring.largestProteinsOnly; }),
            {"count"});
    onlyFor(m_form.addFlag({"exact", tr("Exact formula"),
                            tr("Used in place of the paper's approximation where it is numerically stable.")},
                           [](auto& s) -> auto& { return s.scoring.exactProbability; }),
            {"gonnet"});
    onlyFor(m_form.addFlag({"intensities", tr("Use intensities"), {}},
                           [](auto& s) -> auto& { return s.scoring.useIntensities; }),
            {"ndsf", "pbsf", "mpbsf"});
    onlyFor(m_form.addChoice<AlignmentScheme>(
                {"scheme", tr("Scheme"),
                 tr("Set A ignores intensities; set B uses them, and penalises unmatched peaks more.")},
                {tr("Peak counting"), tr("Gaussian, set A"), tr("Gaussian, set B")},
                {AlignmentScheme::PeakCounting, AlignmentScheme::GaussianA, AlignmentScheme::GaussianB},
                [](auto& s) -> auto& { return s.scoring.scheme; }),
            {"sampi"});
    onlyFor(
        m_form.addFlag({"manyToOne", tr("Many-to-one matching"), tr("Lets one peak match several peptides.")},
                       [](auto& s) -> auto& { return s.scoring.manyToOne; }),
        {"sampi"});
}

void SearchPanel::addRange(const FieldText& text, MassRange SearchSettings::* range, double highest) {
    QDoubleSpinBox* low = named(makeSpinBox(0, highest, 0), {}, tr("%1, from").arg(text.label));
    QDoubleSpinBox* high =
        named(optional(makeSpinBox(0, highest, 0), tr("Any")), {}, tr("%1, to").arg(text.label));
    low->setSingleStep(50);
    high->setSingleStep(50);
    m_form.bind(text.name + QStringLiteral("Low"), low, [range](auto& s) -> auto& { return (s.*range).low; });
    m_form.bind(text.name + QStringLiteral("High"), high,
                [range](auto& s) -> auto& { return (s.*range).high; });
    m_form.addRow(text, widgetOf(row({low, high})));
}

void SearchPanel::addRareSettings() {
    m_form
        .addNumber({"drift", tr("Drift"),
                    tr("How far off the calibration may be. The error is fitted for each protein; 0 takes "
                       "the masses as they are.")},
                   makeSpinBox(0, 2000, 0, QStringLiteral(" ppm")),
                   [](auto& s) -> auto& { return s.scoring.driftPpm; })
        ->setSingleStep(25);
    m_form.addChoice<MassType>(
        {"massType", tr("Masses"), tr("Average masses are for spectra whose isotopes are not resolved.")},
        {tr("Monoisotopic"), tr("Average")}, {MassType::Monoisotopic, MassType::Average},
        [](auto& s) -> auto& { return s.massType; });
    m_form.addChoice<Ion>(
        {"ion", tr("Ions"), {}}, {QStringLiteral("MH⁺"), tr("M (neutral)"), QStringLiteral("M−H⁻")},
        {Ion::Protonated, Ion::Neutral, Ion::Deprotonated}, [](auto& s) -> auto& { return s.ion; });
    addRange({"range", QStringLiteral("m/z"), tr("Peaks outside this range are not searched.")},
             &SearchSettings::rangeMz, maxPeptideMassDa);
    addRange({"proteinMass", tr("Protein kDa"), tr("Proteins outside this range of mass are not searched.")},
             &SearchSettings::proteinMassKda, 10000);
    m_form
        .addNumber({"minCoverage", tr("Coverage"), tr("Hits that cover less of their sequence are dropped.")},
                   optional(makeSpinBox(0, 100, 0, QStringLiteral("%")), tr("Any")),
                   [](auto& s) -> auto& { return s.scoring.minCoveragePercent; })
        ->setPrefix(QStringLiteral("≥ "));
    m_form
        .addNumber(
            {"alpha", tr("Expect below"), tr("A hit is significant if its expect value is below this.")},
            makeSpinBox(1e-6, 1, 6), [](auto& s) -> auto& { return s.alpha; })
        ->setSingleStep(0.01);
    m_form.addNumber({"top", tr("Hits"), tr("How many hits to list.")}, makeSpinBox(1, maxHits, 0),
                     [](auto& s) -> auto& { return s.top; });
    m_form
        .addNumber({"components", tr("Mixture of"), tr("The most proteins to look for in one spectrum.")},
                   makeSpinBox(1, maxComponents, 0), [](auto& s) -> auto& { return s.components; })
        ->setPrefix(QStringLiteral("≤ "));
    m_form
        .addNumber({"deuteration", tr("Deuteration"),
                    tr("The share of exchangeable hydrogens that are deuterium, from 0 to 1.")},
                   optional(makeSpinBox(0, 1, 3), tr("None")), [](auto& s) -> auto& { return s.deuteration; })
        ->setSingleStep(0.05);
    addDatabase({"secondDatabase", tr("Also search"), tr("A second database, such as your own constructs.")},
                1);
}

} // namespace whorl::ui
