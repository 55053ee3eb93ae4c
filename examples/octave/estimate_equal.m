function values = estimate_equal(eigenvalues, samples, distinct)
% The Newton-Girard identities turn the power sums L gamma_k into a polynomial's coefficients.
  sums = distinct * population_moments(eigenvalues, samples, distinct);
  coefficients = ones(distinct + 1, 1);
  for k = 1:distinct
    coefficients(k + 1) = -sums(k + 1:-1:2)' * coefficients(1:k) / k;
  end
  values = positive_roots(coefficients);
end
