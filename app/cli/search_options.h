#pragma once

#include "choices/resolution.h"
#include "cli/command.h"
#include "database/space_provider.h"
#include "result/result.h"

#include <map>

namespace whorl::cli {

/// The options that make up SearchSettings, one for each declared setting.
class SearchOptions {
public:
    SearchOptions();

    /// What decides the peptides, for comparing the enzymes one by one.
    Options digestOptions();
    /// Those, and what decides the ranking.
    Options allOptions();

    /// Each --enzyme is then a digest of its own, where they would otherwise cut together.
    void keepEnzymesApart() { m_keepsEnzymesApart = true; }

    /// After parsing. Tells standard error what it had to interpret. Throws UsageError if a setting cannot be
    /// read or is out of range.
    [[nodiscard]] SearchSettings settings();
    /// After settings(), where they are kept apart: every --enzyme, in order.
    [[nodiscard]] const std::vector<Enzyme>& enzymes() const { return m_enzymes; }
    [[nodiscard]] Job job() const;
    [[nodiscard]] SpaceProvider& provider() const { return *m_provider; }

    /// Both tell standard error of options that were given in vain.
    void tellUnusedByScore(const SearchSettings& settings) const;
    void tellUnusedAmong(std::initializer_list<std::string_view> names, const QString& cause) const;

    /// Also tells standard error what was found in the databases.
    [[nodiscard]] std::shared_ptr<const SearchSpace> openSpace(const SearchSettings& settings) const;

private:
    Options optionsFor(bool digestOnly);

    std::shared_ptr<SpaceProvider> m_provider;
    /// By the setting's name.
    std::map<std::string_view, QStringList> m_given;
    SearchSettings m_base = defaultSearchSettings();
    std::vector<Enzyme> m_enzymes;
    bool m_keepsEnzymesApart = false;
    bool m_isForDigestsOnly = false;
    unsigned m_threads = 0;
};

/// All three write to standard error.
void tellUnused(std::string_view option, const QString& cause);
/// What was found in the databases.
void tellOf(const SearchSpace& space);
/// The same, and the warnings. One that holds for all of several spectra is told once.
void tellOf(Results results);

} // namespace whorl::cli
