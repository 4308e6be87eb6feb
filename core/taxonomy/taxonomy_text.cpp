#include "taxonomy/taxonomy_text.h"

#include "base/error.h"
#include "base/text.h"
#include "taxonomy/taxonomy.h"

#include <algorithm>
#include <charconv>

namespace whorl {
namespace {

/// Also keeps walks over the tree from running out of stack.
constexpr std::size_t deepestLineage = 200;

[[noreturn]] void refuseTaxonomy() {
    throw Error(
        translate("Core", "The taxonomy is damaged. Import it again, or go back to the bundled one."));
}

std::string_view takeUpTo(std::string_view& rest, char separator) {
    const std::string_view taken = rest.substr(0, rest.find(separator));
    rest.remove_prefix(std::min(rest.size(), taken.size() + 1));
    return taken;
}

/// An empty cell is 0.
std::uint32_t takeCount(std::string_view& line) {
    const std::string_view cell = takeUpTo(line, '\t');
    std::uint32_t count = 0;
    const auto [end, fault] = std::from_chars(cell.data(), cell.data() + cell.size(), count);
    if (!cell.empty() && (fault != std::errc() || end != cell.data() + cell.size()))
        refuseTaxonomy();
    return count;
}

class TaxonomyBuilder {
public:
    explicit TaxonomyBuilder(std::string_view source) : m_text(source), m_sourceSize(source.size()) {}

    void addLine(std::string_view line) {
        if (line.starts_with("=") && !m_nodes.empty()) {
            line.remove_prefix(1);
            m_numbers.push_back({takeCount(line), lastNode()});
            return;
        }
        const std::size_t depth = takeCount(line);
        if (depth > m_lineage.size() || depth > deepestLineage || (depth == 0 && !m_nodes.empty()))
            refuseTaxonomy();
        closeDownTo(depth);
        Taxonomy::Node node{.id = takeCount(line), .parent = depth > 0 ? m_lineage.back() : 0};
        node.rank = rankFromKey(takeUpTo(line, '\t'));
        const std::string name = fullName(takeUpTo(line, '\t'), node.parent);
        node.species = takeCount(line) + (node.rank == Rank::Species ? 1 : 0);
        const std::string_view commonNames = takeUpTo(line, '\t');
        const std::string_view commonName = commonNames.substr(0, commonNames.find(';'));
        if (name.empty() || name.size() > UINT16_MAX || m_text.size() > INT32_MAX)
            refuseTaxonomy();
        node.textAt = static_cast<std::uint32_t>(m_text.size());
        node.nameSize = static_cast<std::uint16_t>(name.size());
        node.commonNameSize =
            static_cast<std::uint8_t>(commonName.size() > UINT8_MAX ? 0 : commonName.size());
        m_text.append(name).append(commonName);
        m_nodes.push_back(node);
        m_lineage.push_back(lastNode());
        m_numbers.push_back({node.id, lastNode()});
        m_names.push_back({Taxonomy::nameKey(name), Taxonomy::NameKind::Scientific, lastNode()});
        addNames(commonNames, Taxonomy::NameKind::Common);
        addNames(line, Taxonomy::NameKind::Synonym);
    }

    void write(const ByteSink& sink) {
        if (m_nodes.empty())
            refuseTaxonomy();
        closeDownTo(0);
        std::ranges::sort(m_names);
        std::ranges::sort(m_numbers);
        TableWriter writer(sink);
        writer.append(m_text);
        const std::size_t nodesAt = writer.appendAligned(m_nodes);
        const std::size_t namesAt = writer.appendAligned(m_names);
        const std::size_t numbersAt = writer.appendAligned(m_numbers);
        writer.finish(Taxonomy::Trailer{nodesAt, m_nodes.size(), namesAt, m_names.size(), numbersAt,
                                        m_numbers.size(), m_text.size(), m_sourceSize});
    }

private:
    [[nodiscard]] std::uint32_t lastNode() const { return static_cast<std::uint32_t>(m_nodes.size() - 1); }

    [[nodiscard]] std::string fullName(std::string_view name, std::uint32_t parent) const {
        if (!name.starts_with('~') || m_nodes.empty())
            return std::string(name);
        return m_text.substr(m_nodes[parent].textAt, m_nodes[parent].nameSize).append(name.substr(1));
    }

    void addNames(std::string_view list, Taxonomy::NameKind kind) {
        while (!list.empty())
            m_names.push_back({Taxonomy::nameKey(takeUpTo(list, ';')), kind, lastNode()});
    }

    void closeDownTo(std::size_t depth) {
        for (; m_lineage.size() > depth; m_lineage.pop_back()) {
            Taxonomy::Node& node = m_nodes[m_lineage.back()];
            node.end = static_cast<std::uint32_t>(m_nodes.size());
            if (m_lineage.size() > 1)
                m_nodes[node.parent].species += node.species;
        }
    }

    std::string m_text;
    std::size_t m_sourceSize;
    std::vector<Taxonomy::Node> m_nodes;
    std::vector<Taxonomy::Name> m_names;
    std::vector<Taxonomy::Number> m_numbers;
    std::vector<std::uint32_t> m_lineage;
};

} // namespace

void writeTaxonomyTable(std::string_view text, const ByteSink& sink) {
    std::string_view heading = takeUpTo(text, '\n');
    if (takeUpTo(heading, '\t') != taxonomyHeading || !text.ends_with('\n'))
        refuseTaxonomy();
    if (takeCount(heading) > taxonomyTextVersion)
        throw Error(translate(
            "Core", "A newer Whorl imported this taxonomy. Import it again, or go back to the bundled one."));
    TaxonomyBuilder builder(heading);
    while (!text.empty())
        builder.addLine(takeUpTo(text, '\n'));
    builder.write(sink);
}

} // namespace whorl
