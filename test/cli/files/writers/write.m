% Saves the matrices of matrices.ts into the current folder, in the ways that Octave offers.
k = reshape(0:23, 4, 6)';
x = (mod(k * 37, 23) - 11) / 8 + 1 / 16;
z = x + 1i * ((mod(k * 11, 17) - 8) / 4 + 1 / 8);
label = "a run";

for item = {"real", "complex"; x, z}
  [name, A] = item{:};
  S = single(A);
  save("-v6", [name "-v6.mat"], "A");
  save("-v7", [name "-v7.mat"], "label", "A");
  save("-v7", [name "-single.mat"], "S");
  save("-text", [name "-text.mat"], "label", "A");
  csvwrite([name ".csv"], A);
  dlmwrite([name ".tsv"], A, "\t");
end
save("-ascii", "real-ascii.txt", "x");
save("-ascii", "-double", "-tabs", "real-tabs.txt", "x");
file = fopen("real.json", "w");
fputs(file, jsonencode(x));
fclose(file);

settings = struct("x", x);
save("-v7", "refused-two.mat", "x", "z");
save("-text", "refused-two.txt", "x", "z");
save("-v7", "refused-struct.mat", "settings");
save("-binary", "refused-binary.mat", "x");
save("-hdf5", "refused-hdf5.mat", "x");
