#pragma once

#include "formats/known_organisms.h"

#include <QString>

#include <string>
#include <vector>

namespace whorl {

/// Tells which organisms the user's text means. A common name means its bearer: "bovine" is Bos taurus, and
/// not Bovine herpesvirus. Other text means every organism whose name contains it.
class OrganismFilter {
public:
    /// `organisms` are those of all the databases searched, with their common names.
    OrganismFilter(std::string_view text, const std::vector<std::string>& organisms);

    [[nodiscard]] bool selects(std::string_view organism) const;

    /// For when nothing was selected.
    [[nodiscard]] QString advice() const;

private:
    [[nodiscard]] bool hasAsCommonName(const QString& organism) const;

    QString m_text;
    const KnownOrganism* m_known = nullptr;
    bool m_isCommonName = false;
};

} // namespace whorl
