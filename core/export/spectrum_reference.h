#pragma once

#include "export/psi_xml.h"
#include "fragments/fragment_result.h"

#include <map>
#include <optional>

namespace whorl {

/// How another program finds a spectrum again.
struct SpectrumReference {
    QString file;
    std::optional<PsiTerm> fileFormat;
    PsiTerm idFormat;
    /// Empty where the file is one list, which PSI names by the file itself.
    QString id;
};

/// Follows results' labels back to their files. A label is made for people: it leaves out the id of a file's
/// only spectrum, and adds to that of a derived one. So the ids are read from the file, where it still
/// exists.
class SpectrumReferences {
public:
    SpectrumReference of(const std::string& label);
    SpectrumReference of(const FragmentResult& spectrum);

    struct Content {
        std::optional<PsiTerm> format;
        PsiTerm idFormat;
        /// For each MS1 spectrum, its name in a label and its id for PSI.
        std::vector<std::pair<QString, QString>> spectra;
    };

private:
    const Content& contentOf(const QString& path);

    std::map<QString, Content> m_files;
};

} // namespace whorl
