import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "mathjs";
import { describe, expect, it } from "vitest";
import { momentBias, momentCovariance, moments } from "../../../oracles/index.js";
import { deriveFormulas } from "../../../oracles/symbolic/families.js";
import { printFormulas } from "../../../oracles/symbolic/print.js";
import { range } from "../../../oracles/symbolic/series.js";
import { scratchFolder } from "../../command.js";
import { some } from "../../effort.js";
import { findCompiler, findOctave, findPython } from "../../programs.js";
import { rounded, Wide } from "../limiting-law/models.js";

const DIGITS = 150;
const eigenvalues = [0.5, 1, 2, 4];
const model = { values: [0.75, 2], weights: [0.625, 0.375], ratio: 0.5, digits: DIGITS };

const named = (family, list) =>
  Object.fromEntries(list.map((value, i) => [`${family}${i + 1}`, String(value)]));
const powerMeans = (values, weights, order) =>
  range(1, order).map((k) => Wide.sum(...values.map((value, i) => Wide.pow(value, k).times(weights[i]))));

const sample = powerMeans(eigenvalues, Array(4).fill(0.25), 17);
const estimates = moments({ eigenvalues, samples: 8, order: 17, digits: DIGITS }).moments.slice(1);
const population = named("gamma", powerMeans(model.values, model.weights, 24));
const matrix = momentCovariance({ ...model, order: 12 }).matrix;

const entriesOf = (rows, letter = "V") =>
  Object.assign({}, ...rows.map((row, k) => named(`${letter}${k + 1}_`, row)));
const heavy = { ...model, order: 4, field: "real", kurtosis: 1.5 };
const diagonalProducts = range(1, 4).map((a) => range(1, 4).map((b) => population[`gamma${a + b}`]));
const heavyInputs = { ...population, ...entriesOf(diagonalProducts, "d"), kappa: "1.5" };

/** Every number here is a short binary fraction, so its decimal text is exact. */
const cases = [
  ["moments", 16, named("m", sample), named("gamma", estimates)],
  ["inverse", 16, named("gamma", estimates), named("m", sample)],
  ["covariance", 12, population, entriesOf(matrix)],
  ["bias", 16, population, named("bias", momentBias({ ...model, order: 16 }).bias)],
  ["bias", 4, heavyInputs, named("bias", momentBias(heavy).bias), { kurtosis: "diagonal" }],
  [
    "covariance",
    4,
    heavyInputs,
    entriesOf(momentCovariance(heavy).matrix),
    { field: "real", kurtosis: "rotated" },
  ],
  [
    "printed-lemma",
    8,
    named("m", sample),
    named(
      "printed",
      estimates.slice(1).map((x) => Wide.mul(x, -1)),
    ),
  ],
].map(([name, order, inputs, expected, law]) => {
  const formulas = deriveFormulas(name, order, law);
  return {
    name,
    formulas,
    inputs: { c: "0.5", ...inputs },
    outputs: formulas.equations.map(({ code }) => code),
    expected,
  };
});

function run(command, args, input) {
  const result = spawnSync(command, args, { input, encoding: "utf8" });
  expect(result.status, result.stderr).toBe(0);
  return result.stdout.trim().split("\n");
}

const declare = (inputs, line) => Object.entries(inputs).map(line).join("\n");

function runText(code, { inputs, outputs }) {
  const scope = new Map(Object.entries(inputs).map(([name, value]) => [name, Number(value)]));
  evaluate(code.replaceAll("\n    ", " ").split("\n"), scope);
  return outputs.map((name) => scope.get(name));
}

/** Reads back just the LaTeX that the printer should write. Anything else is left over, and fails to parse. */
function latexAsText(code, { outputs }) {
  const [, body] = /^(?:%.*\n)+\\begin\{align\*\}\n(.*)\n\\end\{align\*\}\n$/s.exec(code);
  const rows = body.replaceAll(" \\\\\n  &\\quad", "").split(" \\\\\n");
  const spell = (row) =>
    row
      .split(" &= ")[1]
      .replace(/\\(gamma|kappa)/g, "$1")
      .replace(/_\{(\d+),(\d+)\}/g, "$1_$2")
      .replace(/_\{(\d+)\}/g, "$1")
      .replace(/\^\{(\d+)\}/g, "^$1");
  return rows.map((row, i) => `${outputs[i]} = ${spell(row).replace(/(?<=\w) (?=\w)/g, "*")}`).join("\n");
}

const [python, octave, compiler] = [findPython("fractions"), findOctave(), findCompiler()];

function runMatlab(code, { inputs, outputs }) {
  const script = join(scratchFolder(), "formulas.m");
  const prints = outputs.map((name) => `fprintf('%.17g\\n', ${name});`);
  writeFileSync(
    script,
    [declare(inputs, ([name, value]) => `${name} = ${value};`), code, ...prints].join("\n"),
  );
  return run(octave, ["--norc", script]);
}

function runC(code, { inputs, outputs }) {
  const program = join(scratchFolder(), "formulas");
  const body = [
    declare(inputs, ([name, value]) => `double ${name} = ${Number(value).toExponential()};`),
    code,
    ...outputs.map((name) => `printf("%.17g\\n", ${name});`),
  ];
  const source = `#include <math.h>\n#include <stdio.h>\nint main(void) {\n${body.join("\n")}\n}\n`;
  run(compiler, ["-std=c99", "-pedantic-errors", "-x", "c", "-", "-o", program, "-lm"], source);
  return run(program, []);
}

/** Each term takes one rounding for each unit of its degree and two for each factor, and the sum one for each term. */
function roundingBound({ terms }, inputs) {
  const size = ({ coefficient, powers }) =>
    powers.reduce((x, [name, exponent]) => x * Math.abs(inputs[name]) ** exponent, Number(coefficient.n));
  const roundings = ({ powers }) =>
    powers.reduce((count, [, exponent]) => count + Math.abs(exponent) + 2, terms.length);
  return terms.reduce((bound, term) => bound + size(term) * roundings(term) * Number.EPSILON, 0);
}

/** The names whose values are further from the oracle's than float64 explains. */
function misses(values, { formulas, inputs, expected }) {
  const fits = ({ code, polynomial }, i) =>
    Math.abs(values[i] - expected[code]) <= roundingBound(polynomial, inputs);
  return formulas.equations.filter((equation, i) => !fits(equation, i)).map(({ code }) => code);
}

describe.each([
  ["text", true, runText],
  ["latex", true, (code, example) => runText(latexAsText(code, example), example)],
  ["matlab", octave, runMatlab],
  ["c", compiler, runC],
])("formulas printed as %s", (format, available, evaluateCode) => {
  it.skipIf(!available).each(some(cases))("evaluate to the oracle's $name", (example) => {
    expect(misses(evaluateCode(printFormulas(example.formulas, format), example), example)).toEqual([]);
  });

  it.skipIf(!available)("do not with one coefficient changed", () => {
    const code = printFormulas(cases[0].formulas, format).replace("- 35", "- 36");
    expect(misses(evaluateCode(code, cases[0]), cases[0])).toEqual(["gamma5"]);
  });
});

describe("formulas printed as python", () => {
  it.skipIf(!python).each(cases)("give the oracle's $name exactly, in fractions", (example) => {
    const { formulas, inputs, outputs, expected } = example;
    const script = [
      "from fractions import Fraction",
      declare(inputs, ([name, value]) => `${name} = Fraction("${value}")`),
      printFormulas(formulas, "python"),
      ...outputs.map((name) => `print(${name}.numerator, ${name}.denominator)`),
    ];
    const values = run(python, ["-"], script.join("\n")).map((line) =>
      rounded(Wide.div(...line.split(" ")), DIGITS),
    );
    expect(values).toEqual(outputs.map((name) => expected[name]));
  });
});
