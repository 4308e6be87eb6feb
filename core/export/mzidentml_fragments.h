#pragma once

#include "export/mzidentml_sequences.h"
#include "export/spectrum_reference.h"

namespace whorl {

/// One result's MS/MS spectra, as a list of identifications of their own. The result must outlive it.
class FragmentIdentifications {
public:
    using FileIdOf = std::function<QString(const SpectrumReference&)>;

    /// `number` tells the result from the document's others.
    FragmentIdentifications(const Result& result, std::size_t number, const QString& databaseId,
                            SequenceCollection& sequences, SpectrumReferences& references,
                            const FileIdOf& fileIdOf);

    [[nodiscard]] bool isEmpty() const { return m_spectra.empty(); }
    [[nodiscard]] QStringList fileIds() const;
    /// The ids of the items that confirm a hit's peptides, each with the id of its evidence.
    [[nodiscard]] std::vector<std::pair<QString, QString>> supportOf(const Hit& hit) const;
    /// The content of the SpectrumIdentificationList element.
    void write(PsiXml& xml) const;

private:
    struct Item {
        QString id;
        const PeptideHit* hit = nullptr;
        SequenceCollection::PeptideIds ids;
    };
    struct Entry {
        QString id;
        const FragmentResult* spectrum = nullptr;
        QString fileId;
        QString nativeId;
        std::vector<Item> items;
    };

    std::vector<Entry> m_spectra;
};

} // namespace whorl
