#pragma once

#include "chemistry/enzyme.h"
#include "widgets/narrow_combo.h"

namespace whorl::ui {

/// The enzymes in groups, under readable names.
class EnzymeCombo : public NarrowCombo {
public:
    /// `chosen` is listed even if it is not among them. One without a name stands for none, and comes first.
    void setEnzymes(std::vector<Enzyme> enzymes, const Enzyme& chosen);
    [[nodiscard]] const Enzyme& enzyme() const;

private:
    void addGroup(const QString& title, const QList<std::pair<QString, qsizetype>>& members);

    std::vector<Enzyme> m_enzymes;
};

} // namespace whorl::ui
