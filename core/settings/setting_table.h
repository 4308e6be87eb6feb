#pragma once

#include "settings/search_settings.h"

#include <span>
#include <variant>

namespace whorl {

/// Text that is declared before the language is known, and translated where it is shown.
struct Phrase {
    const char* context = nullptr;
    const char* source = nullptr;

    /// Named so that lupdate collects its arguments.
    static constexpr Phrase translate(const char* context, const char* source) { return {context, source}; }

    /// Empty without a source.
    [[nodiscard]] std::string text() const;
};

using SettingMember =
    std::variant<bool*, int*, double*, std::string*, MassRange*, Tolerance*, MassType*, Ion*,
                 AlignmentScheme*, Enzyme*, std::vector<Modification>*, std::vector<std::string>*>;

/// All that is said about one member of SearchSettings. Its option, its field in the window, its validation,
/// its stored form and its part of the methods are drawn from this.
struct Setting {
    enum class Place : std::uint8_t {
        Usual,
        /// Folded away in the window.
        Rare,
        /// In the window only while it is off its default.
        CommandLine,
        /// On the plate's page.
        Plate,
    };

    /// What it decides of the space that is searched.
    enum class Shapes : std::uint8_t { Nothing, Proteins, Peptides };

    struct Numbers {
        double lowest = 0;
        double highest = 0;
        /// For the field.
        int decimals = 0;
        double step = 1;
        std::string_view unit;
        std::string_view prefix;
        /// What 0 stands for. A range with this may leave its high end at 0.
        Phrase whenZero;
        double narrowestRange = 0;
        /// For a tolerance, whose `lowest` and `highest` are in ppm.
        MassRange boundsDa;
        /// If given, no other value is allowed.
        std::vector<int> only;
    };

    /// One for each value of an enum, in order.
    struct Choice {
        Phrase label;
        /// What people type, beside the stored name.
        std::vector<std::string_view> otherNames;
    };

    /// The option without its dashes, and the field's object name. A switch turns its default over.
    std::string_view name;
    /// "scoring/gel_kda" lies in the object "scoring". Never change one.
    std::string_view storedAs;
    SettingMember (*member)(SearchSettings&) = nullptr;
    Place place = Place::Rare;
    Shapes shapes = Shapes::Nothing;
    /// The scores that use it; empty for all.
    std::vector<std::string_view> scores;
    /// A further condition for it to have any effect.
    bool (*matters)(const SearchSettings&) = nullptr;

    Phrase label;
    /// Where the label, which must be short, cannot stand alone.
    Phrase title;
    Phrase help;
    /// For the option: what its value is called, and what is to say about typing it.
    std::string_view valueName;
    Phrase typingHelp;
    /// For the methods, with %1 for the value, where it is off its default or is one score's choice. Empty
    /// where the methods have a sentence of their own for it.
    Phrase reported;

    Numbers numbers;
    std::vector<Choice> choices;

    /// Calls `visitor` with the member.
    template <class Visitor>
    decltype(auto) visit(SearchSettings& settings, Visitor visitor) const {
        return std::visit([&](auto* value) -> decltype(auto) { return visitor(*value); }, member(settings));
    }
    template <class Visitor>
    decltype(auto) visit(const SearchSettings& settings, Visitor visitor) const {
        return std::visit([&](const auto* value) -> decltype(auto) { return visitor(*value); },
                          member(const_cast<SearchSettings&>(settings)));
    }
    /// The member, which must be of this type.
    template <class Value>
    [[nodiscard]] Value& in(SearchSettings& settings) const {
        return *std::get<Value*>(member(settings));
    }
    template <class Value>
    [[nodiscard]] bool holds() const {
        SearchSettings any;
        return std::holds_alternative<Value*>(member(any));
    }

    [[nodiscard]] std::string fullTitle() const { return (title.source ? title : label).text(); }
    [[nodiscard]] bool differs(const SearchSettings& a, const SearchSettings& b) const;
    void copy(const SearchSettings& from, SearchSettings& to) const;
    /// Whether the chosen score takes any notice of it.
    [[nodiscard]] bool isUsed(const SearchSettings& settings) const;
    /// Throws Error if its value is out of range.
    void check(const SearchSettings& settings) const;

    [[nodiscard]] bool isChosen(const SearchSettings& settings) const;
    void setChosen(SearchSettings& settings, bool isChosen = true) const;
};

/// In the order of the window and the help.
std::span<const Setting> allSettings();

/// For names written in the source.
const Setting& settingNamed(std::string_view name);

/// Both differ between settings that can give other peptides; the second also where they choose other
/// proteins.
std::string indexKeyOf(const SearchSettings& settings);
std::string spaceKeyOf(const SearchSettings& settings);

std::vector<const Setting*> differingSettings(const SearchSettings& a, const SearchSettings& b);

} // namespace whorl
