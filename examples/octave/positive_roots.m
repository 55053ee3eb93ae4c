function values = positive_roots(coefficients)
% A polynomial's roots in ascending order, or [] unless all are real and positive.
  values = [];
  if all(isfinite(coefficients))
    values = sort(roots(coefficients));
  end
  if ~isreal(values) || any(values <= 0)
    values = [];
  end
end
