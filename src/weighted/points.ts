import type { Complex } from "../arithmetic/complex.js";
import { looseness, type Sample } from "./sample.js";

/** The eigenvalues from index `first` to index `last`. */
interface Cluster {
  readonly first: number;
  readonly last: number;
}

const mostClusters = 32;
const mostPointsInCluster = 10;

/** A gap parts two clusters when it spans this many standard deviations of a lone eigenvalue. */
const clusterGap = 4;

/** A point stands this many of those deviations above the axis. Any nearer, it sees single eigenvalues. */
const leastHeight = 4;

/** A point's height, over the width of its block of eigenvalues. */
const heightToWidth = 1.25;

/** Cuts the spectrum at the gaps that are wide against the fluctuation of a single eigenvalue. */
function splitAtGaps(sample: Sample): Cluster[] {
  const { eigenvalues } = sample;
  const gaps = [];
  for (let index = 1; index < eigenvalues.length; index++) {
    // Where N is near M, the least eigenvalues are χ² of few degrees, whose logarithm has a long lower tail.
    const deviation = looseness(sample, index - 1);
    const width =
      Math.log(eigenvalues[index] / eigenvalues[index - 1]) / Math.max(deviation, 3 * deviation ** 2);
    if (width > clusterGap) gaps.push({ index, width });
  }
  const widest = gaps.sort((a, b) => b.width - a.width).slice(0, mostClusters - 1);
  const firsts = [0, ...widest.map(({ index }) => index).sort((a, b) => a - b)];
  return firsts.map((first, k) => ({ first, last: (firsts[k + 1] ?? eigenvalues.length) - 1 }));
}

/** The eigenvalue at a fractional index. */
function quantile({ eigenvalues }: Sample, index: number): number {
  const below = eigenvalues[Math.floor(index)];
  return below + (index % 1) * (eigenvalues[Math.ceil(index)] - below);
}

/**
 * One point above each of `count` blocks of a cluster, about as high as the block is wide. The blocks hold fewer
 * eigenvalues towards the edges, where the density is low and a weak component first shows.
 */
function pointsOver(sample: Sample, { first, last }: Cluster, count: number): Complex[] {
  const indexAt = (block: number) => {
    const share = block / count;
    return first + ((last - first) * (share + Math.sin((Math.PI * share) / 2) ** 2)) / 2;
  };
  return Array.from({ length: count }, (_, block) => {
    const low = quantile(sample, indexAt(block));
    const high = quantile(sample, indexAt(block + 1));
    const re = (low + high) / 2;
    const lowest = re * Math.min(1, leastHeight * looseness(sample, Math.round(indexAt(block + 0.5))));
    return { re, im: Math.max(heightToWidth * (high - low), lowest) };
  });
}

/** More zeros than N > M explains belong to the population. Only a point near zero tells them from small values. */
function pointsNearZero({ eigenvalues, dimension, samples }: Sample): Complex[] {
  const offset = eigenvalues[0] / 10;
  return eigenvalues.length < Math.min(dimension, samples) ? [{ re: offset, im: offset }] : [];
}

/**
 * The points z at which the resolvent is taken, and no fewer than `atLeast`. Every cluster gets one, so a lone
 * spike is seen. A cluster of n eigenvalues gets 0.6√n: each point then averages over many eigenvalues, as
 * the central limit theorem needs, while the statistics still grow rich enough to be efficient.
 */
export function choosePoints(sample: Sample, atLeast: number): Complex[] {
  const clusters = splitAtGaps(sample);
  const counts = clusters.map(({ first, last }) =>
    Math.min(mostPointsInCluster, Math.ceil(0.6 * Math.sqrt(last - first + 1))),
  );
  const boost = Math.max(1, atLeast / counts.reduce((sum, count) => sum + count));
  const points = clusters.flatMap((cluster, k) => pointsOver(sample, cluster, Math.ceil(boost * counts[k])));
  return [...pointsNearZero(sample), ...points];
}
