import { readMoments } from "../input/moments.js";
import { exactMoments } from "../moments/exact-moments.js";
import { type ComplexRoot, complexRoots } from "../polynomials/complex-roots.js";
import { type EstimateOptions, readEstimateRequest } from "./estimate.js";
import { type EstimateEqualOptions, readEqualMoments } from "./estimate-equal.js";
import { hankelPolynomial } from "./hankel.js";
import type { InvertOptions } from "./invert.js";
import { newtonGirard } from "./newton-girard.js";

/**
 * All L roots of Q for an `invert` or `estimate` request, complex and repeated ones too, each to about 1e-15 of
 * its modulus. They show how near a request is to another case. Undefined when Γ is singular.
 */
export function approximateRoots(request: InvertOptions | EstimateOptions): ComplexRoot[] | undefined {
  const { integers, unit } = "moments" in request ? readMoments(request.moments) : estimatedMoments(request);
  const q = hankelPolynomial(integers);
  return q && complexRoots(q, unit);
}

function estimatedMoments(request: EstimateOptions) {
  const { spectrum, order } = readEstimateRequest(request);
  return exactMoments(spectrum, order);
}

/** The same for the Newton–Girard polynomial of an `estimateEqual` request. */
export function approximateEqualRoots(request: EstimateEqualOptions): ComplexRoot[] {
  const { polynomial, unit } = newtonGirard(readEqualMoments(request));
  return complexRoots(polynomial, unit);
}
