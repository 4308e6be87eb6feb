#pragma once

#include "verdict/decision.h"

#include <QByteArray>

namespace whorl {

/// The settings, the databases and every spectrum's hits with their matches. docs/columns.md has the keys.
/// `reviews` has one for each result, or none.
QByteArray resultsJson(Results results, std::span<const Review> reviews = {});

/// Writes the same, one spectrum at a time.
class ResultsJsonWriter {
public:
    /// If it is brief, only the components have their matches.
    ResultsJsonWriter(bool isBrief, std::function<void(const QByteArray&)> write);

    void add(const Result& result, const Review& review);
    void finish();

private:
    bool m_isBrief;
    std::function<void(const QByteArray&)> m_write;
    bool m_isEmpty = true;
};

} // namespace whorl
