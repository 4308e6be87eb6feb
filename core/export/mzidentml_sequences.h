#pragma once

#include "chemistry/modification_sites.h"
#include "export/psi_xml.h"
#include "result/result.h"

#include <map>

namespace whorl {

/// Such as "match_2_17", from indices that count from 0.
QString xmlId(const char* kind, std::initializer_list<std::size_t> indices);

/// Elements that a document must hold only once, however often they are referred to.
template <class Item>
class UniqueElements {
public:
    explicit UniqueElements(const char* kind) : m_kind(kind) {}

    /// The id of the first item that was added with this key.
    QString add(const QString& key, Item item) {
        const auto [known, isNew] = m_ids.try_emplace(key, xmlId(m_kind, {m_items.size()}));
        if (isNew)
            m_items.emplace_back(known->second, std::move(item));
        return known->second;
    }

    /// With their ids, in the order of their adding.
    [[nodiscard]] const std::vector<std::pair<QString, Item>>& items() const { return m_items; }

private:
    const char* m_kind;
    std::map<QString, QString> m_ids;
    std::vector<std::pair<QString, Item>> m_items;
};

/// A document's proteins and peptides, and where each peptide lies in a protein. The hits must outlive it.
class SequenceCollection {
public:
    struct PeptideIds {
        QString peptide;
        QString evidence;
    };

    QString addProtein(const ProteinRecord& protein, const QString& databaseId);
    /// `told` are the sites as fragments tell them.
    PeptideIds addPeptide(const ProteinRecord& protein, const QString& proteinId, const Peptide& peptide,
                          const DigestSettings& digest, bool isDecoy,
                          std::span<const ModifiedSite> told = {});

    /// The content of the SequenceCollection element.
    void write(PsiXml& xml) const;

private:
    struct Protein {
        const ProteinRecord* record = nullptr;
        QString databaseId;
    };
    struct Site {
        Modification modification;
        /// Empty where a mass cannot tell it.
        QString location;
        QString residues;
    };
    struct Form {
        QString sequence;
        std::vector<Site> sites;
    };
    struct Evidence {
        QString peptideId;
        QString proteinId;
        std::string_view protein;
        Stretch stretch;
        bool isDecoy = false;
    };

    static std::vector<Site> sitesOf(const DigestSettings& digest, ProteinView protein,
                                     const Peptide& peptide, std::span<const ModifiedSite> told);

    UniqueElements<Protein> m_proteins{"protein"};
    UniqueElements<Form> m_peptides{"peptide"};
    UniqueElements<Evidence> m_evidence{"evidence"};
};

} // namespace whorl
