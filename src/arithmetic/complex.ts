export interface Complex {
  re: number;
  im: number;
}

export function conjugate({ re, im }: Complex): Complex {
  return { re, im: -im };
}

export function multiply(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** a/b, with b scaled first so that its square cannot overflow. */
export function divide(a: Complex, b: Complex): Complex {
  const size = Math.hypot(b.re, b.im);
  const { re, im } = multiply(a, { re: b.re / size, im: -b.im / size });
  return { re: re / size, im: im / size };
}
