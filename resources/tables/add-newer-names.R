# Gives each taxon of Whorl's taxonomy text, on standard input, the further names that a later release of
# NCBI's has under its number. The tree stays as it is, so they become synonyms.
data("specData", package = "GenomeInfoDbData")
newer <- trimws(paste(specData$genus, ifelse(is.na(specData$species), "", specData$species)))
isPlain <- grepl("^[A-Z][a-z]+( [a-z]+)?$", newer)
byNumber <- split(newer[isPlain], specData$tax_id[isPlain])

lines <- readLines(file("stdin"), encoding = "UTF-8")
cells <- strsplit(lines, "\t", fixed = TRUE)
found <- match(vapply(cells, function(row) row[2], ""), names(byNumber))
found[1] <- NA
lineage <- character()
for (i in seq_along(lines)[-1][!startsWith(lines[-1], "=")]) {
    row <- c(cells[[i]], character(7))[1:7]
    depth <- as.integer(row[1]) + 1
    lineage[depth] <- if (startsWith(row[4], "~")) paste0(lineage[depth - 1], substring(row[4], 2)) else row[4]
    if (is.na(found[i])) next
    synonyms <- strsplit(row[7], ";", fixed = TRUE)[[1]]
    added <- setdiff(byNumber[[found[i]]], c(lineage[depth], synonyms))
    if (length(added) > 0) lines[i] <- paste(c(row[1:6], paste(c(synonyms, added), collapse = ";")), collapse = "\t")
}
lines[1] <- paste0(lines[1], ", with names of 2022")
writeLines(lines, useBytes = TRUE)
