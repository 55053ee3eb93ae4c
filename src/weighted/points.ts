export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** The non-zero sample eigenvalues, ascending, with N and M. */
export interface Sample {
  readonly eigenvalues: Float64Array;
  readonly dimension: number;
  readonly samples: number;
}

/** The eigenvalues from index `first` to index `last`. */
interface Cluster {
  readonly first: number;
  readonly last: number;
}
export const T = {
  gap: 4,
  floor: 4,
  density: 0.6,
  power: 0.5,
  most: 10,
  height: 1,
  cheb: 0.5,
  ridge: 1e-4,
  rounds: 2,
  starts: 2,
  valid: 0.5,
  pen: 2,
  prev: 0,
};

const mostClusters = 32;

/** The relative standard deviation of a lone eigenvalue: each larger one takes a sample's worth from it. */
function looseness({ eigenvalues, samples }: Sample, index: number): number {
  return 1 / Math.sqrt(samples - (eigenvalues.length - 1 - index));
}

/** Cuts the spectrum at the gaps that are wide against the fluctuation of a single eigenvalue. */
function findClusters(sample: Sample): Cluster[] {
  const { eigenvalues } = sample;
  const gaps = [];
  for (let index = 1; index < eigenvalues.length; index++) {
    const width = Math.log(eigenvalues[index] / eigenvalues[index - 1]) / looseness(sample, index - 1);
    if (width > T.gap) gaps.push({ index, width });
  }
  const widest = gaps.sort((a, b) => b.width - a.width).slice(0, mostClusters - 1);
  const firsts = [0, ...widest.map(({ index }) => index).sort((a, b) => a - b)];
  return firsts.map((first, k) => ({ first, last: (firsts[k + 1] ?? eigenvalues.length) - 1 }));
}

function pointsOver(sample: Sample, { first, last }: Cluster, count: number): Complex[] {
  const { eigenvalues } = sample;
  const rank = (k: number) =>
    first +
    (last - first) * ((T.cheb * (1 - Math.cos((Math.PI * k) / count))) / 2 + ((1 - T.cheb) * k) / count);
  const quantile = (at: number) => {
    const below = Math.floor(at);
    return eigenvalues[below] + (at - below) * (eigenvalues[Math.min(below + 1, last)] - eigenvalues[below]);
  };
  return Array.from({ length: count }, (_, k) => {
    const [low, high] = [quantile(rank(k)), quantile(Math.min(rank(k + 1), last))];
    const re = (low + high) / 2;
    const lowest = re * Math.min(1, T.floor * looseness(sample, Math.round(rank(k + 0.5))));
    return { re, im: Math.max(T.height * (high - low), lowest) };
  });
}

export function choosePoints(sample: Sample, atLeast: number): Complex[] {
  const clusters = findClusters(sample);
  const counts = clusters.map(({ first, last }) =>
    Math.min(T.most, Math.ceil(T.density * (last - first + 1) ** T.power)),
  );
  const boost = Math.max(1, atLeast / counts.reduce((sum, count) => sum + count));
  return clusters.flatMap((cluster, k) => pointsOver(sample, cluster, Math.ceil(boost * counts[k])));
}
