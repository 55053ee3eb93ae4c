import { InputError } from "../../../oracles/input/input-error.js";
import { readCount } from "../../../oracles/input/number.js";
import { readChoice } from "../../../oracles/input/options.js";
import { precisionLimits } from "../limits.js";

/** The size of the data. Give both `dimension` and `samples`, or neither. */
export interface DesignOptions {
  /** N. */
  readonly dimension?: number;
  /** M. */
  readonly samples?: number;
  /** Of the Gaussian data. Default: "complex", as in the paper. Real data double every variance. */
  readonly field?: "complex" | "real";
}

export type Design = Required<DesignOptions>;

export function readDesign(
  { dimension, samples, field }: DesignOptions,
  distinct: number,
): Design | undefined {
  if (dimension === undefined && samples === undefined && field === undefined) return undefined;
  if (dimension === undefined || samples === undefined) {
    throw new InputError("the sampling error needs both the dimension and the number of samples");
  }
  if (readCount(dimension, "dimension", precisionLimits.dimension) < distinct) {
    throw new InputError(`a dimension of ${dimension} has no room for ${distinct} distinct values`);
  }
  return {
    dimension,
    samples: readCount(samples, "samples"),
    field: readChoice(field, "field", ["complex", "real"]),
  };
}
