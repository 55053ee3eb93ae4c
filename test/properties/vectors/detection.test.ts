import { expect, test } from "vitest";
import { standardVectors } from "../../../cli/vectors/vector-sets.js";
import { candidateOf } from "../../../properties/asking/implementation.js";
import { judgeAnswers } from "../../../properties/vectors/judge-answers.js";
import { isThorough } from "../../effort.js";
import { faults as all } from "../../implementations/catalogue.js";
import { cornerFaults } from "../../implementations/faulty/corners.js";
import { standIns } from "../../implementations/faulty/published.js";

const standard = standardVectors();

// A few hundred stored requests reach no far corner, and cannot time or restart a program.
const faults = all.filter((fault) => !cornerFaults.includes(fault) && !standIns.includes(fault));

async function judgeFault({ name, ops, make }) {
  const candidate = candidateOf(make(), name);
  const answers = new Map();
  for (const { id, request } of standard.vectors) {
    if (ops.includes(request.op)) answers.set(id, await candidate.ask(request));
  }
  return judgeAnswers(standard, { name, answers, source: [] }, { ops, oracle: "exact" });
}

test.runIf(isThorough)(
  "the standard set catches nine faults in ten, and names no mistake wrongly",
  async () => {
    const missed = [];
    for (const fault of faults) {
      const { verdict, ops } = await judgeFault(fault);
      if (verdict !== "fail") missed.push(fault.name);
      for (const { op, diagnosis } of ops)
        expect
          .soft([undefined, fault.diagnosis.mistake], `${fault.name}, ${op}: ${diagnosis?.mistake}`)
          .toContain(diagnosis?.mistake);
    }
    expect(missed.length, missed.join("; ")).toBeLessThanOrEqual(faults.length / 10);
  },
);
