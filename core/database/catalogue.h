#pragma once

#include "search/settings.h"

#include <QString>

namespace whorl {

/// The enzymes and modifications that can be chosen by name: Whorl's own and the user's.
class Catalogue {
public:
    /// Whorl's own only.
    static const Catalogue& builtIn();
    /// With the user's. Throws Error if their file is damaged.
    static Catalogue load();

    /// Stores the user's. Throws Error if that fails.
    void save() const;

    [[nodiscard]] std::vector<Enzyme> enzymes() const;
    [[nodiscard]] std::vector<Modification> modifications() const;

    /// By name, whatever its case and punctuation; or a rule such as "[KR]|{P}". Throws Error otherwise.
    [[nodiscard]] Enzyme enzyme(const QString& nameOrRule) const;
    /// By name; or a formula or mass with its sites, such as "+14.0157 (K)". Throws Error otherwise.
    [[nodiscard]] Modification modification(const QString& nameOrChange) const;

    /// One of the user's takes the place of one of Whorl's with the same name.
    std::vector<Enzyme> userEnzymes;
    std::vector<Modification> userModifications;
};

/// Trypsin, one missed cleavage, carbamidomethyl cysteine and oxidised methionine.
SearchSettings defaultSearchSettings();

} // namespace whorl
