import { type DigitsOptions, type Provenance, readChoice, readDigits } from "../input/options.js";

export interface FluctuationOptions<Route extends string> extends DigitsOptions {
  /** The Gaussian data's field. Real data double every covariance. Default: "complex", as in the paper. */
  field?: "complex" | "real";
  /** "quadrature" evaluates the paper's double contour integrals in decimal.js. The default is the cheap route. */
  route?: Route;
}

export interface CovarianceResult<Route extends string = "exact" | "quadrature"> extends Provenance<Route> {
  status: "ok";
  /** The limiting covariance of M times the errors. */
  matrix: string[][];
}

export interface Fluctuation<Route extends string> {
  digits: number;
  route: Route;
  /** By which the paper's covariances grow for the caller's field. */
  factor: 1 | 2;
}

export function readFluctuation<Route extends string>(
  options: FluctuationOptions<Route>,
  routes: readonly Route[],
): Fluctuation<Route> {
  return {
    digits: readDigits(options),
    route: readChoice(options.route, "route", routes),
    factor: readChoice(options.field, "field", ["complex", "real"]) === "real" ? 2 : 1,
  };
}
