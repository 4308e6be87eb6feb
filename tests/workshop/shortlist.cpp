#include "formats/spectra/spectrum_input.h"
#include "spectrum/processing.h"
#include "support/exhaustive.h"
#include "support/testing.h"
#include "workshop/workshop.h"

#include <cstdio>

namespace whorl::test {

void measureShortlist(const QString& database, const QStringList& lists) {
    SearchSettings settings = defaultSearchSettings();
    settings.databases = {database.toStdString()};
    std::size_t significant = 0;
    std::size_t missed = 0;
    for (const QString& list : lists) {
        const ShortlistCheck check =
            checkShortlist(process(readSpectra(list).spectra.at(0), {}).peaks, settings);
        significant += check.significant;
        missed += check.missed.size();
        for (const std::string& protein : check.missed)
            std::printf("%s: missed %s\n", qPrintable(list), protein.c_str());
        std::fflush(stdout);
    }
    std::printf("%lld lists, %zu significant proteins, %zu missed\n", static_cast<long long>(lists.size()),
                significant, missed);
}

} // namespace whorl::test
