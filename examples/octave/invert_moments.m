function [values, weights] = invert_moments(moments)
% The paper's route: a Hankel system gives Q, its roots the values, a Vandermonde system the weights.
% Both are [] if there is no admissible solution.
  distinct = numel(moments) / 2;
  [values, weights] = deal([]);
  % Backslash alone would answer a singular system by least squares. An admissible one is positive definite.
  [factor, failed] = chol(hankel(moments(1:distinct), moments(distinct:end - 1)));
  if ~failed
    values = positive_roots([1; flipud(-(factor \ (factor' \ moments(distinct + 1:end))))]);
  end
  if ~isempty(values)
    weights = (values' .^ ((0:distinct - 1)')) \ moments(1:distinct);
  end
  if ~all(weights > 0)
    [values, weights] = deal([]);
  end
end
