#pragma once

#include "formats/io/line_stream.h"
#include "formats/sequences/decoy_mark.h"
#include "index/protein_record.h"

#include <functional>

namespace whorl {

/// Rises whenever a file can be read differently than before, so that what was imported is read again.
constexpr int sequenceReaderVersion = 5;

struct SequenceEntry {
    ProteinRecord record;
    DecoyMark decoyMark;
    /// What a flat file gives after the organism's scientific name: " (Bovine)".
    std::string commonNames;
    /// NCBI gives identical sequences one header. These are its titles for the other organisms.
    std::vector<ProteinRecord> otherTitles;
};

using EntrySink = std::function<void(SequenceEntry&&)>;

struct SequenceFileFacts {
    SequenceFormat format = SequenceFormat::Fasta;
    /// The file held nucleotides, and the entries are their open reading frames.
    bool isTranslated = false;
    std::size_t emptyEntries = 0;
};

/// Reads FASTA, PEFF or a UniProt flat file, whichever it is. Throws Error naming the line and the cause.
SequenceFileFacts readSequences(LineStream& lines, const EntrySink& sink);

/// By its first lines, and never throws.
bool isSequenceFile(const QString& path);
bool startsLikeSequences(std::string_view head);

/// One protein from text that the user pasted, with or without a FASTA header. Throws Error if it holds none.
ProteinRecord parsePastedSequence(std::string_view text);

/// Appends a line's residues in upper case, and its stops.
void appendResidues(std::string_view line, std::size_t lineNumber, std::string& sequence);

/// From just after the first entry's ID line, which is `idLine`.
void readUniProtFlatFile(std::string_view idLine, LineStream& lines, const EntrySink& sink);

} // namespace whorl
