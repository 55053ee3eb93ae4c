\\ The paper's estimator in PARI/GP, with no proof. It gives 0 for "no solution".
estimate(eigenvalues, samples, L) =
{
  my(K = 2*L - 1, ratio = #eigenvalues / samples);
  my(sums = vecsum([powers(t, K) | t <- eigenvalues]));
  my(A = 1 + u * Ser(sums[2..K+1] / samples, u, K));
  my(g = concat([1, sums[2] / #eigenvalues], [-polcoef(A^(1-k), k) / (ratio * (k-1)) | k <- [2..K]]));
  my(s = matsolve(matrix(L, L, i, j, g[i+j-1]), -g[L+1..2*L]~));
  my(values = polrootsreal(x^L + Polrev(s)));
  if (#values < L || values[1] <= 0, return(0));
  my(weights = matsolve(matrix(L, L, i, j, values[j]^(i-1)), g[1..L]~));
  if (vecmin(weights) > 0, concat(values, weights)~, 0);
}

\\ Each input is [exact eigenvalues, samples, L]. Prints one line of JSON.
provedEstimate(inputs, digits, passes) =
{
  localprec(digits + 7);
  my(reals = [[1. * input[1], input[2], input[3]] | input <- inputs], answers, start = getabstime());
  for (pass = 1, passes, answers = [estimate(input[1], input[2], input[3]) | input <- reals]);
  my(seconds = (getabstime() - start) / 1000.);
  my(texts = [if (answer, Str([strprintf("%.*f", digits + 7, t) | t <- answer]), "null") | answer <- answers]);
  printf("{\"seconds\": %.3f, \"answers\": [%s]}\n", seconds, strjoin(texts, ","));
}

describe() = printf("{\"answers\": [\"PARI/GP %s\"]}\n", strjoin(version()[1..3], "."));
