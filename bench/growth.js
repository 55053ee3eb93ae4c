// Work at a usual size and at ten times that. `job` is the factor by which the work itself grows.
import { calling, metering } from "./contestants.js";
import { designOf, longSpectrumNpy, longSpectrumText, observationsFile, spectra } from "./inputs.js";
import { eigenoracle } from "./programs.js";

const million = { unit: "eigenvalues", sizes: [1e5, 1e6], job: 10 };

const onLongSpectrum = (work, fieldsOf) => (size) =>
  calling(eigenoracle, work, [
    { eigenvalues: { npy: longSpectrumNpy(size) }, samples: designOf(size).samples, ...fieldsOf(size) },
  ]);

const threeValues = () => ({ distinct: 3 });

export const growths = [
  { id: "grow-estimate", work: "`estimate`", ...million, at: onLongSpectrum("estimate", threeValues) },
  // N log N.
  { id: "grow-mestre", work: "`mestre`", ...million, job: 12, at: onLongSpectrum("mestre", designOf) },
  {
    id: "grow-weighted",
    work: "`estimateWeighted`",
    ...million,
    at: onLongSpectrum("estimateWeighted", threeValues),
  },
  {
    id: "grow-proved",
    work: "proved `estimate`",
    ...million,
    at: onLongSpectrum("provedEstimate", threeValues),
  },
  {
    id: "grow-digits",
    work: "proved `estimate`, N = 150",
    unit: "digits",
    sizes: [50, 500],
    job: 10,
    at: (digits) => calling(eigenoracle, "provedEstimate", spectra(150, 100, { distinct: 3, digits })),
  },
  {
    id: "grow-text-file",
    work: "the `estimate` command on a text file",
    ...million,
    at: (size) =>
      metering(["estimate", longSpectrumText(size), `--samples=${designOf(size).samples}`, "--distinct=3"]),
  },
  {
    id: "grow-observations",
    work: "the `estimate` command on a .npy file, N = 1,000",
    unit: "observations",
    sizes: [2000, 20_000],
    job: 10,
    at: (size) => metering(["estimate", observationsFile(size, 1000), "--distinct=3"]),
  },
];
