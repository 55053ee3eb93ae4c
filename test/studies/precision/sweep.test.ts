import { expect, test, vi } from "vitest";
import { studyPrecision, sweepPrecision } from "../../../studies/index.js";
import { readAxes } from "../../../studies/precision/sweep/axis.js";
import { calibrate } from "../../../studies/precision/sweep/calibration.js";

test.each([
  [{ parameter: "gap", from: "1", to: "1e-3" }, ["1", "0.1", "0.01", "0.001"]],
  [{ parameter: "spread", from: "10", to: "100", count: 3 }, ["10", "31.6", "100"]],
  [{ parameter: "distinct", from: 2, to: "4" }, [2, 3, 4]],
  [{ parameter: "precision", from: 10, to: 30, count: 3 }, [10, 20, 30]],
  [{ parameter: "precision", values: ["float32", "20", 20] }, ["float32", 20]],
])("the axis %j has the settings %j", (axis, values) => {
  expect(readAxes([axis])).toEqual([{ parameter: axis.parameter, values }]);
});

test.each([
  ["gap", "0.03"],
  ["spread", "50"],
  ["distinct", 4],
  ["smallestWeight", "0.001"],
  ["scale", "1e5"],
  ["precision", 25],
])("a point of a sweep over %s is the study of that model", async (parameter, setting) => {
  const shared = { targetDigits: 8, dimension: 100, samples: 1e7, workers: 1 };
  const [point] = (await sweepPrecision({ ...shared, axes: [{ parameter, values: [setting] }] })).points;
  const study = await studyPrecision({ ...shared, [parameter]: setting, compareWith: [], trials: 0 });
  const { values, weights, conditioning, leastPrecision, accuracy, sampling } = study;
  expect(point).toMatchObject({ values, weights, conditioning, leastPrecision, ...accuracy[0] });
  expect(point.samplingDigits).toBe(sampling.digits);
});

test("in a grid the first axis runs fastest, and progress counts every point", async () => {
  const onProgress = vi.fn();
  const axes = [
    { parameter: "gap", values: ["0.01", "0.1"] },
    { parameter: "distinct", values: [3, 2] },
  ];
  const { points, conditionNumber } = await sweepPrecision({ axes, workers: 1, onProgress });
  expect(points.map(({ at }) => `${at.gap} ${at.distinct}`)).toEqual(["0.01 3", "0.1 3", "0.01 2", "0.1 2"]);
  expect(conditionNumber.toExponential(3)).toBe("8.431e+9");
  expect(onProgress.mock.calls).toEqual([0, 1, 2, 3, 4].map((done) => [done, 4]));
});

test("the calibration shows a false promise, and leaves out points with no digits", () => {
  const pairs = [
    [9, 0],
    [3, 4],
    [3, 5],
    [1, 5],
    [0, 0],
  ];
  const points = pairs.map(([predicted, measured]) => ({
    rounding: { predicted, measured },
    algorithms: [],
  }));
  expect(calibrate(points)).toEqual([{ subject: "rounding", points: 4, least: -9, median: 1.5, most: 4 }]);
});

const gaps = (count) => ({ parameter: "gap", from: "1", to: "1e-6", count });

test.each([
  [{ axes: [gaps(1e15)] }, /1000000000000000 points; the limit is 2500/],
  [{ axes: [gaps(501), { parameter: "distinct", from: 2, to: 6 }] }, /501 × 5 points/],
  [{ axes: [gaps(100)], distinct: 12, precision: 1000 }, /limit on work at point 35 of 100/],
  [{ axes: [gaps(100)], distinct: 12, targetDigits: 500 }, /limit on work/],
  [{ axes: [gaps(2), gaps(2)] }, /both axes sweep gap/],
  [{ axes: [gaps(2)], gap: 1 }, /both fixed and swept/],
  [{ axes: [{ parameter: "size", values: [1] }] }, /must be one of gap, spread/],
  [{ axes: [{ parameter: "spread", values: [10, 1] }] }, /must exceed 1/],
  [{ axes: [] }, /axes must not be empty/],
])("%j is refused before any point is run", async (options, message) => {
  const touched = vi.fn();
  const sweep = sweepPrecision({
    ...options,
    workers: 1,
    onProgress: touched,
    candidate: { invert: touched },
  });
  await expect(sweep).rejects.toThrow(message);
  expect(touched).not.toHaveBeenCalled();
});
