# Prints the seconds that MALDIquant takes from these files to monoisotopic peaks.
suppressMessages({
    library(MALDIquant)
    library(MALDIquantForeign)
})
pick <- function(path) {
    spectra <- import(path, verbose = FALSE)
    spectra <- smoothIntensity(spectra, method = "SavitzkyGolay", halfWindowSize = 10)
    spectra <- removeBaseline(spectra, method = "SNIP", iterations = 100)
    monoisotopicPeaks(detectPeaks(spectra, method = "MAD", halfWindowSize = 20, SNR = 4))
}
paths <- commandArgs(trailingOnly = TRUE)
invisible(suppressWarnings(pick(paths[1])))
cat(system.time(for (path in paths) suppressWarnings(pick(path)))[["elapsed"]])
