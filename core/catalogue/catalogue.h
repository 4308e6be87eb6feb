#pragma once

#include "catalogue/bundled_chemistry.h"

#include <QStringList>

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
    /// The common ones and the user's.
    [[nodiscard]] std::vector<Modification> modifications() const;
    /// Among those and, after them, the rest of Unimod: the ones whose names or mass match every word.
    [[nodiscard]] std::vector<Known<Modification>> findModifications(const QString& searchWords) const;

    /// By any of its names, whatever the case and punctuation; or a rule such as "[KR]|{P}"; or several that
    /// cut together, such as "Trypsin+Glu-C". Throws Error otherwise, offering the near names.
    [[nodiscard]] Enzyme enzyme(const QString& nameOrRule) const;
    /// Those that cut together in it, or else only itself.
    [[nodiscard]] std::vector<Enzyme> partsOf(const Enzyme& enzyme) const;

    /// By any name that has one meaning; or a formula or mass with its sites, such as "+14.0157 (K)". Throws
    /// Error otherwise, offering the near names.
    [[nodiscard]] Modification modification(const QString& nameOrChange) const;
    /// The names in a list with commas.
    [[nodiscard]] QStringList modificationNamesIn(const QString& list) const;

    /// One of the user's takes the place of one of Whorl's with the same name.
    std::vector<Enzyme> userEnzymes;
    std::vector<Modification> userModifications;
};

} // namespace whorl
