import { z } from "zod";

/** A JSON number means the double's exact value; a string means the decimal or fraction that it spells. */
const exact = z.union([z.number(), z.string()], { error: "expected a number, or a string that spells one" });
const list = z.array(exact);
const count = z.int().min(1);

const spectrum = { eigenvalues: list, samples: count };
const model = { values: list, weights: list, ratio: exact };

/** The protocol's ops: the fields of each request, and the fields of its `ok` answer. */
export const shapes = {
  moments: { request: z.object({ ...spectrum, order: count }), answer: ["moments"] },
  invert: { request: z.object({ moments: list }), answer: ["values", "weights"] },
  estimate: { request: z.object({ ...spectrum, distinct: count }), answer: ["values", "weights"] },
  estimateEqual: { request: z.object({ ...spectrum, distinct: count }), answer: ["values"] },
  estimateKnown: { request: z.object({ ...spectrum, multiplicities: z.array(count) }), answer: ["values"] },
  mestre: { request: z.object({ ...spectrum, multiplicities: z.array(count) }), answer: ["values"] },
  momentCovariance: { request: z.object({ ...model, order: count }), answer: ["matrix"] },
  covariance: { request: z.object(model), answer: ["matrix"] },
  mestreCovariance: { request: z.object(model), answer: ["matrix"] },
  density: { request: z.object({ ...model, points: list }), answer: ["density"] },
  support: { request: z.object(model), answer: ["intervals"] },
} as const;

export type OpName = keyof typeof shapes;
export const opNames = Object.keys(shapes) as [OpName, ...OpName[]];

export type AnswerField = (typeof shapes)[OpName]["answer"][number];

/** A request's fields as the protocol allows them, with numbers or strings. */
export type ExactFields<Op extends OpName> = z.infer<(typeof shapes)[Op]["request"]>;

/** A request's fields as `verify` sends them, with numbers only. */
export type Fields<Op extends OpName> = {
  [Name in keyof ExactFields<Op>]: ExactFields<Op>[Name] extends unknown[] ? number[] : number;
};

/** A request without its id. */
export type Request<Op extends OpName = OpName> = { [Name in Op]: { op: Name } & Fields<Name> }[Op];
