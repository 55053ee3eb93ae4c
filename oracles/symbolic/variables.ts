import { Polynomial } from "./polynomial.js";

/** c = N/M */
export const ratio = Polynomial.variable("c");
export const overRatio = Polynomial.variable("c", -1);

/** m_k, the sample moment. */
export const sampleMoment = (k: number): Polynomial => Polynomial.variable(`m${k}`);

/** γ_k, the population moment. */
export const populationMoment = (k: number): Polynomial => Polynomial.variable(`gamma${k}`);
