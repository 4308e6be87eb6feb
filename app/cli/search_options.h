#pragma once

#include "cli/command.h"
#include "database/catalogue.h"
#include "database/space_provider.h"

namespace whorl::cli {

/// The options that make up SearchSettings.
class SearchOptions {
public:
    SearchOptions();

    /// What decides the peptides: databases, enzyme, modifications, masses.
    Options digestOptions();
    /// Those, and what decides the ranking.
    Options allOptions();

    /// After parsing. Throws UsageError if a setting is out of range.
    [[nodiscard]] SearchSettings settings() const;
    /// Every --enzyme, in order.
    [[nodiscard]] const std::vector<Enzyme>& enzymes() const { return m_enzymes; }
    [[nodiscard]] Job job() const;
    [[nodiscard]] SpaceProvider& provider() const { return *m_provider; }

    /// Also tells standard error what was found in the databases.
    [[nodiscard]] std::shared_ptr<const SearchSpace> openSpace(const SearchSettings& settings) const;

private:
    Options scoreOptions();
    Options paperOptions();
    [[nodiscard]] std::function<void(const QString&)>
    intoModifications(std::optional<std::vector<Modification>>& list) const;

    std::shared_ptr<SpaceProvider> m_provider;
    SearchSettings m_settings;
    std::vector<Enzyme> m_enzymes;
    std::optional<std::vector<Modification>> m_fixed;
    std::optional<std::vector<Modification>> m_variable;
    std::optional<double> m_driftPpm;
    unsigned m_threads = 0;
};

} // namespace whorl::cli
