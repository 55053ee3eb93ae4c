# Saves the matrices of matrices.ts into the current folder, in the ways that R offers.
k <- matrix(0:23, nrow = 6, byrow = TRUE)
x <- ((k * 37) %% 23 - 11) / 8 + 1 / 16
z <- x + 1i * (((k * 11) %% 17 - 8) / 4 + 1 / 8)

for (name in c("real", "complex")) {
  a <- if (name == "real") x else z
  path <- function(ending) paste0(name, ending)
  write.csv(a, path(".csv"))
  write.csv2(a, path("-decimal-comma.csv"))
  write.csv(a, path("-no-names.csv"), row.names = FALSE)
  write.table(a, path(".txt"))
  write.table(a, path(".tsv"), sep = "\t", quote = FALSE)
  write.table(a, path("-bare.txt"), row.names = FALSE, col.names = FALSE)
  write.csv(data.frame(a, row.names = paste("Gr\u00f6\u00dfe", 1:6)), path("-utf16.csv"), fileEncoding = "UTF-16LE")
  capture.output(print(a), file = path("-printed.txt"))
}
jsonlite::write_json(x, "real.json", digits = 6)
jsonlite::write_json(data.frame(x), "real-records.json", digits = 6)
jsonlite::write_json(z, "complex.json", digits = 6)

x[2, 3] <- NA
write.csv(x, "refused-missing.csv")
saveRDS(x, "refused-serialized.rds")
