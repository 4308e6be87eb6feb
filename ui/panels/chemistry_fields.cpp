#include "panels/chemistry_fields.h"

#include "choices/setting_text.h"
#include "system/qt_text.h"
#include "widgets/enzyme_combo.h"
#include "widgets/modification_chooser.h"
#include "wording/methods.h"

namespace whorl::ui {
namespace {

void addEnzyme(SearchForm& form, const Catalogue& catalogue, const FieldText& text, std::size_t position) {
    EnzymeCombo* combo = form.addRow(text, new EnzymeCombo);
    // The first, and the rest as one. The second field lists a nameless enzyme for none.
    const auto pairOf = [&catalogue](const Enzyme& enzyme) {
        const std::vector<Enzyme> parts = catalogue.partsOf(enzyme);
        return std::vector{parts.front(),
                           parts.size() > 1 ? Enzyme::together({parts.begin() + 1, parts.end()}) : Enzyme()};
    };
    form.onLoad([&catalogue, combo, pairOf, position](SearchSettings& settings) {
        std::vector<Enzyme> all = catalogue.enzymes();
        if (position > 0)
            all.emplace_back();
        combo->setEnzymes(std::move(all), pairOf(settings.enzyme)[position]);
    });
    QObject::connect(combo, &QComboBox::activated, combo, [&form, combo, pairOf, position] {
        form.edit({}, [&](SearchSettings& settings) {
            std::vector<Enzyme> pair = pairOf(settings.enzyme);
            pair[position] = combo->enzyme();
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
    if (list != &SearchSettings::variable)
        return;
    QLabel* unasked = form.addRow({QStringLiteral("unaskedForms"), {}, {}}, hintLabel());
    form.onLoad([unasked](SearchSettings& settings) {
        unasked->setText(Text::tr("Always searched too: %1.").arg(unaskedForms(settings).join(u", ")));
    });
    form.showOnlyIf(unasked,
                    [](const SearchSettings& settings) { return !unaskedForms(settings).isEmpty(); });
}

} // namespace whorl::ui
