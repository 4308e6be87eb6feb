#include "panels/chemistry_fields.h"

#include "database/setting_text.h"
#include "system/qt_text.h"
#include "widgets/modification_chooser.h"

namespace whorl::ui {
namespace {

void addEnzyme(SearchForm& form, const Catalogue& catalogue, const FieldText& text, std::size_t position) {
    QComboBox* combo = form.addRow(text, new NarrowCombo);
    // The first, and the rest as one. The second field lists a nameless enzyme for none.
    const auto pairOf = [&catalogue](const Enzyme& enzyme) {
        const std::vector<Enzyme> parts = catalogue.partsOf(enzyme);
        return std::vector{parts.front(),
                           parts.size() > 1 ? Enzyme::together({parts.begin() + 1, parts.end()}) : Enzyme()};
    };
    const auto choices = [&catalogue, position](const Enzyme& chosen) {
        std::vector<Enzyme> all = catalogue.enzymes();
        if (position > 0)
            all.insert(all.begin(), Enzyme());
        if (std::ranges::find(all, chosen.name, &Enzyme::name) == all.end())
            all.push_back(chosen);
        return all;
    };
    form.onLoad([=](SearchSettings& settings) {
        const Enzyme chosen = pairOf(settings.enzyme)[position];
        const std::vector<Enzyme> all = choices(chosen);
        QStringList items;
        for (const Enzyme& enzyme : all)
            items.append(enzyme.name.empty() ? Text::tr("None") : toQt(enzyme.name));
        setItems(combo, items, std::ranges::find(all, chosen.name, &Enzyme::name) - all.begin());
    });
    QObject::connect(combo, &QComboBox::activated, combo, [&form, pairOf, choices, position](int index) {
        form.edit({}, [&](SearchSettings& settings) {
            std::vector<Enzyme> pair = pairOf(settings.enzyme);
            pair[position] = choices(pair[position]).at(static_cast<std::size_t>(index));
            std::erase(pair, Enzyme());
            settings.enzyme = Enzyme::together(pair);
        });
    });
}

} // namespace

void addEnzymeFields(SearchForm& form, const Setting& setting, const Session& session) {
    FieldText text = fieldTextOf(setting);
    text.help += u' ' + Text::tr("Add your own under Search, Enzymes and modifications.");
    addEnzyme(form, session.catalogue(), text, 0);
    addEnzyme(form, session.catalogue(),
              {"secondEnzyme", Text::tr("Also cut by"), Text::tr("A second enzyme in the same digest.")}, 1);
}

void addModificationField(SearchForm& form, const Setting& setting, Session& session) {
    const auto list = setting.name == "fixed" ? &SearchSettings::fixed : &SearchSettings::variable;
    ModificationChooser* chooser =
        form.addRow(fieldTextOf(setting), new ModificationChooser(session.catalogue()));
    form.onLoad([chooser, list](SearchSettings& settings) { chooser->setChosen(settings.*list); });
    QObject::connect(chooser, &ModificationChooser::chosen, chooser,
                     [&form, &session, list](const std::vector<Modification>& chosen) {
                         QStringList notes;
                         form.edit({}, [&](SearchSettings& settings) {
                             settings.*list = chosen;
                             notes = settleModifications(settings, list);
                         });
                         if (session.document.settings().*list == chosen && !notes.isEmpty())
                             emit session.analyst.noted(notes);
                     });
}

} // namespace whorl::ui
